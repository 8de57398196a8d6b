import type { BoundBody, BoundExpression, MethodSymbol } from '../../../semantics';
import { isCompositeStruct } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { storedBy } from '../../effects/place-walker';
import type { FieldPath } from '../../storage/field-paths';
import { extend, type Route, routeOf, sameRoute, variableRoute } from '../shared/routes';
import { type Moment, type MomentOf, type Timeline, timelineOf } from '../shared/timeline';
import { mayChange } from '../shared/touches';
import { flagOf, mayRelease } from './methods';

export interface Release {
  readonly moment: MomentOf<'call'>;
  readonly subject: BoundExpression;
  readonly route: Route;
  readonly method: MethodSymbol;
  readonly flag: FieldPath;
  /** The copies that lead to it from the variable that was asked about. */
  readonly copies: readonly Moment[];
}

/** `using (existing)` runs on a temporary. */
export function releasedBy(receiver: BoundExpression | undefined): BoundExpression | undefined {
  return receiver?.kind === 'placeholder' ? receiver.source : receiver;
}

export function releaseAt(moment: Moment, analysis: Analysis): Release | undefined {
  if (moment.kind !== 'call' || !mayRelease(moment.invocation.method)) return undefined;
  const { receiver, method } = moment.invocation;
  const subject = releasedBy(receiver);
  const route = routeOf(subject);
  const flag = route && analysis.memoFor(method, flagOf);
  return subject && route && flag && { moment, subject, route, method, flag, copies: [] };
}

export function copyAt(moment: Moment): { from: Route; to: Route } | undefined {
  if (moment.kind !== 'write' && (moment.kind !== 'declare' || moment.variable.refKind !== 'none')) return undefined;
  const from = moment.value && isCompositeStruct(moment.value.type) ? routeOf(moment.value) : undefined;
  const to = moment.kind === 'declare' ? variableRoute(moment.variable) : routeOf(moment.expression);
  return from && to && !sameRoute(from, to) ? { from, to } : undefined;
}

export const isDeferred = (moment: Moment): boolean => moment.kind === 'call' && moment.isDeferred;

const LONGEST_CHAIN = 4;

/** Which variables of a body hold a resource. One does only where no path has reset its flag. */
export class Ledger {
  readonly timeline: Timeline;

  constructor(
    body: BoundBody,
    private readonly flag: FieldPath,
    private readonly analysis: Analysis,
  ) {
    this.timeline = timelineOf(body, analysis);
  }

  private resets(moment: Moment, route: Route): boolean {
    return !isDeferred(moment) && mayChange(moment, extend(route, this.flag), this.analysis);
  }

  /** Whether `route` holds something to release when `moment` comes: it has not been released, cleared or left blank. */
  holds(route: Route, moment: Moment, depth = 0): boolean {
    const latest: Moment[] = [];
    this.timeline.before(moment, (each) => this.resets(each, route) && latest.push(each) > 0);
    return latest.every((each) => {
      const copy = copyAt(each);
      if (copy) return depth < LONGEST_CHAIN && this.holds(copy.from, each, depth + 1);
      if (each.kind === 'call') return each.invocation.args.some(({ refKind }) => refKind === 'out');
      return 'value' in each && storedBy(each.value) === 'any';
    });
  }

  /** Whether `route` is at `end` as it was at `start`. */
  isKept(route: Route, start: Moment, end: Moment): boolean {
    const between = isDeferred(end) ? this.timeline.after(start) : this.timeline.between(start, end);
    return between?.every((each) => (each.kind === 'declare' && isDeferred(end)) || !this.resets(each, route)) ?? false;
  }

  /** The releases of what `route` holds at `start`: its own, and those of the copies that are taken of it. */
  releasesOf(route: Route, start: Moment, copies: readonly Moment[] = []): Release[] {
    return this.timeline.moments.flatMap((moment): Release[] => {
      const release = releaseAt(moment, this.analysis);
      if (release)
        return sameRoute(release.route, route) && this.isKept(route, start, moment) ? [{ ...release, copies }] : [];
      const copy = moment === start || copies.length >= LONGEST_CHAIN ? undefined : copyAt(moment);
      if (!copy || !sameRoute(copy.from, route) || !this.isKept(route, start, moment)) return [];
      return this.releasesOf(copy.to, moment, [...copies, moment]);
    });
  }

  /** Whether `second` can run after `first`, with no new copy in between. `using` variables go last, and in reverse. */
  canPrecede(first: Moment, second: Moment, copy: Moment): boolean {
    if (isDeferred(first)) return isDeferred(second) && first.node.syntax.start > second.node.syntax.start;
    return isDeferred(second) || this.timeline.after(first, (moment) => moment === copy).includes(second);
  }
}
