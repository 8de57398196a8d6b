import { cached } from '../collections';
import { causeOf, InputError, type Problem, problemFrom } from '../problem';
import { decode, encode } from './encoding';
import { readBytes, readText, replaceAtomically, settledStampOf, stampOf } from './io';

interface SavedFile {
  readonly stamp: string | undefined;
  readonly text?: string;
  readonly problem?: Problem;
}

/** The text of source files. It stays as first read until `refresh`, so that offsets into it stay true. */
export class Documents {
  private readonly saved = new Map<string, SavedFile>();
  readonly buffers = new Map<string, string>();

  textOf(path: string): string | undefined {
    return this.buffers.get(path) ?? cached(this.saved, path, () => readSaved(path)).text;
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

  /** Reads again the files that may have changed, and returns those that have. */
  refresh(mayHaveChanged: (path: string) => boolean): string[] {
    const changed: string[] = [];
    for (const [path, before] of this.saved) {
      if (!mayHaveChanged(path) || before.stamp === stampOf(path)) continue;
      const now = readSaved(path);
      const isSame = now.text === before.text;
      this.saved.set(path, isSame ? { ...now, text: before.text } : now);
      if (!isSame && !this.buffers.has(path)) changed.push(path);
    }
    return changed;
  }

  write(path: string, text: string): void {
    try {
      const bytes = readBytes(path);
      const current = decode(bytes);
      if (current.text !== (this.saved.get(path) ?? current).text)
        throw new InputError('it has changed since it was read');
      if (!encode(current.text, current.encoding).equals(bytes)) {
        throw new InputError(`it is not valid ${current.encoding.charset.toUpperCase()}, and bytes would be lost`);
      }
      replaceAtomically(path, encode(text, current.encoding));
    } catch (error) {
      throw new Error(causeOf(error), { cause: error });
    }
    this.saved.set(path, { stamp: undefined, text });
  }
}

function readSaved(path: string): SavedFile {
  const stamp = settledStampOf(path);
  try {
    return { stamp, text: readText(path) };
  } catch (error) {
    return { stamp, problem: problemFrom(path, 'This file is not checked', error) };
  }
}
