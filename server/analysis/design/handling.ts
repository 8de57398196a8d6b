import {
  type Compilation,
  type MethodSymbol,
  someType,
  type SourceFile,
  type Type,
  type TypeDefinition,
} from '../../semantics';
import { FileMemo } from '../uses/file-memo';
import { methodsMentioning } from '../uses/mentions';

/** Finds the code that may have values of a type in hand, without binding any. */

export function involves(type: Type, struct: TypeDefinition): boolean {
  return someType(type, (part) => part.kind === 'named' && part.definition === struct);
}

const carriers = new FileMemo<TypeDefinition, readonly string[]>((type, file) => {
  if (!file.tree.mentions(type.name)) return [];
  const members = file.types.flatMap(({ fields, properties, methods }) => [
    ...[...fields, ...properties].filter((member) => involves(member.type, type)),
    ...methods.filter(
      (method) =>
        involves(method.returnType, type) ||
        method.parameters.some((each) => each.refKind === 'out' && involves(each.type, type)),
    ),
  ]);
  return [...new Set(members.map(({ name }) => name))];
});

/** The names of a file's members that hold or give values of the type. */
export function carriersIn(type: TypeDefinition, file: SourceFile): readonly string[] {
  return carriers.get(type, file);
}

export function carriersOf(type: TypeDefinition, files: readonly SourceFile[]): string[] {
  return [...new Set(files.flatMap((file) => carriersIn(type, file)))];
}

const visibleCarriers = new WeakMap<Compilation, WeakMap<TypeDefinition, readonly string[]>>();

/** Those that a project's code can name. They rest on declarations alone, and so last as long as the compilation. */
export function carriersSeenFrom(type: TypeDefinition, compilation: Compilation): readonly string[] {
  let byType = visibleCarriers.get(compilation);
  if (!byType) visibleCarriers.set(compilation, (byType = new WeakMap()));
  let names = byType.get(type);
  if (!names) {
    const files = [compilation, ...compilation.projects].flatMap((project) => project.files);
    byType.set(type, (names = carriersOf(type, files)));
  }
  return names;
}

/** The methods of a file that name the type or one of `carrierNames`, and the type's own. */
export function methodsHandling(
  type: TypeDefinition,
  file: SourceFile,
  carrierNames: readonly string[],
): MethodSymbol[] {
  const named = methodsMentioning(file, [type.name, ...carrierNames]);
  const isHome = type.parts.some((part) => part.file === file);
  return [...new Set([...named, ...(isHome ? file.methods.filter((method) => method.containingType === type) : [])])];
}
