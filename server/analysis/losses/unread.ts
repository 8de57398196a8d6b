import type { BoundExpression, BoundResource, Type, Variable } from '../../semantics';
import { isCompositeStruct, NONE, specialOf } from '../../semantics';
import type { BodyCopies } from '../copies/finder';
import { unboxed } from '../copies/local-changes';
import { typeInside } from '../effects/target';
import { buildFlow } from '../flow/builder';
import type { Flow, Read, Update } from '../flow/graph';
import { historyOf, unreadUpdates } from '../flow/liveness';
import { overlaps } from '../storage/field-paths';
import { producerOf } from '../storage/invocation';
import { ancestorsOf } from '../storage/owners';
import { memberOf } from '../storage/traits';
import { inactiveCodeMentions } from '../uses/inactive-code';
import { boxLoss, detached } from './detached';
import { judgeUnread } from './intent';
import type { Inquiry, LostWrite } from './model';
import { doesOtherWork, givesAnswer, onlyComputes } from './purpose';
import { storesOf } from './stores';
import { isExpectedToThrow } from './surroundings';

/** The changes to copies in variables that nothing reads. */
export function lossesInVariables(copies: BodyCopies, inquiry: Inquiry): readonly LostWrite[] {
  const { changed, holders } = copies.locals;
  if (changed.size + holders.size === 0) return NONE;
  const { body, file, effectsOf, context, onUnseen } = inquiry;
  const variables = new Set([...changed].filter((variable) => mayHoldCopy(variable, copies, inquiry)));
  const boxes = new Map<Variable, Type>();
  for (const [variable, source] of holders) {
    const type = typeInside(context, unboxed(source).type);
    if (isCompositeStruct(type)) boxes.set(variable, type);
    if (boxes.has(variable) || source.type.kind === 'array') variables.add(variable);
  }
  if (variables.size === 0) return NONE;
  const flow = buildFlow({ body, variables, boxes, effectsOf, context, onUnseen });
  const unread = unreadUpdates(flow, (read, feeder) => onlyFeeds(read, feeder, inquiry));
  return unread.flatMap((update) => {
    const { variable, change } = update;
    if (inactiveCodeMentions(file.tree, [variable.name], body.method.syntax) || isExpectedToThrow(change.node, body))
      return [];
    const source = boxes.has(variable) ? holders.get(variable) : undefined;
    if (source) return givesAnswer(change, inquiry) ? [] : (boxLoss(change, unboxed(source), 'box', inquiry) ?? []);
    return staleDisposal(update, flow, inquiry) ?? judgeUnread(update, flow, unread, inquiry) ?? [];
  });
}

/** A local that only ever holds new structs matters only once a copy of it is stored or disposed. */
function mayHoldCopy(variable: Variable, { locals, copies }: BodyCopies, { body, analysis }: Inquiry): boolean {
  const { owner, type } = variable;
  if (memberOf(owner) !== body.method || owner === owner.containingType.primaryConstructor) return false;
  if (isLibraryValue(type)) return false;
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
