import { type BoundBody, type BoundCall, type BoundExpression, sameType } from '../../semantics';
import type { Analysis } from '../analysis';
import { targetOf } from '../effects/target';
import { callOf } from '../storage/invocation';
import { ancestorsOf } from '../storage/owners';
import { resultsOf } from '../storage/returns';
import { hasNoEffect } from './purpose';
import { mayBeProbe } from './surroundings';

/** The value that a call seems to change: its receiver, or the first argument of a struct's own static method. */
export function subjectOf({ receiver, method, args, type, container }: BoundCall): BoundExpression | undefined {
  if (method.refKind !== 'none' || method.form !== 'method') return undefined;
  const takesSubject = method.isExtension || (method.isStatic && sameType(container, type));
  const subject = takesSubject ? args.find(({ parameter }) => parameter.ordinal === 0)?.value : receiver;
  return subject && sameType(subject.type, type) ? subject : undefined;
}

/** Whether a call whose result is dropped does nothing at all. */
export function isWastedCall(call: BoundCall, body: BoundBody, analysis: Analysis): boolean {
  const [parent] = ancestorsOf(call, body);
  // `_ = x.M()` drops it on purpose, and `await x.M()` goes on to ask it for its awaiter.
  if (parent?.kind === 'assignment' || parent?.kind === 'call' || parent?.kind === 'await' || mayBeProbe(call, body))
    return false;
  const { body: callee } = call.method;
  const results = callee && resultsOf(callee);
  const isSubject = (result: BoundExpression): boolean =>
    result.kind === 'this' ||
    result.kind === 'throwExpression' ||
    (result.kind === 'conditional' && isSubject(result.whenTrue) && isSubject(result.whenFalse)) ||
    (result.kind === 'variable' &&
      result.variable.kind === 'parameter' &&
      !analysis.copiesIn(callee!).locals.changed.has(result.variable));
  // One that hands back what it was given is called for its checks.
  if (results?.every(isSubject) || call.method.metadata?.effects?.handsBack) return false;
  return hasNoEffect(targetOf(callOf(call)), { analysis });
}
