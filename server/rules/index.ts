import { costRules } from './costs';
import { designRules } from './design';
import { dialectRules } from './dialect';
import { hazardRules } from './hazards';
import { inputRules } from './input';
import { lostWriteRules } from './lost-writes';
import type { Rule } from './rule';

export { ruleMarkdown } from './page';

const families: readonly (readonly Rule[])[] = [
  // One line for each folder.
  inputRules,
  lostWriteRules,
  costRules,
  designRules,
  dialectRules,
  hazardRules,
];

/** In the order of their ids. */
export const allRules: readonly Rule[] = families.flat().sort((a, b) => (a.id < b.id ? -1 : 1));

/** The rules that a person means by an id, a prefix of ids or a name, in any case. */
export function rulesMatching(word: string): readonly Rule[] {
  const prefix = word.toUpperCase();
  const isPrefix = /^SL\d*$/.test(prefix);
  return allRules.filter((rule) => (isPrefix ? rule.id.startsWith(prefix) : rule.name === word.toLowerCase()));
}
