import type { BoundBody, BoundExpression, Location, MethodSymbol, ParameterSymbol } from '../../semantics';
import { isCompositeStruct, isReferenceType } from '../../semantics';
import type { Analysis } from '../analysis';
import { isDispatched } from '../effects/model';
import { locationIn } from '../effects/scan';
import { type FieldPath, overlaps } from '../storage/field-paths';
import { verbOf } from '../storage/words';
import { callsOf } from '../uses/members';
import { inventoryOf } from './shared/inventory';
import { extend, type Route, routeOf, sameRoute, variableRoute } from './shared/routes';
import { excludeEachOther } from './shared/guards';
import { type Moment, type MomentOf, type Timeline, timelineOf } from './shared/timeline';
import { mayChange } from './shared/touches';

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

const RELEASING_VERBS = new Set(['dispose', 'release', 'free', 'return', 'close']);
/** What a class is expected to bear twice. */
const REPEATABLE_VERBS = new Set(
  'dispose close cancel clear stop remove unregister unsubscribe suppress assert log'.split(' '),
);

/** The field that a release both reads and resets, where a second release would do harm. */
function flagOf(method: MethodSymbol, analysis: Analysis): FieldPath | undefined {
  if (method.isStatic || method.containingType.typeKind !== 'struct' || !RELEASING_VERBS.has(verbOf(method) ?? ''))
    return undefined;
  const { reads, writes } = analysis.effectsOf(method).self;
  const flag = writes.find((write) => write.stores !== 'any' && reads.some((read) => overlaps(read, write)));
  return flag && doesHarmTwice(method, analysis, 0) ? flag.path : undefined;
}

const DEEPEST_CALL = 3;

function doesHarmTwice(method: MethodSymbol, analysis: Analysis, depth: number): boolean {
  // A library's enumerators are copied all the time, and are built for it.
  if (!method.body)
    return (
      method.containingType.membersNamed('MoveNext').length === 0 && analysis.outsideEffectsOf(method).verdict !== 'no'
    );
  return timelineOf(method.body, analysis).own.some((moment) => {
    // `owner.depth--`
    if (moment.kind === 'write') return moment.node.kind === 'compound' && isShared(moment.expression);
    if (moment.kind !== 'call' || moment.invocation.method.property) return false;
    const { method: callee } = moment.invocation;
    const isOfClass = isReferenceType(callee.containingType.type);
    if (
      REPEATABLE_VERBS.has(verbOf(callee) ?? '') &&
      isOfClass &&
      (isDispatched(callee) || !callee.body || callee.name === 'Dispose')
    )
      return false;
    if (!isOfClass && callee.body) return depth < DEEPEST_CALL && doesHarmTwice(callee, analysis, depth + 1);
    // Effects count a pool's `Return` as nothing that a caller can see.
    if (RELEASING_VERBS.has(verbOf(callee) ?? '')) return true;
    return analysis.outsideEffectsOf(moment.invocation).verdict !== 'no';
  });
}

function isShared(node: BoundExpression): boolean {
  if (node.kind !== 'field' && node.kind !== 'property')
    return node.kind === 'arrayElement' || node.kind === 'pointerElement';
  return !node.receiver || isReferenceType(node.receiver.type) || isShared(node.receiver);
}

interface Release {
  readonly moment: MomentOf<'call'>;
  readonly subject: BoundExpression;
  readonly route: Route;
  readonly method: MethodSymbol;
  readonly flag: FieldPath;
}

function releaseAt(moment: Moment, analysis: Analysis): Release | undefined {
  if (moment.kind !== 'call') return undefined;
  const { receiver, method } = moment.invocation;
  // `using (existing)` runs on a temporary.
  const subject = receiver?.kind === 'placeholder' ? receiver.source : receiver;
  const flag = subject && isCompositeStruct(subject.type) && analysis.memoFor(method, flagOf);
  const route = flag && routeOf(subject);
  return route ? { moment, subject, route, method, flag } : undefined;
}

class Releases {
  readonly all: readonly Release[];
  readonly timeline: Timeline;

