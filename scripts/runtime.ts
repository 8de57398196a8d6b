import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BadAssemblyError, findTypeByFullName, readAssembly } from '../server/metadata';
import type { TypeFinder, VersionedAssembly } from '../server/metadata';

export const FRAMEWORK = 'Microsoft.NETCore.App';
const MAJOR_VERSION = 10;

export interface Runtime {
  readonly version: string;
  readonly folder: string;
}

/** The newest installed release of the runtime that the snapshot is made from. */
export function findRuntime(): Runtime {
  let listing: string;
  try {
    listing = execFileSync('dotnet', ['--list-runtimes'], { encoding: 'utf8' });
  } catch {
    throw new Error(`\`dotnet\` is not on PATH; install .NET ${MAJOR_VERSION}.`);
  }
  const newest = [...listing.matchAll(/^(\S+) ([\d.]+) \[(.+)\]/gm)]
    .filter(([, name, version]) => name === FRAMEWORK && version.startsWith(`${MAJOR_VERSION}.`))
    .map(([, , version, parent]) => ({ version, folder: join(parent, version) }))
    .sort((a, b) => a.version.localeCompare(b.version, 'en', { numeric: true }))
    .at(-1);
  if (!newest) throw new Error(`\`dotnet --list-runtimes\` shows no ${FRAMEWORK} ${MAJOR_VERSION}; install it.`);
  return newest;
}

/** The assemblies of a folder, in the order of their names, able to follow calls into each other. */
export function readFolder(folder: string): VersionedAssembly[] {
  const assemblies = new Map<string, VersionedAssembly>();
  const findType: TypeFinder = (assemblyName, fullName) => {
    const named = assemblies.get(assemblyName);
    const own = named && findTypeByFullName(named, fullName);
    if (own) return own;
    const moved = [...assemblies.values()].map((assembly) => findTypeByFullName(assembly, fullName));
    return moved.find((type) => type?.accessibility === 'public') ?? moved.find(Boolean);
  };
  const files = readdirSync(folder).filter((file) => file.endsWith('.dll'));
  for (const file of files.sort()) {
    try {
      const assembly = readAssembly(readFileSync(join(folder, file)), findType);
      assemblies.set(assembly.name, assembly);
    } catch (error) {
      if (!(error instanceof BadAssemblyError)) throw error;
      if (!error.isNative) throw new Error(`${file}: ${error.message}`, { cause: error });
    }
  }
  return [...assemblies.values()];
}
