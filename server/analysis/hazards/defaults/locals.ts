import type { BoundBody, BoundExpression, ParameterSymbol, Variable } from '../../../semantics';
import { contains } from '../../../syntax/spans';
import type { Analysis } from '../../analysis';
import { locationIn } from '../../effects/scan';
import { isCaptured } from '../../flow/variables';
import { isUntouchedBlank } from '../../storage/blanks';
import { chainOf } from '../../storage/spelling';
import { callsOf } from '../../uses/members';
import { isExported } from '../../uses/reach';
import { inventoryOf } from '../shared/inventory';
import { routeOf, variableRoute } from '../shared/routes';
import { type Moment, type Timeline, timelineOf } from '../shared/timeline';
import { mayChange } from '../shared/touches';
import {
  type DefaultFailure,
  fatalUseAt,
  isPlainStruct,
  mayBeMeant,
  nodeToShow,
  operandsAt,
  type Origin,
} from './uses';

/** In the locals, temporaries and optional parameters of a body. */
export function defaultFailuresIn(body: BoundBody, analysis: Analysis): DefaultFailure[] {
  const { blanks, sources } = inventoryOf(body);
  const holders = new Set<Variable>(
    body.method.parameters.filter((each) => each.isOptional && each.refKind === 'none' && isPlainStruct(each)),
  );
  if (blanks.length + holders.size === 0) return [];
  for (const [variable, values] of sources)
    if (variable.refKind === 'none' && values.some(isUntouchedBlank)) holders.add(variable);
  const timeline = timelineOf(body, analysis);
  const found = new Map<unknown, DefaultFailure>();
  for (const moment of timeline.moments) {
    if (mayBeMeant(moment)) continue;
    const isSuspect = (struct: BoundExpression): boolean => {
      const holder = variableOf(struct);
      return holder ? holders.has(holder) && !found.has(holder) : creationOf(struct, moment, blanks) !== undefined;
    };
    const use = fatalUseAt(moment, isSuspect, analysis);
    if (!use) continue;
    const variable = variableOf(use.struct);
    const creation = variable ? undefined : creationOf(use.struct, moment, blanks)!;
    const origin = variable ? originOf(variable, moment, timeline, analysis) : madeBy(creation!, body);
    const node = use.struct.kind === 'placeholder' ? creation! : nodeToShow(moment);
    if (origin && !found.has(variable ?? creation)) found.set(variable ?? creation, { ...use, node, origin });
  }
  return [...found.values()];
}

function madeBy(creation: BoundExpression, body: BoundBody): Origin {
  return { kind: 'creation', creation, location: locationIn(body, creation.syntax)! };
}

/** The variable that holds the struct, or the array that it is an element of. */
function variableOf(struct: BoundExpression): Variable | undefined {
  const holder = struct.kind === 'arrayElement' ? struct.receiver : struct;
  return holder.kind === 'variable' ? holder.variable : undefined;
}

/** `default(S).M()`, or the first step of `new S { a, b }`. */
function creationOf(
  struct: BoundExpression,
  { node }: Moment,
  blanks: readonly BoundExpression[],
): BoundExpression | undefined {
  if (struct.kind !== 'placeholder') return isUntouchedBlank(struct) ? struct : undefined;
  const creation = struct.role === 'initialized' ? blanks.find(({ syntax }) => syntax === struct.syntax) : undefined;
  const first = creation?.kind === 'new' ? creation.initializers[0] : undefined;
  return first && contains(first.syntax, node.syntax) ? creation : undefined;
}

/** Why the variable is blank on every path to `use`. */
function originOf(variable: Variable, use: Moment, timeline: Timeline, analysis: Analysis): Origin | undefined {
  const { body } = timeline;
  if (
    variable.owner !== use.owner ||
    isCaptured(variable, variable.owner.body ?? body) ||
    isAliased(variable, timeline)
  )
    return undefined;
  const creations: BoundExpression[] = [];
  const earlier = timeline.before(use, (moment) => {
    const isWhole =
      moment.kind === 'declare'
        ? moment.variable === variable
        : moment.kind === 'write' && moment.expression.kind === 'variable' && moment.expression.variable === variable;
    const value = isWhole && 'value' in moment ? moment.value : undefined;
    return isUntouchedBlank(value) && creations.push(value) > 0;
  });
  const others = earlier.filter((moment) => moment !== use);
  const isOfElement = (moment: Moment): boolean =>
    variable.type.kind === 'array' && changesElement(moment, variable, analysis);
  if (others.some((moment) => mayChange(moment, variableRoute(variable), analysis) || isOfElement(moment)))
    return undefined;
  const isTested = use.circumstances.guards.length > 0 || others.some(({ kind }) => kind === 'test');
  // `if (!items.IsDefault) Use(items.Length);`
  if (isTested && others.some((moment) => !contains(use.node.syntax, moment.node.syntax) && looksAt(moment, variable)))
    return undefined;
  if (variable.kind === 'local') return creations[0] && madeBy(creations[0], body);
  // Another argument may say whether this one was given.
  if (isTested || !variable.isOptional || creations.length > 0 || !mayBeOmitted(variable, analysis)) return undefined;
  return { kind: 'parameter', symbol: variable, location: variable.location! };
}

function looksAt(moment: Moment, variable: Variable): boolean {
  const isLength = moment.node.kind === 'property' && moment.node.receiver?.type.kind === 'array';
  return !isLength && operandsAt(moment).some((each) => each.type.kind !== 'array' && routeOf(each)?.root === variable);
}

function changesElement(moment: Moment, array: Variable, analysis: Analysis): boolean {
  if (moment.kind === 'read' || moment.kind === 'test') return false;
  const isLent = (each: BoundExpression): boolean => each.type.kind !== 'array' && routeOf(each)?.root === array;
  return operandsAt(moment).some(isLent) && (moment.kind !== 'call' || !fatalUseAt(moment, isLent, analysis));
}

/** A `ref` to it, or a second reference to its array, may be written through at any time. */
function isAliased(variable: Variable, { moments, body }: Timeline): boolean {
  if (moments.some((moment) => moment.kind === 'reference' && routeOf(moment.expression)?.root === variable))
    return true;
  if (variable.type.kind !== 'array') return false;
  const isArray = (node: BoundExpression | undefined): boolean =>
    node?.kind === 'variable' && node.variable === variable;
  const harmless = new Set(
    moments
      .flatMap((moment) => operandsAt(moment).flatMap(chainOf))
      .flatMap((link) => (link.kind === 'arrayElement' ? [link.receiver] : [])),
  );
  for (const { node } of moments) if (node.kind === 'property' && node.receiver) harmless.add(node.receiver);
  const isHandedOn = (moment: Moment): boolean =>
    moment.kind !== 'write' && operandsAt(moment).some((each) => isArray(each) && !harmless.has(each));
  return moments.some(isHandedOn) || inventoryOf(body).sources.get(variable)?.length !== 1;
}

function mayBeOmitted(parameter: ParameterSymbol, analysis: Analysis): boolean {
  if (isExported(parameter.owner)) return true;
  for (const { node } of callsOf(parameter.owner, analysis))
    if (node.args.every((arg) => arg.parameter !== parameter)) return true;
  return false;
}
