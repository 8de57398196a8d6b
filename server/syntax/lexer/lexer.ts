import type { PromiseMark } from '../ast';
import type { SyntaxProblem } from '../tree';
import { linkBrackets } from './brackets';
import {
  ASCII_WORD,
  Char,
  endOfLine,
  indentationAt,
  isBlank,
  isDigit,
  isLineBreak,
  matchEnd,
  runLength,
} from './characters';
import { isOpener, SPELLINGS, Tok } from './kinds';
import { extendHash, intern, internSlice, kindOfName } from './names';
import { Preprocessor } from './preprocessor';
import { type Quoting, scanText, skipHoleEnd } from './strings';
import { type LexedFile, TokenBuffer } from './tokens';

/** A hole of an interpolated string, whose code is being lexed. */
interface Hole {
  readonly quoting: Quoting;
  readonly stringStart: number;
  openBraces: number;
  /** The `(` and `[` that are open outside any braces. */
  openBrackets: number;
}

const INTEGER = /(?:0x[\da-f_]+|0b[01_]+|\d[\d_]*)(?:ul?|lu?)?/iy;
const REAL = /(?:\d[\d_]*)?(?:\.\d[\d_]*)?(?:e[+-]?\d[\d_]*)?[fdm]?/iy;
const WORD_START = /[\p{L}\p{Nl}_]|\\u[\da-fA-F]{4}|\\U000[\da-fA-F]{5}/uy;
const WORD_PART = /[\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}]|(?!\ufeff)\p{Cf}|\\u[\da-fA-F]{4}|\\U000[\da-fA-F]{5}/uy;
const MARKER = /\/\*[ \t]*(readonly|pure)[ \t]*\*\//y;
const UTF8_SUFFIX = /[uU]8/y;
const BLANK_TO_LINE_END = /[^\S\n\r]*[\n\r\x85\u2028\u2029]/y;

const CHARACTER: Quoting = { quote: Char.Apostrophe, quotes: 1, dollars: 0, isVerbatim: false, isMultiline: false };

/** The punctuator that a punctuator (or `Tok.End`) and one more character make, at `kind * 128 + character`. */
const LONGER_PUNCTUATOR = new Uint8Array(Tok.Bool * Char.FirstNonAscii);
for (let kind = Tok.OpenBrace; kind < Tok.Bool; kind++) {
  const text = SPELLINGS[kind];
  const shorter = SPELLINGS.indexOf(text.slice(0, -1));
  if (!text.startsWith('>>')) LONGER_PUNCTUATOR[shorter * Char.FirstNonAscii + text.charCodeAt(text.length - 1)] = kind;
}

const tokens = new TokenBuffer();

export function lex(text: string, defines: ReadonlySet<string>): LexedFile {
  return new Lexer(text, defines).run();
}

/** Each method that takes a token is given its offset, and returns the offset after it. */
class Lexer {
  private readonly problems: SyntaxProblem[] = [];
  private readonly commentStarts: number[] = [];
  private readonly commentEnds: number[] = [];
  private readonly holes: Hole[] = [];
  private readonly preprocessor: Preprocessor;
  private markers: Map<number, PromiseMark> | undefined = undefined;
  private lastStrayEnd = -1;

  constructor(
    private readonly text: string,
    defines: ReadonlySet<string>,
  ) {
    this.preprocessor = new Preprocessor(text, defines, this.problems);
  }

  run(): LexedFile {
    const { text, preprocessor } = this;
    tokens.count = 0;
    this.takeAll();
    this.abandonHoles(text.length);
    preprocessor.finish();
    tokens.push(Tok.End, text.length, text.length, -1);
    const { kinds, starts, ends, links } = tokens.copy();
    return {
      text,
      kinds,
      starts,
      ends,
      links,
      braceBalance: linkBrackets(kinds, links),
      commentStarts: new Int32Array(this.commentStarts),
      commentEnds: new Int32Array(this.commentEnds),
      markers: this.markers,
      pragmas: preprocessor.pragmas,
      inactiveRegions: preprocessor.inactiveRegions,
      problems: this.problems,
    };
  }

  private takeAll(): void {
    const { text } = this;
    for (let i = 0; i < text.length;) {
      const code = text.charCodeAt(i);
      if (code === Char.Space || code === Char.LineFeed || code === Char.Return || code === Char.Tab) i++;
      else if (code >= Char.FirstNonAscii) i = this.unusual(i);
      else if (ASCII_WORD[code] === 0) i = this.symbol(i, code);
      else i = isDigit(code) ? this.number(i) : this.word(i);
    }
  }

