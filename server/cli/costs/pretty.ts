import type { RankedCost } from '../../service/ranking';
import { excerptOf } from '../formats/excerpt';
import { type Colors, printable } from '../terminal';
import {
  type CostReport,
  describeCount,
  describeHeat,
  describeSaving,
  lineAt,
  locationOf,
  NO_HOT_PATH,
} from './report';

const MOST_OTHERS = 3;

function entry(ranked: RankedCost, rank: string, report: CostReport, { bold, dim, yellow }: Colors): string {
  const [first, ...others] = ranked.findings;
  const { cost } = first;
  const { line, from, to } = lineAt(first, report);
  const { code, markStart, markWidth } = excerptOf(line, from, to);
  const places = others.slice(0, MOST_OTHERS).map((other) => `Also at ${locationOf(other, report.cwd)}`);
  if (others.length > MOST_OTHERS) places.push(`and ${others.length - MOST_OTHERS} more`);
  const summary = [describeSaving(ranked), describeHeat(cost)].filter(Boolean).join('; ');
  const lines = [
    `${bold(printable(locationOf(first, report.cwd)))}: ${yellow(`${first.rule} ${summary}`)}`,
    printable(cost.plainMessage),
    `${dim('|')} ${code}`,
    `${dim('|')} ${' '.repeat(markStart)}${yellow('^'.repeat(markWidth))}`,
    ...(cost.hotPath.length > 0 ? [`Hot path: ${printable(cost.hotPath.join(' → '))}`] : []),
    `Fix: ${printable(cost.advice)}`,
    ...places.map((place) => dim(printable(place))),
  ];
  return `${bold(rank)}${lines.join(`\n${' '.repeat(rank.length)}`)}\n\n`;
}

export function costsAsText(report: CostReport, colors: Colors): string {
  const { costs, hasHotPath } = report;
  const width = String(costs.length).length;
  const entries = costs.map((cost, i) => entry(cost, `${String(i + 1).padStart(width)}. `, report, colors));
  const hint = costs.length > 0 && !hasHotPath ? `${colors.dim(NO_HOT_PATH)}\n` : '';
  return `${entries.join('')}${describeCount(report)}\n${hint}`;
}
