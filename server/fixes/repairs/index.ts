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
  Variable,
} from '../../semantics';
import { isNamed } from '../../semantics';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import type { Fix } from '../fix';
import { assignResult, assignWith } from './assignments';
import { parameterByRef } from './callers';
import { changesOf } from './changes';
import { callInLambda, callWithoutBox, disposeInFinally } from './detached';
import { loopOverPairs, loopWithValue } from './dictionary-loops';
import { dropReadonlyField } from './drop-readonly';
import { foreachByRef, inPlace } from './in-place';
import { explicitCopy, keepChangeInCopy } from './local-copy';
import { refLocal, storeAfterChanges, writeLocalBack } from './locals';
import { countedLoop, loopForLambda } from './loops';
import { pairOf } from './pairs';
import { hasAccessors } from './place';
import { canAccess, LIST, loopOf, repair, type Scope, type Step } from './scope';
import { sharedWriteBack } from './shared-copy';
import { queryForReference } from './twins';
import { writeBack } from './write-back';

/** A parameter is passed on by `ref` through no more callers than this. */
const MOST_VARIABLES = 12;

function loopSteps(variable: LocalSymbol, scope: Scope): (() => Step[] | undefined)[] {
  const loop = loopOf(variable, scope);
  if (!loop) return [];
  const [byRef, counted] = [() => foreachByRef(loop, scope), () => countedLoop(loop, scope)];
  // For a list, plain indexing goes before `CollectionsMarshal`.
  const indexed = isNamed(loop.collection.type, LIST) ? [counted, byRef] : [byRef, counted];
  return [...indexed, () => loopOverPairs(loop, variable, scope), () => queryForReference(loop, variable, scope)];
}

function forLoopVariable(variable: LocalSymbol, scope: Scope): Fix[] {
  return loopSteps(variable, scope).flatMap((steps) => repair(steps()));
}

/** The best way to take the changes of a variable on to its original, as a further step of another repair. */
function reachOriginal(variable: Variable, outer: Scope): Step[] | undefined {
  const scope = { ...outer, underRepair: new Set([...(outer.underRepair ?? []), variable]) };
  if (scope.underRepair.size > MOST_VARIABLES) return undefined;
  if (variable.kind === 'parameter') return parameterByRef(variable, scope);
  const loop = loopOf(variable, scope);
  if (loop && !scope.pending) return foreachByRef(loop, scope);
  if (loop) return loopSteps(variable, scope).reduce<Step[] | undefined>((found, steps) => found ?? steps(), undefined);
  const [origin, ...others] = changesOf(variable, scope).origins;
  if (!origin || others.length > 0) return undefined;
  const alias = refLocal(variable, origin, scope);
  return alias?.length === 1 || !scope.pending ? alias : (writeLocalBack(variable, origin, scope) ?? alias);
}

function scopeOf(context: FixContext, body: BoundBody, owner: MethodSymbol): Scope {
  return { ...context, body, owner, reachOriginal };
}

/** A write-back for one change, or for it and those around it. */
function writtenBack(node: BoundExpression, target: BoundExpression, isAssigned: boolean, scope: Scope): Fix[] {
  const changed = (isAssigned && hasAccessors(target) && target.receiver) || target;
  const { root } = storageOf(changed, scope.owner);
  const shared = repair(pairOf(root) ? loopWithValue(root, scope) : sharedWriteBack(node, changed, scope));
  return shared.length > 0 ? shared : repair(writeBack(node, target, isAssigned, scope));
}

/** The fixes that leave the statement as it is, or nearly so. */
function forStorage(target: BoundExpression, scope: Scope): Fix[] {
  const { cause, hasOtherCause } = storageOf(target, scope.owner);
  const isLoopVariable = cause?.kind === 'foreachVariable' && !hasOtherCause;
  return isLoopVariable ? forLoopVariable(cause.symbol as LocalSymbol, scope) : repair(inPlace(target, scope));
}

const asManual = (fixes: readonly Fix[]): Fix[] => fixes.map((fix) => ({ ...fix, isManual: true }));

const manualLast = (fixes: readonly Fix[]): Fix[] =>
  fixes.toSorted((a, b) => Number(!!a.isManual) - Number(!!b.isManual));

