import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { splitList } from '../collections';
import type { Disk } from '../files/disk';
import { statOf } from '../files/io';
import { compareVersions } from '../msbuild/text';

/** The libraries of a shared framework such as ASP.NET Core, where the .NET that is installed has it. */
export function sharedFrameworkAssemblies(disk: Disk, reference: string, majorVersion: number): string[] {
  const name = /^Microsoft\.(AspNetCore|WindowsDesktop)\.App/i.exec(reference)?.[0];
  const folder =
    name &&
    dotnetFolders(disk)
      .map((root) => disk.find(join(root, 'shared', name)))
      .find(Boolean);
  if (!folder) return [];
  const versions = disk.list(folder.path).toSorted((a, b) => compareVersions(a.name, b.name));
  const version = versions.findLast((entry) => entry.name.startsWith(`${majorVersion}.`)) ?? versions.at(-1);
  return version ? assembliesIn(disk, version.path) : [];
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
