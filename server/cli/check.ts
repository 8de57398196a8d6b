import type { Unknown } from '../../shared/messages';
import { describeUnknown } from '../../shared/unknown-text';
import { notAnalysed } from '../rules/input';
import type { Finding } from '../service/api';
import type { Statistics } from '../service/statistics';
import type { Workspace } from '../workspace';
import type { WorkspaceSettings } from '../workspace/api';
import {
  BASELINE_FLAGS,
  baselineSetting,
  countAgainstBaselines,
  requireBaselines,
  withBaselinedProblems,
  writeBaseline,
} from './baseline';
import { choiceOf, ExitCode, UsageError, type Command, type Invocation } from './command';
import { fingerprintsOf } from './fingerprints';
import { fixFiles } from './fix';
import { formats, type FormatName } from './formats';
import { describeBaseline, summaryTable } from './formats/summary';
import { checkInJobs, jobsOf } from './jobs';
import { nothingToCheck, openWorkspace, WORKSPACE_FLAGS } from './open';
import { exclusionSettings, OPERAND_FLAGS, operandsToCheck } from './operands';
import { Progress } from './progress';
import { SELECTION_FLAGS, selectionOf, type Selection } from './selection';
import { censusFor, checkShare, type Share } from './shares';
import { complain, counted, displayPath, printable, type Output } from './terminal';
import { watchWorkspace } from './watch';

const CLEAR_SCREEN = '\x1b[2J\x1b[H';
const CLASHES = [
  ['baseline', 'no-baseline'],
  ['write-baseline', 'fix'],
  ['jobs', 'fix'],
  ['watch', 'jobs'],
  ['watch', 'fix'],
  ['watch', 'stats'],
  ['watch', 'write-baseline'],
];

interface Outcome extends Pick<Statistics, 'lines' | 'accesses' | 'unknownAccesses'> {
  readonly files: number;
  readonly findings: readonly Finding[];
  readonly unknown: Unknown | undefined;
}

/** Checks on this thread. The others go about as fast, so its progress stands for that of all. */
function checkHere(workspace: Workspace, { invocation }: Request, paths = workspace.targets()): Share {
  const progress = new Progress(invocation.terminal.stderr);
  const total = workspace.targets().length;
  const show = (index: number): void => progress.show('Checking', Math.floor((index * total) / paths.length), total);
  const share = checkShare(workspace, paths, invocation, show);
  progress.clear();
  return share;
}

/** SL0002 from the workspace. Where `--select` leaves it out, the user still learns that something was skipped. */
function selectedProblems(shares: readonly Share[], wants: Selection, { flags, terminal }: Invocation): Finding[] {
  const problems = [
    ...new Map(shares.flatMap((share) => share.problems).map((each) => [JSON.stringify(each), each])).values(),
  ];
  const selected = problems.filter(({ rule, severity }) => wants(rule, severity));
  if (selected.length < problems.length && flags.has('select') && !flags.has('ignore')) {
    const skipped = counted(problems.length, 'input');
    complain(terminal, `${skipped} could not be used; add ${notAnalysed.id} to --select to see why`);
  }
  return selected;
}