/** A write-back goes first, as the smallest change; but not before the removal of a cast that does nothing. */
function bestFirst(written: readonly Fix[], target: BoundExpression, needsOriginal: boolean, scope: Scope): Fix[] {
  const direct = forStorage(target, scope);
  if (needsOriginal) return [...direct, ...asManual(written)];
  return storageOf(target, scope.owner).cause?.kind === 'cast' ? [...direct, ...written] : [...written, ...direct];
}

function forTemporary(loss: TemporaryLoss, scope: Scope): Fix[] {
  const { node, copied } = loss;
  const written = contains(node.syntax, copied.syntax) ? writtenBack(node, copied, false, scope) : [];
  const copy = asManual(repair(keepChangeInCopy(loss, scope)));
  return [...bestFirst(written, copied, isAtomic(node, loss.writes), scope), ...copy];
}

function forUnread({ variable, definition, storedBy }: UnreadLoss, scope: Scope): Fix[] {
  if (storedBy) {
    const moved = storeAfterChanges(variable, storedBy, scope);
    if (moved || variable.kind !== 'local') return repair(moved);
    // After `if (!map.TryGetValue(key, out x)) map.Add(key, x = new());` the lookup says where it lies.
    const origin =
      storedBy.kind === 'assignment'
        ? { node: storedBy, source: storedBy.target, call: undefined }
        : changesOf(variable, scope).origins.find(({ call }) => call);
    return repair(origin && writeLocalBack(variable, origin, scope));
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

function forBox({ node, expression, invocation }: DetachedLoss, scope: Scope): Fix[] {
  if (expression.kind === 'variable' && expression.variable.kind === 'local') {
    const [origin] = changesOf(expression.variable, scope).origins;
    const pending = [{ node, owner: scope.owner }];
    return origin?.source?.kind === 'conversion' && origin.source.conversion === 'boxing'
      ? repair(writeLocalBack(expression.variable, origin, { ...scope, pending }))
      : [];
  }
  if (expression.kind !== 'conversion') return [];
  const direct =
    invocation?.receiver === expression ? repair(callWithoutBox(expression, invocation.method, scope)) : [];
  return direct.length > 0 ? direct : repair(writeBack(node, expression, false, scope));
}

function forDetached(loss: DetachedLoss, scope: Scope): Fix[] {
  const { how, node, copied } = loss;
  if (node.kind === 'delegate') return repair(callInLambda(node, scope));
  if (how === 'box' || how === 'defaultMethod') return forBox(loss, scope);
  const statement = ancestorsOf(node, scope.body).find(
    (each): each is BoundResource => each.kind === 'using' && !!copied && each.resource === copied,
  );
  const disposal =
    statement?.dispose?.kind === 'await' ? undefined : statement?.dispose && producerOf(statement.dispose);
  return statement && disposal ? repair(disposeInFinally(statement, disposal.method, scope)) : [];
}

/** As a last resort, the fixes that open a setter. */
function offered(fixesIn: (scope: Scope) => Fix[], scope: Scope): Fix[] {
  const fixes = fixesIn(scope);
  return fixes.length > 0 ? manualLast(fixes) : fixesIn({ ...scope, mayOpenSetters: true });
}

export function fixesOfLoss(loss: LostWrite, body: BoundBody, context: FixContext): Fix[] {
  const fixesIn = (scope: Scope): Fix[] => {
    if (loss.kind === 'temporary') return forTemporary(loss, scope);
    return loss.kind === 'unread' ? forUnread(loss, scope) : forDetached(loss, scope);
  };
  return offered(fixesIn, scopeOf(context, body, loss.owner));
}

/** A setter that only writes what its struct points to works on any copy; the compiler merely wants a variable. */
function worksOnCopy(setter: MethodSymbol, { analysis }: Scope): boolean {
  const { writes, escapes } = analysis.effectsOf(setter).self;
  return writes.length === 0 && !escapes && !setter.isAbstract;
}

export function fixesOfRejection(write: RejectedWrite, body: BoundBody, context: FixContext): Fix[] {
  return offered((scope) => forRejection(write, scope), scopeOf(context, body, write.owner));
}

function forRejection({ kind, target, node }: RejectedWrite, scope: Scope): Fix[] {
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
  const written = writtenBack(node, target, isAssigned, scope);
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
  const steps = assignResult(call, subject, scopeOf(context, body, owner));
  // Where the value is read-only, the call is as likely a leftover as the `readonly` is a slip.
  return steps?.length === 1 ? repair(steps) : asManual(repair(steps));
}
