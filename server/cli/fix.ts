import { notAnalysed } from '../rules/input';
import type { Finding } from '../service/api';
import { preferredOf } from '../service/edits';
import { messageOf } from '../service/faults';
import { fixUntilSettled, type ChangeGroup, type FileChange } from '../service/fix-loop';
import type { Workspace } from '../workspace';
import type { Invocation } from './command';
import { patchFor } from './patch';
import { Progress } from './progress';
import type { Selection } from './selection';
import { counted, type Terminal } from './terminal';

function failure(path: string, message: string): Finding {
  const start = { line: 0, character: 0 };
  return { rule: notAnalysed.id, severity: 'warning', path, start, end: start, message, related: [], fixes: [] };
}

function notFixed({ changes }: ChangeGroup, path: string, reason: string): Finding {
  const tied =
    changes.length > 1 ? ` Its fixes also change ${counted(changes.length - 1, 'other file')}, left alone too.` : '';
  return failure(path, `The file is not fixed, because ${reason}.${tied}`);
}

function restore(workspace: Workspace, { path, oldText }: FileChange): Finding[] {
  try {
    workspace.writeFile(path, oldText);
    return [];
  } catch (error) {
    return [failure(path, `The file holds part of a fix that could not be taken back, because ${messageOf(error)}.`)];
  }
}

/** Writes all of the group's files, or none. Returns what went wrong. */
function save(workspace: Workspace, group: ChangeGroup): Finding[] {
  for (const [index, { path, newText }] of group.changes.entries()) {
    try {
      workspace.writeFile(path, newText);
    } catch (error) {
      const written = group.changes.slice(0, index);
      return [notFixed(group, path, messageOf(error)), ...written.flatMap((change) => restore(workspace, change))];
    }
  }
  return [];
}

/** Prints the patches of all of the group's files, or none. Returns what went wrong. */
function printPatches(workspace: Workspace, group: ChangeGroup, terminal: Terminal): Finding[] {
  const patches = [];
  for (const change of group.changes) {
    try {
      patches.push(patchFor(workspace, change, terminal));
    } catch (error) {
      return [notFixed(group, change.path, messageOf(error))];
    }
  }
  for (const patch of patches) terminal.stdout.write(patch);
  return [];
}

function deliver(workspace: Workspace, group: ChangeGroup, isDiff: boolean, terminal: Terminal): Finding[] {
  if (group.problem) return [notFixed(group, group.changes[0].path, group.problem)];
  return isDiff ? printPatches(workspace, group, terminal) : save(workspace, group);
}

function summary(groups: readonly ChangeGroup[], isDiff: boolean): string {
  const fixes = groups.reduce((count, group) => count + group.fixCount, 0);
  const files = groups.flatMap((group) => group.changes).length;
  if (fixes === 0) return 'Nothing was fixed.\n';
  return `${isDiff ? 'Would apply' : 'Applied'} ${counted(fixes, 'fix', 'fixes')} in ${counted(files, 'file')}.\n`;
}

function unsafeHint(workspace: Workspace, wants: Selection): string {
  const left = workspace.targets().flatMap((path) => workspace.service.check(path, { wants, withFixes: true }));
  const count = left.filter(({ fixes }) => preferredOf(fixes)?.isSafe === false).length;
  return count === 0 ? '' : `--unsafe would also fix ${counted(count, 'finding')}, by changing behaviour.\n`;
}

/**
 * Fixes the selected findings, or with `--diff` prints the patch, and leaves the workspace at what is on disk.
 * Returns an SL0002 for each file that it had to leave as it was.
 */
export function fixFiles(workspace: Workspace, wants: Selection, { flags, terminal }: Invocation): Finding[] {
  const isDiff = flags.has('diff');
  const progress = new Progress(terminal.stderr);
  const groups = fixUntilSettled(workspace.service, {
    paths: workspace.targets(),
    wants,
    allowsUnsafe: flags.has('unsafe'),
    setText: (path, text) => workspace.setBuffer(path, text),
    onProgress: (done, total) => progress.show('Fixing', done, total),
  });
  progress.clear();
  const hint = flags.has('unsafe') ? '' : unsafeHint(workspace, wants);

  const outcomes = groups.map((group) => ({ group, failures: deliver(workspace, group, isDiff, terminal) }));
  const applied = outcomes.filter(({ failures }) => failures.length === 0).map(({ group }) => group);
  for (const { group, failures } of outcomes) {
    if (isDiff || failures.length > 0) for (const { path } of group.changes) workspace.closeBuffer(path);
  }
  terminal.stderr.write(summary(applied, isDiff) + hint);
  return outcomes.flatMap(({ failures }) => failures);
}