/** The findings in files, and the problems with other inputs. Old ones are among them. */
function outcomeOf(workspace: Workspace, shares: readonly Share[], { invocation, wants }: Request): Outcome {
  const files = shares.reduce((total, share) => total + share.files, 0);
  if (files === 0) throw nothingToCheck(workspace, invocation);
  const problems = withBaselinedProblems(workspace, selectedProblems(shares, wants, invocation));
  const counted = new Map(shares.flatMap(({ statistics }) => [...statistics]));
  const sum = (key: keyof Outcome & keyof Statistics): number =>
    [...counted.values()].reduce((total, each) => total + each[key], 0);
  return {
    files,
    findings: [...problems, ...shares.flatMap(({ findings }) => findings)],
    unknown: censusFor(workspace, invocation).result(counted),
    lines: sum('lines'),
    accesses: sum('accesses'),
    unknownAccesses: sum('unknownAccesses'),
  };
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

/** What the flags ask of a run. */
interface Request {
  readonly invocation: Invocation;
  readonly format: FormatName;
  readonly wants: Selection;
  readonly settings: WorkspaceSettings;
}

/** What a run has to say. With `--diff` the report goes to stderr, so that stdout holds the patch alone. */
interface Result {
  readonly report: string;
  /** For stderr: what the format has no place for. */
  readonly notes: string;
  readonly isFailing: boolean;
}

const outputOf = ({ flags, terminal }: Invocation): Output => (flags.has('diff') ? terminal.stderr : terminal.stdout);

function resultOf(workspace: Workspace, outcome: Outcome, { invocation, format, wants }: Request): Result {
  const { flags, terminal, version } = invocation;
  const { files, unknown } = outcome;
  const all = forPrinting(outcome.findings, terminal.cwd);
  const findings = all.filter(({ baselined }) => !baselined);
  const baseline = countAgainstBaselines(workspace, all, wants, invocation);
  const report = formats[format]({
    files,
    findings,
    unknown,
    baseline,
    isSummary: flags.has('summary'),
    fingerprints: format === 'sarif' ? fingerprintsOf(all) : undefined,
    cwd: terminal.cwd,
    version,
    colors: outputOf(invocation).colors,
    textOf: (path) => workspace.service.textOf(path),
  });
  const notes = [
    flags.has('summary') ? summaryTable(findings) : '',
    unknownNote(outcome),
    baseline ? `structlens: ${describeBaseline(baseline)}` : '',
  ];
  return {
    report,
    notes: format === 'pretty' || format === 'json' ? '' : notes.join(''),
    isFailing: findings.some(({ severity }) => severity === 'error' || severity === 'warning'),
  };
}

function unknownNote({ unknown }: Outcome): string {
  return unknown ? `structlens: ${printable(describeUnknown(unknown).join(' '))}\n` : '';
}

function print({ report, notes }: Result, invocation: Invocation): void {
  outputOf(invocation).write(report);
  invocation.terminal.stderr.write(notes);
}

async function checkOnce(workspace: Workspace, request: Request): Promise<number> {
  const { invocation, wants, settings } = request;
  const { flags, terminal } = invocation;
  const unwritten = flags.has('fix') ? fixFiles(workspace, wants, invocation) : [];
  const checkOwn = (paths?: readonly string[]): Share => checkHere(workspace, request, paths);
  const shares = jobsOf(invocation) > 1 ? await checkInJobs(workspace, settings, invocation, checkOwn) : [checkOwn()];
  const outcome = outcomeOf(workspace, shares, request);
  let isFailing = false;
  if (flags.has('write-baseline')) {
    writeBaseline(workspace, outcome.findings, wants, invocation);
    terminal.stderr.write((flags.has('summary') ? summaryTable(outcome.findings) : '') + unknownNote(outcome));
  } else {
    const result = resultOf(workspace, { ...outcome, findings: [...unwritten, ...outcome.findings] }, request);
    print(result, invocation);
    isFailing = result.isFailing;
  }
  if (flags.has('stats')) terminal.stderr.write(describeStatistics(outcome));
  return isFailing ? ExitCode.findings : ExitCode.clean;
}

function checkAtEachChange(workspace: Workspace, request: Request): Promise<never> {
  const { invocation } = request;
  const { stdout, stderr } = invocation.terminal;
  let last: Result | undefined;
  return watchWorkspace(workspace, invocation.terminal, (isAwaited) => {
    requireBaselines(workspace, invocation);
    const result = resultOf(workspace, outcomeOf(workspace, [checkHere(workspace, request)], request), request);
    if (!isAwaited && result.report === last?.report && result.notes === last.notes) return;
    if (last && stdout.isTerminal) stdout.write(CLEAR_SCREEN);
    print((last = result), invocation);
    stderr.write('Watching for changes. Ctrl+C stops.\n');
  });
}

function rejectClashes({ flags }: Invocation): void {
  for (const flag of ['unsafe', 'diff']) {
    if (flags.has(flag) && !flags.has('fix')) throw new UsageError(`--${flag} needs --fix`);
  }
  const clash = CLASHES.find((pair) => pair.every((flag) => flags.has(flag)));
  if (clash) throw new UsageError(`--${clash[0]} cannot be used with --${clash[1]}`);
}

function check(given: Invocation): number | Promise<number> {
  const format = choiceOf(given, 'format', Object.keys(formats) as FormatName[]) ?? 'pretty';
  const wants = selectionOf(given);
  rejectClashes(given);
  const invocation = { ...given, operands: operandsToCheck(given) };
  const { flags, operands, terminal, version } = invocation;
  if (operands.length === 0 && given.operands.length > 0) {
    const { cwd, stdout } = terminal;
    complain(terminal, 'nothing to check, as each path is left out or is not C#');
    const empty = { files: 0, findings: [], cwd, version, colors: stdout.colors, textOf: () => undefined };
    if (format !== 'pretty') outputOf(invocation).write(formats[format](empty));
    return ExitCode.clean;
  }
  const settings: WorkspaceSettings = {
    ...exclusionSettings(given),
    baseline: baselineSetting(given),
    checkInactiveCode: !flags.has('no-inactive'),
  };
  const workspace = openWorkspace(invocation, settings);
  requireBaselines(workspace, invocation);
  return (flags.has('watch') ? checkAtEachChange : checkOnce)(workspace, { invocation, format, wants, settings });
}

export const checkCommand: Command = {
  name: 'check',
  operands: '[PATH…]',
  summary: 'Find lost writes and costly copies in files, folders, projects or solutions',
  flags: [
    { name: 'format', value: 'FORMAT', help: 'pretty (default), msbuild, json, sarif or github' },
    ...SELECTION_FLAGS,
    ...OPERAND_FLAGS,
    ...BASELINE_FLAGS,
    ...WORKSPACE_FLAGS,
    { name: 'no-inactive', help: 'Leave out the branches of #if that the symbols turn off' },
    { name: 'fix', help: 'Apply the fixes that keep behaviour, then print what is left' },
    { name: 'unsafe', help: 'With --fix, also apply those that change behaviour, as repairs of lost writes do' },
    { name: 'diff', help: 'With --fix, print a patch and write nothing' },
    { name: 'summary', help: 'Print how many findings each rule has, in place of the findings' },
    { name: 'jobs', value: 'COUNT', help: 'Check on so many threads; each takes about as much memory as one alone' },
    { name: 'watch', help: 'Check again whenever a file changes' },
    { name: 'stats', help: 'Print size, time and the share of code that did not resolve, on stderr' },
  ],
  run: check,
};
