import type { FieldSymbol } from '../../semantics';

/** The fields that lead from a variable or an object to something inside it. Empty for all of it. */
export type FieldPath = readonly FieldSymbol[];

/**
 * How well a path is known. `inside`: somewhere within it, as an element of an inline array is. `near`: reached from it
 * by pointer arithmetic or reinterpretation, so its neighbours may be meant too.
 */
export type Precision = 'exact' | 'inside' | 'near';

/** A piece of some storage. */
export interface Part {
  readonly path: FieldPath;
  readonly precision: Precision;
}

export const ALL: Part = { path: [], precision: 'exact' };

/** Only structs that contain themselves, which do not compile, nest deeper. */
const LONGEST_PATH = 12;

/** The piece `inner` of the piece `outer`. */
export function partOf(outer: Part, inner: Part): Part {
  if (outer.precision !== 'exact') return { path: outer.path, precision: outer.precision };
  if (outer.path.length + inner.path.length > LONGEST_PATH) return { path: outer.path, precision: 'inside' };
  return { path: outer.path.length === 0 ? inner.path : [...outer.path, ...inner.path], precision: inner.precision };
}

export function fieldPart(field: FieldSymbol): Part {
  return { path: [field], precision: 'exact' };
}

export function samePart(a: Part, b: Part): boolean {
  return a.precision === b.precision && a.path.length === b.path.length && a.path.every((f, i) => f === b.path[i]);
}

/** Whether they may share a byte. The fields of a struct with explicit layout may all lie on one another. */
export function overlaps(a: Part, b: Part): boolean {
  if (a.precision === 'near' || b.precision === 'near') return true;
  const shared = Math.min(a.path.length, b.path.length);
  for (let i = 0; i < shared; i++) {
    if (a.path[i] !== b.path[i]) return a.path[i].containingType.layout.kind === 'explicit';
  }
  return true;
}

/** Whether all of `inner` lies in `outer`. */
export function covers(outer: Part, inner: Part): boolean {
  return outer.precision === 'exact' && inner.precision !== 'near' && outer.path.every((f, i) => f === inner.path[i]);
}

/** `position.X`; empty for the whole. */
export function displayPath(path: FieldPath): string {
  return path.map((field) => field.name).join('.');
}