  constructor(
    body: BoundBody,
    private readonly analysis: Analysis,
  ) {
    this.timeline = timelineOf(body, analysis);
    this.all = this.timeline.moments.flatMap((moment) => releaseAt(moment, analysis) ?? []);
  }

  private resets(moment: Moment, route: Route, flag: FieldPath): boolean {
    return mayChange(moment, extend(route, flag), this.analysis);
  }

  /** The releases that find `route` as `start` left it: its own, and those of the copies that are taken of it. */
  following(start: Moment, route: Route, flag: FieldPath, passed: ReadonlySet<Moment> = new Set()): Release[] {
    const own = this.all.filter((release) => sameRoute(release.route, route));
    const reached = new Set<Moment>();
    let isChanged = false;
    const later = this.timeline.after(start, (moment) => {
      if (moment === start || (moment.kind === 'call' && moment.isDeferred)) return moment === start;
      const resets = this.resets(moment, route, flag);
      if (resets) reached.add(moment);
      isChanged ||= resets && moment.kind !== 'declare';
      return resets;
    });
    const found = own.filter(({ moment }) =>
      moment.isDeferred ? !isChanged : reached.has(moment) || later.includes(moment),
    );
    const seen = new Set([...passed, start]);
    for (const moment of later) {
      const copy = seen.has(moment) ? undefined : copyAt(moment);
      if (copy && sameRoute(copy.from, route)) found.push(...this.following(moment, copy.to, flag, seen));
    }
    return found.filter(({ moment }) => !excludeEachOther(start.circumstances.guards, moment.circumstances.guards));
  }

  /** Whether `second` can run after `first`, with no new copy in between. */
  canPrecede(first: Moment, second: MomentOf<'call'>, copy: Moment): boolean {
    if (first.kind === 'call' && first.isDeferred)
      return second.isDeferred && first.node.syntax.start > second.node.syntax.start;
    return second.isDeferred || this.timeline.after(first, (moment) => moment === copy).includes(second);
  }

  /** `original.Dispose(); var copy = original;` copies the flag too. */
  isSpentBefore(copy: Moment, route: Route, flag: FieldPath): boolean {
    let isSpent = false;
    this.timeline.before(copy, (moment) => {
      if (moment === copy) return true;
      if ((moment.kind === 'call' && moment.isDeferred) || !this.resets(moment, route, flag)) return false;
      const value = moment.kind === 'declare' || moment.kind === 'write' ? moment.value : undefined;
      isSpent ||=
        value?.kind === 'default' ||
        (moment.node.syntax.end <= copy.node.syntax.start && !!releaseAt(moment, this.analysis));
      return true;
    });
    return isSpent;
  }
}

function copyAt(moment: Moment): { from: Route; to: Route } | undefined {
  if ((moment.kind !== 'declare' && moment.kind !== 'write') || !moment.value || !isCompositeStruct(moment.value.type))
    return undefined;
  if (moment.kind === 'declare' && moment.variable.refKind !== 'none') return undefined;
  const from = routeOf(moment.value);
  const to = moment.kind === 'declare' ? variableRoute(moment.variable) : routeOf(moment.expression);
  return from && to && !sameRoute(from, to) ? { from, to } : undefined;
}

export function doubleReleasesIn(body: BoundBody, analysis: Analysis): DoubleRelease[] {
  const receivers = inventoryOf(body).calls.flatMap((call) =>
    call.kind === 'call' &&
    call.receiver &&
    call.method.containingType.typeKind === 'struct' &&
    RELEASING_VERBS.has(verbOf(call.method) ?? '')
      ? [call.receiver]
      : [],
  );
  if (
    receivers.length < 2 &&
    !receivers.some((each) => parameterOf(routeOf(each.kind === 'placeholder' ? each.source : each)))
  )
    return [];
  const releases = new Releases(body, analysis);
  const found = [
    ...releases.timeline.moments.flatMap((moment) => ofLocalCopy(moment, releases) ?? []),
    ...releases.all.flatMap((release) => ofArgument(release, releases, analysis) ?? []),
  ];
  return found.filter((each, i) => found.findIndex(({ node }) => node === each.node) === i);
}

