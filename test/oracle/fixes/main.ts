// Fixes a scratch copy of a folder, or the bugs of planted sets, and lists the errors that Roslyn reports only afterwards.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { readSet, type Round, roundsOf } from '../planted/set';
import { runCommand } from '../support/command';
import { describeErrors, SetupError, withScratchFolder } from '../support/dotnet';
import { largestGroups } from '../support/groups';
import { compareAfterFix } from './folder';
import { findingsOf } from './planted';

const USAGE = `Usage: npm run oracle:fixes -- FOLDER [--select IDS] [--unsafe] [--keep NEW_FOLDER]
       npm run oracle:fixes -- --planted KEPT_FOLDER… [--no-compiler]
Both take --project PATH, to compile only that project of the folder and those that it refers to.`;

/** Past this many errors, a new one is likely to hide behind an old one. */
const MANY_ERRORS = 1000;

const resolve = (given: string) => path.resolve(process.env.INIT_CWD ?? '.', given);

function describeComparison(errorsBefore: number, newErrors: number): string {
  const caution =
    errorsBefore > MANY_ERRORS
      ? ' So many old errors may hide a new one: restore the code, or name a restored --project.'
      : '';
  return `Roslyn reported ${errorsBefore} errors before, and ${newErrors} new ones after.${caution}`;
}

/** Repairs a copy of the round, and returns how many errors that adds. */
function compileRepairs({ folder, paths }: Round, project: string): number {
  const flags = ['--select', 'SL1', '--severity', 'warning', '--unsafe', ...paths.map((file) => `./${file}`)];
  const { summary, errorsBefore, newErrors } = withScratchFolder((scratch) =>
    compareAfterFix(folder, scratch, flags, project),
  );
  if (newErrors.length > 0) console.log(describeErrors(newErrors));
  console.log(`${folder}: ${summary} ${describeComparison(errorsBefore, newErrors.length)}`);
  return newErrors.length;
}

function fixPlanted(folders: readonly string[], withCompiler: boolean, project: string): number {
  const rounds = folders.flatMap((folder) => roundsOf(readSet(folder)));
  const all = rounds.flatMap((round) => {
    const findings = findingsOf(round);
    for (const { fix, path: file, line, rule, message } of findings.filter(({ fix }) => fix !== 'preferred')) {
      const lack = fix === 'none' ? 'no fix' : 'only a manual fix';
      console.log(`${path.join(round.folder, file)}:${line}: ${lack} of ${rule}: ${message}`);
    }
    return findings;
  });
  console.log();
  for (const [kind, findings] of [...largestGroups(all, (finding) => finding.kind), ['all', all] as const]) {
    const [offered, manual] = [/preferred|manual/, /manual/].map(
      (which) => findings.filter(({ fix }) => which.test(fix)).length,
    );
    const share = ((100 * offered) / Math.max(1, findings.length)).toFixed(1);
    console.log(
      `${kind.padEnd(14)} ${offered} of ${findings.length} findings have a fix (${share}%), ${manual} of them only a manual one`,
    );
  }
  return withCompiler && rounds.map((round) => compileRepairs(round, project)).some((count) => count > 0) ? 1 : 0;
}

void runCommand(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      select: { type: 'string', default: 'SL2,SL3' },
      unsafe: { type: 'boolean' },
      keep: { type: 'string' },
      project: { type: 'string', default: '.' },
      planted: { type: 'boolean' },
      'no-compiler': { type: 'boolean' },
    },
  });
  if (positionals.length === 0 || (positionals.length > 1 && !values.planted)) throw new SetupError(USAGE);
  if (values.planted) return fixPlanted(positionals.map(resolve), !values['no-compiler'], values.project);
  const [root, keep] = [resolve(positionals[0]), values.keep && resolve(values.keep)];
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new SetupError(`${root} is not a folder.`);
  if (keep && fs.existsSync(keep)) throw new SetupError(`${keep} exists already.`);

  const flags = ['--select', values.select, '--severity', 'silent', ...(values.unsafe ? ['--unsafe'] : [])];
  const compare = (scratch: string) => compareAfterFix(root, scratch, [...flags, values.project], values.project);
  const { summary, errorsBefore, newErrors } = keep ? compare(keep) : withScratchFolder(compare);
  if (newErrors.length > 0) console.log(describeErrors(newErrors));
  console.log(`${summary}\n${describeComparison(errorsBefore, newErrors.length)}`);
  return newErrors.length > 0 ? 1 : 0;
});
