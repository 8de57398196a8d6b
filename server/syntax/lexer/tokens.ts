import type { PromiseMark, Span } from '../ast';
import type { SyntaxProblem, WarningPragma } from '../tree';
import type { Tok } from './kinds';

/** A file's active tokens, as parallel arrays. The last token is `Tok.End`. */
export interface TokenArrays {
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** A word's name id, a bracket's partner, or else -1. */
  readonly links: Int32Array;
}

export interface LexedFile extends TokenArrays {
  readonly text: string;
  /** How many more `{` there are than `}`. */
  readonly braceBalance: number;
  readonly commentStarts: Int32Array;
  readonly commentEnds: Int32Array;
  /** The marker comments, by the index of the token after them. */
  readonly markers: ReadonlyMap<number, PromiseMark> | undefined;
  readonly pragmas: readonly WarningPragma[];
  readonly inactiveRegions: readonly Span[];
  readonly problems: readonly SyntaxProblem[];
}

function allocate(count: number): TokenArrays {
  const buffer = new ArrayBuffer(count * 13);
  return {
    kinds: new Uint8Array(buffer, count * 12, count),
    starts: new Int32Array(buffer, 0, count),
    ends: new Int32Array(buffer, count * 4, count),
    links: new Int32Array(buffer, count * 8, count),
  };
}

/** Collects tokens in arrays that are reused from file to file. */
export class TokenBuffer {
  count = 0;
  private arrays = allocate(1 << 14);

  push(kind: Tok, start: number, end: number, link: number): void {
    if (this.count === this.arrays.kinds.length) this.arrays = this.copy(this.count * 2);
    const { arrays } = this;
    const index = this.count++;
    arrays.kinds[index] = kind;
    arrays.starts[index] = start;
    arrays.ends[index] = end;
    arrays.links[index] = link;
  }

  copy(capacity = this.count): TokenArrays {
    const copy = allocate(capacity);
    copy.kinds.set(this.arrays.kinds.subarray(0, this.count));
    copy.starts.set(this.arrays.starts.subarray(0, this.count));
    copy.ends.set(this.arrays.ends.subarray(0, this.count));
    copy.links.set(this.arrays.links.subarray(0, this.count));
    return copy;
  }
}
