import { dirname, parse, sep } from 'node:path';

export interface Item {
  /** As written; for a wildcard's match, its path. */
  readonly name: string;
  /** The name taken as a path from the project's folder. */
  readonly path: string;
  /** By name in lower case. */
  readonly metadata: ReadonlyMap<string, string>;
  /** Where it is declared, when that is in the project file itself. */
  readonly line: number | undefined;
}

const WELL_KNOWN = new Map<string, (item: Item) => string>([
  ['identity', ({ name }) => name],
  ['fullpath', ({ path }) => path],
  ['filename', ({ path }) => parse(path).name],
  ['extension', ({ path }) => parse(path).ext],
  ['relativedir', ({ name }) => name.replace(/[^\\/]*$/, '')],
  ['rootdir', ({ path }) => parse(path).root],
  ['directory', ({ path }) => dirname(path).slice(parse(path).root.length) + sep],
]);

/** Replaces each `%(Name)` and `%(Type.Name)` with what the item has under that name. */
export function withMetadata(text: string, item: Item, encode = (value: string): string => value): string {
  return text.replace(/%\(\s*(?:[\w-]+\.)?([\w-]+)\s*\)/g, (_, written: string) => {
    const name = written.toLowerCase();
    return encode(WELL_KNOWN.get(name)?.(item) ?? item.metadata.get(name) ?? '');
  });
}
