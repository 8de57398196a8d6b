import { dirname } from 'node:path';
import { isShadowFile, isSkippedFolder } from '../files/discovery';
import type { Disk, Entry } from '../files/disk';
import { isProjectFile, isSourceFile } from '../files/paths';
import { filesUnder } from '../files/walk';
import { frameworkSymbols } from '../frameworks';
import { SDK_USINGS } from '../msbuild/sdks';
import { LATEST_FRAMEWORK } from './declared-projects';
import { emptyProject, type Project } from './project';
import { unityProject } from './unity-projects';
import { unitySettings } from './unity-settings';

/** Past these, a folder is a dumping ground or a large tree, and reading it would make one file slow to check. */
const MOST_COMPANIONS = 200;
const MOST_SUBFOLDERS = 30;

const UNITY_USE =
  /^[ \t]*(?:global[ \t]+)?using[ \t]+(?:static[ \t]+|\w+[ \t]*=[ \t]*)?(?:UnityEngine|UnityEditor|Unity\.[A-Z])|:[ \t]*UnityEngine\./m;

export function usesUnity(text: string | undefined): boolean {
  return text !== undefined && text.includes('Unity') && UNITY_USE.test(text);
}

/** Files in no project are compiled as a new console project would be, or as Unity would if they use it. */
export function looseProject(disk: Disk, id: string, files: readonly string[], isForUnity: boolean): Project {
  const base = isForUnity
    ? unityProject(id, 'Loose', unitySettings(disk))
    : { ...emptyProject(id, 'Loose'), defines: ['DEBUG', 'TRACE', ...frameworkSymbols(LATEST_FRAMEWORK)] };
  return { ...base, files, globalUsings: SDK_USINGS };
}

/** Files that lie in a project's folder without being listed see that project, but it does not see them. */
export function unlistedProject(neighbour: Project, files: readonly string[]): Project {
  return {
    ...neighbour,
    id: `${neighbour.id} (unlisted files)`,
    folder: undefined,
    isUnlisted: true,
    files,
    projectReferences: [neighbour.id],
    missing: [],
    problems: [],
  };
}

/** The files whose declarations a loose file probably uses: those of its folder and subfolders, if they are few. */
export function companionsOf(disk: Disk, file: string): string[] {
  const folder = dirname(file);
  const sources = (entries: readonly Entry[]): string[] =>
    entries
      .filter((entry) => !entry.isFolder && isSourceFile(entry.name) && !isShadowFile(entry))
      .map((entry) => entry.path);
  let subfolders = 0;
  const enters = (entry: Entry): boolean =>
    !isSkippedFolder(disk, entry) &&
    ++subfolders <= MOST_SUBFOLDERS &&
    !disk.list(entry.path).some(({ name }) => isProjectFile(name));
  const tree = sources(filesUnder(disk, folder, enters));
  const choices = [...(subfolders <= MOST_SUBFOLDERS ? [tree] : []), sources(disk.list(folder))];
  return choices.find((files) => files.length <= MOST_COMPANIONS) ?? [];
}
