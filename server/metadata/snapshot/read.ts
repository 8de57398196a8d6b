import { inflateRawSync } from 'node:zlib';
import { BadAssemblyError } from '../format/errors';
import { lazy } from '../lazy';
import type { MetadataType, VersionedAssembly } from '../model';
import { NONE } from '../signatures';
import { decodeType } from './decode';
import { MAGIC, type SnapshotIndex, type TypeEntry } from './format';

interface Namespace {
  /** Each type's number in the snapshot. */
  readonly types: () => ReadonlyMap<string, number>;
  readonly extensionContainers: readonly string[];
}

interface Block {
  readonly firstType: number;
  readonly lines: () => readonly string[];
}

/**
 * Opens a snapshot of a framework, as one assembly whose version is that of the runtime.
 *
 * @throws BadAssemblyError when the bytes are not a whole snapshot.
 */
export function readSnapshot(bytes: Uint8Array): VersionedAssembly {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = MAGIC.length + 4;
  if (data.length < start || data.toString('latin1', 0, MAGIC.length) !== MAGIC) throw damaged();
  const end = start + data.readUInt32LE(MAGIC.length);
  return new Snapshot(JSON.parse(inflate(data.subarray(start, end))) as SnapshotIndex, data.subarray(end));
}

class Snapshot implements VersionedAssembly {
  readonly name: string;
  readonly version: string;
  readonly references = NONE;
  readonly forwardedTypes = NONE;
  readonly isReferenceAssembly = false;
  readonly internalsVisibleTo = NONE;
  readonly namespaces: readonly string[];
  private readonly byName = new Map<string, Namespace>();
  private readonly blocks: Block[] = [];
  private readonly types = new Map<number, MetadataType>();

  constructor(index: SnapshotIndex, data: Buffer) {
    this.name = index.name;
    this.version = index.version;
    let count = 0;
    for (const [name, joined, extensionContainers] of index.namespaces) {
      const first = count;
      const names = joined.split(' ');
      const types = lazy(() => new Map(names.map((typeName, i) => [typeName, first + i])));
      this.byName.set(name, { types, extensionContainers });
      count += names.length;
    }
    this.namespaces = [...this.byName.keys()];

    let offset = 0;
    let firstType = 0;
    for (const [size, types] of index.blocks) {
      const start = offset;
      this.blocks.push({ firstType, lines: lazy(() => inflate(data.subarray(start, start + size)).split('\n')) });
      offset += size;
      firstType += types;
    }
    if (offset !== data.length) throw damaged();
  }

  typeNames(namespace: string): readonly string[] {
    return [...(this.byName.get(namespace)?.types().keys() ?? NONE)];
  }

  findType(namespace: string, metadataName: string): MetadataType | undefined {
    const number = this.byName.get(namespace)?.types().get(metadataName);
    if (number === undefined) return undefined;
    let type = this.types.get(number);
    if (!type) {
      const block = this.blocks.findLast(({ firstType }) => firstType <= number) as Block;
      type = decodeType(this, namespace, JSON.parse(block.lines()[number - block.firstType]) as TypeEntry);
      this.types.set(number, type);
    }
    return type;
  }

  extensionContainers(namespace: string): readonly MetadataType[] {
    const names = this.byName.get(namespace)?.extensionContainers ?? NONE;
    return names.flatMap((name) => this.findType(namespace, name) ?? []);
  }
}

function inflate(data: Buffer): string {
  try {
    return inflateRawSync(data).toString('utf8');
  } catch {
    throw damaged();
  }
}

function damaged(): BadAssemblyError {
  return new BadAssemblyError('the bundled snapshot of the base library is damaged; reinstall structlens');
}
