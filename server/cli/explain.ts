import { allRules, ruleMarkdown, rulesMatching } from '../rules';
import type { Rule } from '../rules/rule';
import { ExitCode, UsageError, type Command } from './command';
import { unknownRule } from './selection';
import type { Colors } from './terminal';

function list(rules: readonly Rule[], colors: Colors): string {
  const width = Math.max(...rules.map((rule) => rule.name.length));
  const row = ({ id, name, severity, docs }: Rule): string =>
    `${colors.bold(id)}  ${name.padEnd(width)}  ${severity.padEnd(10)}  ${docs.summary.trim().replace(/\s+/g, ' ')}\n`;
  return rules.map(row).join('');
}

export const explainCommand: Command = {
  name: 'explain',
  operands: '[ID]',
  summary: 'Describe a rule, given its id or name, or list the rules',
  flags: [],
  run({ operands, terminal: { stdout } }) {
    if (operands.length > 1) throw new UsageError('explain takes one rule');
    const rules = operands.length === 0 ? allRules : rulesMatching(operands[0]);
    if (rules.length === 0) throw unknownRule(operands[0]);
    if (rules.length > 1) stdout.write(list(rules, stdout.colors));
    else stdout.write(ruleMarkdown(rules[0]).replace(/^#+ .*/gm, (heading) => stdout.colors.bold(heading)));
    return ExitCode.clean;
  },
};
