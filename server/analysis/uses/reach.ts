import type { Member, MethodSymbol, SourceFile, TypeDefinition } from '../../semantics';
import type { Analysis } from '../analysis';
import { FileMemo } from './file-memo';

/** Where a symbol can be used. */

const withOuterTypes = (type: TypeDefinition | undefined): TypeDefinition[] =>
  type ? [type, ...withOuterTypes(type.containingType)] : [];

/** Whether code in other assemblies can name it. */
export function isExported(symbol: TypeDefinition | Member): boolean {
  return [symbol, ...withOuterTypes(symbol.containingType)].every(({ accessibility }) =>
    ['public', 'protected', 'protectedInternal'].includes(accessibility),
  );
}

/** The files whose code can use it. An internal symbol may be visible to other projects, so they count too. */
export function filesSeeing(symbol: TypeDefinition | Member, analysis: Analysis): readonly SourceFile[] {
  const hidden = [symbol, ...withOuterTypes(symbol.containingType)].find((each) => each.accessibility === 'private');
  if (hidden?.containingType) return [...new Set(hidden.containingType.parts.map((part) => part.file))];
  const home = symbol.location?.file.compilation;
  return home ? analysis.compilationsSeeing(home).flatMap((compilation) => compilation.files) : [];
}

const methodsByType = new FileMemo<SourceFile, ReadonlyMap<TypeDefinition, readonly MethodSymbol[]>>((file) => {
  const byType = new Map<TypeDefinition, MethodSymbol[]>(file.types.map((type) => [type, []]));
  for (const method of file.methods) byType.get(method.containingType)?.push(method);
  return byType;
});

/** Everything of a type that has code, in all its parts. */
export function methodsOf(type: TypeDefinition): MethodSymbol[] {
  const files = new Set(type.parts.map((part) => part.file));
  return [...files].flatMap((file) => methodsByType.get(file, file).get(type) ?? []);
}
