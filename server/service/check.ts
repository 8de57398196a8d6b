import { FORMER_RULES, withHeirs } from '../rules/heirs';
import { notAnalysed, syntaxError, unusedSuppression } from '../rules/input';
import type { Rule } from '../rules/rule';
import { isInBrokenStatement } from './broken-code';
import { oneForEachCause } from './causes';
import { hasWrongSymbols } from './inactive/wrong-symbols';
import type { RuleReport, RuleRunner } from './rule-runner';
import { isSuppressedByAttribute } from './suppression/attributes';
import { ignoreComments, reportUnused, useComments } from './suppression/comments';
import { isDisabledByPragma } from './suppression/pragmas';
import { isTemplate } from './templates';

function withoutRepeats(reports: readonly RuleReport[]): RuleReport[] {
  const seen = new Set<string>();
  return reports.filter(({ rule, span, message }) => {
    const key = `${rule.id} ${span.start} ${span.end} ${message}`;
    return !seen.has(key) && seen.add(key);
  });
}

export function inSourceOrder(a: RuleReport, b: RuleReport): number {
  return (
    a.span.start - b.span.start || a.span.end - b.span.end || Number(a.rule.id.slice(2)) - Number(b.rule.id.slice(2))
  );
}

/** What the wanted rules have to say about a file, after suppression and in source order. */
export function checkFile(runner: RuleRunner, wanted: readonly Rule[], isOn: (rule: Rule) => boolean): RuleReport[] {
  const { file } = runner.context;
  const { tree } = file;
  const comments = ignoreComments(tree);
  const judgesComments = comments.length > 0 && wanted.includes(unusedSuppression) && tree.problems().length === 0;
  // Only a rule that has run can show that a comment is unused, so the rules that comments name run too.
  const named = judgesComments ? comments.flatMap(({ entries }) => entries.flatMap((entry) => entry.rules)) : [];
  const results = runner.run([...new Set([...wanted, ...named.flatMap(withHeirs).filter(isOn)])]);

  const trustsSyntaxErrors = !wanted.includes(syntaxError) || !(isTemplate(tree) || hasWrongSymbols(file));
  const isSound = ({ rule, span }: RuleReport): boolean =>
    rule === syntaxError ? trustsSyntaxErrors : rule === notAnalysed || !isInBrokenStatement(tree, span);
  const silences = (rule: Rule, offset: number): boolean =>
    useComments(comments, rule, offset) ||
    isDisabledByPragma(tree, rule, offset) ||
    (rule !== notAnalysed && isSuppressedByAttribute(file, rule.id, offset));
  const isSuppressed = ({ rule, span }: RuleReport): boolean => {
    const former = FORMER_RULES.get(rule);
    return silences(rule, span.start) || (former !== undefined && silences(former, span.start));
  };
  const canJudge = (rules: readonly Rule[]): boolean => {
    const ran = rules.flatMap((rule) => results.get(rule) ?? []);
    return ran.length > 0 && ran.every((result) => result.isComplete);
  };

  const found = withoutRepeats([...results.values()].flatMap((result) => result.reports)).filter(isSound);
  const suppressed = new Set(found.filter(isSuppressed));
  const shown = found.filter((report) => !suppressed.has(report) && wanted.includes(report.rule)).sort(inSourceOrder);
  const reports = oneForEachCause(shown, [...suppressed], file);
  const unused = judgesComments ? reportUnused(file, comments, canJudge).filter((each) => !isSuppressed(each)) : [];
  return [...reports, ...unused].sort(inSourceOrder);
}
