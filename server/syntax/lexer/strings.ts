// Finds where the text of a string or character literal ends.
import { Char, isLineBreak, runLength } from './characters';

/** How a literal opened. */
export interface Quoting {
  readonly quote: Char.Quote | Char.Apostrophe;
  /** The length of the closing delimiter: three or more in a raw string. */
  readonly quotes: number;
  /** How many braces open a hole; 0 when there are no holes. */
  readonly dollars: number;
  readonly isVerbatim: boolean;
  readonly isMultiline: boolean;
}

export interface TextEnd {
  /** After the closing quote or the braces of a hole; before the line break when the literal is left open. */
  readonly end: number;
  readonly stop: 'quote' | 'hole' | 'unclosed';
}

export function scanText(text: string, start: number, quoting: Quoting): TextEnd {
  const { quote, quotes, dollars, isVerbatim, isMultiline } = quoting;
  const isRaw = quotes > 1;
  let i = start;
  while (i < text.length) {
    const code = text.charCodeAt(i);
    if (code === quote) {
      const run = isRaw || isVerbatim ? runLength(text, i, quote) : 1;
      i += run;
      if (isRaw ? run >= quotes : run % 2 === 1) return { end: i, stop: 'quote' };
    } else if (code === Char.OpenBrace && dollars > 0) {
      const run = runLength(text, i, code);
      i += run;
      if (isRaw ? run >= dollars : run % 2 === 1) return { end: i, stop: 'hole' };
    } else if (code === Char.Backslash && !isRaw && !isVerbatim) {
      i += isLineBreak(text.charCodeAt(i + 1)) ? 1 : 2;
    } else if (!isMultiline && isLineBreak(code)) {
      break;
    } else {
      i++;
    }
  }
  return { end: Math.min(i, text.length), stop: 'unclosed' };
}

/** From the `:` or `}` that ends a hole's expression, the offset after the hole, or where its format breaks off. */
export function skipHoleEnd(text: string, start: number, quoting: Quoting): number {
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === Char.CloseBrace) return i + 1;
    if (code === Char.Backslash && quoting.quotes === 1 && !quoting.isVerbatim) {
      if (text.charCodeAt(i + 1) !== Char.CloseBrace) i++;
    } else if (code === Char.Quote && quoting.isVerbatim && text.charCodeAt(i + 1) === Char.Quote) {
      i++;
    } else if (code === Char.Quote ? quoting.quotes === 1 : isLineBreak(code) && !quoting.isMultiline) {
      return i;
    }
  }
  return text.length;
}
