import type { Unknown } from '../../shared/messages';
import { describeUnknown } from '../../shared/unknown-text';
import { notAnalysed } from '../rules/input';
import type { Finding } from '../service/api';
import type { Statistics } from '../service/statistics';
import type { Workspace } from '../workspace';
import { choiceOf, ExitCode, UsageError, type Command, type Invocation } from './command';
import { fixFiles } from './fix';
import { formats, type FormatName } from './formats';
import { nothingToCheck, openWorkspace, WORKSPACE_FLAGS } from './open';
import { Progress } from './progress';
import { SELECTION_FLAGS, selectionOf, type Selection } from './selection';
import { complain, counted, displayPath } from './terminal';

/** The share of unknown accesses is estimated from so many files of a project. `--stats` counts all. */
const SAMPLED_FILES = 200;

interface Outcome extends Pick<Statistics, 'lines' | 'accesses' | 'unknownAccesses'> {
  files: number;
  readonly findings: Finding[];
  unknown?: Unknown;
}

function checkFiles(workspace: Workspace, wants: Selection, { flags, terminal }: Invocation): Outcome {
  const { service } = workspace;
  const outcome: Outcome = { files: 0, findings: [], lines: 0, accesses: 0, unknownAccesses: 0 };
  const targets = workspace.targets();
  const census = workspace.census(flags.has('stats') ? Infinity : SAMPLED_FILES);
  const progress = new Progress(terminal.stderr);
  targets.forEach((path, index) => {
    progress.show('Checking', index, targets.length);
    if (service.textOf(path) === undefined) return;
    outcome.files++;
    for (const finding of service.check(path, { wants })) outcome.findings.push(finding);
    const statistics = census.visit(path);
    outcome.lines += statistics?.lines ?? 0;
    outcome.accesses += statistics?.accesses ?? 0;
    outcome.unknownAccesses += statistics?.unknownAccesses ?? 0;
    service.release(path);
  });
  progress.clear();
  return { ...outcome, unknown: census.result() };
}

/** SL0002 from the workspace. Where `--select` leaves it out, the user still learns that something was skipped. */
function selectedProblems(workspace: Workspace, wants: Selection, { flags, terminal }: Invocation): Finding[] {
  const problems = workspace.problems();
  const selected = problems.filter(({ rule, severity }) => wants(rule, severity));
  if (selected.length < problems.length && flags.has('select') && !flags.has('ignore')) {
    const skipped = counted(problems.length, 'input');
    complain(terminal, `${skipped} could not be used; add ${notAnalysed.id} to --select to see why`);
  }
  return selected;
}

/** By path, and within a file as they were. A rule that is off but was selected speaks as a suggestion. */
function forPrinting(findings: readonly Finding[], cwd: string): Finding[] {
  return findings
    .map((finding) => ({ finding, key: displayPath(cwd, finding.path) }))
    .sort((a, b) => (a.key === b.key ? a.finding.start.line - b.finding.start.line : a.key < b.key ? -1 : 1))
    .map(({ finding }) => (finding.severity === 'none' ? { ...finding, severity: 'suggestion' } : finding));
}

function describeStatistics({ files, lines, accesses, unknownAccesses }: Outcome): string {
  const share = ((100 * unknownAccesses) / Math.max(accesses, 1)).toFixed(2);
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  return (
    `Checked ${counted(files, 'file')}, ${counted(lines, 'line')}, in ${process.uptime().toFixed(2)} s and ${megabytes} MB.\n` +
    `Unknown: ${share}% of ${counted(accesses, 'access', 'accesses')}. No rule reports on those.\n`
  );
}

function check(invocation: Invocation): number {
  const { flags, terminal, version } = invocation;
  const formatName = choiceOf(invocation, 'format', Object.keys(formats) as FormatName[]) ?? 'pretty';
  const wants = selectionOf(invocation);
  for (const flag of ['unsafe', 'diff']) {
    if (flags.has(flag) && !flags.has('fix')) throw new UsageError(`--${flag} needs --fix`);
  }

  const workspace = openWorkspace(invocation);
  const unwritten = flags.has('fix') ? fixFiles(workspace, wants, invocation) : [];
  const outcome = checkFiles(workspace, wants, invocation);
  if (outcome.files === 0) throw nothingToCheck(workspace, invocation);
  const problems = selectedProblems(workspace, wants, invocation);
  const findings = forPrinting([...problems, ...unwritten, ...outcome.findings], terminal.cwd);

  // With --diff, stdout holds the patch alone.
  const output = flags.has('diff') ? terminal.stderr : terminal.stdout;
  const textOf = (path: string): string | undefined => workspace.service.textOf(path);
  const { files, unknown } = outcome;
  output.write(
    formats[formatName]({ files, findings, unknown, cwd: terminal.cwd, version, colors: output.colors, textOf }),
  );
  const hasSummary = formatName === 'pretty' || formatName === 'json';
  if (unknown && !hasSummary) complain(terminal, describeUnknown(unknown).join(' '));
  if (flags.has('stats')) terminal.stderr.write(describeStatistics(outcome));
  const isFailing = findings.some(({ severity }) => severity === 'error' || severity === 'warning');
  return isFailing ? ExitCode.findings : ExitCode.clean;
}

export const checkCommand: Command = {
  name: 'check',
  operands: '[PATH…]',
  summary: 'Find lost writes and costly copies in files, folders, projects or solutions',
  flags: [
    { name: 'format', value: 'FORMAT', help: 'pretty (default), msbuild, json, sarif or github' },
    ...SELECTION_FLAGS,
    ...WORKSPACE_FLAGS,
    { name: 'fix', help: 'Apply the fixes that keep behaviour, then print what is left' },
    { name: 'unsafe', help: 'With --fix, also apply those that change behaviour, as repairs of lost writes do' },
    { name: 'diff', help: 'With --fix, print a patch and write nothing' },
    { name: 'stats', help: 'Print size, time and the share of code that did not resolve, on stderr' },
  ],
  run: check,
};
