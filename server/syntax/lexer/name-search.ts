import { NONE } from '../none';
import { isIdentifier } from './kinds';
import { findName } from './names';
import type { LexedFile } from './tokens';

/** Scanning the tokens takes no memory, and is fast enough unless the file is long and is asked again and again. */
const LONG_FILE_TOKENS = 20_000;
const SCANS_BEFORE_INDEX = 64;

/** Finds the identifiers of one file by name. */
export class NameSearch {
  private scans = 0;
  private index: Map<number, number[]> | undefined;

  constructor(private readonly file: LexedFile) {}

  has(identifier: string): boolean {
    const id = findName(identifier);
    return this.indexIfWorthIt()?.has(id) ?? this.next(id, 0) >= 0;
  }

  /** Ascending. */
  offsetsOf(identifier: string): readonly number[] {
    const id = findName(identifier);
    const index = this.indexIfWorthIt();
    if (index) return index.get(id) ?? NONE;
    const offsets: number[] = [];
    for (let i = this.next(id, 0); i >= 0; i = this.next(id, i + 1)) offsets.push(this.file.starts[i]);
    return offsets;
  }

  /** The index of the first identifier with this name id from token `from` on, or -1. */
  private next(id: number, from: number): number {
    const { kinds, links } = this.file;
    let i = id < 0 ? -1 : links.indexOf(id, from);
    while (i >= 0 && !isIdentifier(kinds[i])) i = links.indexOf(id, i + 1);
    return i;
  }

  private indexIfWorthIt(): ReadonlyMap<number, readonly number[]> | undefined {
    const { kinds, links, starts } = this.file;
    if (this.index || kinds.length < LONG_FILE_TOKENS || ++this.scans < SCANS_BEFORE_INDEX) return this.index;
    this.index = new Map();
    for (let i = 0; i < kinds.length; i++) {
      if (!isIdentifier(kinds[i])) continue;
      const offsets = this.index.get(links[i]);
      if (offsets) offsets.push(starts[i]);
      else this.index.set(links[i], [starts[i]]);
    }
    return this.index;
  }
}
