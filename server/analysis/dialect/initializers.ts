// `with` and object initializers on an immutable struct. Its fields are readonly in C#, so they become chains of calls.
import type { BoundBody, BoundExpression, BoundNew, BoundWith, SourceFile } from '../../semantics';
import { walkBound } from '../../semantics';
import { type Declaration, Modifier, type TypeDeclaration } from '../../syntax/ast';

/** What a project's compiler and framework offer. */
export interface Platform {
  readonly languageVersion: number;
  readonly netVersion: number;
}

export type Chain = BoundNew | BoundWith;

/** Whether `init` compiles. It needs a type that came with .NET 5. */
export function hasInitAccessors({ netVersion, languageVersion }: Platform): boolean {
  return netVersion >= 5 && languageVersion >= 9;
}

export function hasInitializer(member: Declaration): boolean {
  if (member.modifiers & (Modifier.Static | Modifier.Const)) return false;
  if (member.kind === 'field') return member.variables.some(({ initializer }) => initializer);
  return member.kind === 'property' && member.initializer !== undefined;
}

const hasRequiredMember = ({ members }: TypeDeclaration): boolean =>
  members.some(({ modifiers }) => modifiers & Modifier.Required);

/**
 * How a changed copy of the struct is made: by a private `constructor`, or `inPlace` through `Unsafe` where every
 * constructor must run the user's code first, or be followed by an initializer. Absent where neither can be done.
 */
export function copyStyleOf(type: TypeDeclaration, platform: Platform): 'constructor' | 'inPlace' | undefined {
  if (!type.parameters && !type.members.some(hasInitializer) && !hasRequiredMember(type)) return 'constructor';
  return hasInitAccessors(platform) ? 'inPlace' : undefined;
}

/** A field that says `readonly` itself, like a property with no setter, is for constructors alone. */
export function isSetByInitializer(member: Declaration): boolean {
  if (member.modifiers & (Modifier.Static | Modifier.Const | Modifier.Fixed)) return false;
  if (member.kind === 'field') return !member.isEvent && !(member.modifiers & Modifier.Readonly);
  if (member.kind !== 'property' || member.form !== 'property' || member.explicitInterface) return false;
  return member.accessors.some(({ name }) => name.text !== 'get');
}

function isChain(node: Chain, platformOf: (file: SourceFile) => Platform): boolean {
  const definition = node.type.kind === 'named' ? node.type.definition : undefined;
  if (!definition?.isPromisedImmutable || definition.typeKind !== 'struct') return false;
  const [{ file, syntax }] = definition.parts;
  const style = copyStyleOf(syntax, platformOf(file));
  const isSettable = (step: BoundExpression): boolean => {
    const target = step.kind === 'assignment' && !step.isRef ? step.target : undefined;
    if (target?.kind !== 'field' && target?.kind !== 'property') return false;
    if (target.receiver?.kind !== 'placeholder' || target.receiver.syntax !== node.syntax) return false;
    const member = target.kind === 'field' ? target.field : target.property;
    if (style === 'inPlace' && /pointer/i.test(member.type.kind)) return false;
    // The property of a record's parameter has the record as its syntax.
    return !!member.syntax && (member.syntax.kind === 'type' || isSetByInitializer(member.syntax));
  };
  const { initializers } = node;
  const isRequired = node.kind === 'new' && hasRequiredMember(syntax);
  if (!style || isRequired || !initializers.every(isSettable)) return false;
  if (style === 'inPlace') return initializers.some((step) => 'target' in step && step.target.kind === 'field');
  return node.kind === 'with' || initializers.length > 0;
}

/** The `with` expressions and object creations of a body that lowering turns into chains. None in a `.cs` file. */
export function chainsIn(body: BoundBody, platformOf: (file: SourceFile) => Platform): Chain[] {
  const chains: Chain[] = [];
  if (!body.method.location?.file.tree.options.dialect) return chains;
  walkBound(body.block, (node) => {
    if ((node.kind === 'new' || node.kind === 'with') && isChain(node, platformOf)) chains.push(node);
  });
  return chains;
}
