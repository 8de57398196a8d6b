import { dirname, resolve } from 'node:path';
import { splitList } from '../collections';
import type { Disk } from '../files/disk';
import { pathBelow, withSlashes } from '../files/paths';
import { filesUnder } from '../files/walk';
import { escape, resolvePath, unescape } from './text';

/** No wildcard means to reach into these, and they can be huge. */
const NEVER_ENTERED = new Set(['.git', 'node_modules']);
const WILDCARDS = new Map([
  ['/**/', '/(?:.*/)?'],
  ['**', '.*'],
  ['*', '[^/]*'],
  ['?', '[^/]'],
]);

export const hasWildcard = (spec: string): boolean => /[*?]/.test(spec);

/** A list of paths and wildcards, as in `Exclude` and `Remove`. It ignores case, as projects written on Windows expect. */
export class PathSet {
  private readonly literals = new Set<string>();
  private readonly patterns: RegExp[] = [];
  private readonly wholeFolders: RegExp[] = [];

  constructor(folder: string, list: string) {
    for (const spec of splitList(list)) {
      const pattern = absolutePattern(folder, spec);
      if (!hasWildcard(pattern)) this.literals.add(unescape(pattern).toLowerCase());
      else this.patterns.push(toRegExp(pattern));
      if (/\/\*\*(\/\*(\.\*)?)?$/.test(pattern)) this.wholeFolders.push(this.patterns.at(-1)!);
    }
  }

  has(path: string): boolean {
    const slashed = withSlashes(path);
    return this.literals.has(slashed.toLowerCase()) || this.patterns.some((pattern) => pattern.test(slashed));
  }

  hasAllUnder(folder: string): boolean {
    const anyFile = `${withSlashes(folder)}/_._`;
    return this.wholeFolders.some((pattern) => pattern.test(anyFile));
  }
}

/** The files that a wildcard matches. */
export function expandWildcard(disk: Disk, folder: string, spec: string, excluded?: PathSet): string[] {
  const pattern = absolutePattern(folder, spec);
  const fixedLength = pattern.lastIndexOf('/', pattern.search(/[*?]/)) + 1;
  const base = disk.find(resolve(unescape(pattern.slice(0, fixedLength))))?.path;
  // `$(Unset)/**` would search the whole drive.
  if (base === undefined || (dirname(base) === base && base !== folder)) return [];
  const depth = pattern.includes('**') ? Infinity : pattern.slice(fixedLength).split('/').length;
  const expression = toRegExp(pattern);
  return filesUnder(
    disk,
    base,
    ({ name, path }) =>
      !NEVER_ENTERED.has(name) && pathBelow(base, path).split('/').length < depth && !excluded?.hasAllUnder(path),
  )
    .map((file) => file.path)
    .filter((path) => expression.test(withSlashes(path)) && !excluded?.has(path));
}

/** Still escaped, so that only the wildcards that were written count. */
function absolutePattern(folder: string, spec: string): string {
  return withSlashes(resolvePath(escape(folder), spec));
}

function toRegExp(pattern: string): RegExp {
  const source = pattern
    .split(/(\/\*\*\/|\*\*|\*|\?)/)
    .map((part) => WILDCARDS.get(part) ?? unescape(part).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${source.join('')}$`, 'i');
}
