import type { Span } from './ast';

export function at(offset: number): Span {
  return { start: offset, end: offset };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Spans that only meet count too, as a cursor at the end of a word is on that word. */
export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

const isLineEnd = (character: string): boolean => character === '\n' || character === '\r';

/** The line around an offset, without its line end. */
export function lineAround(text: string, offset: number): Span {
  let start = offset;
  let end = offset;
  while (start > 0 && !isLineEnd(text[start - 1])) start--;
  while (end < text.length && !isLineEnd(text[end])) end++;
  return { start, end };
}

export interface Edit {
  /** What was replaced, in the old text. */
  readonly replaced: Span;
  /** Where the new text ends. */
  readonly cursor: number;
}

/** The one replacement that makes one text of the other. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < shorter - start && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { replaced: { start, end: before.length - tail }, cursor: after.length - tail };
}
