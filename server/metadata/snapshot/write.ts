import { deflateRawSync } from 'node:zlib';
import type { MetadataType, VersionedAssembly } from '../model';
import { splitFullName, withoutArity } from '../signatures';
import { TypeEncoder } from './encode';
import { MAGIC, type NamespaceRecord, type SnapshotIndex } from './format';
import { Selection } from './select';

/** Larger blocks compress better, but the first use of a type inflates its whole block. */
const BLOCK_CHARACTERS = 24_000;

/** Merges a framework's assemblies into one snapshot. The same assemblies, in the same order, give the same bytes. */
export function writeSnapshot(name: string, version: string, assemblies: readonly VersionedAssembly[]): Buffer {
  const selection = new Selection(assemblies);
  const namespaces: NamespaceRecord[] = [];
  const lines: string[] = [];
  for (const [namespace, types] of byNamespace(selection.roots)) {
    const containers: string[] = [];
    for (const [typeName, type] of types) {
      lines.push(JSON.stringify(new TypeEncoder(type, selection).entry(withoutArity(typeName))));
      const isContainer = type.assembly.extensionContainers(namespace).includes(type);
      if (isContainer && selection.detailOf(type) === 'api') containers.push(typeName);
    }
    namespaces.push([namespace, [...types.keys()].join(' '), containers]);
  }

  const groups = groupLines(lines);
  const blocks = groups.map((group) => deflate(group.join('\n')));
  const sizes = blocks.map((block, i) => [block.length, groups[i].length] as const);
  const index = deflate(JSON.stringify({ name, version, blocks: sizes, namespaces } satisfies SnapshotIndex));
  const header = Buffer.alloc(MAGIC.length + 4);
  header.writeUInt32LE(index.length, header.write(MAGIC));
  return Buffer.concat([header, index, ...blocks]);
}

function byNamespace(roots: ReadonlyMap<string, MetadataType>): Map<string, Map<string, MetadataType>> {
  const namespaces = new Map<string, Map<string, MetadataType>>();
  for (const [fullName, type] of [...roots].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const { namespace, names } = splitFullName(fullName);
    namespaces.set(namespace, (namespaces.get(namespace) ?? new Map<string, MetadataType>()).set(names[0], type));
  }
  return namespaces;
}

function groupLines(lines: readonly string[]): string[][] {
  const groups: string[][] = [];
  let size = Infinity;
  for (const line of lines) {
    if (size + line.length > BLOCK_CHARACTERS) {
      groups.push([]);
      size = 0;
    }
    groups[groups.length - 1].push(line);
    size += line.length;
  }
  return groups;
}

function deflate(text: string): Buffer {
  return deflateRawSync(text, { level: 9 });
}
