import type { BoundBody, BoundExpression, BoundNode, BoundStatement } from '../../semantics';
import { ancestorsOf } from '../storage/owners';
import { chainOf, mentionsAccess, sameAccess } from '../storage/spelling';
import { wordsOf } from '../storage/words';

/** What the code around a change says about it. */

const REMOVALS = new Set(['remove', 'clear', 'pop', 'dequeue']);

function replaces(statement: BoundStatement, chain: readonly BoundExpression[]): boolean {
  if (statement.kind !== 'expression') return false;
  const { expression } = statement;
  if (expression.kind === 'assignment') {
    const { target, value } = expression;
    return chain.some((link) => sameAccess(link, target)) && !mentionsAccess(value, target);
  }
  if (expression.kind !== 'call' || !REMOVALS.has(wordsOf(expression.method.name)[0])) return false;
  return chain.slice(1).some((link) => link.kind !== 'this' && sameAccess(link, expression.receiver));
}

/**
 * Whether the original is assigned, or removed from its collection, by the statement after `node`; with `atLeisure`, by
 * any later one before it is used again.
 */
export function isReplacedNext(
  node: BoundNode,
  original: BoundExpression,
  body: BoundBody,
  atLeisure: boolean,
): boolean {
  const chain = chainOf(original);
  let inner = node;
  for (const outer of ancestorsOf(node, body)) {
    if (outer.kind === 'lambda' || outer.kind === 'localFunction' || chain.length === 0) return false;
    if (outer.kind === 'expression' && replaces(outer, chain)) return true;
    if ((outer.kind === 'loop' || outer.kind === 'foreach') && !atLeisure) return false;
    const later =
      outer.kind === 'block' ? outer.statements.slice(outer.statements.indexOf(inner as BoundStatement) + 1) : [];
    for (const statement of later) {
      if (replaces(statement, chain)) return true;
      if (!atLeisure || statement.kind === 'return' || mentionsAccess(statement, chain[0])) return false;
    }
    inner = outer;
  }
  return false;
}

/** Whether it lies in a lambda that is handed to something like `Assert.Throws`. */
export function isExpectedToThrow(node: BoundNode, body: BoundBody): boolean {
  const ancestors = ancestorsOf(node, body);
  const lambda = ancestors.findIndex((each) => each.kind === 'lambda');
  const taker = ancestors.slice(lambda + 1).find((each) => each.kind !== 'conversion');
  return lambda >= 0 && taker?.kind === 'call' && /Throw|Catch|Exception/.test(taker.method.name);
}

/** Whether it may be there only to see it throw, or to time it: in a `try` that catches, or a lambda with no input. */
export function mayBeProbe(node: BoundNode, body: BoundBody): boolean {
  const ancestors = ancestorsOf(node, body);
  return ancestors.some((each, i) => {
    if (each.kind === 'lambda') return each.body.method.parameters.length === 0;
    return (
      each.kind === 'try' &&
      each.catches.length > 0 &&
      ancestors[i - 1] === each.block &&
      each.block.statements.length <= 2
    );
  });
}
