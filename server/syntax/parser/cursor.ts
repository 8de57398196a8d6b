import type { Identifier, PromiseMark, Span } from '../ast';
import { indentationAt, isLineBreak } from '../lexer/characters';
import { isIdentifier, isOpener, SPELLINGS, Tok } from '../lexer/kinds';
import { nameOf } from '../lexer/names';
import type { LexedFile } from '../lexer/tokens';
import { MAX_NESTING, NESTING_MESSAGE } from '../limits';
import { NONE } from '../none';
import type { SyntaxProblem } from '../tree';

/** What every cursor over one file shares. */
export interface Source {
  readonly file: LexedFile;
  readonly dialect: boolean;
  /** Whether `let x = …` is the dialect's form, and not a local whose type is named `let`. */
  readonly letIsKeyword: boolean;
  /** The deferred code that now holds its nodes. */
  readonly parsedCode: { release(): void }[];
}

export { NONE };

/** The list without the spare room that pushing leaves. */
export function compact<T>(list: T[]): readonly T[] {
  return list.length === 0 ? NONE : list.slice();
}

const TOO_DEEP = new Error(NESTING_MESSAGE);

/** A position in a range of tokens, and the state of the parse there. Tokens past the range read as `Tok.End`. */
export class Cursor {
  readonly problems: SyntaxProblem[] = [];
  readonly file: LexedFile;
  kind: Tok = Tok.End;
  /** The offset after the last token taken. Missing nodes stand here. */
  end = 0;
  depth = 0;
  /** How many conditionals around this expression, within the same brackets, still wait for their `:`. */
  pendingColons = 0;
  isAsync = false;
  inQuery = false;
  /** Set from a problem until the next statement or member, since what follows a mistake is rarely a second one. */
  private isQuiet = false;
  private lastProblemIndex = -1;
  private readonly kinds: Uint8Array;

  constructor(
    readonly source: Source,
    public index: number,
    readonly limit: number,
  ) {
    this.file = source.file;
    this.kinds = source.file.kinds;
    this.kind = this.kindAt(index);
    this.end = index < limit || index === 0 ? this.start : this.file.ends[index - 1];
  }

  /** The offset of the current token. */
  get start(): number {
    return this.file.starts[this.index];
  }

  /** The span of the current token. */
  span(): Span {
    return { start: this.start, end: this.file.ends[this.index] };
  }

  at(kind: Tok): boolean {
    return this.kind === kind;
  }

  /** A failed scan's -1 reads as `Tok.End` too. */
  kindAt(index: number): Tok {
    return index >= 0 && index < this.limit ? this.kinds[index] : Tok.End;
  }

  peek(distance = 1): Tok {
    return this.kindAt(this.index + distance);
  }

  /** The index after the partner of the opening bracket at `index`, or -1 when it has none in range. */
  afterPartner(index: number): number {
    const partner = this.file.links[index];
    return partner > index && partner < this.limit ? partner + 1 : -1;
  }

  /** The index after the token at `index`, or after its partner if it opens a bracket. */
  stepOver(index: number): number {
    return isOpener(this.kindAt(index)) ? Math.max(this.afterPartner(index), index + 1) : index + 1;
  }

  textAt(index: number): string {
    return this.file.text.slice(this.file.starts[index], this.file.ends[index]);
  }

  nameAt(index: number): string {
    return nameOf(this.file.links[index]);
  }

  /** Whether no space parts this token from the one before. */
  isJoined(index: number): boolean {
    return this.file.starts[index] === this.file.ends[index - 1];
  }

  startsLine(index: number): boolean {
    const { text, starts, ends } = this.file;
    if (index === 0) return true;
    for (let i = ends[index - 1]; i < starts[index]; i++) if (isLineBreak(text.charCodeAt(i))) return true;
    return false;
  }

  /** The token's indentation, or -1 when it is not the first thing on its line. */
  indentation(index: number): number {
    return indentationAt(this.file.text, this.file.starts[index]);
  }

  /** The marker comment with this word that precedes one of the tokens from `first` to the current one. */
  marker(first: number, word: PromiseMark['word']): PromiseMark | undefined {
    const { markers } = this.file;
    for (let i = first; markers && i <= this.index; i++) {
      const mark = markers.get(i);
      if (mark?.word === word) return mark;
    }
    return undefined;
  }

  advance(): void {
    if (this.index >= this.limit) return;
    this.end = this.file.ends[this.index++];
    this.kind = this.kindAt(this.index);
  }

  /** Takes all tokens before `index`. */
  advanceTo(index: number): void {
    if (index <= this.index) return;
    this.index = Math.min(index, this.limit) - 1;
    this.advance();
  }

