import { changesStructure, growsNativeList } from '../../../metadata/engines/moves';
import { type BoundExpression, displayName, specialOf } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { unsetWhen } from '../../effects/guards';
import { type Step, stepIn } from '../../effects/model';
import { fieldNamedBy } from '../../storage/blanks';
import { type Invocation, subjectOf } from '../../storage/invocation';
import { memberOf } from '../../storage/traits';
import { Descent, stepAt } from '../shared/descent';
import { encloses, extend, legsFrom, type Route, routeOf, sameRoute } from '../shared/routes';
import { callAt, type Moment, type Timeline } from '../shared/timeline';
import { CHUNKS, fullNameOf, libraryField, NATIVE_BLOCK } from './anchors';
import { isRenewal } from './renewals';

/** The way from a moment to the code that may give the anchor another block. */
export function moveAt(
  moment: Moment,
  anchor: Route,
  timeline: Timeline,
  analysis: Analysis,
  descent?: Descent,
): Step | undefined {
  if (moment.kind !== 'write' && moment.kind !== 'call' && moment.kind !== 'unknown') return undefined;
  const witness = findMove(moment, anchor, timeline, analysis, descent);
  return witness && !isFirstFilling(moment, anchor) ? witness : undefined;
}

function findMove(
  moment: Moment,
  anchor: Route,
  timeline: Timeline,
  analysis: Analysis,
  descent?: Descent,
): Step | undefined {
  const here = (next?: Step): Step => stepAt(moment, timeline.body, next);
  if (sameRoute(anchor, CHUNKS) && isStructuralChange(moment, timeline)) return here();
  if (moment.kind === 'write') {
    const target = routeOf(moment.expression);
    return target && encloses(target, anchor) && isRenewal(moment, target, timeline) ? here() : undefined;
  }
  if (moment.kind !== 'call') return undefined;
  if (movesInLibrary(moment.invocation, anchor)) return here(stepIn(displayName(moment.invocation.method), undefined));
  const search = descent ?? new Descent(analysis);
  const inner = search.into(moment, anchor, (moments, route, callee) => {
    for (const each of moments) {
      const step = moveAt(each, route, callee, analysis, search);
      if (step) return step;
    }
    return undefined;
  });
  return inner && here(inner);
}

/** `if (items == null) items = new T[4];` and `if (!isReady) Prepare();` are over before anyone holds an element. */
function isFirstFilling({ circumstances, node }: Moment, anchor: Route): boolean {
  if (node.kind === 'compound' && node.operator === '??') return true;
  const isAbsence = (tested: BoundExpression): boolean => {
    const isFlag = specialOf(tested.type) === 'bool' && fieldNamedBy(tested) !== undefined;
    const isLength = tested.kind === 'property' && tested.receiver?.type.kind === 'array';
    return isFlag || legsFrom(routeOf(isLength ? tested.receiver : tested), anchor) !== undefined;
  };
  return circumstances.guards.some(({ condition, outcome }) => unsetWhen(condition, outcome === true).some(isAbsence));
}

function movesInLibrary(invocation: Invocation, anchor: Route): boolean {
  const { method, receiver, args } = invocation;
  if (growsNativeList(method.containingType.fullName, method.name)) {
    const list = routeOf(receiver);
    return !!list && sameRoute(extend(list, [NATIVE_BLOCK]), anchor);
  }
  const last = anchor.legs.at(-1);
  const isOfLibrary = last?.kind === 'field' && last.containingType.assembly !== undefined;
  if (isOfLibrary && method.metadata && sameRoute(libraryField(subjectOf(invocation), last.name), anchor))
    return method.metadata.effects?.arrays?.replaces.includes(last.name) ?? false;
  // `Array.Resize(ref items, n)`
  return args.some(
    ({ value, parameter, refKind }) =>
      refKind === 'ref' &&
      parameter.type.kind === 'array' &&
      sameRoute(routeOf(value), anchor) &&
      !!method.metadata?.effects?.parameters[parameter.ordinal]?.writes.length,
  );
}

function isStructuralChange(moment: Moment, { body }: Timeline): boolean {
  const call = callAt(moment);
  const symbols = memberOf(body.method).location?.file.tree.options.defines;
  return !!call && !!symbols && changesStructure(fullNameOf(call.receiver?.type), call.name, symbols);
}
