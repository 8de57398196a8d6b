import type { BoundAssignment, BoundBody, BoundExpression, BoundNode, BoundStatement } from '../../semantics';
import { sameType } from '../../semantics';
import { ancestorsOf } from '../storage/owners';
import { chainOf, mentionsAccess, sameAccess } from '../storage/spelling';
import { wordsOf } from '../storage/words';

/** What the code around a change says about it. */

const REMOVALS = new Set(['remove', 'clear', 'pop', 'dequeue']);

/** As `sameAccess`, but a `ref` and a `ref readonly` property of one type, like `ValueRW` and `ValueRO`, count as one. */
function sameStorage(a: BoundExpression | undefined, b: BoundExpression | undefined): boolean {
  if (sameAccess(a, b)) return true;
  if (a?.kind === 'field' && b?.kind === 'field') return a.field === b.field && sameStorage(a.receiver, b.receiver);
  if (a?.kind !== 'property' || b?.kind !== 'property' || a.args.length + b.args.length > 0) return false;
  const kinds = [a.property.refKind, b.property.refKind];
  return (
    kinds.includes('ref') &&
    kinds.includes('refReadonly') &&
    sameType(a.type, b.type) &&
    sameAccess(a.receiver, b.receiver)
  );
}

/** The assignment that a statement is, if its target is one of `chain`. */
function assignmentTo(
  chain: readonly BoundExpression[],
  statement: BoundNode | undefined,
): BoundAssignment | undefined {
  if (statement?.kind !== 'expression' || statement.expression.kind !== 'assignment') return undefined;
  const { target } = statement.expression;
  return chain.some((link) => sameStorage(link, target)) ? statement.expression : undefined;
}

/** Whether the statement takes something out of a collection that the original, `chain[0]`, lies in. */
function removes(statement: BoundStatement, chain: readonly BoundExpression[]): boolean {
  const call = statement.kind === 'expression' && statement.expression;
  if (!call || call.kind !== 'call' || !REMOVALS.has(wordsOf(call.method.name)[0])) return false;
  // `RemoveAll(each => …)` may well leave it where it is.
  if (call.args.some(({ value: { type } }) => type.kind === 'named' && type.definition.typeKind === 'delegate'))
    return false;
  return chain.slice(1).some((link) => sameAccess(link, call.receiver));
}

function replaces(statement: BoundStatement, chain: readonly BoundExpression[]): boolean {
  const assignment = assignmentTo(chain, statement);
  return assignment ? !mentionsAccess(assignment.value, assignment.target) : removes(statement, chain);
}

/** Whether the statement before that of `node` assigns the original. */
export function isAssignedJustBefore(node: BoundNode, original: BoundExpression, body: BoundBody): boolean {
  const ancestors = ancestorsOf(node, body);
  const depth = ancestors.findIndex((each) => !('type' in each));
  const [statement, block] = ancestors.slice(depth);
  if (block?.kind !== 'block' || statement.kind === 'loop') return false;
  return !!assignmentTo([original], block.statements[block.statements.indexOf(statement as BoundStatement) - 1]);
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
    if (outer.kind === 'expression' && (assignmentTo(chain, outer) || replaces(outer, chain))) return true;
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

/** It is the object in `it.Add(1);` or in `it[key] = 1`. */
export function isFilled(object: BoundExpression, body: BoundBody): boolean {
  const [access, user] = ancestorsOf(object, body);
  if (!access || !('receiver' in access) || access.receiver !== object) return false;
  return access.kind === 'call' ? user.kind === 'expression' : 'target' in user && user.target === access;
}
