import { type BoundBody, type BoundExpression, isCompositeStruct, walkBound } from '../../semantics';
import type { Copy } from '../copies/finder';
import { originOf } from '../copies/provenance';
import { storageOf } from '../storage/access';
import { sourcesOf } from '../storage/spelling';

/** Whether an `access` copies a struct that lies somewhere, rather than hands on one that was just made or copied. */
export function copiesStoredValue({ expression, storage, owner }: Copy): boolean {
  if (!isCompositeStruct(expression.type)) return false;
  switch (storage.cause?.kind) {
    case 'unboxing':
      return true;
    case 'cast':
    case 'conditional':
      return (sourcesOf(expression) ?? []).some((source) => storageOf(source, owner).access !== 'value');
    default:
      return originOf(expression, owner) === 'stored';
  }
}

/** For each struct in a body that has a member used on it, that use. */
export function memberUsesIn(body: BoundBody): ReadonlyMap<BoundExpression, BoundExpression> {
  const uses = new Map<BoundExpression, BoundExpression>();
  walkBound(body.block, (node) => {
    if (node.kind !== 'field' && node.kind !== 'property' && node.kind !== 'call' && node.kind !== 'inlineElement')
      return;
    if (node.receiver && isCompositeStruct(node.receiver.type)) uses.set(node.receiver, node);
  });
  return uses;
}

/** Whether a defensive copy is made for the `ToString` that `text + value` implies. */
export function isConcatenation({ node, invocation }: Copy): boolean {
  return invocation?.method.name === 'ToString' && (node.kind === 'operator' || node.kind === 'compound');
}
