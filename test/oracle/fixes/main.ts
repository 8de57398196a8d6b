// Fixes a scratch copy of a folder, or the bugs of planted sets, and lists the errors that Roslyn reports only afterwards.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { readSet, roundsOf } from '../planted/set';
import { runCommand } from '../support/command';
import { describeErrors, SetupError, withScratchFolder } from '../support/dotnet';
import { largestGroups } from '../support/groups';
import { compareAfterFix } from './folder';
import { fixRound } from './planted';

const USAGE = `Usage: npm run oracle:fixes -- FOLDER [--select IDS] [--unsafe] [--keep NEW_FOLDER]
       npm run oracle:fixes -- --planted KEPT_FOLDER… [--no-compiler]`;

/** Past this many errors, a new one is likely to hide behind an old one. */
const MANY_ERRORS = 1000;

const resolve = (given: string) => path.resolve(process.env.INIT_CWD ?? '.', given);

function describeComparison(errorsBefore: number, newErrors: number): string {
  const caution = errorsBefore > MANY_ERRORS ? ' So many old errors may hide a new one: restore the code first.' : '';
  return `Roslyn reported ${errorsBefore} errors before, and ${newErrors} new ones after.${caution}`;
}

function fixPlanted(folders: readonly string[], withCompiler: boolean): number {
  const results = folders.flatMap((folder) =>
    roundsOf(readSet(folder)).map((round) => {
      const result = fixRound(round, withCompiler);
      const { findings, errorsBefore, newErrors } = result;
      for (const { fix, path: file, line, rule, message } of findings.filter(({ fix }) => fix !== 'preferred'))
        console.log(
          `${path.join(round.folder, file)}:${line}: ${fix === 'none' ? 'no' : 'only a manual'} fix of ${rule}: ${message}`,
        );
      if (newErrors.length > 0) console.log(describeErrors(newErrors));
      if (withCompiler) console.log(`${round.folder}: ${describeComparison(errorsBefore, newErrors.length)}`);
      return result;
    }),
  );
  const all = results.flatMap(({ findings }) => findings);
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
  return results.some(({ newErrors }) => newErrors.length > 0) ? 1 : 0;
}

void runCommand(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      select: { type: 'string', default: 'SL2,SL3' },
      unsafe: { type: 'boolean' },
      keep: { type: 'string' },
      planted: { type: 'boolean' },
      'no-compiler': { type: 'boolean' },
    },
  });
  if (positionals.length === 0 || (positionals.length > 1 && !values.planted)) throw new SetupError(USAGE);
  if (values.planted) return fixPlanted(positionals.map(resolve), !values['no-compiler']);
  const [root, keep] = [resolve(positionals[0]), values.keep && resolve(values.keep)];
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new SetupError(`${root} is not a folder.`);
  if (keep && fs.existsSync(keep)) throw new SetupError(`${keep} exists already.`);

  const flags = ['--select', values.select, '--severity', 'silent', ...(values.unsafe ? ['--unsafe'] : [])];
  const compare = (scratch: string) => compareAfterFix(root, scratch, flags);
  const { summary, errorsBefore, newErrors } = keep ? compare(keep) : withScratchFolder(compare);
  if (newErrors.length > 0) console.log(describeErrors(newErrors));
  console.log(`${summary}\n${describeComparison(errorsBefore, newErrors.length)}`);
  return newErrors.length > 0 ? 1 : 0;
});
