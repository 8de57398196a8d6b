import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { splitList } from '../collections';
import type { Disk, Entry } from '../files/disk';
import { statOf } from '../files/io';
import { compareVersions } from '../msbuild/text';

/** `Microsoft.WindowsDesktop.App` for its `.WPF` part. Absent for a framework that the base library covers. */
export function sharedFrameworkName(reference: string): string | undefined {
  return /^Microsoft\.(AspNetCore|WindowsDesktop)\.App/i.exec(reference)?.[0];
}

/**
 * The libraries of a shared framework: those of an installed runtime, which have bodies, or else those of a reference
 * pack that came with the SDK or a restore. The project's own major version goes first.
 */
export function sharedFrameworkAssemblies(
  disk: Disk,
  name: string,
  majorVersion: number,
  packageFolders: readonly string[],
): string[] {
  const roots = dotnetFolders(disk);
  const runtimes = roots.flatMap((root) => subfoldersOf(disk, join(root, 'shared', name)));
  const packs = [...roots.map((root) => join(root, 'packs')), ...packageFolders].flatMap((folder) =>
    subfoldersOf(disk, join(folder, `${name}.Ref`)),
  );
  const isOwn = (version: Entry): boolean => version.name.startsWith(`${majorVersion}.`);
  const chosen = runtimes.find(isOwn) ?? packs.find(isOwn) ?? runtimes.at(0) ?? packs.at(0);
  const folder = chosen && packs.includes(chosen) ? subfoldersOf(disk, join(chosen.path, 'ref')).at(0) : chosen;
  return folder ? assembliesIn(disk, folder.path) : [];
}

/** Where an assembly of .NET Framework may be: installed with Windows, in a targeting pack, or in a restored package. */
export function netFrameworkFolders(disk: Disk, packageFolders: readonly string[]): string[] {
  const { WINDIR: windows, 'ProgramFiles(x86)': programs } = process.env;
  const installed = windows ? [join(windows, 'Microsoft.NET', 'Framework', 'v4.0.30319')] : [];
  const restored = packageFolders
    .flatMap((folder) => subfoldersOf(disk, folder))
    .filter(({ name }) => /^Microsoft\.NETFramework\.ReferenceAssemblies\./i.test(name))
    .sort((a, b) => (a.name < b.name ? 1 : -1))
    .flatMap(({ path }) => subfoldersOf(disk, path).map((version) => join(version.path, 'build')));
  const packs = [...(programs ? [join(programs, 'Reference Assemblies', 'Microsoft', 'Framework')] : []), ...restored];
  return [
    ...installed.flatMap((folder) => [folder, join(folder, 'WPF')]),
    ...packs.flatMap((pack) => subfoldersOf(disk, join(pack, '.NETFramework')).map(({ path }) => path)),
  ];
}

/** Where they are named by versions, the newest first. */
function subfoldersOf(disk: Disk, path: string): Entry[] {
  const folder = disk.find(path);
  const entries = folder ? disk.list(folder.path).filter((entry) => entry.isFolder) : [];
  return entries.sort((a, b) => compareVersions(b.name, a.name));
}

export function assembliesIn(disk: Disk, folder: string): string[] {
  return disk.list(folder).flatMap(({ name, path }) => (/\.dll$/i.test(name) ? [path] : []));
}

function dotnetFolders(disk: Disk): string[] {
  const program = splitList(process.env.PATH ?? '', delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, process.platform === 'win32' ? 'dotnet.exe' : 'dotnet'))
    .find((path) => statOf(path)?.isFile());
  const { DOTNET_ROOT } = process.env;
  return [...(DOTNET_ROOT ? [resolve(DOTNET_ROOT)] : []), ...(program ? [dirname(disk.realPath(program))] : [])];
}
