import { join } from 'node:path';
import {
  BadAssemblyError,
  findTypeByFullName,
  type MetadataAssembly,
  readAssembly,
  readSnapshot,
  type TypeFinder,
  unityProfile,
  type VersionedAssembly,
} from '../metadata';
import { cached, unique } from './collections';
import { MAX_ASSEMBLY_BYTES, readBytes, stampOf } from './files/io';
import { FrameworkGaps } from './lacked-types';
import { compareVersions } from './msbuild/text';
import { type Problem, problemFrom } from './problem';

const SNAPSHOT_FILE = 'net10.bin';

interface Opened {
  readonly stamp: string;
  readonly assembly?: VersionedAssembly;
  readonly problem?: Problem;
  readonly isNative?: boolean;
}

/** Opens each assembly once, when a project that names it is first needed. */
export class References {
  private base: VersionedAssembly | undefined;
  private readonly opened = new Map<string, Opened>();

  readonly gaps: FrameworkGaps;

  constructor(private readonly dataFolder: string) {
    this.gaps = new FrameworkGaps(dataFolder);
  }

  referencesOf(paths: readonly string[]): MetadataAssembly[] {
    const base = (this.base ??= readSnapshot(readBytes(join(this.dataFolder, SNAPSHOT_FILE))));
    const byName = new Map<string, VersionedAssembly>();
    const findType: TypeFinder = (assemblyName, fullName) => {
      for (const assembly of [base, byName.get(assemblyName), ...byName.values()]) {
        const type = assembly && findTypeByFullName(assembly, fullName);
        if (type) return type;
      }
      return undefined;
    };
    for (const path of unique(paths)) {
      const { assembly } = cached(this.opened, path, () => open(path, findType));
      if (assembly && isBetter(assembly, byName.get(assembly.name))) byName.set(assembly.name, assembly);
    }
    return [base, ...byName.values(), unityProfile()];
  }

  /** Why the assembly could not be used, if that has been tried. */
  problemOf(path: string): Problem | undefined {
    return this.opened.get(path)?.problem;
  }

  isNative(path: string): boolean {
    return this.opened.get(path)?.isNative ?? false;
  }

  /** Forgets the assemblies that have changed, or that no project names any more. */
  keepOnly(stamps: ReadonlyMap<string, string>): void {
    for (const [path, { stamp }] of this.opened) {
      if (stamps.get(path) !== stamp) this.opened.delete(path);
    }
  }
}

function open(path: string, findType: TypeFinder): Opened {
  const stamp = stampOf(path);
  try {
    return { stamp, assembly: readAssembly(readBytes(path, MAX_ASSEMBLY_BYTES), findType) };
  } catch (error) {
    const isNative = error instanceof BadAssemblyError && error.isNative;
    return { stamp, isNative, problem: problemFrom(path, 'This assembly is not used', error) };
  }
}

/** Of two assemblies with one name, the one with bodies counts, and then the newer. */
function isBetter(assembly: VersionedAssembly, rival: VersionedAssembly | undefined): boolean {
  if (!rival) return true;
  if (assembly.isReferenceAssembly !== rival.isReferenceAssembly) return rival.isReferenceAssembly;
  return compareVersions(assembly.version, rival.version) > 0;
}
