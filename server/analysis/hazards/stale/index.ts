import type { BoundBody, BoundExpression, BoundNode, Variable } from '../../../semantics';
import { isReferenceType, walkBound } from '../../../semantics';
import { contains } from '../../../syntax/spans';
import type { Analysis } from '../../analysis';
import type { Step } from '../../effects/model';
import { Descent, stepAt } from '../shared/descent';
import { inventoryOf } from '../shared/inventory';
import { divertsRoute, type Leg, type Route, routeOf, sameRoute, variableRoute } from '../shared/routes';
import { type Moment, type MomentOf, type Timeline, onePerNode, timelineOf } from '../shared/timeline';
import { CHUNKS, isHolder, NATIVE_BLOCK } from './anchors';
import { hasRoom, isExcused } from './excuses';
import {
  type Hold,
  holdsCollection,
  leadsThrough,
  mayBeUsed,
  movableAnchorOf,
  pointingAt,
  usedAt,
  writtenAt,
} from './holds';
import { moveAt } from './moves';

/** A write that may go to a block which its array, list or entity has left. */
export interface StaleReference {
  /**
   * `held`: a variable or a loop points into the block. `located`: a statement has found its target, and then evaluates
   * the rest. `lent`: the method that gets the reference moves the block.
   */
  readonly kind: 'held' | 'located' | 'lent';
  /** The write, or the call that makes it. */
  readonly node: BoundNode;
  readonly target: BoundExpression;
  /** What the reference was taken from. */
  readonly source: BoundExpression;
  readonly holder: Variable | undefined;
  /** The array, pointer or collection; absent for the chunks of Unity's entities. */
  readonly owner: Route | undefined;
  /** The call or the assignment that moves it, and the way from there. */
  readonly move: BoundNode;
  readonly witness: Step;
}

export function staleReferencesIn(body: BoundBody, analysis: Analysis): StaleReference[] {
  const { sources, loops, assignments, deconstructions, calls } = inventoryOf(body);
  let hasHold = loops.some((loop) => holdsCollection(loop) && movableAnchorOf(loop.collection));
  for (const [variable, values] of sources) hasHold ||= isHolder(variable) && values.some(movableAnchorOf);
  const suspects = new Set<BoundNode>([
    ...assignments.filter(
      ({ target, value }) => value && isElement(target) && runsCode(value) && movableAnchorOf(target),
    ),
    ...deconstructions.filter(({ targets, value }) => targets.some(isElement) && runsCode(value)),
    ...calls.filter((call) => lentBy(call).some((each) => isElement(each) && movableAnchorOf(each))),
  ]);
  if (!hasHold && suspects.size === 0) return [];
  const search = new Search(timelineOf(body, analysis), analysis);
  const found = search.timeline.moments.flatMap((moment) => {
    const inStatement = suspects.has(moment.node) ? search.inStatement(moment) : undefined;
    return inStatement ?? (hasHold ? search.held(moment) : undefined) ?? [];
  });
  return onePerNode(found);
}

/** A cheap test for what may have an anchor. */
function isElement(node: BoundExpression | undefined): boolean {
  if (node?.kind === 'field')
    return !!node.receiver && !isReferenceType(node.receiver.type) && isElement(node.receiver);
  if (node?.kind === 'property') return node.property.refKind !== 'none' || isElement(node.receiver);
  return node?.kind === 'call' ? node.method.refKind !== 'none' : node?.kind.endsWith('Element') === true;
}

function runsCode(root: BoundExpression): boolean {
  let isFound = false;
  walkBound(root, ({ kind }) => !(isFound ||= kind === 'call' || kind === 'new'));
  return isFound;
}

function lentBy(call: BoundExpression & { kind: 'call' | 'new' }): BoundExpression[] {
  const lent = call.args.filter(({ refKind }) => refKind === 'ref' || refKind === 'out').map(({ value }) => value);
  const isLent =
    call.kind === 'call' &&
    call.receiver &&
    call.method.containingType.typeKind === 'struct' &&
    !call.method.isReadonly;
  return isLent ? [call.receiver!, ...lent] : lent;
}

/** The collection as its user knows it, without the fields that it keeps to itself. */
function ownerOf(anchor: Route): Route | undefined {
  if (sameRoute(anchor, CHUNKS)) return undefined;
  const { root, legs } = anchor;
  const isInner = (leg: Leg): boolean =>
    leg === NATIVE_BLOCK ||
    (leg.kind === 'field' && (leg.type.kind === 'pointer' || (leg.accessibility !== 'public' && !leg.backs)));
  const end = legs.findIndex((leg, i) => (i > 0 || typeof root !== 'string') && isInner(leg));
  return end < 0 ? anchor : { root, legs: legs.slice(0, end) };
}

class Search {
  private readonly moves: [anchor: Route, moves: ReadonlyMap<Moment, Step>][] = [];

  constructor(
    readonly timeline: Timeline,
    private readonly analysis: Analysis,
  ) {}

