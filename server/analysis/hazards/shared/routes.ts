import type { ConstantValue } from '../../../metadata/model';
import type { BoundExpression, BoundProperty, FieldSymbol, PropertySymbol, Variable } from '../../../semantics';
import { isReferenceType, NONE } from '../../../semantics';
import { isDispatched } from '../../effects/model';
import { runsOnCopy, storageOf } from '../../storage/access';
import type { Invocation } from '../../storage/invocation';
import { resultsOf } from '../../storage/returns';
import { isInline } from '../../storage/traits';
import { isReassigned, soleSourceOf } from './inventory';

/**
 * Effects stop at the first reference. A route goes on through the heap, as in `this.tree.nodes[i].Next`, so that two
 * members can be seen to mean the same storage. Equal routes do; routes that differ may all the same.
 */
export interface Route {
  readonly root: Variable | 'this' | 'static';
  readonly legs: readonly Leg[];
}

/** An element with no `index` is one that cannot be named again, and so equals no other. */
export type Leg = FieldSymbol | PropertySymbol | { readonly kind: 'element'; readonly index: Index | undefined };
type Index = Variable | ConstantValue;

const THIS: Route = { root: 'this', legs: NONE };
export const STATICS: Route = { root: 'static', legs: NONE };
/** Getters that lead to one another are followed this far. */
const DEEPEST_GETTER = 4;

export const variableRoute = (root: Variable): Route => ({ root, legs: NONE });

export function extend(route: Route, legs: readonly Leg[]): Route {
  return legs.length === 0 ? route : { root: route.root, legs: [...route.legs, ...legs] };
}

function sameLeg(a: Leg, b: Leg): boolean {
  return a.kind === 'element' && b.kind === 'element' ? a.index !== undefined && a.index === b.index : a === b;
}

/** The legs that lead on from `start` to `route`, when it lies that way. */
export function legsFrom(start: Route | undefined, route: Route | undefined): readonly Leg[] | undefined {
  if (!start || start.root !== route?.root || start.legs.length > route.legs.length) return undefined;
  return start.legs.every((leg, i) => sameLeg(leg, route.legs[i])) ? route.legs.slice(start.legs.length) : undefined;
}

export const sameRoute = (a: Route | undefined, b: Route | undefined): boolean => legsFrom(a, b)?.length === 0;

/** It leads into a struct, and not through a reference. */
export const staysInside = (leg: Leg): boolean =>
  leg.kind === 'field' && !leg.isStatic && leg.containingType.typeKind === 'struct';

/** Whether all the bytes of `inner` lie in `outer`. */
export function encloses(outer: Route | undefined, inner: Route | undefined): boolean {
  return legsFrom(outer, inner)?.every(staysInside) ?? false;
}

export const sharesBytes = (a: Route | undefined, b: Route | undefined): boolean => encloses(a, b) || encloses(b, a);

/** Whether a write to `written` makes the route lead elsewhere: it is a reference or an index on the way. */
export function divertsRoute(written: Route | undefined, route: Route): boolean {
  if (!written) return false;
  const isIndex = (leg: Leg): boolean => leg.kind === 'element' && leg.index === written.root;
  return legsFrom(written, route) !== undefined || (written.legs.length === 0 && route.legs.some(isIndex));
}

function indexOf(indices: readonly BoundExpression[]): Index | undefined {
  const [index] = indices;
  if (indices.length !== 1) return undefined;
  return index.kind === 'variable' ? index.variable : index.kind === 'constant' ? index.value : undefined;
}

/** Where the value of an expression is stored. A getter that only returns a field stands for that field. */
export function routeOf(node: BoundExpression | undefined, depth = 0): Route | undefined {
  switch (node?.kind) {
    case 'this':
      return THIS;
    case 'variable': {
      const { variable } = node;
      const isRef = variable.refKind !== 'none';
      const source = isRef || isReferenceType(variable.type) ? routeOf(soleSourceOf(node), depth) : undefined;
      const isAlias = source && sameRoute(source, source) && (isRef || staysAlias(variable, source));
      return isAlias ? source : variableRoute(variable);
    }
    case 'field':
      return node.field.refKind === 'none' ? onward(node.receiver, node.field, depth) : undefined;
    case 'arrayElement':
      return onward(node.receiver, { kind: 'element', index: indexOf(node.indices) }, depth);
    case 'property':
      return propertyRoute(node, depth);
    case 'placeholder':
      return node.role === 'conditional' ? routeOf(node.source, depth) : undefined;
    default:
      return undefined;
  }
}

/**
 * Whether `var rows = this.rows;` is another name for the field throughout. A call may replace an array behind it, but
 * that is just what makes a reference into it stale.
 */
