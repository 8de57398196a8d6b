import { basename } from 'node:path';
import { unique } from '../collections';
import type { Problem } from '../problem';
import type { MissingReference, Project } from './project';

const MOST_NAMES_SHOWN = 5;
/** Past this, the cause is nearly always one: a fresh clone. */
const MOST_SEPARATE_PROBLEMS = 3;

/** One problem for each project that lacks references; or, when many do, one for all that lists them as its details. */
export function missingReferenceProblems(projects: readonly Project[]): Problem[] {
  const lacking = projects
    .filter(({ missing, noWarn }) => missing.length > 0 && !noWarn.includes('SL0002'))
    .sort((a, b) => b.files.length - a.files.length);
  const details = lacking.map(problemOf);
  if (lacking.length <= MOST_SEPARATE_PROBLEMS) return details;
  const missing = lacking.flatMap((project) => project.missing);
  const message =
    `This project and ${lacking.length - 1} others lack references (${listed(missing)}), ` +
    `so code that uses those is not checked; ${adviceFor(missing, 'the solution')}.`;
  return [{ ...details[0], message, details }];
}

function problemOf({ id, missing }: Project): Problem {
  const [verb, pronoun] = namesOf(missing).length > 1 ? ['are', 'them'] : ['is', 'it'];
  const advice = adviceFor(missing, basename(id));
  return {
    path: id,
    line: missing.find(({ line }) => line !== undefined)?.line,
    message: `${listed(missing)} ${verb} not found, so code that uses ${pronoun} is not checked; ${advice}.`,
  };
}

function namesOf(missing: readonly MissingReference[]): string[] {
  return unique(missing.map(({ name }) => `\`${name}\``));
}

function listed(missing: readonly MissingReference[]): string {
  const names = namesOf(missing);
  const hidden = names.length - MOST_NAMES_SHOWN;
  return names.slice(0, MOST_NAMES_SHOWN).join(', ') + (hidden > 0 ? ` and ${hidden} more` : '');
}

export function adviceFor(missing: readonly MissingReference[], toRestore?: string): string {
  const advice: Record<MissingReference['kind'], string> = {
    package: `run \`dotnet restore\`${toRestore ? ` on ${toRestore}` : ''}`,
    packagesConfig: 'run `nuget restore` on the solution',
    file: 'build or fetch the missing files, or name their assemblies with `--reference`',
  };
  return Object.entries(advice)
    .flatMap(([kind, text]) => (missing.some((reference) => reference.kind === kind) ? text : []))
    .join('; ');
}
