import type { BoundExpression } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { SELF, type Step } from '../../effects/model';
import { isWritableRef } from '../../storage/traits';
import { extend, handlesOf, type Route, routeOf, sharesBytes, variableRoute } from './routes';
import type { Moment } from './timeline';

/** One read or write of a route, by the code itself or inside a method that is lent it. */
export interface Touch {
  readonly kind: 'read' | 'write';
  readonly route: Route;
  /** All of the route is touched, and surely so. Otherwise some part of it may be. */
  readonly isExact: boolean;
  readonly value?: BoundExpression;
  readonly witness?: Step;
}

export function touchesAt(moment: Moment, analysis: Analysis): readonly Touch[] {
  return analysis.memoFor(moment, findTouches);
}

/** Whether the moment may give some of the route's bytes another value. */
export function mayChange(moment: Moment, route: Route, analysis: Analysis): boolean {
  if (moment.kind === 'read' || moment.kind === 'test') return false;
  // Only what is lent the route is worth the effects of its callee.
  if (moment.kind === 'call' && !handlesOf(moment.invocation, moment.owner).some((h) => h.outside.root === route.root))
    return moment.invocation.method.form === 'localFunction';
  return touchesAt(moment, analysis).some((touch) => touch.kind === 'write' && sharesBytes(touch.route, route));
}

function findTouches(moment: Moment, analysis: Analysis): Touch[] {
  const touch = (kind: Touch['kind'], route: Route | undefined, isExact: boolean, value?: BoundExpression): Touch[] =>
    route ? [{ kind, route, isExact, value }] : [];
  switch (moment.kind) {
    case 'read':
      return touch('read', routeOf(moment.expression), true);
    case 'write':
      return touch('write', routeOf(moment.expression), true, moment.value);
    case 'declare':
      return touch('write', variableRoute(moment.variable), true, moment.value);
    case 'reference': {
      const isFollowed = moment.node.kind === 'declaration';
      return isFollowed ? [] : touch('write', routeOf(moment.expression), false);
    }
    case 'unknown':
      return touch('write', routeOf(moment.expression), false);
    case 'call':
      return handlesOf(moment.invocation, moment.owner).flatMap(({ outside, inside: { root }, isLent }): Touch[] => {
        const parameter = typeof root !== 'string' && root.kind === 'parameter' ? root : undefined;
        if (parameter && !isLent) return [];
        const { reads, writes, escapes } = analysis.effectsOf(moment.invocation).slot(parameter?.ordinal ?? SELF);
        const mayWrite = escapes && isLent && (!parameter || isWritableRef(parameter.refKind));
        return [
          ...reads.flatMap(({ path, precision }) =>
            touch('read', extend(outside, path), isLent && precision === 'exact'),
          ),
          ...writes.map(({ path, precision, witness }): Touch => {
            return { kind: 'write', route: extend(outside, path), isExact: precision === 'exact', witness };
          }),
          ...touch('write', mayWrite ? outside : undefined, false),
        ];
      });
    default:
      return [];
  }
}
