import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { unityProfile } from '../../../server/metadata';
import { runCommand } from '../support/command';
import { SetupError } from '../support/dotnet';
import { compareProfile } from './compare';
import { missingAsNotation } from './notation';
import { Survey } from './survey';

const USAGE = 'Usage: npm run oracle:profile -- FOLDER_OR_PROJECT [--notation]';
const LEAST_COVERED = 0.95;

function printList(title: string, lines: readonly string[]): void {
  if (lines.length > 0) console.log(`${title} (${lines.length}):\n${lines.map((line) => `  ${line}\n`).join('')}`);
}

void runCommand(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { notation: { type: 'boolean' } },
  });
  if (positionals.length !== 1) throw new SetupError(USAGE);
  const root = path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);
  if (!fs.existsSync(root)) throw new SetupError(`There is no such folder: ${root}`);
  const survey = new Survey(root, unityProfile());
  if (survey.types.size === 0) throw new SetupError(`There is no public type of a Unity namespace in ${root}`);
  if (values.notation) {
    process.stdout.write(missingAsNotation(survey));
    return 0;
  }
  const { wrong, absent, coverage } = compareProfile(survey);
  printList('Wrong', wrong);
  printList('In the profile, but not in this version', absent);
  for (const { title, missing } of coverage) printList(`Missing ${title}`, missing);
  for (const { title, total, missing } of coverage) console.log(`${total - missing.length} of ${total} ${title}`);
  console.log(`${wrong.length} wrong`);
  const isCovered = coverage.every(({ total, missing }) => total - missing.length >= LEAST_COVERED * total);
  return wrong.length === 0 && isCovered ? 0 : 1;
});
