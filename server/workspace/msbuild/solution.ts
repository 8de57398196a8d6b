import { dirname } from 'node:path';
import type { Disk } from '../files/disk';
import { parseJson, stringsIn } from '../files/json';
import { isProjectFile } from '../files/paths';
import { InputError } from '../problem';
import { resolvePath } from './text';
import { descendants, parseXml } from './xml';

/** The paths of the C# projects in a `.sln`, `.slnx` or `.slnf`. Throws an `InputError` when it cannot be read. */
export function projectsInSolution(disk: Disk, path: string): string[] {
  const text = disk.read(path);
  let folder = dirname(path);
  let written: string[];
  if (/\.slnx$/i.test(path)) {
    written = descendants(parseXml(text), 'project').map((project) => project.attributes.get('path') ?? '');
  } else if (/\.slnf$/i.test(path)) {
    const { solution } = parseJson<{ solution: { path: string; projects: unknown } }>(text);
    folder = dirname(resolvePath(folder, String(solution?.path)));
    written = stringsIn(solution?.projects);
  } else {
    if (!text.includes('Solution File')) throw new InputError('it lacks the header of a solution file');
    written = [...text.matchAll(/^\s*Project\s*\([^)]*\)\s*=\s*"[^"]*"\s*,\s*"([^"]*)"/gm)].map((match) => match[1]);
  }
  return written.filter(isProjectFile).map((project) => resolvePath(folder, project));
}
