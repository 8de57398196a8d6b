import type { BoundExpression, BoundResource, Type, Variable } from '../../../semantics';
import { isCompositeStruct, NONE, specialOf } from '../../../semantics';
import type { BodyCopies } from '../../copies/finder';
import { isInterlocked, unboxed } from '../../copies/local-changes';
import { looksUp, type Origin, originOf } from '../../copies/provenance';
import { typeInside } from '../../effects/target';
import { buildFlow } from '../../flow/builder';
import type { Definition, Flow, FlowEvent, Read, Update } from '../../flow/graph';
import { assignsWhole, nodeOf } from '../../flow/graph';
import { followedUpdates, historyOf, readsAfter, someUse, unreadUpdates } from '../../flow/liveness';
import { isFreshObject } from '../../storage/access';
import { ALL, overlaps } from '../../storage/field-paths';
import { producerOf } from '../../storage/invocation';
import { ancestorsOf } from '../../storage/owners';
import { isInline, mayBeStruct, memberOf } from '../../storage/traits';
import { inactiveCodeMayRead } from '../../uses/inactive-code';
import { detached, type Inquiry, lossOf, type LostWrite } from '../model';
import { doesOtherWork, givesAnswer, onlyComputes } from '../purpose';
import { storesOf } from '../stores';
import { Candidate, type Trace, VariableCandidate } from './candidate';
import { detachedCandidate } from './temporaries';

/** The changes to copies in variables, but for those after which all of the copy is stored or returned. */
export function changesToVariables(copies: BodyCopies, inquiry: Inquiry): readonly Candidate[] {
  const { changed, holders } = copies.locals;
  if (changed.size + holders.size === 0) return NONE;
  const { body, file, effectsOf, context, onUnseen } = inquiry;
  const variables = new Set([...changed].filter((variable) => mayHoldCopy(variable, copies, inquiry)));
  const boxes = new Map<Variable, Type>();
  for (const [variable, source] of holders) {
    const type = typeInside(context, unboxed(source).type);
    if (isCompositeStruct(type)) boxes.set(variable, type);
    if (boxes.has(variable) || source.type.kind === 'array' || isFreshObject(source)) variables.add(variable);
  }
  if (variables.size === 0) return NONE;
  const flow = buildFlow({ body, variables, boxes, effectsOf, context, onUnseen });
  const unread = unreadUpdates(flow, (read, feeder) => onlyFeeds(read, feeder, inquiry));
  return followedUpdates(flow).flatMap((update) => {
    const { variable, change } = update;
    const isUnread = unread.includes(update);
    if (!isUnread && (!isInline(variable.type) || isCarriedOn(update, flow, inquiry))) return [];
    if (isResetForFilling(update, flow)) return [];
    if (isNumber(variable) && !(change.call && isInterlocked(change.call.target.method))) return [];
    if (inactiveCodeMayRead(file.tree, variable.name, body.method.syntax)) return [];
    const box = boxes.has(variable) ? holders.get(variable) : undefined;
    if (box) return givesAnswer(change, inquiry) ? [] : (detachedCandidate(change, 'box', unboxed(box), inquiry) ?? []);
    const stale = isUnread && staleDisposal(update, flow, inquiry);
    if (stale) return new Candidate(stale, change, inquiry, 'stored', undefined);
    return variableCandidate({ update, flow, unread, history: historyOf(flow, update) }, inquiry) ?? [];
  });
}

/** `keys = default; keys.Left = true;`: the finding is on what is filled in. */
function isResetForFilling(update: Update, flow: Flow): boolean {
  const fills = (other: FlowEvent): boolean =>
    other.kind === 'update' && other.variable === update.variable && historyOf(flow, other).updates.includes(update);
  return assignsWhole(update) && update.change.writes[0].stores === 'default' && flow.events.some(fills);
}

function isNumber({ type }: Variable): boolean {
  return isInline(type) && !mayBeStruct(type);
}

/** `list[i] = p` or `return p`: all of the changed copy goes to storage, be that its original or other. */
function isCarriedOn(update: Update, flow: Flow, { body, analysis }: Inquiry): boolean {
  const { copies } = analysis.copiesIn(body);
  const isKept = (event: FlowEvent): boolean =>
    event.kind === 'read' &&
    event.part.path.length === 0 &&
    !event.reader &&
    !copies.some(({ kind, expression }) => kind === 'argument' && expression === event.expression);
  return !isNumber(update.variable) && someUse(flow, update, ALL, isKept);
}

