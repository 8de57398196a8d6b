import type { BoundBody, BoundCall, BoundExpression, BoundNew, Location, MethodSymbol } from '../../semantics';
import type { Analysis } from '../analysis';
import type { Step } from '../effects/model';
import { locationIn } from '../effects/scan';
import { producerOf } from '../storage/invocation';
import { isReadonlyRef } from '../storage/traits';
import { Descent, stepAt } from './shared/descent';
import { inventoryOf } from './shared/inventory';
import {
  encloses,
  extend,
  type Handle,
  handlesOf,
  legsFrom,
  type Route,
  routeOf,
  routesInside,
  sameRoute,
  sharesBytes,
  staysInside,
} from './shared/routes';
import { type Moment, type MomentOf, type Timeline, timelineOf } from './shared/timeline';
import { mayChange, touchesAt } from './shared/touches';

/** A callee overwrites its own input under another name, and then reads it. */
export interface AliasedArgument extends Conflict {
  readonly node: BoundExpression;
  readonly method: MethodSymbol;
  /** The argument, or the receiver, that is only meant to be read. */
  readonly input: BoundExpression;
  /** The other argument that names it. Absent when the callee finds it by itself. */
  readonly output: BoundExpression | undefined;
}

interface Conflict {
  /** What is read too late, as the method that reads it has it. */
  readonly part: Route;
  readonly write: Step;
  readonly read: Location;
}

/** Two routes to the same bytes. */
interface Alias {
  readonly input: Route;
  readonly output: Route;
}

export function aliasedArgumentsIn(body: BoundBody, analysis: Analysis): AliasedArgument[] {
  const suspects = new Set<unknown>(inventoryOf(body).calls.filter((call) => mayAlias(call, body.method)));
  if (suspects.size === 0) return [];
  return timelineOf(body, analysis).moments.flatMap((moment) =>
    moment.kind === 'call' && suspects.has(moment.node) ? (aliasedAt(moment, analysis) ?? []) : [],
  );
}

function mayAlias(call: BoundCall | BoundNew, owner: MethodSymbol): boolean {
  if (!call.method || call.method.metadata || call.args.every(({ refKind }) => refKind === 'none')) return false;
  const handles = handlesOf(producerOf(call)!, owner);
  return handles.some(
    (input) =>
      input.isLent &&
      ((isPromisedStill(input) && (input.outside.root === 'static' || call.method!.form === 'localFunction')) ||
        handles.some((other) => aliasOf(input, other))),
  );
}

/** An `in` argument is read as if it were a copy. One that is passed by `ref` may be meant to be watched. */
function isPromisedStill({ inside: { root } }: Handle): boolean {
  return typeof root !== 'string' && isReadonlyRef(root.refKind);
}

function aliasOf(input: Handle, other: Handle): Alias | undefined {
  if (input === other) return undefined;
  const inner = legsFrom(other.outside, input.outside);
  if (inner && other.isLent && inner.every(staysInside))
    return { input: input.inside, output: extend(other.inside, inner) };
  if (inner?.length && isPromisedStill(input)) return { input: input.inside, output: extend(other.inside, inner) };
  const outer = other.isLent && encloses(input.outside, other.outside) && legsFrom(input.outside, other.outside);
  return outer ? { input: extend(input.inside, outer), output: other.inside } : undefined;
}

function aliasedAt(call: MomentOf<'call'>, analysis: Analysis): AliasedArgument | undefined {
  const { invocation, owner } = call;
  const { method, node } = invocation;
  const handles = handlesOf(invocation, owner);
  for (const input of handles.filter(({ isLent }) => isLent)) {
    const others = handles.flatMap((other) => {
      const alias = aliasOf(input, other);
      return alias ? [{ alias, output: other.isLent ? other.expression : undefined }] : [];
    });
    const reached = isPromisedStill(input) ? routesInside(input.outside, invocation, owner) : [];
    for (const output of reached.filter(({ root }) => root !== input.inside.root))
      others.push({ alias: { input: input.inside, output }, output: undefined });
    for (const { alias, output } of others) {
      const conflict = method.body && conflictIn(timelineOf(method.body, analysis), alias, analysis, 0);
      if (conflict) return { ...conflict, node, method, input: input.expression, output };
    }
  }
  return undefined;
}

const DEEPEST_CALL = 4;

function conflictIn(timeline: Timeline, alias: Alias, analysis: Analysis, depth: number): Conflict | undefined {
  const { own, body } = timeline;
  const { input, output } = alias;
  // What it also writes is no mere input, and one that compares addresses has thought of this.
  const isAware = (moment: Moment): boolean =>
    (moment.kind === 'call' && moment.invocation.method.name === 'AreSame') || mayChange(moment, input, analysis);
  if (own.some(isAware)) return undefined;
  for (const moment of own) {
    const inner =
      moment.kind === 'call' && depth < DEEPEST_CALL ? conflictBelow(moment, alias, analysis, depth) : undefined;
    if (inner) return { ...inner, write: stepAt(moment, body, inner.write) };
    for (const { route, witness } of writesAt(moment, output, analysis)) {
      const part = extend(input, legsFrom(output, route) ?? []);
      // `result.X = value.X` changes nothing when they are one.
      if (moment.kind === 'write' && sameRoute(routeOf(moment.value), part)) continue;
      const isRead = (each: Moment): boolean =>
        each !== moment &&
        touchesAt(each, analysis).some(
          (touch) => touch.kind === 'read' && touch.isExact && sharesBytes(touch.route, part),
        );
      const read = timeline.after(moment).find(isRead);
      if (read) return { part, write: stepAt(moment, body, witness), read: locationIn(body, read.node.syntax)! };
    }
  }
  return undefined;
}

/** Both names are handed on to another method. */
function conflictBelow(
  { invocation, owner }: MomentOf<'call'>,
  alias: Alias,
  analysis: Analysis,
  depth: number,
): Conflict | undefined {
  const [input] = routesInside(alias.input, invocation, owner);
  const [output] = input ? routesInside(alias.output, invocation, owner) : [];
  const body = output && invocation.method.body;
  return body && conflictIn(timelineOf(body, analysis), { input, output }, analysis, depth + 1);
}

interface Overwrite {
  readonly route: Route;
  readonly witness?: Step;
}

/** Effects tell of the fields of what is lent. An element or a static field is looked for in the callees. */
function writesAt(moment: Moment, output: Route, analysis: Analysis, descent?: Descent): Overwrite[] {
  if (moment.kind !== 'write' && moment.kind !== 'call') return [];
  const isBeyondEffects =
    output.root === 'static' || !output.legs.slice(1).every(staysInside) || output.legs[0]?.kind === 'element';
  if (moment.kind === 'write' || !isBeyondEffects) {
    return touchesAt(moment, analysis).filter(
      ({ kind, isExact, route }) => kind === 'write' && isExact && sharesBytes(route, output),
    );
  }
  const search = descent ?? new Descent(analysis);
  const found = search.into(moment, output, (moments, inner, { body }) => {
    const writes = moments.flatMap((each) =>
      writesAt(each, inner, analysis, search).map(({ route, witness }) => ({
        route: extend(output, legsFrom(inner, route) ?? []),
        witness: stepAt(each, body, witness),
      })),
    );
    return writes.length > 0 ? writes : undefined;
  });
  return found ?? [];
}
