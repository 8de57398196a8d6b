import {
  extentOf,
  formatSize,
  gapsOf,
  paddingOf,
  tighterOrder,
  type FieldLayout,
  type Layout,
} from '../../analysis/layout';
import { displayType } from '../../semantics';
import { code, paragraph, picture, table, type Block, type Column } from '../document';
import { byteMap, fieldsByOffset, letterOf } from './byte-map';
import { layoutPicture, type PictureRoom } from './layout-picture';

/** How much room there is. */
export interface Room {
  readonly tableRows: number;
  readonly mapRows: number;
  /** In a list of members. */
  readonly names: number;
  readonly picture: PictureRoom;
}

export const HOVER: Room = { tableRows: 16, mapRows: 4, names: 6, picture: { bars: 2, fields: 12 } };
export const PAGE: Room = { tableRows: Infinity, mapRows: 16, names: Infinity, picture: { bars: 8, fields: 64 } };

const COLUMNS: readonly Column[] = [
  { title: 'Offset', isNumeric: true },
  { title: 'Size', isNumeric: true },
  { title: 'Field' },
];

/** `24 B, aligned to 8, 7 B of padding`, or what is known and why not more. */
export function sizeSummary(layout: Layout): string {
  if (!layout.isExact) {
    return `size unknown${layout.bytes > 1 ? `, at least ${formatSize(layout.bytes)}` : ''}: ${layout.doubt}`;
  }
  if (layout.type.definition.typeKind === 'class') return `${formatSize(layout)} of fields`;
  const padding = layout.fields.length > 0 ? paddingOf(layout) : 0;
  return `${formatSize(layout)}, aligned to ${layout.alignment}, ${padding ? `${formatSize(padding)} of` : 'no'} padding`;
}

function describeField({ field, type }: FieldLayout, layout: Layout): string {
  const length = field.bufferLength ?? layout.inlineLength;
  const prefix = field.refKind === 'none' ? '' : 'ref ';
  return code(`${prefix}${displayType(type)} ${field.name}${length ? `[${length}]` : ''}`);
}

function fieldTable(layout: Layout, maxRows: number, hasMarks: boolean): Block {
  const fields = fieldsByOffset(layout).map((field, rank) => {
    const size = field.isExact ? String(extentOf(field, layout)) : '?';
    return { offset: field.offset, cells: [size, describeField(field, layout)], mark: letterOf(rank) };
  });
  const gaps = gapsOf(layout).map(({ offset, bytes }) => ({ offset, cells: [String(bytes), 'padding'], mark: '.' }));
  const entries = layout.isExact ? [...fields, ...gaps].sort((a, b) => a.offset! - b.offset!) : fields;
  const rows = entries.map(({ mark, offset, cells }) => [mark, String(offset ?? '?'), ...cells]);
  if (rows.length > maxRows)
    rows.splice(maxRows - 1, Infinity, ['', '', '', `and ${rows.length - maxRows + 1} more rows`]);
  // The marks refer to the byte map.
  if (hasMarks) return table([{ title: '' }, ...COLUMNS], rows);
  return table(
    COLUMNS,
    rows.map((row) => row.slice(1)),
  );
}

export function orderNote(layout: Layout): string | undefined {
  const tighter = tighterOrder(layout);
  if (tighter) return `With its fields in order of falling alignment it would take ${formatSize(tighter.bytes)}.`;
  const isReordered = layout.isExact && fieldsByOffset(layout).some((field, i) => field !== layout.fields[i]);
  if (layout.kind !== 'auto' || !isReordered) return undefined;
  const isDeclaredAuto = layout.type.definition.layout.kind === 'auto';
  return `The runtime reorders its fields, because ${isDeclaredAuto ? 'its layout is automatic' : 'it holds references'}.`;
}

/** Absent where the layout cannot be drawn. */
export function pictureBlock(layout: Layout, room: Room): Block | undefined {
  const svg = layoutPicture(layout, room.picture);
  return svg && picture(svg, `The layout of ${displayType(layout.type)}`);
}

/** The byte map, or a picture in its place, and the table of fields. */
export function fieldBlocks(layout: Layout, room: Room, drawn?: Block): Block[] {
  if (layout.fields.length === 0) return [];
  const note = orderNote(layout);
  return [
    ...(layout.isExact ? [drawn ?? byteMap(layout, room.mapRows)] : []),
    fieldTable(layout, room.tableRows, layout.isExact && !drawn),
    ...(note ? [paragraph(note)] : []),
  ];
}
