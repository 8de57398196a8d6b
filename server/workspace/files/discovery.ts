import type { Ignore } from 'ignore';
import { basename, dirname, join } from 'node:path';
import { cached } from '../collections';
import { loadIgnore } from '../libraries';
import type { Problem } from '../problem';
import type { Disk, Entry } from './disk';
import { foldersUpFrom, isAssemblyDefinition, isProjectFile, isSourceFile, pathBelow } from './paths';
import { filesUnder } from './walk';

/** Other tools' packages, and hidden folders such as `.git` and `.godot`. */
const SKIPPED_FOLDER = /^(\..*|node_modules|__MACOSX)$/i;
const OUTPUT_FOLDER = /^(bin|obj)$/i;
/** What a build leaves in such a folder. */
const OUTPUT = /^(Debug|Release|x64|x86|project\.assets\.json|.*\.(dll|exe|pdb|cache))$/i;
const BUILT_FILE = /\.(\w+proj|slnx?)$/i;
const UNITY_CACHE = /^(Library|Temp|Logs)$/i;
/** What macOS and Emacs leave beside a file, under nearly its name. */
const SHADOW_FILE = /^\.[_#]/;

/** The patterns of one ignore file, and the folder that they are relative to. */
interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

export interface Discovered {
  /** Source files, projects and Unity's assembly definitions. */
  readonly files: readonly string[];
  readonly problems: readonly Problem[];
}

export function isUnityProject(disk: Disk, folder: string): boolean {
  return ['Assets', 'ProjectSettings'].every((name) => disk.child(folder, name)?.isFolder);
}

export function isSkippedFolder(disk: Disk, { name, path }: Entry): boolean {
  if (OUTPUT_FOLDER.test(name)) return isBuildOutput(disk, path);
  return SKIPPED_FOLDER.test(name) || (UNITY_CACHE.test(name) && isUnityProject(disk, dirname(path)));
}

/** `Formats/Obj` and `Packing/Bin` are source. Output lies beside what was built, or looks like it. */
function isBuildOutput(disk: Disk, folder: string): boolean {
  const holds = (where: string, pattern: RegExp): boolean => disk.list(where).some(({ name }) => pattern.test(name));
  const above = foldersUpFrom(dirname(folder));
  // Unity compiles every folder among its assets.
  if (above.some((each) => basename(each) === 'Assets' && isUnityProject(disk, dirname(each)))) return false;
  if (holds(above[0], BUILT_FILE) || holds(folder, OUTPUT)) return true;
  // With no project to compile it, only its spelling is left to go by, and tools write these names in lower case.
  return /^[a-z]/.test(basename(folder)) && !above.some((each) => holds(each, /\.(csproj|asmdef)$/i));
}

export function isShadowFile({ name }: Entry): boolean {
  return SHADOW_FILE.test(name);
}

/** `folder` and those above it, as far as the top of its git repository. Absent when it is in none. */
export function foldersInRepository(disk: Disk, folder: string): string[] | undefined {
  const folders = foldersUpFrom(folder);
  const top = folders.findIndex((above) => disk.child(above, '.git'));
  return top < 0 ? undefined : folders.slice(0, top + 1);
}

/** What there is to check under a folder. */
export function discover(disk: Disk, root: string): Discovered {
  const chains = new Map([[root, [...ignoreFilesIn(disk, root), ...inheritedIgnoreFiles(disk, root)]]]);
  const chainFor = (folder: string): IgnoreFile[] =>
    cached(chains, folder, () => [...ignoreFilesIn(disk, folder), ...chainFor(dirname(folder))]);
  const isWanted = (entry: Entry): boolean => !isIgnored(chainFor(dirname(entry.path)), entry.path, entry.isFolder);

  const folders = [root];
  const entries = filesUnder(disk, root, (folder) => {
    const enters = !isSkippedFolder(disk, folder) && isWanted(folder);
    if (enters) folders.push(folder.path);
    return enters;
  });
  return {
    files: entries.filter((file) => isOfInterest(file) && isWanted(file)).map((file) => file.path),
    problems: folders.flatMap((path) => {
      const failure = disk.failureToList(path);
      return failure ? [{ path, message: `This folder is not checked, because ${failure}.` }] : [];
    }),
  };
}

function isOfInterest(file: Entry): boolean {
  return (
    (isSourceFile(file.name) || isProjectFile(file.name) || isAssemblyDefinition(file.name)) && !isShadowFile(file)
  );
}

/** The nearest file that has an opinion decides. */
function isIgnored(chain: readonly IgnoreFile[], path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of chain) {
    const { ignored, unignored } = patterns.test(pathBelow(folder, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** None when they ignore the root itself: the user has asked for it by name. */
function inheritedIgnoreFiles(disk: Disk, root: string): IgnoreFile[] {
  const chain = (foldersInRepository(disk, root) ?? []).slice(1).flatMap((folder) => ignoreFilesIn(disk, folder));
  return isIgnored(chain, root, true) ? [] : chain;
}

function ignoreFilesIn(disk: Disk, folder: string): IgnoreFile[] {
  const paths = [
    join(folder, '.gitignore'),
    ...(disk.child(folder, '.git')?.isFolder ? [join(folder, '.git', 'info', 'exclude')] : []),
  ];
  const options = { ignorecase: process.platform !== 'linux', allowRelativePaths: true };
  return paths
    .map((path) => disk.readIfAny(path))
    .filter(Boolean)
    .map((text) => ({ folder, patterns: loadIgnore()(options).add(text) }));
}
