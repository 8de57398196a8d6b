import { type BoundBody, type BoundExpression, sameType, specialOf, type Type } from '../../../semantics';
import type { Copy } from '../../copies/finder';
import type { ChangedPart } from '../../effects/change-walker';
import { stepsOf } from '../../effects/model';
import { callOf } from '../../storage/invocation';
import { ancestorsOf } from '../../storage/owners';
import { mayBeStruct, returnsVoid } from '../../storage/traits';
import { Candidate, VariableCandidate } from '../candidates/candidate';
import { isPlainData } from '../candidates/likely-writes';
import {
  doesOtherWork,
  givesAnswer,
  isLentByRef,
  isStepped,
  movesCursor,
  onlyComputes,
  worksLikeCall,
} from '../purpose';
import { mayStoreLent } from '../stores';
import { isFilled, mayBeProbe } from '../surroundings';

/** What the member that makes the change is for. */

/** `var next = query.Take(3);`: the changed copy is the call's result, and that is used. */
export function resultIsTheCopy({ change: { call, node, expression, isResultUsed } }: Candidate): boolean {
  if (!call || !isResultUsed || call.target.method.refKind !== 'none' || !mayBeStruct(expression.type)) return false;
  const isIt = (type: Type): boolean => sameType(type, expression.type);
  const isResult = node.kind === 'call' || node.kind === 'property';
  return isResult && (isIt(node.type) || (node.type.kind === 'named' && node.type.args.some(isIt)));
}

const QUERIES = new Set(['GetHashCode', 'ToString', 'Equals', 'CompareTo']);

/**
 * `float Length { get { if (stale) { length = Measure(); stale = false; } return length; } }`: a member that only
 * answers can only remember its answer. A getter that counts, or that makes an object for others to fill, does more.
 */
export function fillsCache({ change, loss, inquiry }: Candidate): boolean {
  const { call, node, writes, isResultUsed } = change;
  const isInQuery = ({ witness }: ChangedPart): boolean =>
    witness !== undefined && stepsOf(witness).some(({ member }) => QUERIES.has(member));
  if (writes.every(isInQuery)) return true;
  const getter = call?.target.method;
  if (getter?.form !== 'get') {
    // A method may be a getter in all but its form.
    const onlyAnswers = isResultUsed && isPlainData(node.type) && specialOf(node.type) !== 'bool';
    return !!getter?.body && onlyAnswers && writes.every(({ isLazy }) => isLazy) && !doesOtherWork(change, inquiry);
  }
  if (isPlainData(node.type)) return loss.kind === 'unread' || !writes.some(isStepped);
  if (isFilled(node, inquiry.body)) return false;
  return loss.kind === 'unread' || !(getter.metadata || handsOutCollection(node, inquiry.body));
}

/** `List<int> Items => bag.Items;` */
function handsOutCollection(access: BoundExpression, body: BoundBody): boolean {
  const { type } = access;
  const canAdd = type.kind === 'named' && type.definition.membersNamed('Add').length > 0;
  return canAdd && ancestorsOf(access, body)[0].kind === 'return';
}

/** `Assert.Throws(() => list[9].Bump())` */
export function expectedToThrow({ change, inquiry }: Candidate): boolean {
  const ancestors = ancestorsOf(change.node, inquiry.body);
  const lambda = ancestors.findIndex((each) => each.kind === 'lambda');
  const taker = ancestors.slice(lambda + 1).find((each) => each.kind !== 'conversion');
  return lambda >= 0 && taker?.kind === 'call' && /Throw|Catch|Exception/.test(taker.method.name);
}

/** `list.GetEnumerator().MoveNext()`: nobody keeps the struct, and the call is made for something else. */
export function freshAndUseful(candidate: Candidate): boolean {
  const { origin, change, inquiry } = candidate;
  return origin !== 'stored' && (candidate.hasPurpose || mayBeProbe(change.node, inquiry.body));
}

/** `area = Draw(area);` is there for the call. */
export function takesResultOfWork({ change: { node, expression, call }, inquiry }: Candidate): boolean {
  if (node.kind !== 'assignment' || expression.kind !== 'variable' || call) return false;
  return node.value.kind === 'call' && !onlyComputes(callOf(node.value), inquiry);
}

/** `timer.Tick(dt);`: nothing at the call shows that it changes the struct, so the copy is easy to overlook. */
export function byCall({ change, inquiry }: Candidate): boolean {
  return worksLikeCall(change, inquiry) && !isLentByRef(change);
}

/** `var copy = size; Align(ref copy, ref total);`: a local is often made only to have something to pass by `ref`. */
export function madeToBeLent({ change, parameter }: VariableCandidate): boolean {
  return !parameter && isLentByRef(change);
}

/** `void Row(Args args) { Cell(ref args); }`: a parameter is often passed on by `ref` only because the callee asks for that. */
export function lentOn({ change, parameter }: VariableCandidate): boolean {
  return !!parameter && isLentByRef(change);
}

/** `var scout = reader; scout.Read();`: a copy of a cursor is a bookmark. */
export function cursor({ change, inquiry }: Candidate): boolean {
  return change.call !== undefined && movesCursor(change, inquiry);
}

/** `dice.Next()`: each call steps the state to give a new value, so a copy gives the same values again. */
export function drawn({ change, inquiry }: Candidate): boolean {
  const { call, node, writes, isResultUsed } = change;
  if (!call || node.kind !== 'call' || !isResultUsed || specialOf(node.type) === 'bool') return false;
  return writes.some(isStepped) && !isLentByRef(change) && !movesCursor(change, inquiry);
}

/** `void Save() { dirty = false; store.Put(this); }`: the member itself may write the changed copy back. */
export function keptByCallee({ change: { call }, inquiry }: Candidate): boolean {
  return !!call && mayStoreLent(call.target.method, call.slot, inquiry.analysis);
}

/** `async Task<S> Next() { n++; await Wait(); return this; }` */
export function handsOverThis({ loss, change, inquiry }: Candidate): boolean {
  if (loss.kind !== 'detached' || loss.copied) return false;
  const handsOver = ({ kind, expression, node }: Copy): boolean =>
    expression.kind === 'this' &&
    node.syntax.end > change.node.syntax.start &&
    (kind === 'return' || kind === 'assignment');
  return inquiry.analysis.copiesIn(inquiry.body).copies.some(handsOver);
}

/** `IEnumerable<T> Rest() { while (MoveNext()) yield return Current; }` means to run through a copy. */
export function enumeratesItself(candidate: Candidate): boolean {
  const { loss, change } = candidate;
  return loss.kind === 'detached' && loss.how === 'iterator' && change.isResultUsed && cursor(candidate);
}

/** `void Sort<T>(T order) { … order.Compare(a, b) … }`: only some of the structs that may stand for `T` write. */
export function onlyForSomeTypes({ inquiry }: Candidate): boolean {
  return inquiry.context !== undefined;
}

/** `var boss = Boss; boss.Kill();`: the call does its other work, but nothing reads what it changes. */
export function neverRead({ loss, change, inquiry }: VariableCandidate): boolean {
  return !loss.firstRead && (returnsVoid(change.owner) || !givesAnswer(change, inquiry));
}
