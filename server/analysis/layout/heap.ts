import { nullablePayload, type Type } from '../../semantics';
import type { Layouts } from './layouts';
import { alignUp, type Layout, type PointerBytes, type Size } from './model';
import { placeAutomatically, placeSequentially, roundAutomaticStruct } from './placement';

const INT_BYTES = 4;
const FIRST_CAPACITY = 4;

/** An object has a header and a type pointer, and room for at least one more pointer. */
function objectBytes(fieldBytes: number, pointerBytes: PointerBytes): number {
  return 2 * pointerBytes + alignUp(Math.max(fieldBytes, 1), pointerBytes);
}

/** An instance of a class, or a box of a value. A nullable is boxed as its payload. */
export function heapSize(layouts: Layouts, type: Type): Size {
  const isClass = type.kind === 'named' && type.definition.typeKind === 'class';
  const { bytes, isExact } = isClass ? layouts.layoutOf(type) : layouts.sizeOf(nullablePayload(type) ?? type);
  const isString = isClass && type.definition.special === 'string';
  return { bytes: objectBytes(bytes, layouts.pointerBytes), isExact: isExact && !isString };
}

/** An instance of a class that had this struct's fields. */
export function sizeAsClass(layout: Layout, pointerBytes: PointerBytes): number {
  const isOneBlock = layout.kind === 'explicit' || layout.inlineLength !== undefined || layout.fields.length === 0;
  return objectBytes(isOneBlock ? layout.bytes : placeAutomatically(layout.fields, pointerBytes).bytes, pointerBytes);
}

/** A struct that had this class's fields, in the same order. */
export function sizeAsStruct({ fields, holdsReferences, type }: Layout, pointerBytes: PointerBytes): number {
  if (!holdsReferences) return placeSequentially(fields, type.definition.layout).bytes;
  return roundAutomaticStruct(placeAutomatically(fields, pointerBytes), true, pointerBytes).bytes;
}

export function arrayBytes(elementBytes: number, length: number, pointerBytes: PointerBytes): number {
  return objectBytes(pointerBytes + elementBytes * length, pointerBytes);
}

/** A `List<T>` or an `ArrayList` with its array, after `count` calls of `Add` have doubled its capacity. */
export function listBytes(elementBytes: number, count: number, pointerBytes: PointerBytes): number {
  let capacity = FIRST_CAPACITY;
  while (capacity < count) capacity *= 2;
  return objectBytes(pointerBytes + 2 * INT_BYTES, pointerBytes) + arrayBytes(elementBytes, capacity, pointerBytes);
}
