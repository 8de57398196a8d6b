import { LineMap, parse } from '../syntax';
import type { ParseOptions, SyntaxTree } from '../syntax/tree';
import type { ServiceHost } from './api';
import { isStackOverflow, TOO_DEEP, type Faults } from './faults';

/** In UTF-16 code units. */
export const MAX_FILE_LENGTH = 20_000_000;

/** A file's text, and its tree under each set of preprocessor symbols that makes a difference to it. */
export class Source {
  /** Why its trees are empty. */
  failure: string | undefined;
  private readonly trees: SyntaxTree[] = [];
  private lineMap: LineMap | undefined;
  private testedSymbols: readonly string[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly isDialect: boolean,
    private readonly faults: Faults,
  ) {
    if (text.length > MAX_FILE_LENGTH) {
      this.failure = `The file is not analysed, because it has more than ${MAX_FILE_LENGTH / 1e6} million characters.`;
    }
  }

  get lines(): LineMap {
    return (this.lineMap ??= new LineMap(this.text));
  }

  treeFor(defines: ReadonlySet<string>): SyntaxTree {
    let tree = this.trees.find((known) => this.readsAlike(known.options.defines, defines));
    if (!tree) this.trees.push((tree = this.parse({ defines, dialect: this.isDialect })));
    return tree;
  }

  /** Frees what can be made again. */
  release(): void {
    for (const tree of this.trees) tree.releaseBodies();
    this.lineMap = undefined;
  }

  private parse(options: ParseOptions): SyntaxTree {
    try {
      if (!this.failure) return parse(this.text, options);
    } catch (error) {
      this.failure = isStackOverflow(error) ? TOO_DEEP : this.faults.fileFailed(this.path, error);
    }
    return parse('', options);
  }

  private readsAlike(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
    if (a === b) return true;
    // A match inside a string or a comment only costs a second parse.
    this.testedSymbols ??= (this.text.match(/#\s*(?:el)?if\b[^\r\n]*/g) ?? []).flatMap((line) =>
      line.split(/[\s#!&|=()/\u0085]+/),
    );
    return this.testedSymbols.every((symbol) => a.has(symbol) === b.has(symbol));
  }
}

/** The files that have been read so far. */
export class Sources {
  private readonly byPath = new Map<string, Source | undefined>();

  constructor(
    private readonly host: ServiceHost,
    private readonly faults: Faults,
  ) {}

  /** Absent when the file cannot be read. */
  get(path: string): Source | undefined {
    if (!this.byPath.has(path)) this.reread(path);
    return this.byPath.get(path);
  }

  wasRead(path: string): boolean {
    return this.byPath.has(path);
  }

  /** Asks the host again, and tells whether the answer differs. */
  reread(path: string): boolean {
    const old = this.byPath.get(path);
    const text = this.host.readFile(path);
    const isDialect = this.host.isDialect?.(path) ?? /\.vtcs$/i.test(path);
    if (old && old.text === text && old.isDialect === isDialect) return false;
    const source = text === undefined ? undefined : new Source(path, text, isDialect, this.faults);
    this.byPath.set(path, source);
    return source !== old;
  }

  keepOnly(isWanted: (path: string) => boolean): void {
    for (const path of this.byPath.keys()) {
      if (!isWanted(path)) this.byPath.delete(path);
    }
  }

  releaseExcept(kept: ReadonlySet<string>): void {
    for (const [path, source] of this.byPath) {
      if (!kept.has(path)) source?.release();
    }
  }
}
