export enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Apostrophe = 39,
  Star = 42,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  At = 64,
  Backslash = 92,
  OpenBrace = 123,
  CloseBrace = 125,
  FirstNonAscii = 128,
}

/** Holds 1 for the ASCII characters that may be part of an identifier. */
export const ASCII_WORD = Uint8Array.from({ length: Char.FirstNonAscii }, (_, code) =>
  Number(/\w/.test(String.fromCharCode(code))),
);

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isLineBreak(code: number): boolean {
  if (code <= Char.Return) return code === Char.LineFeed || code === Char.Return;
  return code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** White space within a line. C# counts a byte order mark and Ctrl+Z. */
export function isBlank(code: number): boolean {
  if (code < Char.FirstNonAscii) {
    return code === Char.Space || code === Char.Tab || code === 0x0b || code === 0x0c || code === 0x1a;
  }
  return /[\p{Zs}\ufeff]/u.test(String.fromCharCode(code));
}

const REST_OF_LINE = /[^\n\r\x85\u2028\u2029]*/y;

/** The offset of the first line break at or after `offset`, or the end of the text. */
export function endOfLine(text: string, offset: number): number {
  return matchEnd(REST_OF_LINE, text, offset);
}

export function startOfLine(text: string, offset: number): number {
  while (offset > 0 && !isLineBreak(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

/** Where a sticky pattern's match at `offset` ends; `offset` itself when there is none. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** How many times the character repeats from `offset`. */
export function runLength(text: string, offset: number, code: number): number {
  let end = offset;
  while (end < text.length && text.charCodeAt(end) === code) end++;
  return end - offset;
}

/** The width of the white space before `offset`, or -1 when something else precedes it on its line. */
export function indentationAt(text: string, offset: number): number {
  let width = 0;
  for (let i = offset - 1; i >= 0; i--) {
    const code = text.charCodeAt(i);
    if (isLineBreak(code)) break;
    if (!isBlank(code)) return -1;
    width += code === Char.Tab ? 4 : 1;
  }
  return width;
}
