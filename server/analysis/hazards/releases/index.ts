import type { BoundBody, BoundExpression, Location, MethodSymbol, ParameterSymbol } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { locationIn } from '../../effects/scan';
import type { FieldPath } from '../../storage/field-paths';
import { isWritableRef } from '../../storage/traits';
import { callsOf } from '../../uses/members';
import { inventoryOf } from '../shared/inventory';
import { extend, type Route, routeOf, sameRoute } from '../shared/routes';
import { canAllRun, type Moment, onePerNode, timelineOf } from '../shared/timeline';
import { mayChange } from '../shared/touches';
import { copyAt, isDeferred, Ledger, type Release, releaseAt, releasedBy } from './ledger';
import { mayRelease } from './methods';

/** A struct that notes its release in a field of its own is copied, and the copy and the original are both released. */
export interface DoubleRelease {
  /** The release in this body, and what it runs on. */
  readonly node: BoundExpression;
  readonly subject: BoundExpression;
  readonly method: MethodSymbol;
  /** The field by which the struct knows that it is released; empty when it is reset whole. */
  readonly flag: FieldPath;
  readonly copy: Location;
  readonly other: Location;
  /** The copy is an argument, and the other release is its caller's. */
  readonly caller: MethodSymbol | undefined;
}

export function doubleReleasesIn(body: BoundBody, analysis: Analysis): DoubleRelease[] {
  const subjects = inventoryOf(body).calls.flatMap((call) =>
    call.kind === 'call' && mayRelease(call.method) ? [releasedBy(call.receiver)] : [],
  );
  if (subjects.length < 2 && !subjects.some((each) => copiedParameter(routeOf(each)))) return [];
  const { moments } = timelineOf(body, analysis);
  const releases = moments.flatMap((moment) => releaseAt(moment, analysis) ?? []);
  return onePerNode([
    ...(releases.length > 1 ? moments.flatMap((moment) => ofLocalCopy(moment, releases, body, analysis) ?? []) : []),
    ...releases.flatMap((release) => ofArgument(release, body, analysis) ?? []),
  ]);
}

function describe(release: Release): Pick<DoubleRelease, 'node' | 'subject' | 'method' | 'flag'> {
  const { moment, subject, method, flag } = release;
  return { node: moment.invocation.node, subject, method, flag };
}

/** `var second = first; first.Dispose(); second.Dispose();` */
function ofLocalCopy(
  moment: Moment,
  releases: readonly Release[],
  body: BoundBody,
  analysis: Analysis,
): DoubleRelease | undefined {
  const copy = copyAt(moment);
  const sample = copy && releases.find(({ route }) => sameRoute(route, copy.from));
  if (!sample) return undefined;
  const ledger = new Ledger(body, sample.flag, analysis);
  if (!ledger.holds(copy.from, moment)) return undefined;
  const at = ({ node }: Moment): Location => locationIn(body, node.syntax)!;
  const ofCopy = ledger.releasesOf(copy.to, moment);
  for (const a of ledger.releasesOf(copy.from, moment)) {
    for (const b of ofCopy) {
      if (sameRoute(a.route, b.route) || a.method !== b.method) continue;
      if (!canAllRun([moment, a.moment, b.moment, ...a.copies, ...b.copies])) continue;
      const [first, second] = ledger.canPrecede(a.moment, b.moment, moment) ? [a, b] : [b, a];
      if (!ledger.canPrecede(first.moment, second.moment, moment)) continue;
      // The end of a `using` is nothing to point at.
      const [shown, other] = isDeferred(second.moment) ? [first, second] : [second, first];
      return { ...describe(shown), copy: at(moment), other: at(other.moment), caller: undefined };
    }
  }
  return undefined;
}

/** A release of an `in` parameter runs on a copy too. */
function copiedParameter(route: Route | undefined): ParameterSymbol | undefined {
  if (route?.legs.length !== 0 || typeof route.root === 'string') return undefined;
  return route.root.kind === 'parameter' && !isWritableRef(route.root.refKind) ? route.root : undefined;
}

/** Whether every call of the method gets to this release, with the value that its parameter came with. */
function isCertain({ moment, route, flag }: Release, body: BoundBody, analysis: Analysis): boolean {
  const { guards, isInFinally } = moment.circumstances;
  if (guards.length > 0 || moment.owner !== body.method) return false;
  const mayTurnAway = (each: Moment): boolean => each.kind === 'test' || each.circumstances.isAttempt;
  const earlier = timelineOf(body, analysis).before(moment);
  return (
    (isInFinally || !earlier.some(mayTurnAway)) &&
    !earlier.some((each) => mayChange(each, extend(route, flag), analysis))
  );
}

/** `void Finish(Rental rental) => rental.Dispose();` for a caller that releases its own too, or calls it again. */
function ofArgument(release: Release, body: BoundBody, analysis: Analysis): DoubleRelease | undefined {
  const parameter = copiedParameter(release.route);
  if (!parameter || !isCertain(release, body, analysis)) return undefined;
  const argumentAt = (moment: Moment): BoundExpression | undefined =>
    moment.kind === 'call' ? moment.invocation.args.find((arg) => arg.parameter === parameter)?.value : undefined;
  for (const use of callsOf(parameter.owner, analysis)) {
    const ledger = new Ledger(use.body, release.flag, analysis);
    const calls = ledger.timeline.moments.filter(argumentAt);
    const call = calls.find(({ node }) => node === use.node);
    const argument = call && argumentAt(call);
    const route = routeOf(argument);
    if (!call || !argument || !route || !ledger.holds(route, call)) continue;
    const other =
      ledger.releasesOf(route, call).find(({ moment, copies }) => canAllRun([call, moment, ...copies]))?.moment ??
      releaseOfTwin(route, call, ledger) ??
      calls.find(
        (each) => each !== call && sameRoute(routeOf(argumentAt(each)), route) && ledger.isKept(route, call, each),
      );
    if (!other) continue;
    const [copy, second] = [argument, other.node].map(({ syntax }) => locationIn(use.body, syntax)!);
    return { ...describe(release), copy, other: second, caller: use.body.method };
  }
  return undefined;
}

/** `var kept = rental; Finish(rental); kept.Dispose();` */
function releaseOfTwin(route: Route, call: Moment, ledger: Ledger): Moment | undefined {
  for (const moment of ledger.timeline.moments) {
    const copy = copyAt(moment);
    const twin = copy && (sameRoute(copy.from, route) ? copy.to : sameRoute(copy.to, route) ? copy.from : undefined);
    if (!twin || !ledger.isKept(route, moment, call)) continue;
    const release = ledger
      .releasesOf(twin, moment)
      .find(
        (each) =>
          canAllRun([moment, call, each.moment, ...each.copies]) &&
          (ledger.canPrecede(call, each.moment, moment) || ledger.canPrecede(each.moment, call, moment)),
      );
    if (release) return release.moment;
  }
  return undefined;
}
