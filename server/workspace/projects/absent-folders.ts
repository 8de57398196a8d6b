import { basename, dirname, join, relative } from 'node:path';
import { foldersInRepository } from '../files/discovery';
import type { Disk } from '../files/disk';
import { foldersUpFrom, isInside, withSlashes } from '../files/paths';
import type { MissingImport } from '../msbuild/evaluation';
import { resolvePath } from '../msbuild/text';
import type { Problem } from '../problem';
import type { AbsentFolder, MissingReference } from './project';

/** The git submodules around a folder that are not checked out. */
export function absentSubmodules(disk: Disk, folder: string): AbsentFolder[] {
  return (foldersInRepository(disk, folder) ?? foldersUpFrom(folder)).flatMap((above) => {
    const path = join(above, '.gitmodules');
    return disk
      .readIfAny(path)
      .split('\n')
      .flatMap((text, line) => {
        const listed = /^\s*path\s*=\s*"?(.*?)"?\s*$/.exec(text)?.[1];
        return listed ? { path: resolvePath(above, listed), namedAt: { path, line } } : [];
      })
      .filter((submodule) => isAbsent(disk, submodule.path));
  });
}

/**
 * Traces what a project lacks to the folders that are absent as a whole: its `submodules`, and those that its imports
 * lead into. An import that is missing by itself is a problem of its own.
 */
export function traceToFolders(
  disk: Disk,
  submodules: readonly AbsentFolder[],
  imports: readonly MissingImport[],
  references: readonly MissingReference[],
): { missing: MissingReference[]; problems: Problem[] } {
  const imported = imports
    .filter(({ isOfProject }) => isOfProject)
    .flatMap(({ path, importer, line }) => {
      const outermost = foldersUpFrom(dirname(path)).findLast((folder) => isAbsent(disk, folder));
      return outermost ? { path: outermost, namedAt: { path: importer, line } } : [];
    });
  const trace = (reference: MissingReference): MissingReference => {
    const folder = [...submodules, ...imported].find(({ path }) => isInside(reference.path ?? '', path));
    return folder
      ? { ...reference, folder, kind: submodules.includes(folder) ? 'submodule' : reference.kind }
      : reference;
  };
  const traced = imports.map(({ path }) => trace({ name: basename(path), kind: 'file', line: undefined, path }));
  return {
    missing: [...traced.filter(({ folder }) => folder), ...references.map(trace)],
    problems: imports
      .filter(({ isOfProject }, index) => isOfProject && !traced[index].folder)
      .map(({ path, importer, line }) => ({
        path: importer,
        line,
        message: `\`${pathFrom(importer, path)}\` is not imported, because it does not exist.`,
      })),
  };
}

/** A path as the file `from` would write it. */
export function pathFrom(from: string, path: string): string {
  return withSlashes(relative(dirname(from), path));
}

/** A clone leaves an empty folder where a submodule belongs. */
function isAbsent(disk: Disk, folder: string): boolean {
  const entry = disk.find(folder);
  return !entry || (disk.list(entry.path).length === 0 && !disk.failureToList(entry.path));
}
