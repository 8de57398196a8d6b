import { isEntityManager } from '../../../metadata/engines/moves';
import type { BoundExpression } from '../../../semantics';
import { contains } from '../../../syntax/spans';
import type { Analysis } from '../../analysis';
import { producerOf } from '../../storage/invocation';
import { isView } from '../../storage/traits';
import { wordsOf } from '../../storage/words';
import { inventoryOf, sourcesOfVariable } from '../shared/inventory';
import { type Route, routeOf, sameRoute } from '../shared/routes';
import { callAt, type Moment, type Timeline } from '../shared/timeline';
import { fullNameOf } from './anchors';
import { type Hold, leadsThrough, pointingAt } from './holds';
import { moveAt } from './moves';

/** The signs that the author knows of the move, or has seen to it that there is none. */

export interface Suspicion {
  readonly hold: Hold;
  readonly move: Moment;
  readonly use: Moment;
  readonly timeline: Timeline;
}

export function isExcused(suspicion: Suspicion, analysis: Analysis): boolean {
  const { hold, move, timeline } = suspicion;
  return (
    isTakenAgain(suspicion) ||
    isStoredBack(suspicion) ||
    meansOldBlock(suspicion) ||
    isOtherWorld(suspicion) ||
    hasRoom(hold.moment, move, hold.anchor, timeline, analysis)
  );
}

/** `if (Grow()) slot = ref items[i];` */
function isTakenAgain({ hold, move, use, timeline }: Suspicion): boolean {
  const between = { start: move.node.syntax.start, end: use.node.syntax.start };
  return timeline
    .after(move)
    .some(
      (each) => hold.variable && pointingAt(each)?.variable === hold.variable && contains(between, each.node.syntax),
    );
}

/** `slot.Next = Add(); items[i] = slot;` */
function isStoredBack({ hold, use, timeline }: Suspicion): boolean {
  const isWhole = (value: BoundExpression | undefined): boolean =>
    value?.kind === 'variable' && value.variable.refKind !== 'none' && leadsThrough(value, hold.variable);
  return timeline
    .after(use, (each) => each === hold.moment)
    .some((each) => {
      if (each.kind === 'write') return each.expression.kind !== 'variable' && isWhole(each.value);
      return each.kind === 'call' && isWhole(each.invocation.assigned);
    });
}

const OLD_WORDS = new Set(['old', 'prev', 'previous', 'former']);

/** A rehash goes through the old block on purpose: `Span<Entry> old = entries; entries = new Entry[n];` */
function meansOldBlock({ hold: { variable, moment }, move }: Suspicion): boolean {
  if (!variable || (variable.refKind !== 'none' && moment.kind !== 'enumerate')) return false;
  return move.kind === 'write' || (isView(variable.type) && wordsOf(variable.name).some((word) => OLD_WORDS.has(word)));
}

/** `var stops = server.GetBuffer<Stop>(bus); client.CreateEntity();` */
function isOtherWorld({ hold, move }: Suspicion): boolean {
  const managers = [producerOf(hold.source)?.receiver, callAt(move)?.receiver];
  if (!managers.every((each) => isEntityManager(fullNameOf(each?.type)))) return false;
  const [a, b] = managers.map((each) => routeOf(each));
  return !sameRoute(a, b);
}

const RESERVING_WORDS = new Set(['ensure', 'reserve', 'capacity', 'resize', 'grow']);

function reserves(moment: Moment): boolean {
  return moment.kind === 'write' || wordsOf(callAt(moment)?.name ?? '').some((word) => RESERVING_WORDS.has(word));
}

/** After `list.EnsureCapacity(n)` or `new List<T>(n)`, an `Add` stays where it is. */
export function hasRoom(start: Moment, move: Moment, anchor: Route, timeline: Timeline, analysis: Analysis): boolean {
  if (reserves(move)) return false;
  const isReserved = timeline.before(start).some((each) => reserves(each) && moveAt(each, anchor, timeline, analysis));
  return isReserved || isMadeWithRoom(move, anchor, timeline);
}

function isMadeWithRoom(move: Moment, { root }: Route, timeline: Timeline): boolean {
  if (typeof root === 'string') return false;
  return sourcesOfVariable(root).some((source) => {
    const size = source.kind === 'new' && source.args.find(({ parameter }) => /capacity/i.test(parameter.name))?.value;
    if (!size || size.kind !== 'constant') return !!size;
    const calls = inventoryOf(timeline.body).calls.filter(
      (call) => call.kind === 'call' && move.kind === 'call' && call.method === move.invocation.method,
    );
    const repeats = calls.some((call) =>
      timeline.moments.some((each) => each.node === call && timeline.after(each).includes(each)),
    );
    return repeats ? Number(size.value) >= ROOMY : Number(size.value) >= calls.length;
  });
}

/** A constant capacity from which on a loop is taken to have been counted. */
const ROOMY = 64;
