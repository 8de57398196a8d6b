import { basename } from 'node:path';
import type { Finding } from '../service/api';
import { anchorOf, identityOf } from '../service/baseline';
import { loadCrypto } from '../workspace/libraries';

/**
 * Names each finding for a baseline and for SARIF: a hash of its file's name, rule, member and code, and then which of
 * those that are alike it is. It takes all of a file's findings, old ones too, in source order.
 */
export function fingerprintsOf(findings: readonly Finding[]): Map<Finding, string> {
  const seen = new Map<string, number>();
  const fingerprintOf = (finding: Finding): string => {
    const identity = `${basename(finding.path).normalize()}\n${identityOf(finding.rule, anchorOf(finding))}`;
    const occurrence = (seen.get(finding.path + identity) ?? 0) + 1;
    seen.set(finding.path + identity, occurrence);
    return `${loadCrypto().createHash('sha256').update(identity).digest('hex').slice(0, 16)}:${occurrence}`;
  };
  return new Map(findings.map((finding) => [finding, fingerprintOf(finding)]));
}
