import type { BoundBody, MethodSymbol } from '../../../semantics';
import { displayName } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { type Step, stepIn } from '../../effects/model';
import { locationIn } from '../../effects/scan';
import { targetOf } from '../../effects/target';
import type { Invocation } from '../../storage/invocation';
import { memberOf } from '../../storage/traits';
import { type Route, routesInside, sameRoute } from './routes';
import { type Moment, type MomentOf, type Timeline, timelineOf } from './timeline';

const DEEPEST_CALL = 6;
const MOST_BODIES = 200;

/** A moment, as a link in the chain of calls that leads to a cause. */
export function stepAt({ node, owner }: Moment, body: BoundBody, next?: Step): Step {
  return stepIn(displayName(owner), locationIn(body, node.syntax), next);
}

/** Whether constant arguments keep the callee from getting there, as in `Add(item, mayGrow: false)`. */
function isRuledOut({ circumstances }: Moment, { args }: Invocation): boolean {
  return circumstances.guards.some(({ condition, outcome }) => {
    if (condition.kind !== 'variable' || condition.variable.kind !== 'parameter') return false;
    const { variable } = condition;
    const given = args.find(({ parameter }) => parameter === variable)?.value;
    const omitted = variable.syntax?.defaultValue;
    if (!given) return omitted?.kind === 'literal' && omitted.value === !outcome;
    return given.kind === 'constant' && given.value === !outcome;
  });
}

/** One search for something that happens to a route, down through the calls that can reach it. */
export class Descent {
  private readonly seen = new Map<MethodSymbol, Route[]>();
  private depth = 0;

  constructor(private readonly analysis: Analysis) {}

  /** The first thing that `look` finds in the callee, where the route goes by another name. */
  into<T>(
    { invocation, owner }: MomentOf<'call'>,
    route: Route,
    look: (moments: readonly Moment[], route: Route, timeline: Timeline) => T | undefined,
  ): T | undefined {
    if (invocation.method.metadata || this.depth >= DEEPEST_CALL || this.seen.size > MOST_BODIES) return undefined;
    // An implementation has parameters of its own, and `this` is the same to both.
    const { method } = targetOf(invocation);
    for (const inner of routesInside(route, invocation, owner)) {
      const known = this.seen.get(method) ?? [];
      if (known.some((other) => sameRoute(other, inner)) || !mayConcern(method, inner) || !method.body) continue;
      this.seen.set(method, [...known, inner]);
      const timeline = timelineOf(method.body, this.analysis);
      const moments = timeline.own.filter((moment) => !isRuledOut(moment, invocation));
      this.depth++;
      const found = look(moments, inner, timeline);
      this.depth--;
      // Only a fruitless look need not be repeated: the caller may yet discard what this one found.
      if (!found) continue;
      this.seen.set(method, known);
      return found;
    }
    return undefined;
  }
}

/** Every method can reach a static field, so only the files that spell its name are read. */
function mayConcern(method: MethodSymbol, { root, legs: [first] }: Route): boolean {
  if (root !== 'static' || first.kind === 'element') return true;
  return memberOf(method).location?.file.tree.mentions(first.name) ?? false;
}
