import { extentOf, type Layout } from '../../analysis/layout';
import { diagram, type Block } from '../document';

const CELLS_PER_ROW = 32;
const CELLS_PER_GROUP = 8;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const PADDING = '.';
const OVERLAP = '#';

/** What stands for a field in the map, by its place in the order of offsets. */
export function letterOf(rank: number): string {
  return LETTERS[rank % LETTERS.length];
}

export function fieldsByOffset(layout: Layout): Layout['fields'] {
  return layout.isExact ? layout.fields.toSorted((a, b) => a.offset! - b.offset!) : layout.fields;
}

/** One character for each `scale` bytes: the field that starts first in them, in lower case if there is padding too. */
function cellsOf(layout: Layout, scale: number): string[] {
  const cells = Array.from({ length: Math.ceil(layout.bytes / scale) }, () => ({ mark: PADDING, filled: 0 }));
  let covered = 0;
  fieldsByOffset(layout).forEach((field, rank) => {
    const start = field.offset!;
    const end = start + extentOf(field, layout);
    for (let i = Math.floor(start / scale); i * scale < end; i++) {
      const from = Math.max(start, i * scale);
      if (from < covered) cells[i].mark = OVERLAP;
      else if (cells[i].mark === PADDING) cells[i].mark = letterOf(rank);
      cells[i].filled += Math.max(0, Math.min(end, (i + 1) * scale) - Math.max(from, covered));
    }
    covered = Math.max(covered, end);
  });
  return cells.map(({ mark, filled }, i) =>
    filled < Math.min(scale, layout.bytes - i * scale) ? mark.toLowerCase() : mark,
  );
}

function chunks<T>(items: readonly T[], length: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / length) }, (_, i) => items.slice(i * length, (i + 1) * length));
}

/** A picture of an exact layout. A large one is scaled down to fit `maxRows`. */
export function byteMap(layout: Layout, maxRows: number): Block {
  let scale = 1;
  while (layout.bytes > scale * CELLS_PER_ROW * maxRows) scale *= 2;
  const cells = cellsOf(layout, scale);
  const rows = chunks(cells, CELLS_PER_ROW);
  const offsetOf = (row: number): string => String(row * CELLS_PER_ROW * scale);
  const lines = rows.map((row, i) => {
    const groups = chunks(row, CELLS_PER_GROUP).map((group) => group.join(''));
    return `${offsetOf(i).padStart(offsetOf(rows.length - 1).length)}  ${groups.join(' ')}`;
  });
  const legend = [
    scale > 1 && `1 mark = ${scale} B`,
    cells.some((cell) => cell !== cell.toUpperCase()) && 'lower case: part padding',
    cells.includes(OVERLAP) && `${OVERLAP} fields overlap`,
  ].filter(Boolean);
  return diagram(legend.length > 0 ? [...lines, `(${legend.join('; ')})`] : lines);
}
