import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Finding } from '../service/api';
import { anchorOf, fileKey, type BaselineEntry } from '../service/baseline';
import type { Workspace } from '../workspace';
import { groupBy } from '../workspace/collections';
import { baselineText, NewerBaselineError, parseBaseline } from '../workspace/config/baseline-file';
import { readText, replaceAtomically, statOf } from '../workspace/files/io';
import { isInside, isProjectFile, isSolutionFile, isSourceFile } from '../workspace/files/paths';
import { spelledAsOnDisk } from '../workspace/files/spelling';
import { causeOf, InputError } from '../workspace/problem';
import { UsageError, type Flag, type Invocation } from './command';
import { fingerprintsOf } from './fingerprints';
import type { BaselineCounts } from './formats/format';
import type { Selection } from './selection';
import { counted, displayPath, printable } from './terminal';

export const BASELINE_FLAGS: readonly Flag[] = [
  { name: 'baseline', value: 'FILE', help: 'Print only the findings that this baseline does not have' },
  { name: 'write-baseline', value: 'FILE', help: "Record today's findings there, and exit with 0" },
  { name: 'no-baseline', help: 'Print old findings too, though .editorconfig names a baseline' },
];

function fileOf({ flags, terminal }: Invocation, flag: string): string | undefined {
  const name = flags.get(flag)?.at(-1);
  if (name === '') throw new UsageError(`--${flag} needs a value: --${flag} FILE`);
  return name && spelledAsOnDisk(resolve(terminal.cwd, name));
}

/** The workspace's `baseline` setting. */
export function baselineSetting(invocation: Invocation): string | false | undefined {
  const { flags } = invocation;
  return flags.has('no-baseline') || flags.has('write-baseline') ? false : fileOf(invocation, 'baseline');
}

/** Without its baseline, a run would fail on every old finding and hide the cause among them. */
export function requireBaselines(workspace: Workspace, { terminal }: Invocation): void {
  const problem = workspace.baselines().find((file) => file.problem)?.problem;
  if (problem) throw new UsageError(`${displayPath(terminal.cwd, problem.path)}: ${problem.message}`);
}

/** The service marks the old findings in source files. This marks the old problems with projects and other inputs. */
export function withBaselinedProblems(workspace: Workspace, problems: readonly Finding[]): Finding[] {
  return [...groupBy(problems, ({ path }) => path)].flatMap(([path, group]) => {
    const isOfFile = (entry: BaselineEntry): boolean => fileKey(entry.path) === fileKey(path);
    const file = workspace.baselines().find(({ baseline }) => baseline.entries.some(isOfFile));
    return file?.baseline.mark(path, group) ?? group;
  });
}

/** Whether this run would have come upon an entry's finding. Of the others, it cannot say that they are gone. */
function scopeOf(
  workspace: Workspace,
  wants: Selection,
  { operands, terminal }: Invocation,
): (entry: BaselineEntry) => boolean {
  const checked = new Set(workspace.targets().map(fileKey));
  const roots = (operands.length > 0 ? operands : ['.'])
    .map((operand) => spelledAsOnDisk(resolve(terminal.cwd, operand)))
    .map((path) => (isProjectFile(path) || isSolutionFile(path) ? dirname(path) : path));
  const isReached = (path: string): boolean =>
    checked.has(fileKey(path)) || (roots.some((root) => isInside(path, root)) && !(isSourceFile(path) && statOf(path)));
  return ({ path, rule }) => isReached(path) && workspace.service.runs(path, rule, wants);
}

/** Absent when no baseline is in force. */
export function countAgainstBaselines(
  workspace: Workspace,
  findings: readonly Finding[],
  wants: Selection,
  invocation: Invocation,
): BaselineCounts | undefined {
  const files = workspace.baselines();
  if (files.length === 0) return undefined;
  const old = findings.flatMap(({ baselined }) => baselined ?? []);
  const [matched, isInScope] = [new Set(old), scopeOf(workspace, wants, invocation)];
  const gone = files
    .flatMap(({ baseline }) => baseline.entries)
    .filter((each) => !matched.has(each) && isInScope(each));
  return { hidden: old.length, gone: gone.length };
}

/** A damaged baseline is written anew, which is the way out of a merge conflict. */
function entriesToReplace(path: string): BaselineEntry[] {
  if ([isSourceFile, isProjectFile, isSolutionFile].some((isInput) => isInput(path))) {
    throw new InputError('that is a file to check; the name of the baseline comes first');
  }
  if (!statOf(path)) return [];
  const text = readText(path);
  try {
    return parseBaseline(path, text);
  } catch (error) {
    if (error instanceof NewerBaselineError) throw error;
    return [];
  }
}

/** Entries of files and rules that this run did not check stay as they are. */
export function writeBaseline(
  workspace: Workspace,
  findings: readonly Finding[],
  wants: Selection,
  invocation: Invocation,
): void {
  const { terminal } = invocation;
  const path = fileOf(invocation, 'write-baseline')!;
  const name = displayPath(terminal.cwd, path);
  const isInScope = scopeOf(workspace, wants, invocation);
  const recorded = [...fingerprintsOf(findings)].map(([finding, fingerprint]): BaselineEntry => ({
    ...anchorOf(finding),
    path: finding.path,
    rule: finding.rule,
    fingerprint,
  }));
  const renewed = new Set(recorded.map((entry) => entry.rule + entry.path));
  try {
    const kept = entriesToReplace(path).filter((entry) => !isInScope(entry) && !renewed.has(entry.rule + entry.path));
    const bytes = Buffer.from(baselineText(path, [...kept, ...recorded]));
    mkdirSync(dirname(path), { recursive: true });
    if (statOf(path)) replaceAtomically(path, bytes);
    else writeFileSync(path, bytes);
    const rest =
      kept.length > 0 ? `, and kept ${counted(kept.length, 'entry', 'entries')} that this run did not check` : '';
    terminal.stdout.write(`Recorded ${counted(recorded.length, 'finding')} in ${printable(name)}${rest}.\n`);
  } catch (error) {
    throw new UsageError(`cannot write the baseline '${name}': ${causeOf(error)}`);
  }
}
