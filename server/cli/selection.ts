import { rulesMatching } from '../rules';
import type { Severity } from '../rules/rule';
import { choiceOf, listOf, UsageError, type Flag, type Invocation } from './command';

export type Selection = (ruleId: string, severity: Severity) => boolean;

/** The most severe first. */
const LEVELS: readonly Severity[] = ['error', 'warning', 'suggestion', 'silent'];

export const SELECTION_FLAGS: readonly Flag[] = [
  { name: 'severity', value: 'LEVEL', help: 'Print this and above: error, warning (default), suggestion or silent' },
  { name: 'select', value: 'IDS', help: 'Print exactly these rules, whatever their severity, such as SL1,SL2005' },
  { name: 'ignore', value: 'IDS', help: 'Leave these rules out' },
];

export function unknownRule(word: string): UsageError {
  return new UsageError(`unknown rule '${word}'; 'structlens explain' lists the rules`);
}

function idsOf(invocation: Invocation, flag: string): Set<string> {
  const ids = listOf(invocation, flag).flatMap((word) => {
    const rules = rulesMatching(word);
    if (rules.length === 0) throw unknownRule(word);
    return rules.map((rule) => rule.id);
  });
  return new Set(ids);
}

export function selectionOf(invocation: Invocation): Selection {
  const selected = idsOf(invocation, 'select');
  const ignored = idsOf(invocation, 'ignore');
  if (invocation.flags.has('select') && selected.size === 0) throw new UsageError('--select needs at least one rule');
  const levels = LEVELS.slice(0, LEVELS.indexOf(choiceOf(invocation, 'severity', LEVELS) ?? 'warning') + 1);
  return (id, severity) => !ignored.has(id) && (selected.size > 0 ? selected.has(id) : levels.includes(severity));
}
