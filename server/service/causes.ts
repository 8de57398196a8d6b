import type { SourceFile } from '../semantics';
import type { RuleReport } from './rule-runner';

function yields({ rule: { yieldsTo }, span }: RuleReport, others: readonly RuleReport[]): boolean {
  return (
    !!yieldsTo &&
    others.some((other) => other.rule.id === yieldsTo && other.span.start === span.start && other.span.end === span.end)
  );
}

/**
 * Makes one finding of the reports that share a cause: the first, with the others as related locations. It is silent
 * when any of them is suppressed. `reports` are in source order.
 */
export function oneForEachCause(
  reports: readonly RuleReport[],
  suppressed: readonly RuleReport[],
  file: SourceFile,
): RuleReport[] {
  const settled = new Set(suppressed.map(({ cause }) => cause));
  return reports.flatMap((report) => {
    const { cause, related = [] } = report;
    if (yields(report, reports)) return [];
    if (cause === undefined) return report;
    if (settled.has(cause)) return [];
    settled.add(cause);
    const others = reports
      .filter((other) => other.cause === cause && other !== report)
      .map(({ span }) => ({
        location: { file, start: span.start, end: span.end },
        message: 'The same copy is changed here too',
      }));
    return { ...report, related: [...related, ...others] };
  });
}