function staysAlias(variable: Variable, { root, legs }: Route): boolean {
  if (isReassigned(variable) || (typeof root !== 'string' && isReassigned(root))) return false;
  return legs.every((leg, i) => {
    const isArray = i === legs.length - 1 && variable.type.kind === 'array';
    return leg.kind === 'field' && (leg.isReadonly || (isArray && !isReassigned(variable, leg)));
  });
}

function onward(receiver: BoundExpression | undefined, leg: Leg, depth: number): Route | undefined {
  const start = receiver ? routeOf(receiver, depth) : STATICS;
  return start && extend(start, [leg]);
}

function propertyRoute(node: BoundProperty, depth: number): Route | undefined {
  const { property, getter, receiver, args } = node;
  if (!getter || (getter.isExtension && !getter.body)) return undefined;
  if (property.form === 'indexer') {
    const isShared = property.refKind !== 'none' || isReferenceType(node.type);
    const index = indexOf(args.map(({ value }) => value));
    return isShared ? onward(receiver, { kind: 'element', index }, depth) : undefined;
  }
  if (property.backingField && getter.isImplicit) return onward(receiver, property.backingField, depth);
  if (!getter.body) return onward(receiver, property, depth);
  const results = isDispatched(getter) || depth >= DEEPEST_GETTER ? NONE : resultsOf(getter.body);
  const inner = results.length === 1 ? routeOf(results[0], depth + 1) : undefined;
  return inner && routeOutside(inner, node, depth);
}

/** What a route inside a callee is to its caller. */
export function routeOutside(
  route: Route,
  { receiver, args }: Pick<Invocation, 'receiver' | 'args'>,
  depth = 0,
): Route | undefined {
  const argumentFor = (variable: unknown): BoundExpression | undefined =>
    args.find(({ parameter }) => parameter === variable)?.value;
  const { root } = route;
  const start = root === 'static' ? STATICS : routeOf(root === 'this' ? receiver : argumentFor(root), depth);
  const legs = route.legs.map((leg): Leg => {
    if (leg.kind !== 'element' || typeof leg.index !== 'object' || !leg.index) return leg;
    const argument = argumentFor(leg.index);
    return { kind: 'element', index: argument && indexOf([argument]) };
  });
  return start && extend(start, legs);
}

/** What a call hands to its callee by address or by reference, with the name that it has there. */
export interface Handle {
  readonly expression: BoundExpression;
  readonly outside: Route;
  readonly inside: Route;
  /** The callee has the storage itself, and not only the object that it refers to. */
  readonly isLent: boolean;
}

export function handlesOf({ receiver, args, method }: Invocation, owner: Invocation['method']): Handle[] {
  const handles: Handle[] = [];
  const add = (expression: BoundExpression, inside: Route, isLent: boolean): void => {
    const outside = routeOf(expression);
    if (outside) handles.push({ expression, outside, inside, isLent });
  };
  if (receiver && !method.isStatic) {
    if (!isInline(receiver.type)) add(receiver, THIS, false);
    else if (!runsOnCopy(method, storageOf(receiver, owner))) add(receiver, THIS, true);
  }
  for (const { value, parameter, refKind } of args) {
    const isLent = refKind !== 'none' && storageOf(value, owner).access !== 'value';
    if (isLent || !isInline(value.type)) add(value, variableRoute(parameter), isLent);
  }
  return handles;
}

/** The names that a callee has for its caller's route. */
export function routesInside(route: Route, invocation: Invocation, owner: Invocation['method']): Route[] {
  const isShared = route.root === 'static' || invocation.method.form === 'localFunction';
  const routes = isShared ? [route] : [];
  for (const { outside, inside, isLent } of handlesOf(invocation, owner)) {
    const legs = legsFrom(outside, route);
    if (legs && (isLent || legs.length > 0)) routes.push(extend(inside, legs));
  }
  return routes.flatMap((each) => withPassedIndices(each, invocation));
}

/** `Drop(i)` knows the caller's `rows[i]` by its parameter. */
function withPassedIndices(route: Route, { args }: Invocation): Route[] {
  const legs = route.legs.map((leg): Leg => {
    if (leg.kind !== 'element' || leg.index === undefined) return leg;
    const passed = args.find(({ value }) => indexOf([value]) === leg.index);
    return passed ? { kind: 'element', index: passed.parameter } : leg;
  });
  return legs.every((leg, i) => leg === route.legs[i]) ? [route] : [route, { root: route.root, legs }];
}

/** Its last name, as a message gives it. */
export function nameOfRoute({ root, legs }: Route): string {
  return legs.findLast((leg) => leg.kind !== 'element')?.name ?? (typeof root === 'string' ? 'this' : root.name);
}