  private word(start: number): number {
    const { text } = this;
    let hash = 0;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= Char.FirstNonAscii || code === Char.Backslash) {
        if (matchEnd(WORD_PART, text, end) > end) return this.unusualWord(start, start);
        break;
      }
      if (ASCII_WORD[code] === 0) break;
      hash = extendHash(hash, code);
    }
    const id = internSlice(text, start, end, hash);
    tokens.push(kindOfName(id), start, end, id);
    return end;
  }

  /** An identifier with an `@`, an escape or a letter beyond ASCII. It is never a keyword. */
  private unusualWord(start: number, nameStart: number): number {
    let end = nameStart;
    for (let next; (next = matchEnd(WORD_PART, this.text, end)) > end;) end = next;
    const name = this.text
      .slice(nameStart, end)
      .replace(/\\u.{4}|\\U.{8}/g, (escape) => String.fromCodePoint(parseInt(escape.slice(2), 16)))
      .replace(/\p{Cf}/gu, '');
    tokens.push(Tok.Identifier, start, end, intern(name));
    return end;
  }

  private number(start: number): number {
    const integerEnd = matchEnd(INTEGER, this.text, start);
    const end = Math.max(integerEnd, matchEnd(REAL, this.text, start));
    tokens.push(end > integerEnd ? Tok.RealLiteral : Tok.IntegerLiteral, start, end, -1);
    return end;
  }

  private symbol(start: number, code: number): number {
    const next = start + 1 < this.text.length ? this.text.charCodeAt(start + 1) : 0;
    switch (code) {
      case Char.Slash:
        if (next === Char.Slash) return this.comment(start, endOfLine(this.text, start));
        if (next === Char.Star) return this.blockComment(start);
        break;
      case Char.Dot:
        if (isDigit(next)) return this.number(start);
        break;
      case Char.Apostrophe:
        return this.literal(Tok.CharLiteral, start, start + 1, CHARACTER);
      case Char.Quote:
      case Char.Dollar:
      case Char.At:
        return this.string(start);
      case Char.Hash:
        if (indentationAt(this.text, start) >= 0) return this.preprocessor.directive(start);
    }
    return this.punctuator(start, code);
  }

  private punctuator(start: number, code: number): number {
    const { text } = this;
    let kind: Tok = LONGER_PUNCTUATOR[code];
    if (kind === Tok.End) return this.unusual(start);
    let end = start + 1;
    for (; end < text.length; end++) {
      const next = text.charCodeAt(end);
      const longer: Tok = next < Char.FirstNonAscii ? LONGER_PUNCTUATOR[kind * Char.FirstNonAscii + next] : Tok.End;
      if (longer === Tok.End) break;
      kind = longer;
    }
    if (this.holes.length > 0 && this.endsHole(kind, start)) {
      const { quoting, stringStart } = this.holes.pop()!;
      return this.interpolated(start, skipHoleEnd(text, start, quoting), quoting, stringStart);
    }
    tokens.push(kind, start, end, -1);
    return end;
  }

  /** Follows the brackets within the innermost hole, and tells whether this punctuator ends its expression. */
  private endsHole(kind: Tok, start: number): boolean {
    const hole = this.holes[this.holes.length - 1];
    if (kind === Tok.OpenBrace) {
      hole.openBraces++;
    } else if (hole.openBraces > 0) {
      if (kind === Tok.CloseBrace) hole.openBraces--;
    } else if (isOpener(kind)) {
      hole.openBrackets++;
    } else if (kind === Tok.Semicolon) {
      this.abandonHoles(start);
    } else if (kind === Tok.CloseParen || kind === Tok.CloseBracket) {
      hole.openBrackets--;
    } else {
      return kind === Tok.CloseBrace || (hole.openBrackets <= 0 && (kind === Tok.Colon || kind === Tok.ColonColon));
    }
    return false;
  }

  /** Gives up on the interpolated strings that are open, so that they do not swallow the rest of the file. */
  private abandonHoles(offset: number): void {
    if (this.holes.length === 0) return;
    const { stringStart } = this.holes[0];
    this.report(stringStart, Math.min(offset, endOfLine(this.text, stringStart)), 'Expected `}` in this string');
    while (this.holes.pop()) tokens.push(Tok.InterpolatedCut, offset, offset, -1);
  }

  private comment(start: number, end: number): number {
    this.commentStarts.push(start);
    this.commentEnds.push(end);
    return end;
  }

  private blockComment(start: number): number {
    const close = this.text.indexOf('*/', start + 2);
    if (close < 0) this.report(start, start + 2, 'Expected `*/` to close this comment');
    const end = close < 0 ? this.text.length : close + 2;
    MARKER.lastIndex = start;
    const word = MARKER.exec(this.text)?.[1] as 'readonly' | 'pure' | undefined;
    if (word && this.markers?.get(tokens.count)?.word !== 'pure') {
      (this.markers ??= new Map()).set(tokens.count, { start, end, word, isComment: true });
    }
    return this.comment(start, end);
  }

  /** Whatever starts with `"`, `$` or `@`. */
  private string(start: number): number {
    const { text } = this;
    const startsWithAt = text.charCodeAt(start) === Char.At;
    let i = startsWithAt ? start + 1 : start;
    if (startsWithAt && matchEnd(WORD_START, text, i) > i) return this.unusualWord(start, i);
    const dollars = runLength(text, i, Char.Dollar);
    i += dollars;
    const isVerbatim = startsWithAt || text.charCodeAt(i) === Char.At;
    if (isVerbatim && !startsWithAt) i++;
    const run = runLength(text, i, Char.Quote);
    if (run === 0) return this.stray(start, i);

    const isRaw = run >= 3 && !isVerbatim;
    const quotes = isRaw ? run : 1;
    i += quotes;
    const isMultiline = isVerbatim || (isRaw && matchEnd(BLANK_TO_LINE_END, text, i) > i);
    const quoting: Quoting = { quote: Char.Quote, quotes, dollars, isVerbatim, isMultiline };
    if (dollars > 0) return this.interpolated(start, i, quoting, start);
    return this.literal(isRaw ? Tok.RawString : isVerbatim ? Tok.VerbatimString : Tok.StringLiteral, start, i, quoting);
  }

  private literal(kind: Tok, start: number, textStart: number, quoting: Quoting): number {
    const { end, stop } = scanText(this.text, textStart, quoting);
    if (stop === 'unclosed') return this.unclosed(Tok.UnclosedLiteral, start, end, quoting, start);
    const suffixEnd = kind === Tok.CharLiteral ? end : matchEnd(UTF8_SUFFIX, this.text, end);
    tokens.push(kind, start, suffixEnd, -1);
    return suffixEnd;
  }

  /** One stretch of an interpolated string's text: up to a hole or to the closing quote. */
  private interpolated(start: number, textStart: number, quoting: Quoting, stringStart: number): number {
    const isFirst = start === stringStart;
    const { end, stop } = scanText(this.text, textStart, quoting);
    if (stop === 'unclosed') {
      return this.unclosed(isFirst ? Tok.UnclosedLiteral : Tok.InterpolatedCut, start, end, quoting, stringStart);
    }
    if (stop === 'hole') {
      this.holes.push({ quoting, stringStart, openBraces: 0, openBrackets: 0 });
      tokens.push(isFirst ? Tok.InterpolatedStart : Tok.InterpolatedMiddle, start, end, -1);
    } else {
      if (!isFirst && this.text.charCodeAt(textStart - 1) !== Char.CloseBrace) {
        this.report(start, end, 'Expected `}` in this string');
      }
      tokens.push(isFirst ? Tok.InterpolatedWhole : Tok.InterpolatedEnd, start, end, -1);
    }
    return end;
  }

  private unclosed(kind: Tok, start: number, end: number, quoting: Quoting, stringStart: number): number {
    tokens.push(kind, start, end, -1);
    if (this.holes.length > 0) {
      this.abandonHoles(end);
    } else {
      const delimiter = String.fromCharCode(quoting.quote).repeat(quoting.quotes);
      const lineEnd = Math.min(end, endOfLine(this.text, stringStart));
      this.report(stringStart, lineEnd, `Expected a closing \`${delimiter}\``);
    }
    return end;
  }

  /** Rare white space, a word that starts with no ASCII letter, or a character that C# has no use for. */
  private unusual(start: number): number {
    const code = this.text.codePointAt(start)!;
    if (code <= 0xffff && (isBlank(code) || isLineBreak(code))) return start + 1;
    if (matchEnd(WORD_START, this.text, start) > start) return this.unusualWord(start, start);
    return this.stray(start, start + (code > 0xffff ? 2 : 1));
  }

  /** A run of stray characters is one problem. */
  private stray(start: number, end: number): number {
    if (start !== this.lastStrayEnd) {
      const code = this.text.codePointAt(start)!;
      const isPlain = code > Char.Space && code < 127 && this.text[start] !== '`';
      const shown = isPlain ? `\`${this.text[start]}\`` : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
      this.report(start, end, `Unexpected character ${shown}`);
    }
    this.lastStrayEnd = end;
    return end;
  }

  private report(start: number, end: number, message: string): void {
    this.problems.push({ start, end, message, isLimit: false });
  }
}
