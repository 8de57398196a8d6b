import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { loadFolder } from '../oracle/binding/load';
import { runCommand, wholeNumber } from '../oracle/support/command';
import { dotnet, SetupError } from '../oracle/support/dotnet';
import { type Bench, cold, jobs, scale, small } from './command-line';
import { heap, latency, startUp } from './editor';
import { generateWorkspace } from './generate';

const MEASURES: Record<string, (bench: Bench) => unknown> = { cold, jobs, start: startUp, latency, scale, heap };
const NAMES = ['small', ...Object.keys(MEASURES)];
const USAGE = `Usage: npm run bench -- [FOLDER] [--only ${NAMES.join(',')}] [--rounds COUNT] [--no-peers]`;
const GENERATED_LINES = 400_000;

void runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: 'string' }, rounds: { type: 'string', default: '3' }, 'no-peers': { type: 'boolean' } },
  });
  const chosen = values.only?.split(',') ?? NAMES;
  const rounds = wholeNumber('--rounds', values.rounds);
  const isKnown = chosen.every((name) => NAMES.includes(name));
  if (positionals.length > 1 || rounds === 0 || !isKnown) throw new SetupError(USAGE);
  const hasPeers = !values['no-peers'];
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'structlens-bench-'));
  try {
    // This comes first, because a process takes longer to start from a large one.
    if (chosen.includes('small')) small(scratch, rounds);
    const root = path.resolve(process.env.INIT_CWD ?? '.', positionals[0] ?? path.join(scratch, 'generated'));
    if (positionals.length === 0) {
      generateWorkspace(root, GENERATED_LINES);
      if (hasPeers) dotnet(['restore', root]);
    }
    const folder = fs.existsSync(root) ? loadFolder(root) : undefined;
    if (!folder?.targets.length) throw new SetupError(`There are no C# files in ${root}.`);
    const lines = folder.targets.reduce((sum, file) => sum + (folder.textOf(file) ?? '').split('\n').length, 0);
    console.log(`${folder.targets.length} files, ${lines} lines; medians of ${rounds} rounds`);
    console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}\n`);
    for (const name of chosen) await MEASURES[name]?.({ folder, scratch, rounds, hasPeers });
    return 0;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
});
