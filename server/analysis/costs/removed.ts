import { type BoundBody, type BoundExpression, isCompositeStruct, walkBound } from '../../semantics';
import type { Analysis } from '../analysis';
import type { Copy } from '../copies/finder';
import { producerOf } from '../storage/invocation';
import { memberUsesIn } from './accesses';
import { meltsAway, readsInPlace } from './inlining';
import type { NeedlessLocal } from './needless-locals';
import type { PartialRead } from './partial-reads';

/** For each kind of copy, whether the JIT of modern .NET removes it, so that its fix gains nothing there. */

/** `body.Shape.Area()` needs the copy if any member on the way does. */
function isOnlyReadInPlace(value: BoundExpression, body: BoundBody, analysis: Analysis): boolean {
  const use = analysis.memoFor(body, memberUsesIn).get(value);
  if (!use) return !isLent(value, body, analysis);
  return readsInPlace(use, analysis) && (use.kind !== 'field' || isOnlyReadInPlace(use, body, analysis));
}

/** `Measure(in body.Shape)`, where `Measure` is not inlined. */
function isLent(value: BoundExpression, body: BoundBody, analysis: Analysis): boolean {
  return isCompositeStruct(value.type) && analysis.memoFor(body, lentValues).has(value);
}

function lentValues(body: BoundBody, analysis: Analysis): ReadonlySet<BoundExpression> {
  const lent = new Set<BoundExpression>();
  walkBound(body.block, (node) => {
    const invocation = 'type' in node ? producerOf(node) : undefined;
    for (const { value, refKind } of invocation?.args ?? []) {
      if (refKind !== 'none' && !meltsAway(invocation!.method, analysis)) lent.add(value);
    }
  });
  return lent;
}

export function isReadRemoved({ accesses }: PartialRead, body: BoundBody, analysis: Analysis): boolean {
  const { getter, container } = accesses[0];
  // `table[key].X + table[key].Y` copies nothing, but looks the key up twice.
  const repeatsLookup = accesses.length > 1 && container.definition.name.includes('Dictionary');
  if (!getter || repeatsLookup || !meltsAway(getter, analysis)) return false;
  return accesses.every((access) => isOnlyReadInPlace(access, body, analysis));
}

export function isLocalRemoved({ variable }: NeedlessLocal, body: BoundBody, analysis: Analysis): boolean {
  let isRemoved = true;
  walkBound(body.block, (node) => {
    if (node.kind === 'variable' && node.variable === variable) isRemoved &&= isOnlyReadInPlace(node, body, analysis);
    return isRemoved;
  });
  return isRemoved;
}

/** `point.GetType()`, and `((IShape)square).Area()`. */
export function isBoxRemoved({ node, invocation }: Copy, body: BoundBody, analysis: Analysis): boolean {
  if (invocation) return invocation.method.name === 'GetType';
  return node.kind === 'conversion' && analysis.memoFor(body, receiversIn).has(node);
}

/** The JIT sees the type in such a box, and calls the struct's own member on a copy instead. */
function receiversIn(body: BoundBody): ReadonlySet<BoundExpression> {
  const receivers = new Set<BoundExpression>();
  walkBound(body.block, (node) => {
    const method = node.kind === 'call' ? node.method : node.kind === 'property' ? node.getter : undefined;
    if (method?.isAbstract && 'receiver' in node && node.receiver) receivers.add(node.receiver);
  });
  return receivers;
}
