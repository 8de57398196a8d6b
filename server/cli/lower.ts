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

function run(invocation: Invocation): number {
  const { flags, operands, terminal, version } = invocation;
  const { cwd, stdout } = terminal;
  const formatName = choiceOf(invocation, 'format', Object.keys(formats) as FormatName[]) ?? 'pretty';
  const out = flags.get('out')?.at(-1);
  if (operands.length === 0) throw new UsageError("lower needs a path; see 'structlens lower --help'");
  if (!out) throw new UsageError('lower needs a folder to write to: --out FOLDER');

  const workspace = openWorkspace(invocation);
  const { service } = workspace;
  const sources = workspace.targets().filter(isDialectFile);
  if (sources.length === 0)
    throw new UsageError(`found no .vtcs files in ${operands.map((path) => `'${path}'`).join(', ')}`);

  const findings = findingsOf(workspace);
  if (findings.length > 0 || formatName !== 'pretty') {
    const textOf = (path: string): string | undefined => service.textOf(path);
    const files = workspace.targets().length;
    stdout.write(formats[formatName]({ files, findings, cwd, version, colors: stdout.colors, textOf }));
  }
  if (findings.some(({ rule, severity }) => severity === 'error' || rule.startsWith('SL0'))) return ExitCode.findings;

  const roots = operands.map((path) => resolve(cwd, path));
  const folder = new LoweredFolder(resolve(cwd, out), [...roots, ...sources], cwd);
  const texts = sources.map((source) => {
    const name = folder.lineNameOf(source);
    // Findings can be suppressed, but what does not parse cannot be lowered.
    const text = service.parses(source)
      ? service.withFile(source, 'lowering', ({ file, targetOf }) => lower(file, targetOf(file), name))
      : undefined;
    if (text === undefined) throw new UsageError(`cannot lower '${displayPath(cwd, source)}': it could not be parsed`);
    return [source, text] as const;
  });
  folder.write(new Map(texts));
  if (formatName === 'pretty') stdout.write(`Lowered ${counted(sources.length, 'file')} into ${printable(out)}.\n`);
  return ExitCode.clean;
}

export const lowerCommand: Command = {
  name: 'lower',
  operands: 'PATH…',
  summary: "Check the dialect's promises, and write each .vtcs file as plain C#",
  flags: [
    { name: 'out', value: 'FOLDER', help: 'Where to write the .cs files (required)' },
    { name: 'format', value: 'FORMAT', help: 'How to print errors: pretty (default), msbuild, json, sarif or github' },
    ...WORKSPACE_FLAGS,
  ],
  run,
};
