import type { Rule } from '../../rules/rule';
import type { SyntaxTree } from '../../syntax/tree';

/** The last pragma that concerns the rule decides. As in C#, one without ids does not silence errors. */
export function isDisabledByPragma(tree: SyntaxTree, rule: Rule, offset: number): boolean {
  const last = tree.pragmas.findLast(
    ({ start, ids, disable }) =>
      start < offset &&
      (ids.length === 0 ? !disable || rule.severity !== 'error' : ids.some((id) => id.toUpperCase() === rule.id)),
  );
  return last?.disable ?? false;
}
