import type { SpecialType, TypeDefinition } from '../../semantics';
import type { PointerBytes, Slot } from './model';

const SCALAR_BYTES: Partial<Record<SpecialType, number>> = {
  bool: 1,
  sbyte: 1,
  byte: 1,
  char: 2,
  short: 2,
  ushort: 2,
  int: 4,
  uint: 4,
  float: 4,
  long: 8,
  ulong: 8,
  double: 8,
};

/** The runtime aligns these to their size, whatever their fields ask for. */
const SELF_ALIGNED = new Set([
  'System.Int128',
  'System.UInt128',
  'System.Runtime.Intrinsics.Vector64`1',
  'System.Runtime.Intrinsics.Vector128`1',
  'System.Runtime.Intrinsics.Vector256`1',
  'System.Runtime.Intrinsics.Vector512`1',
]);

export function scalarSlot(bytes: number): Slot {
  return { bytes, isExact: true, alignment: bytes, form: 'scalar', holdsReferences: false, doubt: undefined };
}

export function referenceSlot(pointerBytes: PointerBytes): Slot {
  return { ...scalarSlot(pointerBytes), form: 'reference', holdsReferences: true };
}

export function unknownSlot(doubt: string, holdsReferences?: boolean, bytes = 1): Slot {
  return { bytes, isExact: false, alignment: 1, form: 'struct', holdsReferences, doubt };
}

/** The slot of a type whose size the runtime sets, whatever its fields are. */
export function builtInSlot(definition: TypeDefinition, pointerBytes: PointerBytes): Slot | undefined {
  const { special, enumUnderlyingType: underlying } = definition;
  if (definition.typeKind === 'enum') {
    const slot =
      underlying?.kind === 'named' && underlying.definition.special && builtInSlot(underlying.definition, pointerBytes);
    return slot || unknownSlot(`the underlying type of \`${definition.name}\` is not known`, false);
  }
  if (special === 'void') return unknownSlot('`void` has no values');
  const bytes = special === 'nint' || special === 'nuint' ? pointerBytes : special && SCALAR_BYTES[special];
  if (bytes) return scalarSlot(bytes);
  if (definition.fullName !== 'System.Numerics.Vector`1') return undefined;
  return unknownSlot('the size of `Vector<T>` depends on the processor', false, 16);
}

export function isSelfAligned(definition: TypeDefinition): boolean {
  return SELF_ALIGNED.has(definition.fullName);
}

/** False when no slot holds a reference, and absent when one may. */
export function anyHoldsReferences(slots: readonly Slot[]): boolean | undefined {
  if (slots.some((slot) => slot.holdsReferences)) return true;
  return slots.every((slot) => slot.holdsReferences === false) ? false : undefined;
}
