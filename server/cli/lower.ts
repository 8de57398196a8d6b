import { resolve } from 'node:path';
import type { Workspace } from '../workspace';
import { isDialectFile } from '../workspace/files/paths';
import { choiceOf, type Command, ExitCode, type Invocation, UsageError } from './command';
import { type FormatName, formats } from './formats';
import { blocksLowering, loweringFindings, writeLowered } from './lowering';
import { openWorkspace, WORKSPACE_FLAGS } from './open';
import { counted, printable } from './terminal';
import { watchWorkspace } from './watch';

interface Job {
  readonly invocation: Invocation;
  readonly workspace: Workspace;
  readonly roots: readonly string[];
  readonly out: string;
  readonly formatName: FormatName;
}

interface Outcome {
  readonly status: number;
  readonly output: string;
  /** Some file was written or deleted. */
  readonly hasChanged: boolean;
}

function lowerAll({ invocation: { terminal, version }, workspace, roots, out, formatName }: Job): Outcome {
  const { cwd, stdout } = terminal;
  const { service } = workspace;
  const findings = loweringFindings(workspace);
  const textOf = (path: string): string | undefined => service.textOf(path);
  const report = { files: workspace.targets().length, findings, cwd, version, colors: stdout.colors, textOf };
  const output = findings.length > 0 || formatName !== 'pretty' ? formats[formatName](report) : '';
  if (findings.some(blocksLowering)) {
    return { status: ExitCode.findings, output, hasChanged: false };
  }

  const hasChanged = writeLowered(workspace, resolve(cwd, out), roots, cwd);
  const files = counted(workspace.targets().filter(isDialectFile).length, 'file');
  const summary = formatName === 'pretty' ? `Lowered ${files} into ${printable(out)}.\n` : '';
  return { status: ExitCode.clean, output: output + summary, hasChanged };
}

/** Lowers now and after each change, and speaks only when it has news. */
function keepFresh(job: Job): Promise<never> {
  const { terminal } = job.invocation;
  let last: string | undefined;
  return watchWorkspace(job.workspace, terminal, () => {
    const { output, hasChanged } = lowerAll(job);
    if (hasChanged || output !== last) terminal.stdout.write(output);
    if (last === undefined && job.formatName === 'pretty')
      terminal.stdout.write('Watching for changes. Press Ctrl+C to stop.\n');
    last = output;
  });
}

function run(invocation: Invocation): number | Promise<number> {
  const { flags, operands, terminal } = invocation;
  const formatName = choiceOf(invocation, 'format', Object.keys(formats) as FormatName[]) ?? 'pretty';
  const out = flags.get('out')?.at(-1);
  if (operands.length === 0) throw new UsageError("lower needs a path; see 'structlens lower --help'");
  if (!out) throw new UsageError('lower needs a folder to write to: --out FOLDER');

  const workspace = openWorkspace(invocation);
  const job = { invocation, workspace, roots: operands.map((path) => resolve(terminal.cwd, path)), out, formatName };
  if (flags.has('watch')) return keepFresh(job);
  if (!workspace.targets().some(isDialectFile)) {
    throw new UsageError(`found no .vtcs files in ${operands.map((path) => `'${path}'`).join(', ')}`);
  }
  const { status, output } = lowerAll(job);
  terminal.stdout.write(output);
  return status;
}

export const lowerCommand: Command = {
  name: 'lower',
  operands: 'PATH…',
  summary: "Check the dialect's promises, and write each .vtcs file as plain C#",
  flags: [
    { name: 'out', value: 'FOLDER', help: 'Where to write the .cs files (required)' },
    { name: 'format', value: 'FORMAT', help: 'How to print errors: pretty (default), msbuild, json, sarif or github' },
    { name: 'watch', help: 'Keep running, and lower again whenever a file changes' },
    ...WORKSPACE_FLAGS,
  ],
  run,
};
