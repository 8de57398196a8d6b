import { describeUnknown } from '../../../shared/unknown-text';
import { notAnalysed } from '../../rules/input';
import type { Severity } from '../../rules/rule';
import type { Finding, Place } from '../../service/api';
import { counted, printable } from '../terminal';
import { excerptOf } from './excerpt';
import { printedPlace, type CheckReport } from './format';
import { describeBaseline, summaryTable } from './summary';

type Paint = (text: string) => string;

const NOUNS: readonly (readonly [Severity, string])[] = [
  ['error', 'error'],
  ['warning', 'warning'],
  ['suggestion', 'suggestion'],
  ['silent', 'silent finding'],
];

class PrettyPrinter {
  private readonly linesByPath = new Map<string, readonly string[]>();

  constructor(private readonly report: CheckReport) {}

  finding(finding: Finding): string {
    const { bold, cyan, red, yellow, blue } = this.report.colors;
    const paint = finding.severity === 'error' ? red : finding.severity === 'warning' ? yellow : blue;
    const label = bold(paint(`${finding.severity} ${finding.rule}`));
    const gutter = 4 + Math.max(...[finding, ...finding.related].map(({ start }) => String(start.line + 1).length));
    const lines = [
      `${bold(this.location(finding))}: ${label}: ${printable(finding.message)}`,
      // SL0002 is about a whole input, which need not be text.
      ...(finding.rule === notAnalysed.id ? [] : this.excerpt(finding, gutter, '^', paint)),
      ...finding.related.flatMap((related) => [
        `  ${this.location(related)}: ${printable(related.message)}`,
        ...this.excerpt(related, gutter, '-', cyan),
      ]),
    ];
    return `${lines.join('\n')}\n\n`;
  }

  summary(): string {
    const { files, findings, unknown, baseline, colors } = this.report;
    const checked = `Checked ${counted(files, 'file')}`;
    const caveat = unknown ? ` ${describeUnknown(unknown).map(printable).join('\n')}` : '';
    const rest = `${caveat}\n${baseline ? describeBaseline(baseline) : ''}`;
    const none = baseline ? 'no new findings' : 'no findings';
    if (findings.length === 0) return `${checked}: ${unknown ? none : colors.green(none)}.${rest}`;
    const counts = NOUNS.flatMap(([severity, noun]) => {
      const count = findings.filter((finding) => finding.severity === severity).length;
      return count > 0 ? [counted(count, noun)] : [];
    });
    const hint = colors.dim(`To learn about a rule: structlens explain ${findings[0].rule}`);
    return `${checked}: ${colors.bold(counts.join(', '))}.${rest}${hint}\n`;
  }

  private location(place: Place): string {
    const { path, line, column } = printedPlace(place, this.report.cwd);
    return `${printable(path)}:${line}:${column}`;
  }

  /** The first line of the place, with a mark below it. */
  private excerpt({ path, start, end }: Place, gutter: number, mark: string, paint: Paint): string[] {
    if (!this.linesByPath.has(path)) this.linesByPath.set(path, this.report.textOf(path)?.split(/\r\n?|\n/) ?? []);
    const line = this.linesByPath.get(path)![start.line];
    if (line === undefined) return [];
    const lastColumn = end.line === start.line ? end.character : line.length;
    const { code, markStart, markWidth } = excerptOf(line, start.character, lastColumn);
    const margin = (label: string): string => this.report.colors.dim(`${label.padStart(gutter)} |`);
    return [
      `${margin(String(start.line + 1))} ${code}`,
      `${margin('')} ${' '.repeat(markStart)}${paint(mark.repeat(markWidth))}`,
    ];
  }
}

export function pretty(report: CheckReport): string {
  const printer = new PrettyPrinter(report);
  if (report.isSummary) return summaryTable(report.findings) + printer.summary();
  return report.findings.map((finding) => printer.finding(finding)).join('') + printer.summary();
}
