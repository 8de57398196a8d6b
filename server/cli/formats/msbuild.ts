import type { Finding } from '../../service/api';
import { printable } from '../terminal';
import { printedPlace, type CheckReport } from './format';

/** The compiler's own form, which MSBuild, Visual Studio and problem matchers read. */
export function msbuild({ findings, cwd }: CheckReport): string {
  const print = (finding: Finding): string => {
    const { path, line, column } = printedPlace(finding, cwd);
    const category = finding.severity === 'error' || finding.severity === 'warning' ? finding.severity : 'info';
    return `${printable(`${path}(${line},${column}): ${category} ${finding.rule}: ${finding.message}`)}\n`;
  };
  return findings.map(print).join('');
}
