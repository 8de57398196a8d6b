import { splitList } from '../collections';
import { holds } from './conditions';
import { expand, expandWithItems, type Scope } from './expand';
import { type Item, withMetadata } from './item';
import { resolvePath, unescape } from './text';
import { expandWildcard, hasWildcard, PathSet } from './wildcards';
import type { XmlElement } from './xml';

/** Names and values in the order written. A value may still refer to other metadata, as in `%(Identity).dll`. */
export type Metadata = readonly (readonly [string, string])[];

const OPERATIONS = new Set(['include', 'exclude', 'remove', 'update', 'condition']);
const NO_METADATA: Item['metadata'] = new Map();

/**
 * The items of one type after an element that includes, removes or updates some. `defaults` come from the type's item
 * definitions.
 */
export function applyItemElement(
  items: Item[],
  element: XmlElement,
  scope: Scope,
  defaults: Metadata,
  line: number | undefined,
): Item[] {
  const list = (attribute: string): string => expandWithItems(element.attributes.get(attribute) ?? '', scope);
  const setOf = (attribute: string): PathSet => new PathSet(scope.projectFolder, list(attribute));
  if (element.attributes.has('remove')) {
    const removed = setOf('remove');
    return items.filter((item) => !removed.has(item.path));
  }

  // Nothing reads the metadata of source files, and there are thousands of them.
  const isSource = element.name === 'compile';
  const own = metadataOf(element, scope);
  if (element.attributes.has('update')) {
    if (isSource) return items;
    const updated = setOf('update');
    return items.map((item) => (updated.has(item.path) ? withAdded(item, own) : item));
  }

  const excluded = element.attributes.has('exclude') ? setOf('exclude') : undefined;
  const copied = copiedMetadata(element.attributes.get('include') ?? '', scope);
  const add = (name: string, path: string): void => {
    const item = { name, path, metadata: NO_METADATA, line };
    items.push(isSource ? item : withAdded(item, [...defaults, ...(copied.get(name) ?? []), ...own]));
  };
  for (const spec of splitList(list('include'))) {
    if (hasWildcard(spec)) {
      for (const path of expandWildcard(scope.disk, scope.projectFolder, spec, excluded)) add(path, path);
    } else {
      const name = unescape(spec);
      const path = resolvePath(scope.projectFolder, name);
      if (!excluded?.has(path)) add(name, path);
    }
  }
  return items;
}

export function metadataOf(element: XmlElement, scope: Scope): Metadata {
  const fromAttributes = [...element.attributes].filter(([name]) => !OPERATIONS.has(name));
  const fromChildren = element.children
    .filter((child) => holds(child.attributes.get('condition'), scope, scope.projectFolder))
    .map((child) => [child.name, child.text]);
  return [...fromAttributes, ...fromChildren].map(([name, value]) => [name, unescape(expand(value, scope)).trim()]);
}

function withAdded(item: Item, added: Metadata): Item {
  const result = { ...item, metadata: new Map(item.metadata) };
  for (const [name, value] of added) result.metadata.set(name, withMetadata(value, result));
  return result;
}

/** By item name. In `<Reference Include="@(GameLibrary)" />` each library brings its metadata along. */
function copiedMetadata(include: string, scope: Scope): Map<string, Item['metadata']> {
  const originals = [...include.matchAll(/@\(\s*([\w-]+)\s*\)/g)].flatMap(([, type]) => scope.items(type));
  return new Map(originals.map(({ name, metadata }) => [name, metadata]));
}
