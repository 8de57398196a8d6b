import fs from 'node:fs';
import path from 'node:path';
import {
  cached,
  compilePrograms,
  describeErrors,
  filesIn,
  type CompilerError,
  type Program,
  type ProgramResult,
  sdk,
} from '../support/dotnet';
import type { Case } from './generate';

const BATCH_SIZE = 500;

/** The types that all cases share, by path. */
export const prelude: Readonly<Record<string, string>> = Object.fromEntries(
  filesIn(path.join(__dirname, 'prelude'), '.cs').map((file) => [path.basename(file), fs.readFileSync(file, 'utf8')]),
);

export function batchesOf<T>(items: readonly T[]): T[][] {
  const count = Math.ceil(items.length / BATCH_SIZE);
  return Array.from({ length: count }, (_, i) => items.slice(i * BATCH_SIZE, (i + 1) * BATCH_SIZE));
}

export function filesOf(cases: readonly Case[]): Record<string, string> {
  return { ...prelude, ...Object.fromEntries(cases.map((each) => [each.path, each.text])) };
}

/** What the compiler and the runtime made of a case. */
export interface Outcome {
  /** It ran only if there are none. */
  errors: CompilerError[];
  /** Something that the case looked at showed the change. */
  arrived: boolean;
  /** Every value that it looked at or used. */
  trace: string;
}

function programOf(cases: readonly Case[]): Program {
  const main = cases.map(({ name, entry }) => `Probe.Run("${name}", () => ${entry});\n`).join('');
  return { source: { ...filesOf(cases), 'Main.cs': `${main}return;` }, run: true };
}

/** The compiler's answers depend on the programs alone, so a rerun after a change to the analyser reuses them. */
function compileOnce(programs: Program[]): ProgramResult[] {
  const fileIn = (folder: string) => path.join(folder, 'results.json');
  const fill = (folder: string) => fs.writeFileSync(fileIn(folder), JSON.stringify(compilePrograms(programs)));
  return JSON.parse(
    fs.readFileSync(fileIn(cached('programs', [sdk().version, JSON.stringify(programs)], fill)), 'utf8'),
  );
}

/**
 * Compiles cases, and runs those that compile. A case may carry edited text, as after a fix, as long as its `entry`
 * still holds. Throws when the prelude does not compile or a run fails.
 */
export function runCases(cases: readonly Case[]): Outcome[] {
  const outcomes = new Map(cases.map(({ path }) => [path, { errors: [], arrived: false, trace: '' } as Outcome]));
  // One error can hide another, so a batch is tried again without its rejected cases until it compiles.
  for (let pending = batchesOf(cases); pending.length > 0;) {
    const results = compileOnce(pending.map(programOf));
    for (const { errors, output = '', failure } of results) {
      if (failure) throw new Error(`A generated program failed: ${failure}`);
      const strays = errors.filter((error) => !outcomes.get(error.path)?.errors.push(error));
      if (strays.length > 0 && strays.length === errors.length) throw new Error(describeErrors(strays));
      for (const [, name, arrived, trace] of output.matchAll(/^(\w+) (\w+) (.*)$/gm)) {
        outcomes.set(`${name}.cs`, { errors: [], arrived: arrived === 'True', trace });
      }
    }
    const stopped = pending.filter((_, i) => results[i].errors.length > 0);
    pending = stopped.map((batch) => batch.filter(({ path }) => outcomes.get(path)!.errors.length === 0));
  }
  return [...outcomes.values()];
}
