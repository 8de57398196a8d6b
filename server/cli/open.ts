import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '../service/faults';
import { Workspace } from '../workspace';
import type { WorkspaceSettings } from '../workspace/api';
import { limitYoungSpace, tuneEngine } from '../workspace/engine';
import { spelledAsOnDisk } from '../workspace/files/spelling';
import { listOf, UsageError, type Flag, type Invocation } from './command';
import { complain, displayPath } from './terminal';

const FEW_FILES = 20;
const MANY_FILES = 200;

/** The flags that `openWorkspace` reads. */
export const WORKSPACE_FLAGS: readonly Flag[] = [
  { name: 'define', value: 'SYMBOLS', help: 'Add preprocessor symbols, such as DEBUG,UNITY_EDITOR' },
  { name: 'reference', value: 'DLL', help: 'Add an assembly to every project; may be repeated' },
];

function existing(cwd: string, path: string): string {
  try {
    if (path === '') throw new Error('a path cannot be empty');
    statSync(resolve(cwd, path));
    return spelledAsOnDisk(resolve(cwd, path));
  } catch (error) {
    const isMissing = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
    throw new UsageError(`cannot open '${path}': ${isMissing ? 'no such file or folder' : messageOf(error)}`);
  }
}

function definesOf(invocation: Invocation): string[] {
  const defines = listOf(invocation, 'define');
  const bad = defines.find((symbol) => !/^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(symbol));
  if (bad) throw new UsageError(`--define takes names of symbols, not '${bad}'`);
  return defines;
}

/** The error for a run that found no file to work on. */
export function nothingToCheck(workspace: Workspace, { operands, terminal }: Invocation): UsageError {
  const [problem] = workspace.problems();
  if (problem) return new UsageError(`${displayPath(terminal.cwd, problem.path)}: ${problem.message}`);
  const where = operands.length > 0 ? operands.map((path) => `'${path}'`).join(', ') : 'the current folder';
  return new UsageError(`found no C# files in ${where}`);
}

/** Loads the paths that the user named, or the current folder. It has at least one file to check. */
export function openWorkspace(invocation: Invocation, settings: WorkspaceSettings = {}): Workspace {
  const workspace = loadWorkspace(invocation, settings);
  if (workspace.targets().length === 0) throw nothingToCheck(workspace, invocation);
  return workspace;
}

/** As `openWorkspace`, but it may be empty. */
export function loadWorkspace(invocation: Invocation, settings: WorkspaceSettings): Workspace {
  const { terminal, operands, flags, dataFolder } = invocation;
  const roots = (operands.length > 0 ? operands : ['.']).map((path) => existing(terminal.cwd, path));
  const references = (flags.get('reference') ?? []).map((path) => existing(terminal.cwd, path));
  const workspace = new Workspace({
    dataFolder,
    settings: { defines: definesOf(invocation), references, ...settings },
    reportFault(what, error) {
      complain(terminal, `internal error, so findings may be missing (${what}): ${messageOf(error)}`);
      if (terminal.isDebugging && error instanceof Error) terminal.stderr.write(`${error.stack}\n`);
    },
  });
  workspace.load(roots);
  const files = workspace.projects().flatMap((project) => project.files).length;
  if (files > FEW_FILES) tuneEngine();
  if (files > MANY_FILES && !flags.has('jobs') && !flags.has('watch')) limitYoungSpace();
  return workspace;
}
