import type { Finding } from '../../service/api';
import { printable } from '../terminal';
import { printedPlace, type CheckReport } from './format';

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

function annotation(finding: Finding, cwd: string): string {
  const { path, line, column, endLine, endColumn } = printedPlace(finding, cwd);
  const level = finding.severity === 'error' || finding.severity === 'warning' ? finding.severity : 'notice';
  // GitHub takes columns only for a single line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const notes = finding.related.map((related) => {
    const place = printedPlace(related, cwd);
    return `${place.path}:${place.line}: ${related.message}`;
  });
  const properties = `file=${escapeProperty(path)},line=${line},endLine=${endLine}${columns},title=${finding.rule}`;
  return `::${level} ${properties}::${escapeData([finding.message, ...notes].join('\n'))}\n`;
}

/** Workflow commands of GitHub Actions, which become annotations. */
export function github({ findings, cwd }: CheckReport): string {
  return findings.map((finding) => annotation(finding, cwd)).join('');
}
