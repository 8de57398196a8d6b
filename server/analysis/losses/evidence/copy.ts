import type { BoundArgument, BoundExpression, BoundNode, Location, Type } from '../../../semantics';
import { isCompositeStruct, sameType, specialOf } from '../../../semantics';
import { namesLookup } from '../../copies/provenance';
import { isDispatched } from '../../effects/model';
import type { Flow, Read, Update } from '../../flow/graph';
import { assignsWhole, isChangeIn } from '../../flow/graph';
import { historyOf, readsAfter } from '../../flow/liveness';
import { ALL } from '../../storage/field-paths';
import { producerOf } from '../../storage/invocation';
import { ancestorsOf } from '../../storage/owners';
import { chainOf } from '../../storage/spelling';
import { isInline, mayBeStruct } from '../../storage/traits';
import { Candidate, VariableCandidate } from '../candidates/candidate';
import { isPlainData } from '../candidates/likely-writes';
import { hasPurpose } from '../purpose';
import { byCall } from './call';

/** Where the copy comes from, and what else becomes of it. */

/** `var side = Vector3.Cross(a, b); side.Normalize();`: no original exists. */
export function computed({ origin }: Candidate): boolean {
  return origin !== 'stored';
}

/** `var box = collider.bounds; box.Expand(1);`: we cannot see into the member, but it reads as an object's state. */
export function looksLikeState(candidate: VariableCandidate): boolean {
  const { origin, loss } = candidate;
  // `var r = view.rect; r.X += 2;` is plain arithmetic on a result.
  if (plainValue(candidate) && !byCall(candidate)) return false;
  const source = origin === 'computed' ? loss.definition?.source : undefined;
  const { method, receiver } = (source && producerOf(source)) ?? {};
  if (!method || !receiver || isInline(receiver.type) || (method.body && !isDispatched(method))) return false;
  return method.form === 'get' || namesLookup(method);
}

const isLoopVariable = (node: BoundExpression): boolean =>
  node.kind === 'variable' && node.variable.kind === 'local' && node.variable.form === 'foreach';

/** `var bullet = bullets[i];`: elements are seldom copied for a dry run, and often by mistake. */
export function element({ loss: { definition } }: VariableCandidate): boolean {
  if (!definition) return false;
  const { node, source, out } = definition;
  if (node.kind === 'foreach' || out || source?.kind === 'placeholder') return true;
  const isElement = (link: BoundExpression): boolean =>
    isLoopVariable(link) ||
    link.kind === 'arrayElement' ||
    link.kind === 'pointerElement' ||
    (link.kind === 'property' && link.property.form === 'indexer');
  return !!source && chainOf(source).some(isElement);
}

/** `var slot = Allocate();`, where that returns `ref`: what was copied is offered by reference, so as to be changed. */
export function offeredByRef({ original }: VariableCandidate): boolean {
  const { method } = (original && producerOf(original.expression)) ?? {};
  // A span's indexer gives a `ref` to those who only read, too.
  return method?.refKind === 'ref' && method.property?.form !== 'indexer';
}

/** `var next = current;`: a second variable for the same value is there to keep the first as it is. */
export function secondCopy({ original }: VariableCandidate): boolean {
  const source = original?.expression;
  return source?.kind === 'this' || (source?.kind === 'variable' && !isLoopVariable(source));
}

/** `var v = body.Velocity; v.Y = 0; speed = v.Length();`: vectors, rectangles and colours are used like numbers. */
export function plainValue({ loss }: VariableCandidate): boolean {
  return isPlainValue(loss.variable.type);
}

export function isPlainValue(type: Type): boolean {
  if (type.kind !== 'named' || !isCompositeStruct(type) || !isPlainData(type)) return false;
  const { methods, location, fields } = type.definition;
  if (!location && specialOf(type) !== 'ValueTuple' && fields.filter(({ isStatic }) => !isStatic).length > 1)
    return true;
  return methods.some(
    ({ form, isImplicit, parameters }) => form === 'operator' && !isImplicit && parameters.length === 2,
  );
}

/** `var p = position; p.Y = 0; Draw(p);`: the copy was changed in order to be handed on, or to be written back by a call. */
export function usedWhole({ trace: { flow, update }, loss }: VariableCandidate): boolean {
  const isIt = ({ value, isReceiver }: BoundArgument): boolean =>
    !isReceiver && value.kind === 'variable' && value.variable === loss.variable;
  const takesAll = ({ part, reader }: Read): boolean =>
    !isChangeIn(flow, reader) && (part.path.length === 0 || !!reader?.args.some(isIt));
  return mayBeStruct(loss.variable.type) && readsAfter(flow, update, [ALL]).some(takesAll);
}

/** `p.X++; points[i] = new Point(p.X, p.Y);` or `other.X = p.X;`: the change goes on in another struct of its kind. */
export function carriedInParts({ reads, loss, inquiry }: VariableCandidate): boolean {
  const { variable } = loss;
  const isItsKind = ({ type }: BoundExpression): boolean => sameType(type, variable.type);
  const isInAnother = (target: BoundExpression): boolean =>
    chainOf(target).some((link) => isItsKind(link) && !(link.kind === 'variable' && link.variable === variable));
  const takesIt = (node: BoundNode): boolean => {
    if (node.kind === 'new' || node.kind === 'with') return isItsKind(node);
    if (node.kind === 'call')
      return node.args.some(({ value, refKind }) => refKind === 'ref' && value.kind === 'field' && isInAnother(value));
    return (node.kind === 'assignment' || node.kind === 'compound') && isInAnother(node.target);
  };
  return reads.some(({ expression }) => expression && ancestorsOf(expression, inquiry.body).some(takesIt));
}

/** `Log(c); c = default;`: one that was used and then gets another value is just a variable. */
export function reused({ trace: { update, flow } }: VariableCandidate): boolean {
  return isPlainReplacement(update, flow);
}

function isPlainReplacement(update: Update, flow: Flow): boolean {
  const { node } = update.change;
  if (!assignsWhole(update) || node.kind !== 'assignment' || node.value.kind === 'with') return false;
  const { reads } = historyOf(flow, update);
  const isRead = readsAfter(flow, update, [ALL]).length > 0;
  return reads.length > 0 && (isRead || !reads.some(({ feeds }) => feeds.includes(update)));
}

/** `c.Hits++; Log(c.Hits); c.Seen = true;`: another change to the same copy does nothing at all. */
export function besideDeadChange(candidate: VariableCandidate): Location | undefined {
  const { trace, changes, inquiry } = candidate;
  const isDead = (each: Update): boolean =>
    each !== trace.update && trace.unread.includes(each) && !assignsWhole(each) && !hasPurpose(each.change, inquiry);
  return candidate.at(changes.find(isDead)?.change.node);
}
