import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import type { BaselineEntry } from '../service/baseline';
import type { Workspace } from '../workspace';
import type { WorkspaceSettings } from '../workspace/api';
import { statOf } from '../workspace/files/io';
import { loadWorkerThreads } from '../workspace/libraries';
import { type Command, ExitCode, type Invocation, UsageError } from './command';
import { loadWorkspace } from './open';
import { checkShare, type Share } from './shares';

/** `--jobs`: each thread loads the workspace for itself, and checks a run of its files. */

const MOST_JOBS = 64;
/** About what the main thread has, so that the same code is too deep for both. */
const STACK_MEGABYTES = 1.15;
/** The default of Node 20. That of Node 24 costs 100 MB more a thread. */
const YOUNG_MEGABYTES = 48;

interface Order extends Pick<Invocation, 'operands' | 'flags'> {
  readonly cwd: string;
  readonly settings: WorkspaceSettings;
  readonly paths: readonly string[];
}

interface Answer {
  readonly share: Share;
  /** For each finding, the place of its `baselined` among all entries: a copy of an entry would match nothing. */
  readonly entries: readonly (number | undefined)[];
}

export function jobsOf({ flags }: Invocation): number {
  const value = flags.get('jobs')?.at(-1) ?? '1';
  if (/^[1-9]\d*$/.test(value) && Number(value) <= MOST_JOBS) return Number(value);
  throw new UsageError(`--jobs takes a number from 1 to ${MOST_JOBS}, not '${value}'`);
}

/** Runs of about equal size. Neighbours stay together, so that a thread loads few projects. */
function divide(paths: readonly string[], jobs: number): string[][] {
  const sizes = paths.map((path) => (statOf(path)?.size ?? 0) + 1);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const runs = Array.from({ length: jobs }, (): string[] => []);
  let before = 0;
  paths.forEach((path, index) => {
    runs[Math.floor((jobs * before) / total)].push(path);
    before += sizes[index];
  });
  return runs.filter((run) => run.length > 0);
}

const entriesOf = (workspace: Workspace): BaselineEntry[] =>
  workspace.baselines().flatMap(({ baseline }) => baseline.entries);

function start(order: Order, { dataFolder }: Invocation): Worker {
  return new (loadWorkerThreads().Worker)(join(dataFolder, '..', '..', 'dist', 'structlens.js'), {
    argv: [jobCommand.name],
    workerData: order,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  });
}

/** It comes once the thread has ended, and so has said all that it has to say on stderr. */
function answerOf(worker: Worker): Promise<Answer> {
  return new Promise((resolve, reject) => {
    let answer: Answer | undefined;
    worker.on('message', (message: Answer) => (answer = message));
    worker.on('error', (error) => reject(new Error(`a job failed: ${error.message}`, { cause: error })));
    worker.on('exit', () => (answer ? resolve(answer) : reject(new Error('a job ended without its findings'))));
  });
}

/** In the order of the files. This thread takes the first share, with `checkOwn`. */
export async function checkInJobs(
  workspace: Workspace,
  settings: WorkspaceSettings,
  invocation: Invocation,
  checkOwn: (paths: readonly string[]) => Share,
): Promise<Share[]> {
  const { operands, flags, terminal } = invocation;
  const [own, ...others] = divide(workspace.targets(), jobsOf(invocation));
  const workers = others.map((paths) => start({ operands, flags, cwd: terminal.cwd, settings, paths }, invocation));
  try {
    const first = checkOwn(own);
    const all = entriesOf(workspace);
    const linked = ({ share, entries }: Answer): Share => ({
      ...share,
      findings: share.findings.map((each, i) => (each.baselined ? { ...each, baselined: all[entries[i]!] } : each)),
    });
    return [first, ...(await Promise.all(workers.map(answerOf))).map(linked)];
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** What such a thread runs. */
export const jobCommand: Command = {
  name: 'check-job',
  operands: '',
  summary: 'Check some files for `check --jobs`',
  flags: [],
  run(given) {
    const { parentPort, workerData } = loadWorkerThreads();
    if (!parentPort) throw new UsageError(`only 'check --jobs' runs '${jobCommand.name}'`);
    const { operands, flags, cwd, settings, paths } = workerData as Order;
    const invocation = { ...given, operands, flags, terminal: { ...given.terminal, cwd } };
    const workspace = loadWorkspace(invocation, settings);
    const share = checkShare(workspace, paths, invocation);
    const places = new Map(entriesOf(workspace).map((entry, index) => [entry, index]));
    const answer: Answer = {
      share,
      entries: share.findings.map(({ baselined }) => baselined && places.get(baselined)),
    };
    parentPort.postMessage(answer);
    return ExitCode.clean;
  },
};
