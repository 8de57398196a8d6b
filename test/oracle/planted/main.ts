// Plants lost writes in copies of a folder, and reports how many of them structlens finds.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand, wholeNumber } from '../support/command';
import { SetupError, withScratchFolder } from '../support/dotnet';
import { listMisses, listWarnings, recallTable } from './report';
import { BUILT_COMMAND, isWarning, lostWritesIn, outcomesOf } from './score';
import { plantSet, readSet, roundsOf, type PlantedSet } from './set';

const USAGE = `Usage: npm run oracle:planted -- FOLDER [--reference DLL_OR_FOLDER]… [--keep NEW_FOLDER]
                                 [--seed NUMBER] [--rounds COUNT] [--per-kind COUNT]
       npm run oracle:planted -- --recheck KEPT_FOLDER…
Both take --command STRUCTLENS_JS, to measure another build, and --skip-unchanged.`;

const resolve = (given: string) => path.resolve(process.env.INIT_CWD ?? '.', given);

function measure(sets: readonly PlantedSet[], command: string, skipUnchanged: boolean): number {
  const outcomes = sets.flatMap((set) => {
    const unchanged = skipUnchanged ? [] : lostWritesIn(set.root, [], command).filter(isWarning);
    if (!skipUnchanged) console.log(`${listWarnings(set.root, unchanged)}\n`);
    return roundsOf(set).flatMap((round) =>
      outcomesOf(round, lostWritesIn(round.folder, round.paths, command), unchanged),
    );
  });
  console.log(`${listMisses(outcomes)}\n\n${recallTable(outcomes)}`);
  return 0;
}

void runCommand(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      reference: { type: 'string', multiple: true, default: [] },
      keep: { type: 'string' },
      seed: { type: 'string', default: '1' },
      rounds: { type: 'string', default: '6' },
      'per-kind': { type: 'string', default: '20' },
      recheck: { type: 'boolean' },
      command: { type: 'string', default: BUILT_COMMAND },
      'skip-unchanged': { type: 'boolean', default: false },
    },
  });
  if (positionals.length === 0 || (positionals.length > 1 && !values.recheck)) throw new SetupError(USAGE);
  const folders = positionals.map(resolve);
  const command = resolve(values.command);
  if (!fs.existsSync(command)) throw new SetupError(`There is no such command: ${command}`);
  if (values.recheck) return measure(folders.map(readSet), command, values['skip-unchanged']);

  const [root] = folders;
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new SetupError(`${root} is not a folder.`);
  const keep = values.keep && resolve(values.keep);
  if (keep && fs.existsSync(keep)) throw new SetupError(`${keep} exists already.`);
  if (keep && keep.startsWith(root + path.sep)) throw new SetupError(`--keep needs a folder outside ${root}.`);
  const options = {
    seed: wholeNumber('--seed', values.seed),
    rounds: wholeNumber('--rounds', values.rounds),
    perKind: wholeNumber('--per-kind', values['per-kind']),
    references: values.reference.map(resolve),
  };
  const run = (folder: string) => measure([plantSet(root, folder, options)], command, values['skip-unchanged']);
  return keep ? run(keep) : withScratchFolder(run);
});
