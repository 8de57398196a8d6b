import { NONE } from '../../../metadata/signatures';
import type { BoundExpression, BoundNode, BoundStatement, Location } from '../../../semantics';
import { walkBound } from '../../../semantics';
import { originOf } from '../../copies/provenance';
import { unsetWhen } from '../../effects/guards';
import { storedBy } from '../../effects/place-walker';
import { assignsWhole, nodeOf, search, type Update } from '../../flow/graph';
import { historyOf, readsAfter } from '../../flow/liveness';
import { isCaptured } from '../../flow/variables';
import { ALL, overlaps, type Part } from '../../storage/field-paths';
import { ancestorsOf } from '../../storage/owners';
import { chainOf, sameAccess } from '../../storage/spelling';
import { VariableCandidate } from '../candidates/candidate';
import { isPlainData } from '../candidates/likely-writes';
import { givesAnswer, isAtomic, isStepped, worksLikeCall } from '../purpose';
import { isFilled } from '../surroundings';
import { byCall, lentOn } from './call';
import { usedWhole } from './copy';

/** The shape of the change itself. Some shapes make sense only if the next run of the code sees them. */

/** `fuse.Left -= dt;` or `frame = (frame + 1) % count;`: a counter, a timer or a sum, unlike a clamp or a scaling. */
export function stepped({ change: { node, writes } }: VariableCandidate): boolean {
  if (node.kind === 'compound') return OPPOSITES.has(node.operator);
  if (node.kind !== 'assignment') return writes.some(isStepped) && writes.every(({ path }) => path.length > 0);
  const isOld = (operand: BoundExpression): boolean => chainOf(operand).some((link) => sameAccess(link, node.target));
  let isFound = false;
  walkBound(
    node.value,
    (each) => !(isFound ||= each.kind === 'operator' && OPPOSITES.has(each.operator) && each.operands.some(isOld)),
  );
  return isFound;
}

/** `if (fuse.Left <= 0) Explode();`: the changed value decides what happens, and not just whether to throw. */
export function decides(candidate: VariableCandidate): Location | undefined {
  const onlyThrows = (statement: BoundStatement): boolean =>
    statement.kind === 'block' ? statement.statements.every(onlyThrows) : statement.kind === 'throw';
  const isDecision = (read: BoundExpression): boolean => {
    const ladder = ancestorsOf(read, candidate.inquiry.body).find((each) => each.kind === 'if');
    return !!ladder && !ladder.arms.every(({ body }) => onlyThrows(body));
  };
  const tests = candidate.reads.filter(({ isTest, feeds }) => isTest && feeds.length === 0);
  return candidate.at(tests.flatMap((read) => nodeOf(read) ?? []).find(isDecision));
}

/** `row.Used += width; Debug.Assert(row.Used <= row.Width);`: all that reads the change is an assertion. */
export function onlyAsserted({ reads, inquiry }: VariableCandidate): boolean {
  const isAssertion = (node: BoundNode): boolean =>
    node.kind === 'call' && (node.method.name === 'Assert' || node.method.containingType.name.endsWith('Assert'));
  const places = reads.flatMap((read) => nodeOf(read) ?? []);
  return places.length > 0 && places.every((place) => ancestorsOf(place, inquiry.body).some(isAssertion));
}

/** `if (brain.Weights == null) brain.Weights = new(); brain.Weights["food"] = 1;` */
export function madeAndFilled(candidate: VariableCandidate): Location | boolean | undefined {
  const { change, inquiry } = candidate;
  const { node, writes } = change;
  const isObject = ({ path }: Part): boolean => path.length > 0 && !isPlainData(path[path.length - 1].type);
  if (node.kind !== 'assignment' && node.kind !== 'compound') {
    return writes.some((write) => write.isLazy && isObject(write)) && !givesAnswer(change, inquiry);
  }
  const testsIt = (each: BoundNode): boolean =>
    each.kind === 'if' &&
    each.arms.some(({ condition }) => unsetWhen(condition, true).some((tested) => sameAccess(tested, node.target)));
  if (!writes.some(isObject) || !(writes[0].isLazy || ancestorsOf(node, inquiry.body).some(testsIt))) return false;
  const accesses = [node, ...candidate.reads.flatMap((read) => nodeOf(read) ?? [])];
  return candidate.at(accesses.find((access) => isFilled(access, inquiry.body)));
}

