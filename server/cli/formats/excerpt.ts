import { printable } from '../terminal';

const TAB = '    ';
/** Of a longer line, only the part around the mark is shown. */
const MAX_LENGTH = 120;
const LEAD = 30;

/** Characters that a terminal draws in no cell, and in two. */
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/u;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

function cellsOf(text: string): number {
  let cells = 0;
  for (const character of text)
    cells += character < '\x7f' ? 1 : INVISIBLE.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return cells;
}

/** Moves an offset back out of the middle of a surrogate pair. */
const whole = (text: string, offset: number): number =>
  /[\udc00-\udfff]/.test(text[offset] ?? '') ? offset - 1 : offset;

export interface Excerpt {
  readonly code: string;
  /** In terminal cells. */
  readonly markStart: number;
  readonly markWidth: number;
}

/** A line of source as it is printed, without its indentation, and where the part from `start` to `end` lies in it. */
export function excerptOf(line: string, start: number, end: number): Excerpt {
  const indent = Math.min(start, line.length - line.trimStart().length);
  const last = Math.max(start, line.trimEnd().length);
  const isLong = last - indent > MAX_LENGTH;
  const from = isLong ? whole(line, Math.max(indent, Math.min(start - LEAD, last - MAX_LENGTH))) : indent;
  const to = whole(line, Math.min(last, from + MAX_LENGTH));
  const show = (a: number, b: number): string => printable(line.slice(a, b).replaceAll('\t', TAB));
  const before = (from > indent ? '…' : '') + show(from, start);
  const marked = show(start, Math.min(end, to));
  return {
    code: before + marked + show(Math.min(end, to), to) + (to < last ? '…' : ''),
    markStart: cellsOf(before),
    markWidth: Math.max(1, cellsOf(marked)),
  };
}
