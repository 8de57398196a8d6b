import { unlessDamaged } from '../format/errors';
import type { Module } from '../format/module';
import { Col, type Token } from '../format/schema';
import type { MetadataProperty } from '../model';
import { accessorRows, AssemblyMethod, explicitImplementations, isPrivate } from './methods';
import { propertyRows, readProperty, type EffectSource } from './methods';

/** The methods and properties of one type that code outside it can reach, by their rows. */
export interface Callables {
  readonly methods: ReadonlyMap<Token, AssemblyMethod>;
  readonly properties: ReadonlyMap<Token, MetadataProperty>;
}

export function readCallables(module: Module, type: Token, source: EffectSource): Callables {
  const methods = new Map<Token, AssemblyMethod>();
  const properties = new Map<Token, MetadataProperty>();
  const accessors = new Set<Token | undefined>();
  const explicit = unlessDamaged(() => explicitImplementations(module, type), new Map<Token, Token>());
  const readMethod = (row: Token): AssemblyMethod => new AssemblyMethod(module, row, explicit.get(row), source);

  eachSound(
    () => propertyRows(module, type),
    (row) => {
      for (const accessor of accessorRows(module, row)) accessors.add(accessor);
      const property = readProperty(module, row, readMethod, source);
      if (property) properties.set(row, property);
    },
  );
  eachSound(
    () => module.range(Col.TypeDef.methods, type),
    (row) => {
      if (accessors.has(row) || (isPrivate(module, row) && !explicit.has(row))) return;
      if (!module.memberName(row).startsWith('<')) methods.set(row, readMethod(row));
    },
  );
  return { methods, properties };
}

/** Visits rows so that damage in one loses no other. */
function eachSound(rows: () => Token[], visit: (row: Token) => void): void {
  for (const row of unlessDamaged(rows, [])) unlessDamaged(() => visit(row), undefined);
}
