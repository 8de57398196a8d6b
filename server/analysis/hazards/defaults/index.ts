import type {
  BoundBody,
  BoundExpression,
  BoundNode,
  FieldSymbol,
  Location,
  MethodSymbol,
  ParameterSymbol,
  SourceFile,
  TypeDefinition,
  Variable,
} from '../../../semantics';
import { Modifier } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import type { Analysis } from '../../analysis';
import { locationIn } from '../../effects/scan';
import { isCaptured } from '../../flow/variables';
import { fieldNamedBy, isBlank } from '../../storage/blanks';
import { chainOf } from '../../storage/spelling';
import { memberOf } from '../../storage/traits';
import { FileMemo } from '../../uses/file-memo';
import { hasInactiveCode } from '../../uses/inactive-code';
import { callsOf } from '../../uses/members';
import { methodsMentioningWithin } from '../../uses/mentions';
import { isExported } from '../../uses/reach';
import { inventoryOf } from '../shared/inventory';
import { routeOf, variableRoute } from '../shared/routes';
import { type Moment, type Timeline, timelineOf } from '../shared/timeline';
import { mayChange } from '../shared/touches';
import { type FatalUse, fatalUseAt, isPlainStruct } from './uses';

/** A struct that can only be its default is used in a way that throws for a default. */
export interface DefaultFailure extends FatalUse {
  readonly node: BoundNode;
  readonly origin: Origin;
}

export type Origin = { readonly location: Location } & (
  | { readonly kind: 'creation'; readonly creation: BoundExpression }
  | { readonly kind: 'parameter'; readonly symbol: ParameterSymbol }
  | { readonly kind: 'field'; readonly symbol: FieldSymbol }
);

const isUntouchedBlank = (node: BoundExpression | undefined): node is BoundExpression =>
  !!node && isBlank(node) && (node.kind !== 'new' || node.initializers.length === 0);

/** A test may want the exception: in a `try` that catches, in the lambda of `Assert.Throws`, or by an attribute. */
function mayBeMeant({ circumstances, owner }: Moment): boolean {
  return (
    circumstances.isAttempt ||
    (owner.form === 'lambda' && speaksOfExceptions(memberOf(owner))) ||
    owner.attributes.some(({ name }) => /Exception|Throws/.test(name))
  );
}

function speaksOfExceptions({ location, syntax }: MethodSymbol): boolean {
  return !location || !syntax || /Throw|Exception/.test(location.file.tree.text.slice(syntax.start, syntax.end));
}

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
    const node =
      use.struct.kind === 'placeholder'
        ? creation!
        : moment.node.kind === 'foreach'
          ? moment.node.collection
          : moment.node;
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

function operandsAt(moment: Moment): BoundExpression[] {
  if (moment.kind !== 'call') return 'expression' in moment ? [moment.expression] : [];
  const { receiver, args } = moment.invocation;
  return [...(receiver ? [receiver] : []), ...args.map(({ value }) => value)];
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

/** In the private fields and get-only properties that nothing assigns, and that are never asked whether they are set. */
export function defaultFailuresOfFields(type: TypeDefinition, analysis: Analysis): DefaultFailure[] {
  const fields = type.fields.filter(isSealedOff);
  if (fields.length === 0) return [];
  const [{ file, syntax }] = type.parts;
  if (syntax.modifiers & Modifier.Partial || hasInactiveCode(file.tree, syntax)) return [];
  return fields.flatMap((field): DefaultFailure[] => {
    const isField = (node: BoundExpression): boolean => fieldNamedBy(node) === field;
    const bodies = methodsMentioningWithin(file, field.name, syntax).flatMap((method) => method.body ?? []);
    const isAssigned = (body: BoundBody): boolean =>
      inventoryOf(body).assignments.some(
        ({ target, value }) => chainOf(target).some(isField) && !(isField(target) && isUntouchedBlank(value)),
      );
    if (bodies.some(isAssigned) || namesInText.get(file, file).has(field.name)) return [];
    const found: DefaultFailure[] = [];
    for (const body of bodies) {
      const { moments } = timelineOf(body, analysis);
      const fatal = moments.flatMap((moment) => {
        const use = fatalUseAt(moment, isField, analysis);
        return use ? [{ use, moment }] : [];
      });
      const isSound = (each: BoundExpression): boolean =>
        chainOf(each).some((link) => isField(link) && fatal.every(({ use }) => use.struct !== link));
      const isCleared = (moment: Moment): boolean => moment.kind === 'write' && isUntouchedBlank(moment.value);
      if (moments.some((moment) => !isCleared(moment) && operandsAt(moment).some(isSound))) return [];
      const first = fatal.find(({ moment }) => !mayBeMeant(moment));
      const node = first?.moment.node.kind === 'foreach' ? first.moment.node.collection : first?.moment.node;
      if (first)
        found.push({
          ...first.use,
          node: node!,
          origin: { kind: 'field', symbol: field, location: (field.backs ?? field).location! },
        });
    }
    return found;
  });
}

/** No other type, and no serializer, gives it a value. */
function isSealedOff(field: FieldSymbol): boolean {
  const { accessibility, backs, isStatic, containingType, attributes } = field;
  if (!isPlainStruct(field) || attributes.length > 0 || !(isStatic || containingType.typeKind === 'class'))
    return false;
  if (containingType.layout.kind !== 'auto' && !isStatic) return false;
  if (!backs) return accessibility === 'private' && !field.isImplicit;
  return (
    backs.kind === 'property' &&
    !backs.setter &&
    backs.attributes.length === 0 &&
    !!backs.getter?.isImplicit &&
    !containingType.primaryConstructor
  );
}

/** The names in `"count"` and `nameof(count)`. Reflection may set such a field. */
const namesInText = new FileMemo<SourceFile, ReadonlySet<string>>(
  ({ tree }) => new Set(tree.text.match(/(?<=")[\p{L}\p{N}_]+(?=")|(?<=nameof\()[\p{L}\p{N}_]+(?=\))/gu)),
);
