import { dirname } from 'node:path';
import { discover } from '../files/discovery';
import type { Disk } from '../files/disk';
import { isProjectFile, isSolutionFile, isSourceFile, pathBelow, isInside, withSlashes } from '../files/paths';
import { loadPicomatch } from '../libraries';
import { projectsInSolution } from '../msbuild/solution';
import { InputError, type Problem, problemFrom } from '../problem';
import type { Catalog } from './catalog';

/** What the roots ask for. */
export interface Selection {
  /** The source files that were named themselves. */
  readonly named: string[];
  /** Those in the folders, projects and solutions that were named. */
  readonly found: string[];
  /** The project files and assembly definitions among all that. */
  readonly projects: string[];
  readonly problems: Problem[];
}

/** Adds the projects that it meets to the catalog. */
export function select(disk: Disk, catalog: Catalog, root: string): Selection {
  const selection: Selection = { named: [], found: [], projects: [], problems: [] };
  const addProject = (path: string): void => {
    const project = catalog.addProject(path);
    selection.projects.push(path);
    const hasOwnFolder = project.isBroken && path === root;
    const files = hasOwnFolder ? discover(disk, dirname(path)).files.filter(isSourceFile) : project.files;
    for (const file of files) selection.found.push(file);
  };
  try {
    const entry = disk.find(root);
    if (!entry) throw new InputError('it does not exist');
    if (entry.isFolder) {
      const { files, problems } = discover(disk, entry.path);
      for (const project of files.filter(isProjectFile)) catalog.addFoundProject(project);
      return {
        named: [],
        found: files.filter(isSourceFile),
        projects: files.filter((file) => !isSourceFile(file)),
        problems: [...problems],
      };
    }
    if (isSourceFile(entry.path)) selection.named.push(entry.path);
    else if (isProjectFile(entry.path)) addProject(entry.path);
    else if (isSolutionFile(entry.path))
      projectsInSolution(disk, entry.path).forEach((path) => addProject(disk.findFile(path) ?? path));
    else throw new InputError('it is not a C# file, a project, a solution or a folder');
  } catch (error) {
    selection.problems.push(problemFrom(root, 'This is not checked', error));
  }
  return selection;
}

/** The `exclude` setting. A glob is absolute or starts at a root; one with no slash holds at any depth. */
export function exclusion(globs: readonly string[], rootFolders: readonly string[]): (path: string) => boolean {
  const patterns = globs
    .map((glob) => withSlashes(glob.trim()).replace(/^\.\/|\/$/g, ''))
    .filter(Boolean)
    .map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
  if (patterns.length === 0) return () => false;
  const matches = loadPicomatch()([...patterns, ...patterns.map((glob) => `${glob}/**`)], { dot: true, nocase: true });
  const absolute = patterns.filter((glob) => /^([a-z]:)?\//i.test(glob));
  const matchesAbsolute = loadPicomatch()([...absolute, ...absolute.map((glob) => `${glob}/**`)], {
    dot: true,
    nocase: true,
  });
  return (path) =>
    matchesAbsolute(withSlashes(path)) ||
    rootFolders.some((root) => isInside(path, root) && matches(pathBelow(root, path)));
}
