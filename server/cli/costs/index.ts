import type { Finding } from '../../service/api';
import { layoutReport } from '../../service/layout-report';
import { rankCosts } from '../../service/ranking';
import type { Workspace } from '../../workspace';
import { choiceOf, ExitCode, type Command, type Invocation } from '../command';
import { nothingToCheck, openWorkspace, WORKSPACE_FLAGS } from '../open';
import { Progress } from '../progress';
import { complain, displayPath } from '../terminal';
import { topOf } from '../top';
import { costsAsHtml } from './html';
import { costsAsJson } from './json';
import { costsAsText } from './pretty';
import type { CostReport } from './report';

const DEFAULT_TOP = 20;

function findingsIn(
  workspace: Workspace,
  paths: readonly string[],
  withLosses: boolean,
  { terminal }: Invocation,
): Finding[] {
  const { service } = workspace;
  const progress = new Progress(terminal.stderr);
  const wants = (rule: string, severity: string): boolean =>
    rule.startsWith('SL2')
      ? severity !== 'none'
      : withLosses && rule.startsWith('SL1') && (severity === 'warning' || severity === 'error');
  const findings = paths.flatMap((path, index) => {
    progress.show('Weighing', index, paths.length);
    const found = service.check(path, { wants, withBaselined: true });
    service.release(path);
    return found;
  });
  progress.clear();
  return findings;
}

function costs(invocation: Invocation): number {
  const { terminal, version } = invocation;
  const format = choiceOf(invocation, 'format', ['pretty', 'json', 'html']) ?? 'pretty';
  const top = topOf(invocation) ?? DEFAULT_TOP;
  const workspace = openWorkspace(invocation);
  const { service } = workspace;
  const paths = workspace.targets().filter((path) => service.textOf(path) !== undefined);
  if (paths.length === 0) throw nothingToCheck(workspace, invocation);

  const findings = findingsIn(workspace, paths, format === 'html', invocation);
  const ranked = rankCosts(findings);
  const report: CostReport = {
    files: paths.length,
    costs: ranked.slice(0, top),
    total: ranked.length,
    hasHotPath: findings.some(({ cost }) => cost?.heat.rhythm),
    cwd: terminal.cwd,
    textOf: (path) => service.textOf(path),
  };
  for (const { path, message } of workspace.problems())
    complain(terminal, `${displayPath(terminal.cwd, path)}: ${message}`);
  if (format === 'html') {
    const losses = findings.filter(({ rule }) => rule.startsWith('SL1'));
    terminal.stdout.write(costsAsHtml({ ...report, losses, layouts: layoutReport(service, paths), version }));
  } else {
    terminal.stdout.write(format === 'json' ? costsAsJson(report) : costsAsText(report, terminal.stdout.colors));
  }
  return ExitCode.clean;
}

export const costsCommand: Command = {
  name: 'costs',
  operands: '[PATH…]',
  summary: 'Rank the copies and boxes that cost the most',
  flags: [
    { name: 'top', value: 'N', help: `List this many, ${DEFAULT_TOP} by default` },
    {
      name: 'format',
      value: 'FORMAT',
      help: 'pretty (default), json, or html for a page with lost writes and layouts too',
    },
    ...WORKSPACE_FLAGS,
  ],
  run: costs,
};
