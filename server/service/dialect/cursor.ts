import { scopeAt, type SourceFile } from '../../semantics';
import { type Names, namesIn, type Surroundings, typeAround } from '../../semantics/occurrences';
import type { Span } from '../../syntax/ast';
import { at, contains, lineAround } from '../../syntax/spans';
import type { Token } from '../../syntax/tree';

/** How many characters before the cursor are looked at. */
const LOOK_BACK = 5000;
/** A number, a string, or the text after a hole of an interpolated string. */
const LITERAL = /^(\.?\d|[$@]*["']|[}:].)/;

/** A place where code is being typed. What is not finished ends, for the parser, at its last token. */
export class Cursor {
  /** The tokens before the cursor, without the word that it is in or at the end of. */
  readonly before: readonly Token[];
  /** Where that word starts, or else the cursor's offset. */
  readonly start: number;
  readonly surroundings: Surroundings;
  private knownNames: Names | undefined;

  constructor(
    readonly file: SourceFile,
    readonly offset: number,
  ) {
    const { tree } = file;
    const line = tree.text.slice(lineAround(tree.text, offset).start, offset);
    this.start = offset - /@?[\p{L}\p{N}\p{M}_]*$/u.exec(line.slice(-200))![0].length;
    this.before = tree.tokens({ start: Math.max(0, offset - LOOK_BACK), end: this.start });
    const anchor = this.start < offset ? this.start : (this.previous?.start ?? 0);
    const place = this.start === offset && /^[};]$/.test(this.previous?.text ?? '') ? offset : anchor;
    this.surroundings = { scope: scopeAt(file, place), within: typeAround(file, place) };
  }

  get previous(): Token | undefined {
    return this.before.at(-1);
  }

  /** Those of the declaration that it is in. */
  get names(): Names {
    return (this.knownNames ??= namesIn(this.file, (span) => this.isIn(span)));
  }

  /** Whether a name can stand here: not in a comment, a literal, a directive or code that `#if` leaves out. */
  get isInCode(): boolean {
    const { tree } = this.file;
    const { offset } = this;
    const isOpen = (comment: Span): boolean =>
      comment.start < offset && (offset < comment.end || !tree.text.startsWith('*/', comment.end - 2));
    const line = tree.text.slice(lineAround(tree.text, offset).start, offset);
    if (tree.comments({ start: offset - 1, end: offset }).some(isOpen) || /^\s*#/.test(line)) return false;
    if (tree.inactiveRegions.some((region) => contains(region, at(offset)))) return false;
    const near = tree.tokens({ start: Math.max(0, offset - LOOK_BACK), end: offset + LOOK_BACK });
    const token = near.find(({ start, end }) => start < offset && offset <= end);
    const opensHole = token?.end === offset && token.text.endsWith('{');
    return !token || !LITERAL.test(token.text) || opensHole;
  }

  /** Also just past the end of something that is not closed, as in `x => `. */
  isIn({ start, end }: Span): boolean {
    if (start > this.start) return false;
    const isClosed = /[};]/.test(this.file.tree.text[end - 1] ?? '');
    return this.start < end || (!isClosed && end >= (this.previous?.end ?? 0));
  }
}
