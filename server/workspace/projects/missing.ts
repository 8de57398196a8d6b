import { basename } from 'node:path';
import { groupBy, unique } from '../collections';
import type { Problem } from '../problem';
import { pathFrom } from './absent-folders';
import type { MissingReference, Project } from './project';

const MOST_NAMES_SHOWN = 5;
const MOST_PATHS_SHOWN = 3;
/** Past this, the cause is nearly always one: a fresh clone. */
const MOST_SEPARATE_PROBLEMS = 3;

type Lacking = Pick<Project, 'id' | 'missing'>;

/** What the projects lack: first by absent folder, however many projects need it, and the rest by project. */
export function missingReferenceProblems(projects: readonly Project[]): Problem[] {
  const speaking = projects
    .filter(({ noWarn }) => !noWarn.includes('SL0002'))
    .sort((a, b) => b.files.length - a.files.length);
  const inFolders = speaking.flatMap(({ missing }) => missing.filter(({ folder }) => folder));
  // One command brings all submodules, so they share a problem.
  const byCure = groupBy(inFolders, ({ kind, folder }) => (kind === 'submodule' ? kind : folder?.path));
  const lacking = speaking
    .map(({ id, missing }) => ({ id, missing: missing.filter(({ folder }) => !folder) }))
    .filter(({ missing }) => missing.length > 0);
  return [...[...byCure.values()].map(folderProblem), ...projectProblems(lacking)];
}

function folderProblem(missing: readonly MissingReference[]): Problem {
  const { namedAt } = missing[0].folder!;
  const shown = (path = ''): string => pathFrom(namedAt.path, path);
  const folders = unique(missing.map(({ folder }) => shown(folder?.path)));
  const noun = missing[0].kind === 'submodule' ? 'submodule' : 'folder';
  const subject = folders.length > 1 ? `${noun}s ${listed(folders)} are` : `${noun} ${listed(folders)} is`;
  const needed = listed(
    missing.map(({ path }) => shown(path)),
    MOST_PATHS_SHOWN,
  );
  return {
    ...namedAt,
    message: `The ${subject} missing or empty, so code that needs ${needed} is not checked; ${adviceFor(missing)}.`,
  };
}

/** One for each project; or, when there are many, one for all that lists them as its details. */
function projectProblems(lacking: readonly Lacking[]): Problem[] {
  const details = lacking.map(problemOf);
  if (lacking.length <= MOST_SEPARATE_PROBLEMS) return details;
  const missing = lacking.flatMap((project) => project.missing);
  const message =
    `This project and ${lacking.length - 1} others lack references (${listed(namesOf(missing))}), ` +
    `so code that uses those is not checked; ${adviceFor(missing, 'the solution')}.`;
  return [{ ...details[0], message, details }];
}

function problemOf({ id, missing }: Lacking): Problem {
  const names = namesOf(missing);
  const [verb, pronoun] = names.length > 1 ? ['are', 'them'] : ['is', 'it'];
  const advice = adviceFor(missing, basename(id));
  return {
    path: id,
    line: missing.find(({ line }) => line !== undefined)?.line,
    message: `${listed(names)} ${verb} not found, so code that uses ${pronoun} is not checked; ${advice}.`,
  };
}

function namesOf(missing: readonly MissingReference[]): string[] {
  return unique(missing.map(({ name }) => name));
}

function listed(names: readonly string[], most = MOST_NAMES_SHOWN): string {
  const quoted = unique(names).map((name) => `\`${name}\``);
  const hidden = quoted.length - most;
  return quoted.slice(0, most).join(', ') + (hidden > 0 ? ` and ${hidden} more` : '');
}

export function adviceFor(missing: readonly MissingReference[], toRestore?: string): string {
  const restore = `run \`dotnet restore\`${toRestore ? ` on ${toRestore}` : ''}`;
  const advice: Record<MissingReference['kind'], string> = {
    submodule: 'run `git submodule update --init --recursive`',
    package: restore,
    framework: restore,
    packagesConfig: 'run `nuget restore` on the solution',
    file: 'build or fetch the missing files, or name their assemblies with `--reference`',
  };
  const isNeeded = (kind: string): boolean => missing.some((reference) => reference.kind === kind);
  const steps = unique(Object.entries(advice).flatMap(([kind, text]) => (isNeeded(kind) ? text : [])));
  const needsWindows = missing.some(({ kind, name }) => kind === 'framework' && /WindowsDesktop/i.test(name));
  if (needsWindows && process.platform !== 'win32') steps.push('pass the restore `-p:EnableWindowsTargeting=true`');
  return steps.join('; ');
}
