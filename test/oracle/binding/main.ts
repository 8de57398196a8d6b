import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand, wholeNumber } from '../support/command';
import { SetupError } from '../support/dotnet';
import { compareBinding } from './compare';
import { loadFolder } from './load';
import { report, shareOf } from './report';

const USAGE = 'Usage: npm run oracle:binding -- FOLDER [--only PART_OF_A_PATH] [--structs] [--examples COUNT]';
const LEAST_AGREED = 0.97;
const MOST_WRONG = 0.001;

void runCommand(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string', default: '' },
      structs: { type: 'boolean' },
      examples: { type: 'string', default: '4' },
    },
  });
  if (positionals.length !== 1) throw new SetupError(USAGE);
  const examples = wholeNumber('--examples', values.examples);
  const root = path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);
  if (!fs.existsSync(root)) throw new SetupError(`There is no such folder: ${root}`);
  const comparison = compareBinding(loadFolder(root), (file) => file.includes(values.only));
  const disagreements = comparison.disagreements.filter(({ isStruct }) => isStruct || !values.structs);
  console.log(report({ ...comparison, disagreements }, examples));
  const { structs, faults } = comparison;
  return shareOf(structs, 'agreed') >= LEAST_AGREED && shareOf(structs, 'wrong') <= MOST_WRONG && faults.length === 0
    ? 0
    : 1;
});
