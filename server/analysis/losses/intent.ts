import type { BoundExpression, ParameterSymbol, Variable } from '../../semantics';
import { looksUp, type Origin, originOf } from '../copies/provenance';
import type { Change } from '../effects/change-walker';
import { SELF } from '../effects/model';
import type { Definition, Flow, FlowEvent, Read, Update } from '../flow/graph';
import { type History, historyOf, someUse } from '../flow/liveness';
import { storageOf } from '../storage/access';
import { overlaps } from '../storage/field-paths';
import { callOf } from '../storage/invocation';
import { isInline, memberOf, returnsVoid } from '../storage/traits';
import { type Inquiry, lossOf, type UnreadLoss } from './model';
import { announcesTrial, sharesVerb } from './names';
import { argumentsFor, isChangeable, isKept, isNamedAgain, type Original, variableOf } from './originals';
import { isPrimed } from './priming';
import {
  doesOtherWork,
  givesAnswer,
  isAtomic,
  movesCursor,
  onlyCaches,
  onlyComputes,
  releases,
  returnsChangedCopy,
} from './purpose';
import { storesOf } from './stores';
import { isReplacedNext } from './surroundings';

/** Tells an unread change that was meant to last from one that is merely left over. */
export function judgeUnread(
  update: Update,
  flow: Flow,
  unread: readonly Update[],
  inquiry: Inquiry,
): UnreadLoss | undefined {
  const { variable, change } = update;
  const { body, analysis } = inquiry;
  if (change.call?.target.method.form === 'get' || returnsChangedCopy(change) || onlyCaches(change)) return undefined;
  if (takesResultOfWork(change, inquiry)) return undefined;
  const history = historyOf(flow, update);
  const stores = storesOf(variable, body, analysis);
  if (isPlainReplacement(update, flow)) return undefined;
  // No other thread sees a copy, so there is no harmless last step of locking one.
  const isSpare =
    !isAtomic(change.node, change.writes) && isSpareStep(update, flow, history, unread, stores.length > 0);
  if (isSpare) return undefined;

  const usedChanges = stores.length > 0 ? 0 : countUsedChanges(variable, flow, unread);
  // A working copy, most of whose changes are used, may well have one to spare.
  if (usedChanges >= (announcesTrial(variable, memberOf(change.owner)) ? 1 : 3)) return undefined;

  const store = stores.find(({ expression }) => history.reads.some((read) => read.expression === expression));
  const storedBy = store && 'type' in store.node ? store.node : undefined;
  const definition = history.definitions.find((each) => originAt(each) === 'stored');
  const loss = { ...lossOf(change), kind: 'unread', variable, storedBy, definition } as const;
  const purpose = givesAnswer(change, inquiry) ? 'answer' : doesOtherWork(change, inquiry) ? 'work' : undefined;
  const source = definition && sourceOf(definition);
  if (source && isReplacedNext(change.node, source, body, purpose !== undefined)) return undefined;
  if (purpose) return isMeantToLast(update, history, definition, purpose, inquiry) ? loss : undefined;
  if (definition || history.isArgument) return loss;
  const computed = history.definitions.find((each) => originAt(each) === 'computed');

  if (storedBy || (computed && usedChanges === 0)) return { ...loss, definition: computed ?? history.definitions[0] };
  return undefined;
}

const isUse = (event: FlowEvent): boolean => event.kind === 'read' && !event.isTest && event.feeds.length === 0;

function countUsedChanges(variable: Variable, flow: Flow, unread: readonly Update[]): number {
  const isUsed = (update: Update): boolean =>
    !unread.includes(update) && update.change.writes.some((part) => someUse(flow, update, part, isUse));
  return flow.events.filter((each) => each.kind === 'update' && each.variable === variable && isUsed(each)).length;
}

function sourceOf({ source, node }: Definition): BoundExpression | undefined {
  return node.kind === 'foreach' ? undefined : source;
}

function originAt({ node, source, out, owner, variable }: Definition): Origin {
  if (node.kind === 'foreach' || (variable.kind === 'local' && variable.form === 'foreach')) return 'stored';
  if (!isInline(variable.type)) return 'stored';
  if (source) return isConstant(source) ? 'new' : originOf(source, owner);
  if (!out) return 'new';
  const argument = out.invocation.args.find(({ value }) => value.kind === 'variable' && value.variable === variable);
  return argument && looksUp(out.invocation.method, argument.parameter) ? 'stored' : 'new';
}

/** A starting value such as `Vector3.zero`, which nobody could mean to change. */
function isConstant(source: BoundExpression): boolean {
  if (source.kind === 'field') return source.field.isStatic && source.field.isReadonly;
  return source.kind === 'property' && source.property.isStatic && !source.setter;
}

