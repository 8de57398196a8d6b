import { splitList } from '../collections';
import { holds } from './conditions';
import { expand, expandWithItems, type Scope } from './expand';
import { resolvePath, unescape } from './text';
import { expandWildcard, hasWildcard, PathSet } from './wildcards';
import type { XmlElement } from './xml';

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

const OPERATIONS = new Set(['include', 'exclude', 'remove', 'update', 'condition']);

/** The items of one type after an element that includes, removes or updates some. */
export function applyItemElement(items: Item[], element: XmlElement, scope: Scope, line: number | undefined): Item[] {
  const list = (attribute: string): string => expandWithItems(element.attributes.get(attribute) ?? '', scope);
  const setOf = (attribute: string): PathSet => new PathSet(scope.projectFolder, list(attribute));
  if (element.attributes.has('remove')) {
    const removed = setOf('remove');
    return items.filter((item) => !removed.has(item.path));
  }

  const metadata = metadataOf(element, scope);
  if (element.attributes.has('update')) {
    if (element.name === 'compile') return items;
    const updated = setOf('update');
    return items.map((item) =>
      updated.has(item.path) ? { ...item, metadata: new Map([...item.metadata, ...metadata]) } : item,
    );
  }

  const excluded = element.attributes.has('exclude') ? setOf('exclude') : undefined;
  for (const spec of splitList(list('include'))) {
    if (hasWildcard(spec)) {
      for (const path of expandWildcard(scope.disk, scope.projectFolder, spec, excluded))
        items.push({ name: path, path, metadata, line });
    } else {
      const name = unescape(spec);
      const path = resolvePath(scope.projectFolder, name);
      if (!excluded?.has(path)) items.push({ name, path, metadata, line });
    }
  }
  return items;
}

function metadataOf(element: XmlElement, scope: Scope): Map<string, string> {
  const fromAttributes = [...element.attributes].filter(([name]) => !OPERATIONS.has(name));
  const fromChildren = element.children
    .filter((child) => holds(child.attributes.get('condition'), scope, scope.projectFolder))
    .map((child) => [child.name, child.text]);
  return new Map(
    [...fromAttributes, ...fromChildren].map(([name, value]) => [name, unescape(expand(value, scope)).trim()]),
  );
}