  /** `ref var slot = ref items[i]; Grow(); slot.X = 1;` */
  held(moment: Moment): StaleReference | undefined {
    const { timeline, analysis } = this;
    const pointing = pointingAt(moment);
    const anchor = pointing && movableAnchorOf(pointing.source);
    if (!anchor) return undefined;
    const hold: Hold = { ...pointing, moment, anchor };
    const { variable, source } = hold;
    const letsGo = (each: Moment): boolean =>
      each === moment || (!!variable && pointingAt(each)?.variable === variable);
    if (!mayBeUsed(hold, timeline)) return undefined;
    const moves = this.movesOf(anchor);
    if (moves.size === 0) return undefined;
    const turnsAway = (each: Moment): boolean => !moves.has(each) && diverts(each, anchor);
    for (const move of timeline.after(moment, (each) => letsGo(each) || turnsAway(each))) {
      const witness = moves.get(move);
      // The operands of a call that did not resolve are used before it runs.
      const isUse = (each: Moment): boolean =>
        !(each.kind === 'unknown' && each.node === move.node) && !!usedAt(each, hold, analysis);
      const use = witness && timeline.after(move, letsGo).find(isUse);
      if (!use || isExcused({ hold, move, use, timeline }, analysis)) continue;
      const target = usedAt(use, hold, analysis)!;
      const node = use.node.kind === 'foreach' ? target : use.node;
      return { kind: 'held', node, target, source, holder: variable, owner: ownerOf(anchor), move: move.node, witness };
    }
    return undefined;
  }

  inStatement(moment: Moment): StaleReference | undefined {
    const { node } = moment;
    const isCall = moment.kind === 'call' && (node.kind === 'call' || node.kind === 'new');
    for (const target of isCall ? lentBy(node) : moment.kind === 'write' ? [moment.expression] : []) {
      const anchor = isElement(target) && movableAnchorOf(target);
      if (!anchor || this.movesOf(anchor).size === 0) continue;
      const cause = this.located(moment, target, anchor) ?? (isCall ? this.lent(moment, target, anchor) : undefined);
      if (cause && writtenAt(moment, (each) => each === target, this.analysis))
        return { ...cause, node, target, source: target, holder: undefined, owner: ownerOf(anchor) };
    }
    return undefined;
  }

  /** Most anchors have none, so this is asked before any path is searched or any callee's writes are worked out. */
  private movesOf(anchor: Route): ReadonlyMap<Moment, Step> {
    const known = this.moves.find(([other]) => sameRoute(other, anchor));
    if (known) return known[1];
    const moves = new Map<Moment, Step>();
    for (const moment of this.timeline.moments) {
      const witness = moveAt(moment, anchor, this.timeline, this.analysis);
      if (witness) moves.set(moment, witness);
    }
    this.moves.push([anchor, moves]);
    return moves;
  }

  /** `items[i].Next = Allocate();` */
  private located(write: Moment, target: BoundExpression, anchor: Route): Cause | undefined {
    const { timeline, analysis } = this;
    const rest = { start: target.syntax.end, end: write.node.syntax.end };
    const { moments } = timeline;
    for (let i = moments.indexOf(write) - 1; i >= 0 && contains(write.node.syntax, moments[i].node.syntax); i--) {
      const move = moments[i];
      const isAfterTarget = move.owner === write.owner && contains(rest, move.node.syntax);
      const witness = isAfterTarget && this.movesOf(anchor).get(move);
      if (witness && !hasRoom(move, move, anchor, timeline, analysis))
        return { kind: 'located', move: move.node, witness };
    }
    return undefined;
  }

  /** `Insert(ref nodes[i].Left)`, where `Insert` grows `nodes` and then writes its parameter. */
  private lent(call: MomentOf<'call'>, target: BoundExpression, anchor: Route): Cause | undefined {
    const { timeline, analysis } = this;
    const parameter = call.invocation.args.find(({ value }) => value === target)?.parameter;
    if (!parameter || !this.movesOf(anchor).has(call)) return undefined;
    const inner = new Descent(analysis).into(call, anchor, (moments, route, callee) => {
      const isWrite = (each: Moment): boolean => !!writtenAt(each, (node) => leadsThrough(node, parameter), analysis);
      if (moments.some((each) => pointingAt(each)?.variable === parameter)) return undefined;
      for (const move of moments) {
        const witness = moveAt(move, route, callee, analysis);
        if (witness && callee.after(move).some((each) => isWrite(each) && moments.includes(each))) return witness;
      }
      return undefined;
    });
    if (!inner || hasRoom(call, call, anchor, timeline, analysis)) return undefined;
    return { kind: 'lent', move: call.node, witness: stepAt(call, timeline.body, inner) };
  }
}

type Cause = Pick<StaleReference, 'kind' | 'move' | 'witness'>;

/** After `node = node.Next` or `i++`, the anchor's route means another collection. */
function diverts(moment: Moment, anchor: Route): boolean {
  if (moment.kind === 'declare') return divertsRoute(variableRoute(moment.variable), anchor);
  if (moment.kind !== 'write') return false;
  const { expression } = moment;
  const isBlock =
    expression.kind !== 'variable' && !(isReferenceType(expression.type) && expression.type.kind !== 'array');
  return !isBlock && divertsRoute(routeOf(expression), anchor);
}
