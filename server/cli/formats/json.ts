import { toJson } from '../terminal';
import { printedPlace, type CheckReport } from './format';
import { countsByRule } from './summary';

export function json({ files, findings, unknown, baseline, isSummary, cwd }: CheckReport): string {
  return toJson({
    files,
    findings: findings.map((finding) => ({
      rule: finding.rule,
      severity: finding.severity,
      ...printedPlace(finding, cwd),
      message: finding.message,
      related: finding.related.map((related) => ({ ...printedPlace(related, cwd), message: related.message })),
    })),
    unknown,
    baseline,
    summary: isSummary ? countsByRule(findings) : undefined,
  });
}
