// Reads a folder of C# as `.vtcs`, and measures unknown names, references and rename against Roslyn.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { LoadedFolder } from '../binding/load';
import { runCommand, wholeNumber } from '../support/command';
import { describeErrors, SetupError } from '../support/dotnet';
import { DialectTrial, type Tally } from './names';

const USAGE =
  'Usage: npm run oracle:dialect -- FOLDER [--restored] [--misspell COUNT] [--references COUNT] [--renames COUNT] [--seed NUMBER]';
const LEAST_REPORTED = 0.95;
const LEAST_AGREED = 0.99;

/** Whether the file's project, and each that it refers to, has all its references. */
function isRestored(file: string, { service }: LoadedFolder): boolean {
  const { compilation } = service.sourceFile(file)!;
  return [compilation, ...compilation.projects].every(
    ({ unseenCode }) => !unseenCode?.references && !unseenCode?.isGuessed,
  );
}

function passes({ passed, failures }: Tally, what: string, least: number): boolean {
  const total = passed + failures.length;
  if (total > 0) console.log([...failures, `${passed} of ${total} ${what}.\n`].join('\n'));
  return passed >= least * total;
}

void runCommand(() => {
  const count = { type: 'string', default: '200' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      restored: { type: 'boolean' },
      misspell: count,
      references: count,
      renames: count,
      seed: { type: 'string', default: '1' },
    },
  });
  if (positionals.length !== 1) throw new SetupError(USAGE);
  const root = path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);
  if (!fs.existsSync(root)) throw new SetupError(`There is no such folder: ${root}`);
  const [misspell, references, renames, seed] = (['misspell', 'references', 'renames', 'seed'] as const).map((name) =>
    wholeNumber(`--${name}`, values[name]),
  );

  const trial = new DialectTrial(root, seed, values.restored ? isRestored : undefined);
  const findings = trial.findings();
  console.log([...findings, `${findings.length} findings in ${trial.files.length} files as they are.\n`].join('\n'));
  const results = [
    findings.length === 0,
    misspell === 0 || passes(trial.misspell(misspell), 'misspelled names are reported', LEAST_REPORTED),
    references === 0 || passes(trial.compareReferences(references), "symbols have Roslyn's references", LEAST_AGREED),
  ];
  if (renames > 0) {
    const { renamed, refusals, newErrors } = trial.rename(renames);
    const summary = `${renamed} renames, with ${refusals.length} more refused, gave ${newErrors.length} new errors.`;
    console.log([...refusals, describeErrors(newErrors), summary].join('\n'));
    results.push(newErrors.length === 0);
  }
  return results.every(Boolean) ? 0 : 1;
});
