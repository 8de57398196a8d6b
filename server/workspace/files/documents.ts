import { cached } from '../collections';
import { causeOf, InputError, type Problem, problemFrom } from '../problem';
import { encode } from './encoding';
import { decodeFile, readBytes, readText, replaceAtomically, settledStampOf, stampOf } from './io';

interface SavedFile {
  readonly stamp: string | undefined;
  readonly codePage: number | undefined;
  readonly text?: string;
  readonly problem?: Problem;
}

/** The text of source files. It stays as first read until `refresh`, so that offsets into it stay true. */
export class Documents {
  private readonly saved = new Map<string, SavedFile>();
  readonly buffers = new Map<string, string>();

  /** `codePageOf` gives the code page that a file's project declares. */
  constructor(private readonly codePageOf: (path: string) => number | undefined = () => undefined) {}

  textOf(path: string): string | undefined {
    return this.buffers.get(path) ?? cached(this.saved, path, () => this.read(path)).text;
  }

  /** Why files could not be read, of those that have been tried and are not open. */
  unreadable(): Problem[] {
    const problems: Problem[] = [];
    for (const { problem } of this.saved.values())
      if (problem && !this.buffers.has(problem.path)) problems.push(problem);
    return problems;
  }

  /** Returns whether the text differs from what was last handed out. */
  setBuffer(path: string, text: string): boolean {
    const before = this.buffers.get(path) ?? this.saved.get(path)?.text;
    this.buffers.set(path, text);
    return text !== before;
  }

  closeBuffer(path: string): void {
    this.buffers.delete(path);
    this.saved.delete(path);
  }

  /** Reads again the files that may have changed, or whose code page has, and returns those that have. */
  refresh(mayHaveChanged: (path: string) => boolean): string[] {
    const changed: string[] = [];
    for (const [path, before] of this.saved) {
      const isUntouched = !mayHaveChanged(path) || before.stamp === stampOf(path);
      if (isUntouched && before.codePage === this.codePageOf(path)) continue;
      const now = this.read(path);
      const isSame = now.text === before.text;
      this.saved.set(path, isSame ? { ...now, text: before.text } : now);
      if (!isSame && !this.buffers.has(path)) changed.push(path);
    }
    return changed;
  }

  /** A file's bytes, and those that would hold a new text. Throws an error that names why there can be none. */
  rewritten(path: string, text: string): { before: Buffer; after: Buffer } {
    return withCause(() => {
      const before = readBytes(path);
      const current = decodeFile(path, before, this.codePageOf(path));
      if (current.text !== (this.saved.get(path) ?? current).text)
        throw new InputError('it has changed since it was read');
      if (!encode(current.text, current.encoding).equals(before)) {
        throw new InputError(`it is not valid ${current.encoding.charset.toUpperCase()}, and bytes would be lost`);
      }
      return { before, after: encode(text, current.encoding) };
    });
  }

  write(path: string, text: string): void {
    const { after } = this.rewritten(path, text);
    withCause(() => replaceAtomically(path, after));
    this.saved.set(path, { stamp: undefined, codePage: this.codePageOf(path), text });
  }

  private read(path: string): SavedFile {
    const known = { stamp: settledStampOf(path), codePage: this.codePageOf(path) };
    try {
      return { ...known, text: readText(path, known.codePage) };
    } catch (error) {
      return { ...known, problem: problemFrom(path, 'This file is not checked', error) };
    }
  }
}

function withCause<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(causeOf(error), { cause: error });
  }
}
