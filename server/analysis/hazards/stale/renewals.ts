import type { BoundExpression } from '../../../semantics';
import { isCompositeStruct, isReferenceType, walkBound } from '../../../semantics';
import { resultsOf } from '../../storage/returns';
import { sourcesOf } from '../../storage/spelling';
import { soleSourceOf } from '../shared/inventory';
import { legsFrom, type Route, routeOf, sameRoute } from '../shared/routes';
import type { Moment, MomentOf, Timeline } from '../shared/timeline';

/**
 * Whether an assignment abandons a block for a new one. `items = new T[n]` does, and so does `items = bigger` beside a
 * copy from one to the other. `(front, back) = (back, front)` and `cursor += n` leave every reference good.
 */
export function isRenewal(write: MomentOf<'write'>, route: Route, timeline: Timeline): boolean {
  const { value, expression } = write;
  const { type } = expression;
  if (!value || !(type.kind === 'array' || type.kind === 'pointer' || isCompositeStruct(type))) return false;
  const olds = [route, ...timeline.own.flatMap((moment) => aliasMadeAt(moment, route) ?? [])];
  const isOld = (node: BoundExpression): boolean => olds.some((old) => sameRoute(old, routeOf(bare(node))));
  const isNew = (node: BoundExpression): boolean => sameRoute(routeOf(bare(value)), routeOf(bare(node)));
  const isEither = (node: BoundExpression): boolean => isOld(node) || isNew(node);
  if (timeline.own.some((moment) => moment !== write && keeps(moment, isEither, route))) return false;
  // With no copy, `items = new T[n]` only points a local at something else.
  const isLocal = expression.kind === 'variable' && expression.variable.refKind === 'none';
  if (!isLocal && isFresh(value, 0)) return true;
  const blocks = [...olds, routeOf(bare(value))];
  return timeline.own.some(
    (moment) => moment.kind === 'call' && blocks.filter((each) => uses(moment, each)).length > 1,
  );
}

function bare(node: BoundExpression): BoundExpression {
  return node.kind === 'conversion' && !node.method ? bare(node.operand) : node;
}

/** The variable of `var old = items;` */
function aliasMadeAt(moment: Moment, route: Route): Route | undefined {
  if ((moment.kind !== 'declare' && moment.kind !== 'write') || !sameRoute(routeOf(moment.value), route))
    return undefined;
  if (moment.kind === 'declare') return { root: moment.variable, legs: [] };
  return moment.expression.kind === 'variable' ? routeOf(moment.expression) : undefined;
}

/** An arena goes on using its earlier blocks: `full.Add(current); current = new T[n];` */
function keeps(moment: Moment, isBlock: (node: BoundExpression) => boolean, route: Route): boolean {
  if (moment.kind === 'write') {
    const { expression, value } = moment;
    return expression.kind !== 'variable' && !!value && isBlock(value) && !sameRoute(routeOf(expression), route);
  }
  if (moment.kind !== 'call') return false;
  const { method, args, node, assigned } = moment.invocation;
  const isCollection = !method.isStatic && /^System\.Collections\./.test(method.containingType.fullName);
  const stores = isCollection || (node.kind === 'new' && isReferenceType(node.type));
  return (stores && args.some(({ value }) => isBlock(value))) || (!!assigned && isBlock(assigned));
}

function uses({ node }: Moment, block: Route | undefined): boolean {
  let isFound = false;
  walkBound(node, (each) => !(isFound ||= 'type' in each && legsFrom(block, routeOf(each))?.length === 0));
  return isFound;
}

const DEEPEST_CALL = 3;

function isFresh(value: BoundExpression, depth: number): boolean {
  const source = soleSourceOf(value);
  const sources = source ? [source] : value.kind === 'operator' ? undefined : sourcesOf(value);
  if (sources) return sources.some((each) => isFresh(each, depth));
  if (value.kind === 'conversion') return isFresh(value.operand, depth);
  if (value.kind === 'aggregate') return value.type.kind === 'array';
  if (value.kind !== 'call' || depth >= DEEPEST_CALL) return false;
  const { method, type } = value;
  if (method.body) return resultsOf(method.body).some((result) => isFresh(result, depth + 1));
  // A library gives out an array that is declared as one from a pool or from `new`; a `T` may be one that it was holding.
  return type.kind === 'array'
    ? method.returnType.kind === 'array' && method.name !== 'Empty'
    : /alloc/i.test(method.name);
}
