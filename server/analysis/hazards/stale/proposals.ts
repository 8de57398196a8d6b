import type { BoundBody, BoundExpression, LocalSymbol } from '../../../semantics';
import { isReferenceType } from '../../../semantics';
import type { Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import type { Analysis } from '../../analysis';
import { mentions } from '../../flow/variables';
import { producerOf } from '../../storage/invocation';
import { resultsOf } from '../../storage/returns';
import { type Route, routeOf, routeOutside } from '../shared/routes';
import { type Moment, timelineOf } from '../shared/timeline';
import { anchorOf, libraryField, viewedBy } from './anchors';
import { moveAt } from './moves';

/** For fixes: whether a reference that they are about to take could go stale. No excuse counts here. */

const DEEPEST_GETTER = 4;

function anchorOfElements(collection: BoundExpression): Route | undefined {
  const { type } = collection;
  if (type.kind === 'array') return routeOf(collection);
  if (type.kind !== 'named') return undefined;
  const array = type.definition.fields.find((field) => !field.isStatic && field.type.kind === 'array');
  return anchorOf(collection) ?? libraryField(collection, array?.name);
}

/** The anchor that it has once every indexer and getter on its way gives a `ref`. */
function anchorInPlace(node: BoundExpression, depth = 0): Route | undefined {
  const known = anchorOf(node);
  if (known || depth > DEEPEST_GETTER) return known;
  const invocation = node.kind === 'call' || node.kind === 'property' ? producerOf(node) : undefined;
  const [result] = invocation?.method.body ? resultsOf(invocation.method.body) : [];
  const inner = result && anchorInPlace(result, depth + 1);
  if (inner) return routeOutside(inner, invocation!);
  const receiver = invocation?.receiver;
  if (receiver && node.kind === 'property' && node.args.length > 0) return anchorOfElements(receiver);
  const outer = viewedBy(node) ?? (receiver && !isReferenceType(receiver.type) ? receiver : undefined);
  return outer && anchorInPlace(outer, depth);
}

function movesIn(anchor: Route | undefined, span: Span, body: BoundBody, analysis: Analysis): Moment[] {
  if (!anchor) return [];
  const timeline = timelineOf(body, analysis);
  return timeline.moments.filter(
    (each) => contains(span, each.node.syntax) && moveAt(each, anchor, timeline, analysis),
  );
}

/** Whether code within `span` may move the storage that `place` is copied from. */
export function mayMovePlace(place: BoundExpression, span: Span, body: BoundBody, analysis: Analysis): boolean {
  return movesIn(anchorInPlace(place), span, body, analysis).length > 0;
}

export function mayMoveElements(collection: BoundExpression, span: Span, body: BoundBody, analysis: Analysis): boolean {
  return movesIn(anchorOfElements(collection), span, body, analysis).length > 0;
}

/** Whether a local that is copied from `place` is used after that may have moved. */
export function outlivesPlace(
  variable: LocalSymbol,
  place: BoundExpression,
  body: BoundBody,
  analysis: Analysis,
): boolean {
  const moves = movesIn(anchorInPlace(place), { start: place.syntax.end, end: Infinity }, body, analysis);
  const isDeclaration = (each: Moment): boolean => each.kind === 'declare' && each.variable === variable;
  const isUse = (each: Moment): boolean =>
    each.kind !== 'enumerate' && each.kind !== 'declare' && mentions(each.node, variable);
  return moves.some((move) => timelineOf(body, analysis).after(move, isDeclaration).some(isUse));
}