function describe({
  moment,
  subject,
  method,
  flag,
}: Release): Pick<DoubleRelease, 'node' | 'subject' | 'method' | 'flag'> {
  return { node: moment.invocation.node, subject, method, flag };
}

/** `var second = first; first.Dispose(); second.Dispose();` */
function ofLocalCopy(moment: Moment, releases: Releases): DoubleRelease | undefined {
  const copy = releases.all.length > 1 ? copyAt(moment) : undefined;
  const flag = copy && releases.all.find(({ route }) => sameRoute(route, copy.from))?.flag;
  if (!flag || releases.isSpentBefore(moment, copy.from, flag)) return undefined;
  const at = ({ node }: Moment): Location => locationIn(releases.timeline.body, node.syntax)!;
  for (const a of releases.following(moment, copy.from, flag)) {
    for (const b of releases.following(moment, copy.to, flag)) {
      const orders =
        sameRoute(a.route, b.route) || a.method !== b.method
          ? []
          : [
              [a, b],
              [b, a],
            ];
      const order = orders.find(([first, second]) => releases.canPrecede(first.moment, second.moment, moment));
      if (!order) continue;
      // A `using` has no call to point at.
      const [other, shown] = order[1].moment.isDeferred && !order[0].moment.isDeferred ? order.toReversed() : order;
      return { ...describe(shown), copy: at(moment), other: at(other.moment), caller: undefined };
    }
  }
  return undefined;
}

function parameterOf(route: Route | undefined): ParameterSymbol | undefined {
  const root = route?.legs.length === 0 && route.root;
  return root &&
    typeof root !== 'string' &&
    root.kind === 'parameter' &&
    root.refKind !== 'ref' &&
    root.refKind !== 'out'
    ? root
    : undefined;
}

/** The by-value parameter that this release always gets to, with the value that it came with. */
function consumedBy(release: Release, { timeline }: Releases, analysis: Analysis): ParameterSymbol | undefined {
  const { moment, route, flag } = release;
  const isCertain = moment.circumstances.guards.length === 0 && moment.owner === timeline.body.method;
  const earlier = timeline.before(moment);
  const isPlain = (each: Moment): boolean => each.kind !== 'test' && !mayChange(each, extend(route, flag), analysis);
  const isInCatch = earlier.some((each) => each.circumstances.isAttempt) && !moment.circumstances.isInFinally;
  return isCertain &&
    !isInCatch &&
    earlier.every((each) => isPlain(each) || (each.kind === 'test' && moment.circumstances.isInFinally))
    ? parameterOf(route)
    : undefined;
}

/** `void Finish(Rental rental) => rental.Dispose();` for a caller that releases its own too. */
function ofArgument(release: Release, releases: Releases, analysis: Analysis): DoubleRelease | undefined {
  const parameter = consumedBy(release, releases, analysis);
  if (!parameter) return undefined;
  const argumentAt = (moment: Moment): BoundExpression | undefined =>
    moment.kind === 'call' ? moment.invocation.args.find((arg) => arg.parameter === parameter)?.value : undefined;
  for (const { node, body } of callsOf(parameter.owner, analysis)) {
    const theirs = new Releases(body, analysis);
    const call = theirs.timeline.moments.find((moment) => moment.kind === 'call' && moment.node === node);
    const argument = call && argumentAt(call);
    const route = routeOf(argument);
    if (!call || !argument || !route || theirs.isSpentBefore(call, route, release.flag)) continue;
    const isUnchanged = (moment: Moment): boolean => moment !== call && !mayChange(moment, route, analysis);
    const other =
      theirs.following(call, route, release.flag).find(({ moment }) => theirs.canPrecede(call, moment, call))?.moment ??
      theirs.timeline
        .after(call, (moment) => !isUnchanged(moment))
        .find((moment) => sameRoute(routeOf(argumentAt(moment)), route));
    if (!other) continue;
    const [copy, second] = [argument, other.node].map(({ syntax }) => locationIn(body, syntax)!);
    return { ...describe(release), copy, other: second, caller: body.method };
  }
  return undefined;
}
