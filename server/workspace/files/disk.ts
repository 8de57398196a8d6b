import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { cached } from '../collections';
import { causeOf, InputError } from '../problem';
import { readText, stampOf, statOf } from './io';
import { childPath, foldedName, foldersUpFrom, withUpperCaseDrive } from './paths';
import { spelledAsOnDisk } from './spelling';

export interface Entry {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

interface Listing {
  readonly entries: readonly Entry[];
  readonly failure?: string;
}

type Content = { readonly text: string } | { readonly failure: string };

/**
 * One view of the file system, from which projects and configuration are worked out. It remembers each answer that it
 * gives, and so can tell whether working them out again could give another result.
 */
export class Disk {
  private readonly listings = new Map<string, Listing>();
  private readonly contents = new Map<string, Content>();
  private readonly stamps = new Map<string, string>();
  private readonly names = new Map<string, Map<string, Entry>>();
  private readonly spellings = new Map<string, string | undefined>();
  private readonly realPaths = new Map<string, string>();
  private readonly unsaved = new Map<string, Map<string, Entry>>();

  /** `openFiles` are listed even when they are not on disk. */
  constructor(openFiles: Iterable<string> = []) {
    for (const file of openFiles) {
      for (const path of foldersUpFrom(file).slice(0, -1)) {
        const entry = { name: basename(path), path, isFolder: path !== file, isLink: false };
        cached(this.unsaved, dirname(path), () => new Map()).set(entry.name, entry);
      }
    }
  }

  /** Sorted by name. Empty for what is not a readable folder. */
  list(folder: string): readonly Entry[] {
    const { entries } = this.listing(folder);
    const added = [...(this.unsaved.get(folder)?.values() ?? [])].filter(
      ({ name }) => !entries.some((entry) => entry.name === name),
    );
    return added.length === 0 ? entries : [...entries, ...added].sort(byName);
  }

  /** Why a folder's list is empty, if it is for want of access. */
  failureToList(folder: string): string | undefined {
    return this.unsaved.has(folder) ? undefined : this.listing(folder).failure;
  }

  /** The entry of that name, or else one that differs in case alone, as it would be found on Windows. */
  child(folder: string, name: string): Entry | undefined {
    const names = cached(this.names, folder, () => {
      const entries = this.list(folder);
      return new Map([
        ...entries.map((entry) => [foldedName(entry.name), entry] as const),
        ...entries.map((entry) => [entry.name, entry] as const),
      ]);
    });
    return names.get(name) ?? names.get(foldedName(name));
  }

  /** What an absolute, normalised path names, with each part spelled as it is on disk. */
  find(path: string): Entry | undefined {
    const parent = dirname(path);
    if (parent === path) return { name: '', path: withUpperCaseDrive(path), isFolder: true, isLink: false };
    // That the parent can be listed proves nothing of its spelling, on a disk that ignores case.
    const folder = cached(this.spellings, parent, () => this.find(parent)?.path);
    if (folder === undefined) return undefined;
    return this.child(folder, basename(path)) ?? this.findUnlisted(folder, basename(path));
  }

  findFile(path: string): string | undefined {
    const entry = this.find(path);
    return entry && !entry.isFolder ? entry.path : undefined;
  }

  /** The file of that name in the folder or the nearest above it. */
  findAbove(folder: string, name: string): string | undefined {
    for (const above of foldersUpFrom(folder)) {
      const path = this.findFile(childPath(above, name));
      if (path) return path;
    }
    return undefined;
  }

  /** Throws an `InputError` when the file cannot be read. */
  read(path: string): string {
    const content = cached(this.contents, path, () => readContent(path));
    if ('failure' in content) throw new InputError(content.failure);
    return content.text;
  }

  /** The text of a file that need not be there; empty when it is not, or cannot be read. */
  readIfAny(path: string): string {
    const file = this.findFile(path);
    const content = file === undefined ? undefined : cached(this.contents, file, () => readContent(file));
    return content && 'text' in content ? content.text : '';
  }

  /** Stands for the content of a file that is read elsewhere. */
  stamp(path: string): string {
    return cached(this.stamps, path, () => stampOf(path));
  }

  /** With symbolic links resolved. */
  realPath(path: string): string {
    const parent = dirname(path);
    if (parent === path) return path;
    return cached(this.realPaths, path, () => {
      const name = basename(path);
      return this.child(parent, name)?.isLink ? resolveLink(path) : childPath(this.realPath(parent), name);
    });
  }

  /** Where a change could make an answer different. */
  foldersRead(): string[] {
    return [...this.listings.keys(), ...[...this.contents.keys(), ...this.stamps.keys()].map((path) => dirname(path))];
  }

  /** Whether any answer about a path that may have changed would now be different. */
  isOutdated(mayHaveChanged: (path: string) => boolean, mayHaveNewEntries: (folder: string) => boolean): boolean {
    const differs = <T>(
      answers: Map<string, T>,
      isSuspect: (path: string) => boolean,
      ask: (path: string) => T,
    ): boolean =>
      [...answers].some(([path, answer]) => isSuspect(path) && JSON.stringify(ask(path)) !== JSON.stringify(answer));
    return (
      differs(this.contents, mayHaveChanged, readContent) ||
      differs(this.stamps, mayHaveChanged, stampOf) ||
      differs(this.listings, mayHaveNewEntries, readListing)
    );
  }

  private listing(folder: string): Listing {
    return cached(this.listings, folder, () => readListing(folder));
  }

  /** A folder may let us through without letting us list it, and no list has the short names of Windows, such as `PROGRA~1`. */
  private findUnlisted(folder: string, name: string): Entry | undefined {
    if (this.listing(folder).failure === undefined && !/~\d/.test(name)) return undefined;
    const path = childPath(folder, name);
    const stats = statOf(path);
    return stats && { name, path, isFolder: stats.isDirectory(), isLink: false };
  }
}

function readListing(folder: string): Listing {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).map((entry) => toEntry(folder, entry));
    return { entries: entries.sort(byName) };
  } catch (error) {
    return { entries: [], failure: causeOf(error) };
  }
}

function toEntry(folder: string, entry: Dirent): Entry {
  const path = childPath(folder, entry.name);
  const isLink = entry.isSymbolicLink();
  return { name: entry.name, path, isFolder: (isLink ? statOf(path) : entry)?.isDirectory() ?? false, isLink };
}

function byName(a: Entry, b: Entry): number {
  return a.name < b.name ? -1 : 1;
}

function readContent(path: string): Content {
  try {
    return { text: readText(path) };
  } catch (error) {
    return { failure: causeOf(error) };
  }
}

function resolveLink(path: string): string {
  try {
    return spelledAsOnDisk(realpathSync(path));
  } catch {
    return path;
  }
}