/** A parameter that was used and is then given a value unrelated to its old one is just a variable. */
function isPlainReplacement({ change, variable }: Update, { events }: Flow): boolean {
  if (change.node.kind !== 'assignment' || change.expression.kind !== 'variable' || change.call) return false;
  const reads = events.filter((each): each is Read => each.kind === 'read' && each.variable === variable);
  return reads.length > 0 && !reads.some(({ feeds }) => feeds.some((fed) => fed.change === change));
}

/** `area = Draw(area);` is there for the call. */
function takesResultOfWork({ node, expression, call }: Change, inquiry: Inquiry): boolean {
  if (node.kind !== 'assignment' || expression.kind !== 'variable' || call) return false;
  return node.value.kind === 'call' && !onlyComputes(callOf(node.value), inquiry);
}

/** The last of several steps, whose earlier ones were used: `Draw(r); r.Y += 8; Draw(r); r.Y += 8;`. */
function isSpareStep(
  update: Update,
  flow: Flow,
  history: History,
  unread: readonly Update[],
  isStored: boolean,
): boolean {
  const touches = (part: Read['part']): boolean => update.change.writes.some((write) => overlaps(write, part));
  const isStep = (other: Update): boolean =>
    !unread.includes(other) && other.change.writes.some(touches) && !isPlainReplacement(other, flow);
  const steps = history.updates.filter(isStep);
  if (steps.length < (isStored ? 2 : 1)) return false;
  if (steps.some(({ change }) => change.isResultUsed)) return true;
  const uses = history.reads.filter((read) => isUse(read) && touches(read.part));
  const usesAfterSteps = uses.filter((read) => historyOf(flow, read).updates.some(isStep));
  return usesAfterSteps.length >= (isStored ? 2 : 1);
}

/** A call that is good for something else may be run on a copy on purpose, so this takes more evidence. */
function isMeantToLast(
  update: Update,
  history: History,
  definition: Definition | undefined,
  purpose: 'answer' | 'work',
  inquiry: Inquiry,
): boolean {
  const { variable, change } = update;
  const { body, analysis } = inquiry;
  // A copy is often made only to have something to pass by `ref`.
  const { call } = change;
  if (
    call &&
    call.slot !== SELF &&
    !call.invocation.args.some((each) => each.isReceiver && each.value === change.expression)
  )
    return false;
  if (announcesTrial(variable, memberOf(change.owner)) && (purpose === 'answer' || movesCursor(change, inquiry)))
    return false;
  if (releases(change, inquiry) || isPrimed(change, storageOf(change.expression, change.owner), analysis)) return false;
  if (history.isArgument && variable.kind === 'parameter') return isMissedByCaller(variable, change, purpose, inquiry);
  if (!definition) return false;
  if (purpose === 'answer' && (movesCursor(change, inquiry) || !(actsOnAnswer(change) || isElement(definition))))
    return false;
  if (purpose === 'work' && !actsOnAnswer(change) && !isElement(definition) && movesCursor(change, inquiry))
    return false;
  const source = sourceOf(definition);
  if (!source || source.kind === 'placeholder') return true;
  const original = { expression: source, body };
  return isChangeable(original) && isKept(original, change.writes, analysis);
}

/** It comes out of a collection, whose elements are seldom copied for a dry run and often by mistake. */
function isElement({ node, source, out }: Definition): boolean {
  if (node.kind === 'foreach' || out) return true;
  return source?.kind === 'arrayElement' || (source?.kind === 'property' && source.property.form === 'indexer');
}

/** A method that returns something may only be asking what the call would say, unless it goes by the call's own verb. */
function actsOnAnswer({ owner, call }: Change): boolean {
  return returnsVoid(owner) || (call !== undefined && sharesVerb(owner, call.target.method));
}

function isMissedByCaller(
  parameter: ParameterSymbol,
  change: Change,
  purpose: 'answer' | 'work',
  inquiry: Inquiry,
): boolean {
  const { analysis } = inquiry;
  const { owner, call, writes } = change;
  const isCursor = movesCursor(change, inquiry);
  const originals = parameter.owner.form === 'lambda' ? [] : argumentsFor(parameter, analysis);
  if (!originals) return false;
  if (originals.length === 0) return purpose === 'work' && !isCursor;
  const goesOn = (original: Original): boolean =>
    isChangeable(original) &&
    isKept(original, writes, analysis) &&
    (!isCursor || !!variableOf(original) || isNamedAgain(original));
  if (purpose === 'work') return originals.some(goesOn);
  if (isCursor) return (!call || sharesVerb(owner, call.target.method)) && originals.some(goesOn);
  return originals.some((original) => goesOn(original) && (actsOnAnswer(change) || isNamedAgain(original)));
}
