import type { DeclaredLayout } from '../../metadata/model';
import { alignUp, type PointerBytes, type Slot } from './model';

/** CoreCLR's three ways to place fields whose sizes are all known. */

export interface Placement {
  /** One for each slot. */
  readonly offsets: readonly number[];
  readonly bytes: number;
  readonly alignment: number;
}

/** The part of a class that its base class fills. */
export interface Inherited {
  readonly bytes: number;
  readonly alignment: number;
}

export const NOTHING_INHERITED: Inherited = { bytes: 0, alignment: 1 };

export function packedAlignment(alignment: number, declared: DeclaredLayout): number {
  return declared.pack > 0 ? Math.min(alignment, declared.pack) : alignment;
}

export function largestAlignment(slots: readonly Inherited[]): number {
  return slots.reduce((largest, slot) => Math.max(largest, slot.alignment), 1);
}

/** A declared `Size` replaces the padding at the end, even when it is too small to count. */
function paddedSize(end: number, alignment: number, declared: DeclaredLayout, start: number): number {
  return declared.size > 0 ? Math.max(end, start + declared.size) : alignUp(end, alignment);
}

export function placeSequentially(
  slots: readonly Slot[],
  declared: DeclaredLayout,
  inherited = NOTHING_INHERITED,
): Placement {
  let end = inherited.bytes;
  const offsets = slots.map((slot) => {
    const offset = alignUp(end, packedAlignment(slot.alignment, declared));
    end = offset + slot.bytes;
    return offset;
  });
  const alignment = packedAlignment(largestAlignment([inherited, ...slots]), declared);
  return { offsets, alignment, bytes: paddedSize(end, alignment, declared, inherited.bytes) };
}

export function placeExplicitly(
  slots: readonly Slot[],
  offsets: readonly number[],
  declared: DeclaredLayout,
  pointerBytes: PointerBytes,
): Placement {
  const end = slots.reduce((last, slot, i) => Math.max(last, offsets[i] + slot.bytes), 0);
  const alignment = packedAlignment(largestAlignment(slots), declared);
  const bytes = paddedSize(end, alignment, declared, 0);
  if (!slots.some((slot) => slot.holdsReferences)) return { offsets, alignment, bytes };
  return { offsets, alignment: pointerBytes, bytes: alignUp(bytes, pointerBytes) };
}

const LARGEST_SCALAR = 8;

/**
 * Automatic layout, before a struct's size is rounded: scalars from large to small, references first among those of
 * their size, then structs in declaration order. `Pack` and `Size` do not count.
 */
export function placeAutomatically(slots: readonly Slot[], pointerBytes: PointerBytes, start = 0): Placement {
  const offsets = new Array<number>(slots.length);
  const waiting = new Set(slots.keys());
  let end = start;
  const place = (index: number): void => {
    offsets[index] = alignUp(end, slots[index].alignment);
    end = offsets[index] + slots[index].bytes;
    waiting.delete(index);
  };
  const small = (bytes: number): number[] =>
    [...waiting].filter((i) => slots[i].form !== 'struct' && slots[i].bytes === bytes);

  if (start % pointerBytes !== 0) fillGap(() => end, small, place);
  for (let bytes = LARGEST_SCALAR; bytes >= 1; bytes /= 2) {
    const group = small(bytes);
    group.filter((i) => slots[i].form === 'reference').forEach(place);
    group.filter((i) => slots[i].form === 'scalar').forEach(place);
  }
  [...waiting].forEach(place);
  const alignments = slots.map((slot) => (slot.form === 'struct' ? slot : { bytes: 0, alignment: pointerBytes }));
  return { offsets, bytes: end, alignment: largestAlignment(alignments) };
}

/** Small fields go into the gap after a base class, for as long as a larger field would leave one. */
function fillGap(end: () => number, small: (bytes: number) => number[], place: (index: number) => void): void {
  const sizes = [8, 4, 2, 1];
  for (let gap = 1; gap < LARGEST_SCALAR; gap *= 2) {
    if (end() % (gap * 2) === 0) continue;
    const left = sizes.filter((bytes) => small(bytes).length > 0);
    const filler = left.find((bytes) => bytes <= gap);
    if (filler === undefined || left[0] <= gap) return;
    place(small(filler)[0]);
    gap = filler;
  }
}

/** An automatic struct that fits a register takes a power of two; a larger one is padded to its alignment. */
export function roundAutomaticStruct(
  placed: Placement,
  holdsReferences: boolean,
  pointerBytes: PointerBytes,
): Placement {
  let alignment = holdsReferences ? pointerBytes : placed.alignment;
  if (placed.bytes <= pointerBytes) alignment = 2 ** Math.ceil(Math.log2(Math.max(placed.bytes, 1)));
  return { offsets: placed.offsets, alignment, bytes: alignUp(placed.bytes, alignment) };
}
