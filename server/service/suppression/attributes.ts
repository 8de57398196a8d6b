import type { Compilation, SourceFile, TypeDefinition } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import { type Attribute, Modifier, type NameSyntax, type Node } from '../../syntax/ast';
import { at } from '../../syntax/spans';

const SUPPRESS_MESSAGE = /^(Unconditional)?SuppressMessage(Attribute)?$/;
const GENERATED_CODE = /^GeneratedCode(Attribute)?$/;

const simpleName = (name: NameSyntax): string => (name.kind === 'name' ? name.text : name.name.text);

function dottedName(name: NameSyntax): string {
  return name.kind === 'qualifiedName' ? `${dottedName(name.left)}.${name.name.text}` : simpleName(name);
}

function stringArgument({ args }: Attribute, name: string, position?: number): string | undefined {
  const value = args.find((arg, index) => (arg.name ? arg.name.text === name : index === position))?.value;
  return value?.kind === 'literal' && typeof value.value === 'string' ? value.value : undefined;
}

/** The id in `[SuppressMessage("category", "SL1001:any text")]`. */
function suppressedId(attribute: Attribute): string | undefined {
  if (!SUPPRESS_MESSAGE.test(simpleName(attribute.name))) return undefined;
  return stringArgument(attribute, 'checkId', 1)?.split(':')[0].trim().toUpperCase();
}

const knownParts = new WeakMap<SourceFile, ReadonlyMap<number, TypeDefinition>>();

/** By the index of their declarations in the file, which holds across edits to bodies. */
function typesByPart(file: SourceFile): ReadonlyMap<number, TypeDefinition> {
  let types = knownParts.get(file);
  if (!types) {
    const entries = file.types.flatMap((type) =>
      type.parts.filter((part) => part.file === file).map(({ syntax }) => [syntax.index, type] as const),
    );
    knownParts.set(file, (types = new Map(entries)));
  }
  return types;
}

/** With those of the other parts of a partial type. */
function attributesOf(node: Node, file: SourceFile): readonly Attribute[] {
  if (node.kind === 'type' && node.modifiers & Modifier.Partial) {
    const others = typesByPart(file)
      .get(node.index)
      ?.parts.flatMap((part) => part.syntax.attributes)
      .filter(suppressedId);
    return [...node.attributes, ...(others ?? [])];
  }
  return node.kind !== 'compilationUnit' && 'attributes' in node ? node.attributes : [];
}

function declaredName(node: Node): string | undefined {
  switch (node.kind) {
    case 'namespace':
      return dottedName(node.name);
    case 'method':
      return node.form === 'constructor' ? '#ctor' : node.name.text;
    case 'property':
      return node.form === 'indexer' ? 'Item' : node.name.text;
    case 'type':
    case 'fieldVariable':
      return node.name.text;
    default:
      return undefined;
  }
}

/** Whether a `Target` such as `~M:Game.Grid`1.Step(System.Int32)` encloses the code. Overloads count as one. */
function isTargeted(attribute: Attribute, ancestors: readonly Node[]): boolean {
  const target = stringArgument(attribute, 'Target');
  if (target === undefined) return true;
  // The scope `namespace` leaves out the types in it, and so all that we report.
  if (stringArgument(attribute, 'Scope')?.toLowerCase() === 'namespace') return false;
  const name = target.replace(/^~?\w:|`+\d+|[(~].*/g, '').replace('#cctor', '#ctor');
  return `${ancestors.flatMap((node) => declaredName(node) ?? []).join('.')}.`.startsWith(`${name}.`);
}

const globalSuppressions = new WeakMap<Compilation, readonly Attribute[]>();

function suppressionsOf(compilation: Compilation): readonly Attribute[] {
  let found = globalSuppressions.get(compilation);
  if (!found) {
    found = compilation.files.flatMap((file) => file.tree.root.attributes.filter(suppressedId));
    globalSuppressions.set(compilation, found);
  }
  return found;
}

/** Whether `[SuppressMessage]` or `[GeneratedCode]` on a declaration, or the former on the assembly, covers the offset. */
export function isSuppressedByAttribute(file: SourceFile, ruleId: string, offset: number): boolean {
  const ancestors = ancestorsAt(file.tree, at(offset));
  const covers = (attribute: Attribute): boolean =>
    suppressedId(attribute) === ruleId || GENERATED_CODE.test(simpleName(attribute.name));
  return (
    ancestors.some((node) => attributesOf(node, file).some(covers)) ||
    suppressionsOf(file.compilation).some((attribute) => covers(attribute) && isTargeted(attribute, ancestors))
  );
}
