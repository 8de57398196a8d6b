import { invalidDefault } from './design/invalid-default';
import { defaultThrows } from './hazards/default-throws';
import { spareChange } from './lost-writes/spare-change';
import { unreadChange } from './lost-writes/unread-change';
import type { Rule } from './rule';

/** Each rule that took over findings from another, with that one. What silenced them there still does. */
export const FORMER_RULES: ReadonlyMap<Rule, Rule> = new Map([
  [spareChange, unreadChange],
  [defaultThrows, invalidDefault],
]);

export function withHeirs(rule: Rule): Rule[] {
  return [rule, ...[...FORMER_RULES.keys()].filter((heir) => FORMER_RULES.get(heir) === rule)];
}