  accept(kind: Tok): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: Tok): boolean {
    if (this.accept(kind)) return true;
    this.expected(`\`${SPELLINGS[kind]}\``);
    return false;
  }

  /** Takes the bracket that closes the one at `opener`, and whatever is in the way. */
  close(kind: Tok, opener: number): void {
    if (!this.expect(kind) && isOpener(this.kindAt(opener))) this.advanceTo(this.afterPartner(opener));
  }

  /** Takes a `;`, or else what is left of the statement on this line. */
  semicolon(): void {
    if (this.expect(Tok.Semicolon)) return;
    while (!this.at(Tok.End) && !this.at(Tok.OpenBrace) && !this.at(Tok.CloseBrace) && !this.startsLine(this.index)) {
      if (this.accept(Tok.Semicolon)) return;
      this.advanceTo(this.stepOver(this.index));
    }
  }

  identifier(): Identifier {
    if (isIdentifier(this.kind)) return this.takeAsIdentifier(this.nameAt(this.index));
    return this.missingIdentifier();
  }

  missingIdentifier(): Identifier {
    this.expected('a name');
    return this.emptyIdentifier();
  }

  emptyIdentifier(): Identifier {
    return { kind: 'identifier', start: this.end, end: this.end, text: '' };
  }

  /** Takes this many tokens as a name with the given text. */
  takeAsIdentifier(text: string, count = 1): Identifier {
    const { start } = this;
    this.advanceTo(this.index + count);
    return { kind: 'identifier', start, end: this.end, text };
  }

  /** Reports at the current token, or at the end of the last one if the current one is on another line. */
  expected(what: string): void {
    const isElsewhere = this.index > 0 && (this.at(Tok.End) || this.startsLine(this.index));
    const end = isElsewhere ? this.file.ends[this.index - 1] : this.file.ends[this.index];
    this.fail({ start: isElsewhere ? Math.max(end - 1, 0) : this.start, end }, `Expected ${what}`);
  }

  /** Reports the current token, and takes it. */
  skipUnexpected(): void {
    const word = isIdentifier(this.kind) ? this.nameAt(this.index) : SPELLINGS[this.kind];
    this.fail(this.span(), word ? `Unexpected \`${word}\`` : 'Unexpected literal');
    this.advance();
    this.silence();
  }

  /** Reports a problem that the parser may have lost its way at. */
  fail(span: Span, message: string): void {
    if (!this.isQuiet && this.index !== this.lastProblemIndex) this.report(span, message);
    this.silence();
  }

  /** Reports a problem in code that was understood. */
  report({ start, end }: Span, message: string): void {
    this.problems.push({ start, end, message, isLimit: false });
  }

  silence(): void {
    this.isQuiet = true;
    this.lastProblemIndex = this.index;
  }

  /** Called before each statement and member: problems count again after a `;`, a brace or a line break. */
  resume(): void {
    if (!this.isQuiet) return;
    const last = this.kindAt(this.index - 1);
    this.isQuiet =
      last !== Tok.Semicolon && last !== Tok.OpenBrace && last !== Tok.CloseBrace && !this.startsLine(this.index);
  }

  /** Goes one level deeper. Past the limit it unwinds to the nearest `guarded`. */
  enter(): void {
    if (++this.depth > MAX_NESTING) throw TOO_DEEP;
  }

  leave(): void {
    this.depth--;
  }

  /** The result of `parse`, or else undefined and a problem if the code is nested too deep. */
  guarded<T>(parse: () => T): T | undefined {
    const { depth } = this;
    try {
      return parse();
    } catch (error) {
      if (error !== TOO_DEEP) throw error;
      this.depth = depth;
      if (!this.problems.at(-1)?.isLimit)
        this.problems.push({ ...this.span(), message: NESTING_MESSAGE, isLimit: true });
      this.silence();
      return undefined;
    }
  }
}

/** Parses `a, b, c` from the opening bracket at the cursor through its closer. */
export function parseList<T>(p: Cursor, closer: Tok, parseItem: (p: Cursor) => T, trailingComma = false): readonly T[] {
  const opener = p.index;
  p.advance();
  if (p.accept(closer)) return NONE;
  const items = [parseItem(p)];
  while (p.accept(Tok.Comma) && !(trailingComma && p.at(closer))) items.push(parseItem(p));
  p.close(closer, opener);
  return items.length === 1 ? items : compact(items);
}

/** Parses one or more items with commas between them. */
export function parseSeparated<T>(p: Cursor, parseItem: (p: Cursor) => T): readonly T[] {
  const items = [parseItem(p)];
  while (p.accept(Tok.Comma)) items.push(parseItem(p));
  return items.length === 1 ? items : compact(items);
}
