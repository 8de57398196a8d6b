import { writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { withQuotes } from '../../shared/plain-text';
import type { Finding } from '../service/api';
import type { Workspace } from '../workspace';
import { readText } from '../workspace/files/io';
import { causeOf } from '../workspace/problem';
import { parseBuildInputs, type BuildInputs } from '../workspace/projects/build-inputs';
import { withBaselinedProblems } from './baseline';
import { ExitCode, UsageError, type Command, type Invocation } from './command';
import { blocksLowering, loweringFindings, writeLowered } from './lowering';
import { loadWorkspace } from './open';
import type { Selection } from './selection';
import { printable } from './terminal';

const OLDEST_NODE = 20;
/** The check runs once the compiler has accepted the code, so a finding that it would not is a mistake of ours. */
const COMPILER_ERRORS = ['SL0001', 'SL0004', 'SL0005', 'SL1003'];

const wants: Selection = (id, severity) =>
  (severity === 'warning' || severity === 'error') && !COMPILER_ERRORS.includes(id);

/** With its whole path, so that a click opens it from any folder. */
function lineOf({ path, start, end, rule, message }: Finding, isError: boolean): string {
  const range = [start.line, start.character, end.line, end.character].map((index) => index + 1).join();
  return `${printable(`${path}(${range}): ${isError ? 'error' : 'warning'} ${rule}: ${withQuotes(message)}`)}\n`;
}

function check(workspace: Workspace, inputs: BuildInputs, folder: string): string[] {
  const { service } = workspace;
  const findings = workspace
    .targets()
    .filter(inputs.isOwn)
    .flatMap((path) => {
      const found = service.check(path, { wants });
      service.release(path);
      return found;
    });
  const problems = withBaselinedProblems(workspace, workspace.problems()).filter(
    ({ rule, severity, baselined }) => !baselined && wants(rule, severity),
  );
  // MSBuild reads each line as an item, in which these characters have a meaning.
  const escaped = (path: string): string => path.replace(/[%;*?$@]/g, (each) => `%${each.charCodeAt(0).toString(16)}`);
  const read = workspace.baselines().map(({ path }) => `${escaped(path)}\n`);
  writeFileSync(join(folder, 'check.read'), read.join(''));
  const all = [...problems, ...findings];
  const isError = ({ rule, severity }: Finding): boolean => severity === 'error' || inputs.isError(rule);
  if (all.some(isError)) writeFileSync(join(folder, 'check.failed'), '');
  return all.map((each) => lineOf(each, isError(each)));
}

/** Gives only what stops the build. The rest is for the check to say, once. */
function lower(workspace: Workspace, { project }: BuildInputs, folder: string): string[] {
  const errors = loweringFindings(workspace).filter(blocksLowering);
  if (errors.length === 0) writeLowered(workspace, join(folder, 'lowered'), [project.id], dirname(project.id));
  return errors.map((each) => lineOf(each, true));
}

function readInputs(path: string): BuildInputs {
  try {
    return parseBuildInputs(readText(path));
  } catch (error) {
    throw new UsageError(`cannot use '${path}': ${causeOf(error)}`);
  }
}

function run(invocation: Invocation): number {
  const { operands, terminal } = invocation;
  if (operands.length !== 1) throw new UsageError('msbuild takes one file, which the NuGet package writes');
  if (parseInt(process.versions.node) < OLDEST_NODE) {
    throw new UsageError(`it needs Node ${OLDEST_NODE} or later, and this is ${process.version}`);
  }
  const path = resolve(terminal.cwd, operands[0]);
  const inputs = readInputs(path);
  const { project, step } = inputs;
  const workspace = loadWorkspace({ ...invocation, operands: [project.id] }, { project, checkInactiveCode: false });
  const lines = (step === 'lower' ? lower : check)(workspace, inputs, dirname(path));
  writeFileSync(join(dirname(path), `${step}.findings`), lines.join(''));
  return ExitCode.clean;
}

export const msbuildCommand: Command = {
  name: 'msbuild',
  operands: 'FILE',
  summary: "Run one step of a build, for the NuGet package's targets",
  flags: [],
  run,
};
