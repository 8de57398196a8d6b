import { NONE } from '../../metadata/signatures';
import type { BoundExpression, MethodSymbol, Type } from '../../semantics';
import { isReferenceType, specialOf } from '../../semantics';
import type { Change, ChangedPart } from '../effects/change-walker';
import { SELF, type SlotEffects, stepsOf } from '../effects/model';
import { type Target, targetOf } from '../effects/target';
import { instanceFields } from '../layout/layouts';
import { fieldPart, type Part } from '../storage/field-paths';
import type { Invocation } from '../storage/invocation';
import { carriesAddress, returnsVoid } from '../storage/traits';
import { wordsOf } from '../storage/words';
import { isPlainData, likelyWrites } from './candidates/likely-writes';
import type { Inquiry } from './model';

/** What a call is good for, beside the change that it makes. */

const mayWrite = ({ writes, escapes }: SlotEffects): boolean => writes.length > 0 || escapes;

/** Its result is used, or it fills another argument. */
export function givesAnswer({ call, isResultUsed, node }: Change, { effectsOf }: Inquiry): boolean {
  // The value of a plain assignment does not come from its target.
  if (node.kind === 'assignment') return false;
  if (!call) return isResultUsed;
  const { target, slot } = call;
  if (isResultUsed && (node.kind === 'compound' || !returnsVoid(target.method))) return true;
  const { parameters } = target.method;
  return effectsOf(target).parameters.some(
    (each, i) => i !== slot && parameters[i].refKind !== 'none' && mayWrite(each),
  );
}

/** It may write the heap, native memory or another struct, or do IO. */
export function doesOtherWork({ call }: Change, { analysis }: Inquiry): boolean {
  if (!call || likelyWrites(call.target.method)) return false;
  const { self, parameters } = analysis.effectsOf(call.target);
  if ((call.slot !== SELF && mayWrite(self)) || parameters.some((each, i) => i !== call.slot && mayWrite(each)))
    return true;
  return analysis.outsideEffectsOf(call.target).verdict !== 'no';
}

/** The call gives an answer or does other work, and so is no waste on a copy. */
export function hasPurpose(change: Change, inquiry: Inquiry): boolean {
  return givesAnswer(change, inquiry) || doesOtherWork(change, inquiry);
}

export function hasNoEffect(target: Target, { analysis }: Pick<Inquiry, 'analysis'>): boolean {
  const { self, parameters } = analysis.effectsOf(target);
  const changesSelf = target.method.form !== 'constructor' && mayWrite(self);
  return !changesSelf && !parameters.some(mayWrite) && analysis.outsideEffectsOf(target).verdict === 'no';
}

/** Whether all that a call does with its arguments is to work out a value. */
export function onlyComputes(invocation: Invocation, inquiry: Inquiry): boolean {
  const { form } = invocation.method;
  return form === 'get' || form === 'operator' || hasNoEffect(targetOf(invocation, inquiry.context), inquiry);
}

function isResource(type: Type): boolean {
  return type.kind !== 'unknown' && specialOf(type) !== 'string' && !isPlainData(type);
}

export function isDisposal({ name, form }: MethodSymbol): boolean {
  return name === 'Dispose' || name === 'DisposeAsync' || form === 'destructor';
}

/** It gives a resource back and then forgets it, as `Dispose` and `GCHandle.Free` do. */
export function releases(change: Change, inquiry: Inquiry): boolean {
  const { call, writes, expression } = change;
  if (!call) return false;
  const forgets = ({ path, stores }: ChangedPart): boolean =>
    stores === 'default' && isResource(path.at(-1)?.type ?? expression.type);
  const onlyResets = writes.every(({ stores }) => stores !== 'any') && writes.some(forgets);
  const { method } = call.target;
  return (
    (onlyResets || isDisposal(method) || wordsOf(method.name).at(-1) === 'dispose') && doesOtherWork(change, inquiry)
  );
}

const ATOMIC_MEMBERS = /^(CompareExchange|Exchange|Increment|Decrement|(Try)?Enter)$/;

/** Whether other threads are meant to see the operation as it happens, which they would not on a copy. */
export function isAtomic(operation: BoundExpression, writes: readonly ChangedPart[] = []): boolean {
  const isThreading = operation.kind === 'call' && operation.container.definition.namespace === 'System.Threading';
  const steps = writes.flatMap(({ witness }) => (witness ? stepsOf(witness) : []));
  return isThreading || steps.some(({ member, location }) => !location && ATOMIC_MEMBERS.test(member));
}

const POSITION_WORDS = new Set(
  'pos position index idx i offset cursor current cur next head tail start at consumed remaining bit bits'.split(' '),
);
const namesPosition = (name: string): boolean => wordsOf(name).some((word) => POSITION_WORDS.has(word));
const INTEGERS = new Set(['byte', 'short', 'ushort', 'int', 'uint', 'long', 'ulong']);

/** It moves through data that lies elsewhere, as a reader or an enumerator does. A copy of that is a bookmark. */
export function movesCursor(change: Change, inquiry: Inquiry): boolean {
  const { call, expression, writes } = change;
  if (!call || carriesAddress(expression.type) || call.target.method.name === 'MoveNext') return true;
  const refersToData = ({ path }: Part): boolean => {
    const { type } = path.at(-1) ?? expression;
    return isReferenceType(type) || isResource(type);
  };
  const isPosition = (part: Part): boolean => {
    const field = part.path.at(-1);
    if (field && INTEGERS.has(specialOf(field.type) ?? '')) return namesPosition(field.name);
    // `node = node.Next` moves on, but `items = Grow(items)` belongs to a list that is being filled.
    return refersToData(part) && !doesOtherWork(change, inquiry);
  };
  const { type } = expression;
  const fields = type.kind === 'named' ? instanceFields(type.definition) : NONE;
  return writes.some(isPosition) && fields.some((field) => refersToData(fieldPart(field)));
}

/** `count++` or `left = Max(0, left - dt)`, but not a flag that is tested and then set. */
export function isStepped({ isStep, isLazy, stores }: ChangedPart): boolean {
  return isStep && !isLazy && stores === 'any';
}

/** A call, or an assignment whose setter does as much as one, like `list[count] = item` where that grows the list. */
export function worksLikeCall(change: Change, inquiry: Inquiry): boolean {
  return change.node.kind === 'call' || doesOtherWork(change, inquiry);
}

/** All of a variable is a `ref` argument of the call, and not its receiver. */
export function isLentByRef({ call, expression }: Change): boolean {
  if (!call || call.slot === SELF || expression.kind !== 'variable') return false;
  return !call.invocation.args.some((each) => each.isReceiver && each.value === expression);
}
