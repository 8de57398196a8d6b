// Fixes a scratch copy of a folder, and lists the errors that Roslyn reports only afterwards.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand } from '../support/command';
import { describeErrors, SetupError, withScratchFolder } from '../support/dotnet';
import { compareAfterFix } from './folder';

const USAGE = 'Usage: npm run oracle:fixes -- FOLDER [--select IDS] [--unsafe] [--keep NEW_FOLDER]';

void runCommand(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { select: { type: 'string', default: 'SL2,SL3' }, unsafe: { type: 'boolean' }, keep: { type: 'string' } },
  });
  if (positionals.length !== 1) throw new SetupError(USAGE);
  const root = path.resolve(positionals[0]);
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new SetupError(`${root} is not a folder.`);
  if (values.keep && fs.existsSync(values.keep)) throw new SetupError(`${values.keep} exists already.`);

  const flags = ['--select', values.select, ...(values.unsafe ? ['--unsafe'] : [])];
  const compare = (scratch: string) => compareAfterFix(root, scratch, flags);
  const { summary, errorsBefore, newErrors } = values.keep
    ? compare(path.resolve(values.keep))
    : withScratchFolder(compare);
  if (newErrors.length > 0) console.log(describeErrors(newErrors));
  console.log(`${summary}\nRoslyn reported ${errorsBefore} errors before, and ${newErrors.length} new ones after.`);
  return newErrors.length > 0 ? 1 : 0;
});