function variableCandidate(trace: Trace, inquiry: Inquiry): VariableCandidate | undefined {
  const { update, flow, history, unread } = trace;
  const { variable, change } = update;
  const stored = history.definitions.find((each) => originAt(each) === 'stored');
  const isUnread = unread.includes(update);
  if (!isUnread && !stored && !history.isArgument) return undefined;
  const store = storesOf(variable, inquiry.body, inquiry.analysis).find(({ expression }) =>
    history.reads.some((read) => read.expression === expression),
  );
  const storedBy = store && 'type' in store.node ? store.node : undefined;
  const computed = history.definitions.find((each) => originAt(each) === 'computed');
  if (!stored && !history.isArgument && !storedBy && !computed) return undefined;
  const definition = stored ?? (history.isArgument ? undefined : (computed ?? history.definitions[0]));
  const [read] = isUnread ? NONE : readsAfter(flow, update, change.writes);
  const firstRead = read && nodeOf(read);
  // An idle store, which a later one replaces, leaves the matter to that one.
  if (!isUnread && !firstRead) return undefined;
  const loss = { ...lossOf(change), kind: 'unread', variable, storedBy, definition, firstRead } as const;
  const origin = stored || history.isArgument || storedBy ? 'stored' : 'computed';
  const source = stored && stored.node.kind !== 'foreach' ? stored.source : undefined;
  return new VariableCandidate(loss, inquiry, origin, source, trace);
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

/** A local that only ever holds new structs matters only once a copy of it is stored or disposed. */
function mayHoldCopy(variable: Variable, { locals, copies }: BodyCopies, { body, analysis }: Inquiry): boolean {
  const { owner, type } = variable;
  if (memberOf(owner) !== body.method || owner === owner.containingType.primaryConstructor) return false;
  if (isLibraryValue(type) && mayBeStruct(type)) return false;
  if (variable.kind === 'parameter') return true;
  if (variable.form === 'using' || variable.form === 'range') return false;
  if (locals.filled.has(variable)) return true;
  const isDisposed = copies.some(
    ({ node, storage: { root } }) => node.kind === 'using' && root.kind === 'variable' && root.variable === variable,
  );
  return isDisposed || storesOf(variable, body, analysis).length > 0;
}

/** Assigning a span, a date or a nullable is like assigning a number: nobody takes it for a change of an original. */
function isLibraryValue(type: Type): boolean {
  if (type.kind !== 'named') return false;
  return (
    specialOf(type) === 'Nullable' ||
    (type.definition.isReadonly && (type.definition.isRefLike || !type.definition.location))
  );
}

function onlyFeeds({ feeds, through, part, isTest }: Read, feeder: Update, inquiry: Inquiry): boolean {
  const servesItself = ({ change }: Update): boolean => {
    if (givesAnswer(change, inquiry)) return false;
    if (!doesOtherWork(change, inquiry)) return true;
    // Calls that each move on from where the last one stopped are judged alike, whatever else they do.
    const continues = !isTest && change.writes.some((write) => overlaps(write, part));
    return continues && change.call?.slot === feeder.change.call?.slot && doesOtherWork(feeder.change, inquiry);
  };
  return feeds.every(servesItself) && through.every((invocation) => onlyComputes(invocation, inquiry));
}

/** Within `using (variable)`, a change that only `Dispose` would read: that runs on a copy from before it. */
function staleDisposal(update: Update, flow: Flow, inquiry: Inquiry): LostWrite | undefined {
  const { change } = update;
  const isResource = (node: BoundExpression | undefined): Read | undefined =>
    historyOf(flow, update).reads.find((read) => read.expression === node && read.part.path.length === 0);
  const statement = ancestorsOf(change.node, inquiry.body).find(
    (each): each is BoundResource =>
      each.kind === 'using' && each.resource !== undefined && !!isResource(each.resource),
  );
  const dispose = statement?.dispose && producerOf(statement.dispose);
  const reads = dispose ? inquiry.analysis.effectsOf(dispose).self.reads : NONE;
  const isNeeded = reads.some((read) => change.writes.some((write) => overlaps(read, write)));
  return isNeeded ? detached(change, 'staleUsing', statement?.resource) : undefined;
}
