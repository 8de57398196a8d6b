import { producerOf } from '../../analysis';
import { sameAccess } from '../../analysis/storage/spelling';
import { wordsOf } from '../../analysis/storage/words';
import type { BoundExpression, BoundNode, MethodSymbol } from '../../semantics';
import { displayName, walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import type { Scope } from './scope';

/** A place where code works on the collection or the object that an original lies in. */
export interface HolderUse {
  readonly span: Span;
  /** After it, an index or a key may name another element, or none. */
  readonly movesElements: boolean;
}

/** IL cannot tell `RemoveAt` from `Add`, as both write the collection. */
const MOVING_VERBS = new Set('remove delete destroy clear insert sort reverse shuffle swap pop dequeue'.split(' '));
/** A callee counts with what it does to the holder, through this many calls, as `Kill(i)` does with `RemoveAt`. */
const DEEPEST_CALL = 3;

function useAt(node: BoundNode, holder: BoundExpression, depth: number): Omit<HolderUse, 'span'> | undefined {
  if (node.kind === 'assignment') {
    // `items[i] = items[--count]` fills the gap with another element.
    const isElement = (each: BoundExpression): boolean =>
      (each.kind === 'arrayElement' || (each.kind === 'property' && each.args.length > 0)) &&
      sameAccess(each.receiver, holder);
    if (isElement(node.target)) return { movesElements: isElement(node.value) };
  }
  const invocation = 'type' in node ? producerOf(node) : undefined;
  if (!invocation) return undefined;
  const { method, receiver, args } = invocation;
  const handed = [receiver, ...args.map(({ value }) => (value.kind === 'conversion' ? value.operand : value))];
  if (node.kind === 'call' && handed.some((each) => each && sameAccess(each, holder)))
    return { movesElements: wordsOf(displayName(method)).some((word) => MOVING_VERBS.has(word)) };
  const inner = holder.kind === 'variable' && !method.containingMethod ? [] : usesWithin(method, holder, depth + 1);
  return inner.length > 0 ? { movesElements: inner.some((use) => use.movesElements) } : undefined;
}

function usesWithin(method: MethodSymbol, holder: BoundExpression, depth: number): HolderUse[] {
  const uses: HolderUse[] = [];
  const body = depth <= DEEPEST_CALL ? method.body : undefined;
  if (!body) return uses;
  walkBound(body.block, (node) => {
    const use = useAt(node, holder, depth);
    if (use) uses.push({ ...use, span: node.syntax });
  });
  return uses;
}

export function usesOfHolder(holder: BoundExpression, { body }: Scope): HolderUse[] {
  // Every call of a member is one on `this`.
  return holder.kind === 'this' ? [] : usesWithin(body.method, holder, 0);
}
