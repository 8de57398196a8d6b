import type { Finding, FindingCost } from './api';

export type CostlyFinding = Finding & { readonly cost: FindingCost };

/** The findings that one change mends, the costliest first. */
export interface RankedCost {
  readonly findings: readonly [CostlyFinding, ...CostlyFinding[]];
  /** Saved when each of them runs once. */
  readonly bytes: number;
  readonly score: number;
}

/** Without a declaration to change, findings go together when they share a line and their advice. */
function groupOf({ rule, path, start, cost: { mendedAt, advice } }: CostlyFinding): string {
  return (
    mendedAt ? [rule, mendedAt.path, mendedAt.start.line, mendedAt.start.character] : [rule, path, start.line, advice]
  ).join();
}

/** Cold code comes last whatever it copies. */
const isCold = ({ cost }: CostlyFinding): number => Number(cost.heat.level === 'cold');

function inPlaceOrder(a: Finding, b: Finding): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.start.line - b.start.line || a.start.character - b.start.character;
}

/** Nobody waits for a test or for an exception, so their costs are not worth a place even in a short list. */
function isWorthRanking(finding: Finding): finding is CostlyFinding {
  const { cost } = finding;
  return cost !== undefined && cost.heat.cold !== 'unshipped' && cost.heat.cold !== 'errorPath';
}

/** The costliest first. A finding whose fix gains nothing is left out. */
export function rankCosts(findings: readonly Finding[]): RankedCost[] {
  const costly = findings
    .filter(isWorthRanking)
    .sort((a, b) => isCold(a) - isCold(b) || b.cost.score - a.cost.score || inPlaceOrder(a, b));
  const groups = new Map<string, [CostlyFinding, ...CostlyFinding[]]>();
  for (const finding of costly) {
    const group = groups.get(groupOf(finding));
    if (group) group.push(finding);
    else groups.set(groupOf(finding), [finding]);
  }
  const ranked = [...groups.values()].map((group) => ({
    findings: group,
    bytes: group.reduce((sum, { cost }) => sum + cost.bytes, 0),
    score: group.reduce((sum, { cost }) => sum + cost.score, 0),
  }));
  return ranked.sort((a, b) => isCold(a.findings[0]) - isCold(b.findings[0]) || b.score - a.score);
}
