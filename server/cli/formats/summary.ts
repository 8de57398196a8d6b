import { allRules } from '../../rules';
import type { Finding } from '../../service/api';
import { groupBy } from '../../workspace/collections';
import { counted } from '../terminal';
import type { BaselineCounts } from './format';

export interface RuleCount {
  readonly rule: string;
  readonly name: string;
  readonly count: number;
}

/** The most frequent first. */
export function countsByRule(findings: readonly Finding[]): RuleCount[] {
  const groups = groupBy(findings, ({ rule }) => rule);
  return allRules
    .map(({ id, name }) => ({ rule: id, name, count: groups.get(id)?.length ?? 0 }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
}

export function describeBaseline({ hidden, gone }: BaselineCounts): string {
  const hides = `The baseline hides ${counted(hidden, 'old finding')}`;
  if (gone === 0) return `${hides}; none is gone.\n`;
  return `${hides}; ${counted(gone, 'is', 'are')} gone. --write-baseline drops ${gone === 1 ? 'it' : 'them'} from the file.\n`;
}

export function summaryTable(findings: readonly Finding[]): string {
  const counts = countsByRule(findings);
  const width = String(counts[0]?.count).length;
  return counts.map(({ rule, name, count }) => `${String(count).padStart(width)}  ${rule}  ${name}\n`).join('');
}
