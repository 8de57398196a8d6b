import type { FieldLayout, Layout } from './model';
import { placeSequentially } from './placement';

export interface Gap {
  readonly offset: number;
  readonly bytes: number;
}

/** The bytes that a field covers: for an inline array's one field, all elements. */
export function extentOf(field: FieldLayout, layout: Layout): number {
  return layout.inlineLength === undefined ? field.bytes : layout.bytes;
}

/** The bytes between and after the fields. Padding inside a field is its own type's. */
export function gapsOf(layout: Layout): readonly Gap[] {
  if (!layout.isExact || layout.form === 'scalar') return [];
  const gaps: Gap[] = [];
  let end = 0;
  for (const field of layout.fields.toSorted((a, b) => a.offset! - b.offset!)) {
    if (field.offset! > end) gaps.push({ offset: end, bytes: field.offset! - end });
    end = Math.max(end, field.offset! + extentOf(field, layout));
  }
  if (layout.bytes > end) gaps.push({ offset: end, bytes: layout.bytes - end });
  return gaps;
}

export function paddingOf(layout: Layout): number {
  return gapsOf(layout).reduce((total, gap) => total + gap.bytes, 0);
}

export interface Reordering {
  readonly fields: readonly FieldLayout[];
  readonly bytes: number;
}

/** An order of a sequential struct's fields that makes it smaller: by falling alignment, and otherwise as declared. */
export function tighterOrder(layout: Layout): Reordering | undefined {
  if (!layout.isExact || layout.kind !== 'sequential' || layout.fields.length < 3) return undefined;
  if (layout.type.definition.typeKind !== 'struct') return undefined;
  const fields = layout.fields.toSorted((a, b) => b.alignment - a.alignment);
  const { bytes } = placeSequentially(fields, layout.type.definition.layout);
  return bytes < layout.bytes ? { fields, bytes } : undefined;
}
