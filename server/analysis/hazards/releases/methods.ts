import type { BoundExpression, MethodSymbol } from '../../../semantics';
import { isReferenceType } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { isDispatched } from '../../effects/model';
import { type FieldPath, overlaps } from '../../storage/field-paths';
import type { Invocation } from '../../storage/invocation';
import { verbOf } from '../../storage/words';
import { timelineOf } from '../shared/timeline';

/** Which methods of a struct release something, and guard against doing so twice. */

/** Effects alone cannot tell a release from `Flush` or `TryTake`, which also reset a field and do work. */
const RELEASING_VERB = /^(Try)?(Dispose|Release|Free|Return|Close)(?![a-z])/;
/** What a class is expected to bear twice. */
const REPEATABLE_VERBS = new Set(
  'dispose close cancel clear stop remove unregister unsubscribe suppress assert log'.split(' '),
);
const DEEPEST_CALL = 3;

const soundsLikeRelease = (method: MethodSymbol): boolean => RELEASING_VERB.test(method.name);

export function mayRelease(method: MethodSymbol): boolean {
  return !method.isStatic && method.containingType.typeKind === 'struct' && soundsLikeRelease(method);
}

/** The field that a release both reads and resets, where a second release would do harm. */
export function flagOf(method: MethodSymbol, analysis: Analysis): FieldPath | undefined {
  const { reads, writes } = analysis.effectsOf(method).self;
  const flag = writes.find((write) => write.stores !== 'any' && reads.some((read) => overlaps(read, write)));
  return flag && harmsTwice(method, analysis, 0) ? flag.path : undefined;
}

function harmsTwice(method: MethodSymbol, analysis: Analysis, depth: number): boolean {
  if (!method.body) {
    // A library's enumerators are copied all the time, and are built for it.
    const isEnumerator = method.containingType.membersNamed('MoveNext').length > 0;
    return !isEnumerator && analysis.outsideEffectsOf(method).verdict !== 'no';
  }
  return timelineOf(method.body, analysis).own.some((moment) => {
    // `owner.depth--`
    if (moment.kind === 'write') return moment.node.kind === 'compound' && isShared(moment.expression);
    return (
      moment.kind === 'call' && !moment.invocation.method.property && callHarmsTwice(moment.invocation, analysis, depth)
    );
  });
}

function callHarmsTwice(invocation: Invocation, analysis: Analysis, depth: number): boolean {
  const { method } = invocation;
  if (isReferenceType(method.containingType.type)) {
    const keepsContract = isDispatched(method) || !method.body || method.name === 'Dispose';
    if (keepsContract && REPEATABLE_VERBS.has(verbOf(method) ?? '')) return false;
  } else if (method.body) {
    return depth < DEEPEST_CALL && harmsTwice(method, analysis, depth + 1);
  }
  // Effects count a pool's `Return` as nothing that a caller can see.
  return soundsLikeRelease(method) || analysis.outsideEffectsOf(invocation).verdict !== 'no';
}

function isShared(node: BoundExpression): boolean {
  if (node.kind !== 'field' && node.kind !== 'property')
    return node.kind === 'arrayElement' || node.kind === 'pointerElement';
  return !node.receiver || isReferenceType(node.receiver.type) || isShared(node.receiver);
}
