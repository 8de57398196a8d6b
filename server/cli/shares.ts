import type { Finding } from '../service/api';
import type { Statistics } from '../service/statistics';
import type { Workspace } from '../workspace';
import type { Census } from '../workspace/unknown/census';
import type { Invocation } from './command';
import { selectionOf } from './selection';

/** The share of unknown accesses is estimated from so many files of a project. `--stats` counts all. */
const SAMPLED_FILES = 200;

/** What the check of some of a workspace's files gives. It is plain data, which a thread can hand to another. */
export interface Share {
  /** How many could be read. */
  readonly files: number;
  /** Old ones are among them. */
  readonly findings: readonly Finding[];
  /** For the files in the census's sample. */
  readonly statistics: ReadonlyMap<string, Statistics>;
  /** SL0002 from the workspace, some of which show only once a file or an assembly is read. */
  readonly problems: readonly Finding[];
}

export function censusFor(workspace: Workspace, { flags }: Invocation): Census {
  return workspace.census(flags.has('stats') ? Infinity : SAMPLED_FILES);
}

export function checkShare(
  workspace: Workspace,
  paths: readonly string[],
  invocation: Invocation,
  onFile: (index: number) => void = () => {},
): Share {
  const { service } = workspace;
  const { flags } = invocation;
  const withAnchors = flags.get('format')?.at(-1) === 'sarif' || flags.has('write-baseline');
  const options = { wants: selectionOf(invocation), withBaselined: true, withAnchors };
  const census = censusFor(workspace, invocation);
  const findings: Finding[] = [];
  const statistics = new Map<string, Statistics>();
  let files = 0;
  paths.forEach((path, index) => {
    onFile(index);
    if (service.textOf(path) === undefined) return;
    files++;
    for (const finding of service.check(path, options)) findings.push(finding);
    const counted = census.visit(path);
    if (counted) statistics.set(path, counted);
    service.release(path);
  });
  return { files, findings, statistics, problems: workspace.problems() };
}