/** `if (stamp.Version != version) stamp.Version = version;` */
export function remembered(candidate: VariableCandidate): Location | undefined {
  const { node } = candidate.change;
  if (node.kind !== 'assignment' || storedBy(node.value) !== 'any') return undefined;
  const comparesBoth = (each: BoundNode): boolean => {
    const operands = equatedBy(each);
    return [node.target, node.value].every((side) => operands.some((operand) => sameAccess(operand, side)));
  };
  const earlier = candidate.trace.history.reads.flatMap((read) => nodeOf(read) ?? []);
  return candidate.at(
    earlier
      .flatMap((read) => [read, ancestorsOf(read, candidate.inquiry.body)[0]])
      .find((each) => each && comparesBoth(each)),
  );
}

function equatedBy(node: BoundNode): readonly BoundExpression[] {
  if (node.kind === 'operator') return node.operator === '==' || node.operator === '!=' ? node.operands : NONE;
  if (node.kind !== 'call' || node.method.name !== 'Equals') return NONE;
  return [...(node.receiver ? [node.receiver] : []), ...node.args.map(({ value }) => value)];
}

/** `hit.Point = p; hit.Normal = n;`: several fields get new values, with no look at their old ones. */
export function filledFieldByField({ change, changes, trace: { flow } }: VariableCandidate): boolean {
  const isFilling = (update: Update): boolean => {
    const { node, writes } = update.change;
    const isNewValue = node.kind === 'assignment' && writes[0].stores === 'any';
    return isNewValue && !historyOf(flow, update).reads.some(({ part }) => overlaps(part, writes[0]));
  };
  const fillings = changes.filter(isFilling).map((each) => each.change);
  return fillings.includes(change) && new Set(fillings.flatMap(({ writes }) => writes[0].path[0] ?? [])).size > 1;
}

/** `var keys = players[i]; keys = default;`: the copy is replaced by a new value before anything has looked at it. */
export function reset(candidate: VariableCandidate): Location | undefined {
  const { flow, update, history } = candidate.trace;
  const { definition } = candidate.loss;
  if (definition && history.definitions.some((each) => readsAfter(flow, each, [ALL]).length > 0)) return undefined;
  const { body } = candidate.inquiry;
  // A parameter has no definition to follow, so it must be replaced whatever happens.
  const isCertain = ({ change }: Update): boolean => !!definition || ancestorsOf(change.node, body)[1] === body.block;
  const isFresh = ({ change: { node, owner } }: Update): boolean =>
    node.kind === 'assignment' && originOf(node.value, owner) === 'new';
  const isReset = (each: Update): boolean =>
    assignsWhole(each) && isFresh(each) && isCertain(each) && historyOf(flow, each).reads.length === 0;
  return candidate.at([update, ...history.updates].find(isReset)?.change.node);
}

/** `pen.Depth++; Write(pen); pen.Depth--;`: the copy ends as it began. */
export function undone({ change, changes }: VariableCandidate): boolean {
  const { node } = change;
  if (node.kind !== 'compound') return false;
  const opposite = OPPOSITES.get(node.operator);
  return changes.some(
    ({ change: { node: other } }) =>
      other.kind === 'compound' &&
      other.operator === opposite &&
      sameAccess(other.target, node.target) &&
      sameAccess(other.value, node.value),
  );
}

const OPPOSITES = new Map([
  ['++', '--'],
  ['--', '++'],
  ['+', '-'],
  ['-', '+'],
]);

/** `void Send(Header header) { header.Size -= 8; … }`: it is common to assign to a parameter as to any local. */
export function parameterAsLocal({ parameter, change, inquiry }: VariableCandidate): boolean {
  return parameter !== undefined && !worksLikeCall(change, inquiry);
}

/** `var next = offsets[k]; foreach (…) { at[i] = next.Bytes; next.Bytes += size; }`: the copy keeps a running total. */
export function runningTotal(candidate: VariableCandidate): boolean {
  const { update } = candidate.trace;
  let comesBack = false;
  search(update.point, 'next', ({ event }) => {
    if (event?.variable === update.variable && event.kind === 'definition') return 'stop';
    comesBack = event === update;
    return comesBack ? 'done' : undefined;
  });
  return comesBack && !byCall(candidate);
}

/** `float ReadFloat(Context at) => ToFloat(ReadInt(ref at));`: a step that nothing here reads can only be for the caller. */
export function stepForCaller(candidate: VariableCandidate): boolean {
  return lentOn(candidate) && stepped(candidate) && !candidate.loss.firstRead;
}

/** `Interlocked.Increment(ref copy)` or `gate.Enter()`: no other thread sees a copy. */
export function atomic(candidate: VariableCandidate): boolean {
  const { change, loss, inquiry } = candidate;
  if (!isAtomic(change.node, change.writes)) return false;
  // A lambda or a callee that gets the variable may be what it is shared with.
  return !isCaptured(loss.variable, loss.variable.owner.body ?? inquiry.body) && !usedWhole(candidate);
}
