// The fixes of each kind of lost write, the best first.
import { producerOf, type RejectedWrite, storageOf } from '../../analysis';
import type { DetachedLoss, LostWrite, TemporaryLoss, UnreadLoss } from '../../analysis/losses/model';
import { isAtomic } from '../../analysis/losses/purpose';
import { ancestorsOf } from '../../analysis/storage/owners';
import type {
  BoundBody,
  BoundCall,
  BoundExpression,
  BoundResource,
  FieldSymbol,
  LocalSymbol,
  MethodSymbol,
} from '../../semantics';
import { isNamed } from '../../semantics';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import type { Fix } from '../fix';
import { assignResult, assignWith } from './assignments';
import { callInLambda, callWithoutBox, disposeInFinally } from './detached';
import { dropReadonlyField } from './drop-readonly';
import { foreachByRef, inPlace, loopOf, parameterByRef } from './in-place';
import { explicitCopy, keepChangeInCopy } from './local-copy';
import { refLocal, storeAfterChanges, writeLocalBack } from './locals';
import { countedLoop, loopForLambda } from './loops';
import { hasAccessors } from './place';
import { canAccess, LIST, repair, type Scope } from './scope';
import { writeBack } from './write-back';

function forLoopVariable(variable: LocalSymbol, scope: Scope): Fix[] {
  const loop = loopOf(variable, scope);
  if (!loop) return [];
  const fixes = [...repair(foreachByRef(loop, scope)), ...repair(countedLoop(loop, scope))];
  // For a list, plain indexing goes before `CollectionsMarshal`.
  return isNamed(loop.collection.type, LIST) ? fixes.reverse() : fixes;
}

/** The fixes that leave the statement as it is, or nearly so. */
function forStorage(target: BoundExpression, scope: Scope): Fix[] {
  const { cause, hasOtherCause } = storageOf(target, scope.owner);
  const isLoopVariable = cause?.kind === 'foreachVariable' && !hasOtherCause;
  return isLoopVariable ? forLoopVariable(cause.symbol as LocalSymbol, scope) : repair(inPlace(target, scope));
}

const asManual = (fixes: readonly Fix[]): Fix[] => fixes.map((fix) => ({ ...fix, isManual: true }));

/** A write-back goes first, as the smallest change; but not before the removal of a cast that does nothing. */
function bestFirst(written: readonly Fix[], target: BoundExpression, needsOriginal: boolean, scope: Scope): Fix[] {
  const direct = forStorage(target, scope);
  if (needsOriginal) return [...direct, ...asManual(written)];
  return storageOf(target, scope.owner).cause?.kind === 'cast' ? [...direct, ...written] : [...written, ...direct];
}

function forTemporary(loss: TemporaryLoss, scope: Scope): Fix[] {
  const { node, copied } = loss;
  const written = contains(node.syntax, copied.syntax) ? repair(writeBack(node, copied, false, scope)) : [];
  const copy = asManual(repair(keepChangeInCopy(loss, scope)));
  return [...bestFirst(written, copied, isAtomic(node, loss.writes), scope), ...copy];
}

function forUnread({ variable, definition, storedBy }: UnreadLoss, scope: Scope): Fix[] {
  if (storedBy) {
    const moved = storeAfterChanges(variable, storedBy, scope);
    if (moved || storedBy.kind !== 'assignment' || variable.kind !== 'local') return repair(moved);
    return repair(writeLocalBack(variable, { node: storedBy, source: storedBy.target, call: undefined }, scope));
  }
  if (variable.kind === 'parameter') {
    if (definition) return [];
    return repair(variable.owner.form === 'lambda' ? loopForLambda(variable, scope) : parameterByRef(variable, scope));
  }
  if (!definition || variable.form === 'foreach') return forLoopVariable(variable, scope);
  const origin = { node: definition.node, source: definition.source, call: definition.out?.invocation };
  const alias = refLocal(variable, origin, scope);
  const written = repair(writeLocalBack(variable, origin, scope));
  // A `ref` that needs other changes too is the larger step.
  return alias?.length === 1 ? [...repair(alias), ...written] : [...written, ...repair(alias)];
}

function forDetached({ how, node, copied, expression, invocation }: DetachedLoss, scope: Scope): Fix[] {
  if (node.kind === 'delegate') return repair(callInLambda(node, scope));
  if (how === 'box') {
    const isCalled = expression.kind === 'conversion' && invocation?.receiver === expression;
    return isCalled ? repair(callWithoutBox(expression, invocation.method, scope)) : [];
  }
  const statement = ancestorsOf(node, scope.body).find(
    (each): each is BoundResource => each.kind === 'using' && !!copied && each.resource === copied,
  );
  const disposal =
    statement?.dispose?.kind === 'await' ? undefined : statement?.dispose && producerOf(statement.dispose);
  return statement && disposal ? repair(disposeInFinally(statement, disposal.method, scope)) : [];
}

export function fixesOfLoss(loss: LostWrite, body: BoundBody, context: FixContext): Fix[] {
  const scope = { ...context, body, owner: loss.owner };
  if (loss.kind === 'temporary') return forTemporary(loss, scope);
  return loss.kind === 'unread' ? forUnread(loss, scope) : forDetached(loss, scope);
}

/** A setter that only writes what its struct points to works on any copy; the compiler merely wants a variable. */
function worksOnCopy(setter: MethodSymbol, { analysis }: Scope): boolean {
  const { writes, escapes } = analysis.effectsOf(setter).self;
  return writes.length === 0 && !escapes && !setter.isAbstract;
}

export function fixesOfRejection(
  { kind, target, node, owner }: RejectedWrite,
  body: BoundBody,
  context: FixContext,
): Fix[] {
  const scope = { ...context, body, owner };
  if (
    kind === 'noSetter' ||
    !('type' in node) ||
    node.kind === 'conversion' ||
    (node.kind === 'assignment' && node.isRef)
  ) {
    return forStorage(target, scope);
  }
  const isAssigned = kind === 'assignment';
  const rebuilt =
    isAssigned && (node.kind === 'assignment' || node.kind === 'compound') ? repair(assignWith(node, scope)) : [];
  const written = repair(writeBack(node, target, isAssigned, scope));
  if (!isAssigned || !hasAccessors(target)) return [...bestFirst(written, target, isAtomic(node), scope), ...rebuilt];
  const { setter, receiver } = target;
  if (!receiver || setter?.form !== 'set' || !canAccess(setter, receiver, scope)) return rebuilt;
  const copy = worksOnCopy(setter, scope) && explicitCopy(receiver, scope);
  return [...repair(copy ? [copy] : []), ...bestFirst(written, receiver, false, scope), ...rebuilt];
}

export function fixesOfReadonlyField(field: FieldSymbol, context: FixContext): Fix[] {
  return repair(dropReadonlyField(field, context));
}

export function fixesOfDroppedResult(
  call: BoundCall,
  subject: BoundExpression,
  owner: MethodSymbol,
  body: BoundBody,
  context: FixContext,
): Fix[] {
  const steps = assignResult(call, subject, { ...context, body, owner });
  // Where the value is read-only, the call is as likely a leftover as the `readonly` is a slip.
  return steps?.length === 1 ? repair(steps) : asManual(repair(steps));
}
