import { type BoundBody, type BoundExpression, walkBound } from '../../semantics';

/** The values of a body's own `return` statements. */
export function resultsOf(body: BoundBody): BoundExpression[] {
  const results: BoundExpression[] = [];
  walkBound(body.block, (node) => {
    if (node.kind === 'return' && node.value) results.push(node.value);
    return !('type' in node) && node.kind !== 'localFunction';
  });
  return results;
}
