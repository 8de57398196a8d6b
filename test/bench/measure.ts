import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { BUILT_ENTRY } from '../support/lsp-client';

export const PROBE = path.join(__dirname, 'probe.cjs');

export interface Run {
  seconds: number;
  megabytes: number;
  /** The processor time of the thread that had most to do. 0 where the system does not tell. */
  busiestSeconds: number;
  output: string;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const median = (values: readonly number[]) => percentile(values, 0.5);

/** One whole process, which writes its peak memory in kilobytes to standard error. */
export function runProcess(command: string, args: readonly string[], env = process.env): Run {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 29, env });
  const seconds = (performance.now() - start) / 1000;
  const most = (name: string) =>
    Math.max(0, ...[...stderr.matchAll(new RegExp(`^${name} (\\d+)$`, 'gm'))].map(([, n]) => Number(n)));
  const peak = most('peak');
  if (status === null || status > 1 || !peak) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`);
  return { seconds, megabytes: peak / 1024, busiestSeconds: most('busy') / 1e9, output: stdout };
}

export const runNode = (...args: string[]) => runProcess(process.execPath, ['--require', PROBE, ...args]);
export const runCheck = (target: string, ...flags: string[]) =>
  runNode(BUILT_ENTRY, 'check', target, '--format', 'json', ...flags);

/** Runs the contenders in turn, so that a busy moment hits all alike, and gives each one's medians. */
export function inTurn(rounds: number, contenders: readonly (() => Run)[]): Run[] {
  const results = Array.from({ length: rounds }, () => contenders.map((run) => run()));
  return contenders.map((_, i) => ({
    seconds: median(results.map((round) => round[i].seconds)),
    megabytes: median(results.map((round) => round[i].megabytes)),
    busiestSeconds: median(results.map((round) => round[i].busiestSeconds)),
    output: results[0][i].output,
  }));
}

export const showRun = ({ seconds, megabytes }: Run) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
export const times = (a: number, b: number) => `${(a / b).toFixed(1)}×`;

export function print(measure: string, result: string): void {
  console.log(`${measure.padEnd(44)} ${result}`);
}
