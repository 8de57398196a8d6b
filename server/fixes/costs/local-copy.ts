import type { BoundExpression } from '../../semantics';
import type { Fix } from '../fix';
import { explicitCopy, sharedCopy } from '../repairs/local-copy';
import type { Scope } from '../repairs/scope';

/** Spells a defensive copy out. One that later calls share would pass on a write that each of them lost before. */
export function copyIntoLocal(receiver: BoundExpression, scope: Scope): Fix | undefined {
  const step = sharedCopy(receiver, scope) ?? explicitCopy(receiver, scope);
  return step && { ...step, isSafe: false, isManual: true };
}
