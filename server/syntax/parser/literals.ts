import type { Literal, LiteralKind } from '../ast';
import { Char, runLength } from '../lexer/characters';
import { Tok } from '../lexer/kinds';
import type { Cursor } from './cursor';

const ESCAPE = /\\(?:u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|x[\da-fA-F]{1,4}|.)/gs;
const SIMPLE_ESCAPES: Readonly<Record<string, string | undefined>> = {
  "'": "'",
  '"': '"',
  '\\': '\\',
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const REAL_SUFFIXES: Readonly<Record<string, LiteralKind | undefined>> = { f: 'float', d: 'double', m: 'decimal' };

/** Parses the literal token at the cursor. */
export function parseLiteral(p: Cursor): Literal {
  switch (p.kind) {
    case Tok.Null:
      return take(p, 'null', null);
    case Tok.True:
    case Tok.False:
      return take(p, 'bool', p.at(Tok.True));
    case Tok.IntegerLiteral:
      return parseInteger(p);
    case Tok.RealLiteral:
      return parseReal(p);
    case Tok.CharLiteral:
      return parseCharacter(p);
    default:
      return parseString(p);
  }
}

function take(p: Cursor, literalKind: LiteralKind, value: Literal['value']): Literal {
  const { start } = p;
  p.advance();
  return { kind: 'literal', start, end: p.end, literalKind, value };
}

function parseInteger(p: Cursor): Literal {
  const text = p.textAt(p.index);
  const plain = Number(text);
  if (plain < 2 ** 31) return take(p, 'int', plain);

  const digits = text.replace(/[_ul]/gi, '');
  const value = Number(digits);
  const isUnsigned = /u/i.test(text);
  if (Number.isNaN(value)) p.report(p.span(), 'Invalid number');
  if (!isBelow(digits, 64)) p.report(p.span(), 'The number is too large');
  if (value < 2 ** 32 && !/l/i.test(text)) return take(p, isUnsigned || value >= 2 ** 31 ? 'uint' : 'int', value);
  return take(p, isUnsigned || !isBelow(digits, 63) ? 'ulong' : 'long', value || 0);
}

/** Whether the number fits in this many bits. A double cannot tell at the very edge. */
function isBelow(digits: string, bits: number): boolean {
  const value = Number(digits) || 0;
  return value === 2 ** bits ? BigInt(digits) < 1n << BigInt(bits) : value < 2 ** bits;
}

function parseReal(p: Cursor): Literal {
  const text = p.textAt(p.index);
  const literalKind = REAL_SUFFIXES[text[text.length - 1].toLowerCase()] ?? 'double';
  return take(p, literalKind, parseFloat(text.replaceAll('_', '')));
}

function parseCharacter(p: Cursor): Literal {
  const value = unescape(p, p.textAt(p.index).slice(1, -1));
  if (value.length !== 1) p.report(p.span(), 'Expected one character');
  return take(p, 'char', value.charCodeAt(0) || 0);
}

function parseString(p: Cursor): Literal {
  const token = p.textAt(p.index);
  const isUtf8 = token.endsWith('8');
  return take(p, isUtf8 ? 'utf8' : 'string', decodeString(p, isUtf8 ? token.slice(0, -2) : token));
}

function decodeString(p: Cursor, text: string): string {
  if (p.at(Tok.StringLiteral)) return unescape(p, text.slice(1, -1));
  if (p.at(Tok.VerbatimString)) return text.slice(2, -1).replaceAll('""', '"');
  const quotes = runLength(text, 0, Char.Quote);
  return dedent(p, text.slice(quotes, -quotes));
}

function unescape(p: Cursor, text: string): string {
  if (!text.includes('\\')) return text;
  let isValid = true;
  const value = text.replace(ESCAPE, (escape) => {
    if (escape.length > 2) return String.fromCodePoint(parseInt(escape.slice(2), 16));
    const character = SIMPLE_ESCAPES[escape[1]];
    isValid &&= character !== undefined;
    return character ?? escape[1];
  });
  if (!isValid) p.report(p.span(), 'Invalid escape sequence');
  return value;
}

/** A raw string of several lines loses its first and last, and the last one's indentation. */
function dedent(p: Cursor, text: string): string {
  const linesAndBreaks = text.split(/(\r\n|[\n\r\x85\u2028\u2029])/);
  if (linesAndBreaks.length === 1) return text;
  const indentation = linesAndBreaks[linesAndBreaks.length - 1];
  const parts = linesAndBreaks.slice(2, -2);
  if (indentation.trim() !== '') {
    p.report(p.span(), 'The closing quotes of a raw string need a line of their own');
  } else if (parts.some((part) => !part.startsWith(indentation) && part.trim() !== '')) {
    p.report(p.span(), 'A line of this raw string is indented less than its closing quotes');
  }
  return parts.map((part, index) => (index % 2 === 0 ? part.slice(indentation.length) : part)).join('');
}
