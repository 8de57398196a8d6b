import { resolve } from 'node:path';
import { lower } from '../fixes/dialect/lower';
import { notAnalysed, syntaxError } from '../rules/input';
import type { Finding } from '../service/api';
import type { Workspace } from '../workspace';
import { isDialectFile } from '../workspace/files/paths';
import { choiceOf, type Command, ExitCode, type Invocation, UsageError } from './command';
import { type FormatName, formats } from './formats';
import { LoweredFolder } from './lowered-folder';
import { openWorkspace, WORKSPACE_FLAGS } from './open';
import { counted, displayPath, printable } from './terminal';
import { watchWorkspace } from './watch';

/** Broken promises in any file, and whatever keeps a `.vtcs` file from being read. */
function findingsOf(workspace: Workspace): Finding[] {
  const findings = workspace.targets().flatMap((path) => {
    const concernsInput = (id: string): boolean => isDialectFile(path) && [syntaxError.id, notAnalysed.id].includes(id);
    return workspace.service.check(path, {
      wants: (id, severity) => (id.startsWith('SL4') || concernsInput(id)) && ['error', 'warning'].includes(severity),
    });
  });
  return [...workspace.problems().filter(({ path }) => isDialectFile(path)), ...findings];
}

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
  const findings = findingsOf(workspace);
  const textOf = (path: string): string | undefined => service.textOf(path);
  const report = { files: workspace.targets().length, findings, cwd, version, colors: stdout.colors, textOf };
  const output = findings.length > 0 || formatName !== 'pretty' ? formats[formatName](report) : '';
  if (findings.some(({ rule, severity }) => severity === 'error' || rule.startsWith('SL0'))) {
    return { status: ExitCode.findings, output, hasChanged: false };
  }

  const sources = workspace.targets().filter(isDialectFile);
  const folder = new LoweredFolder(resolve(cwd, out), [...roots, ...sources], cwd);
  const texts = sources.map((source) => {
    const name = folder.lineNameOf(source);
    // Findings can be suppressed, but what does not parse cannot be lowered.
    const text = service.parses(source)
      ? service.withFile(source, 'lowering', (context) => lower(context, name))
      : undefined;
    if (text === undefined) throw new UsageError(`cannot lower '${displayPath(cwd, source)}': it could not be parsed`);
    return [source, text] as const;
  });
  const hasChanged = folder.write(new Map(texts));
  const summary = formatName === 'pretty' ? `Lowered ${counted(sources.length, 'file')} into ${printable(out)}.\n` : '';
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
