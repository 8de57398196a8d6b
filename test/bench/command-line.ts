import fs from 'node:fs';
import path from 'node:path';
import type { LoadedFolder } from '../oracle/binding/load';
import { describeProjects } from '../oracle/binding/roslyn';
import { dotnetEnvironment } from '../oracle/support/dotnet';
import { generateWorkspace } from './generate';
import { inTurn, print, type Run, runCheck, runNode, runProcess, showRun, times } from './measure';
import { compilerCommand } from './peers';

export interface Bench {
  folder: LoadedFolder;
  scratch: string;
  rounds: number;
  hasPeers: boolean;
}

function save(scratch: string, name: string, text: string): string {
  fs.writeFileSync(path.join(scratch, name), text);
  return path.join(scratch, name);
}

export function cold({ folder, scratch, rounds, hasPeers }: Bench): void {
  const files = save(scratch, 'files.json', JSON.stringify(folder.targets));
  const contenders = [() => runCheck(folder.root), () => runNode(path.join(__dirname, 'tokenise.mjs'), files)];
  if (hasPeers) {
    const command = compilerCommand(save(scratch, 'projects.json', JSON.stringify(describeProjects(folder).projects)));
    contenders.push(() => runProcess('dotnet', command, dotnetEnvironment));
  }
  const [ours, bare, roslyn] = inTurn(rounds, contenders);
  print('Cold check', `${showRun(ours)} (${JSON.parse(ours.output).findings.length} findings)`);
  print('  a script that only tokenises', `${showRun(bare)}; we take ${times(ours.seconds, bare.seconds)} the time`);
  if (!roslyn) return;
  const ratios = `${times(roslyn.seconds, ours.seconds)} our time, ${times(roslyn.megabytes, ours.megabytes)} our memory`;
  print('  Roslyn with the struct analysers', `${showRun(roslyn)}; ${ratios} (${roslyn.output.trim()})`);
}

export function small(scratch: string, rounds: number): void {
  const source = `using System.Collections.Generic;
struct Counter { int count; public void Add() => count++; }
class Tally { List<Counter> counters = new(); void Add() => counters[0].Add(); }`;
  const folder = fs.mkdtempSync(path.join(scratch, 'small'));
  const file = save(folder, 'Small.cs', source);
  const [ours] = inTurn(rounds * 5, [() => runCheck(file)]);
  if (!ours.output.includes('SL1002')) throw new Error(`The small file's lost write was missed:\n${ours.output}`);
  print('One small file', `${(ours.seconds * 1000).toFixed(0)} ms`);
}

/** The thread that has most to do tells how long the check would take with a core for each. */
function inJobs(title: string, folder: string, rounds: number): Run {
  const counts = [1, 2, 4, 8];
  const runs = inTurn(
    rounds,
    counts.map((count) => () => runCheck(folder, ...(count > 1 ? ['--jobs', `${count}`] : []))),
  );
  runs.forEach((run, i) => {
    if (run.output !== runs[0].output) throw new Error(`${counts[i]} jobs print something else than one does.`);
    const gains = `${times(runs[0].seconds, run.seconds)} as fast; busiest thread ${run.busiestSeconds.toFixed(1)} s`;
    print(`${title}, --jobs ${counts[i]}`, `${showRun(run)}; ${gains}`);
  });
  return runs[0];
}

export function jobs({ folder, rounds }: Bench): void {
  inJobs('Cold check', folder.root, rounds);
}

export function scale({ scratch, rounds }: Bench): void {
  const [small, large] = [200_000, 2_000_000].map((lines) => {
    const folder = path.join(scratch, `lines-${lines}`);
    generateWorkspace(folder, lines);
    return folder;
  });
  const [tenth] = inTurn(rounds, [() => runCheck(small)]);
  print('Generated workspace, 200k lines', showRun(tenth));
  const whole = inJobs('Generated workspace, 2M lines', large, rounds);
  print('  2M lines against 200k', `${times(whole.seconds, tenth.seconds)} the time`);
}
