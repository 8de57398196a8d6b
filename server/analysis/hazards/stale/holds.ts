import type { BoundArgument, BoundExpression, BoundForeach, Variable } from '../../../semantics';
import { isView, isWritableRef } from '../../storage/traits';
import type { Analysis } from '../../analysis';
import { SELF } from '../../effects/model';
import { soleSourceOf } from '../shared/inventory';
import { type Route, sameRoute } from '../shared/routes';
import type { Moment, Timeline } from '../shared/timeline';
import { anchorOf, canMove, CHUNKS, isHolder, showsChunk, viewedBy } from './anchors';

/** A variable, or a `foreach`, is pointed into a block. */
export interface Hold {
  readonly moment: Moment;
  readonly variable: Variable | undefined;
  readonly source: BoundExpression;
  readonly anchor: Route;
}

export function movableAnchorOf(source: BoundExpression): Route | undefined {
  const anchor = anchorOf(source);
  return anchor && canMove(anchor) ? anchor : undefined;
}

/** Whether the loop runs over a block that it has found once, and that it can write or that can be taken from it. */
export function holdsCollection({ variable, collection }: BoundForeach): boolean {
  return variable?.refKind === 'ref' || showsChunk(collection.type);
}

/** The holder that a moment points somewhere, and where. */
export function pointingAt(moment: Moment): Pick<Hold, 'variable' | 'source'> | undefined {
  const { node } = moment;
  if (moment.kind === 'enumerate') {
    const { variable, collection } = moment.node;
    return holdsCollection(moment.node)
      ? { variable: variable?.refKind === 'ref' ? variable : undefined, source: collection }
      : undefined;
  }
  if (moment.kind === 'declare' && node.kind === 'declaration')
    return moment.value && isHolder(moment.variable) ? { variable: moment.variable, source: moment.value } : undefined;
  if (node.kind !== 'assignment' || node.target.kind !== 'variable' || moment.kind === 'read') return undefined;
  const { variable } = node.target;
  return isHolder(variable) && node.isRef === (variable.refKind !== 'none')
    ? { variable, source: node.value }
    : undefined;
}

/** Whether the expression is reached through the holder, or through a `ref` or a span that was taken from it. */
export function leadsThrough(node: BoundExpression | undefined, holder: Variable | undefined): boolean {
  if (node?.kind !== 'variable') return !!node && leadsThrough(viewedBy(node), holder);
  if (node.variable === holder) return true;
  const { variable } = node;
  if (!isHolder(variable)) return false;
  return leadsThrough(soleSourceOf(node), holder);
}

/** What the moment writes, where `isHeld` says that it lies in the block. */
export function writtenAt(
  moment: Moment,
  isHeld: (node: BoundExpression) => boolean,
  analysis: Analysis,
): BoundExpression | undefined {
  if (moment.kind === 'write') {
    const { expression } = moment;
    const repoints = expression.kind === 'variable' && expression.variable.refKind === 'none';
    return !repoints && isHeld(expression) ? expression : undefined;
  }
  if (moment.kind !== 'call') return undefined;
  const { invocation } = moment;
  const { receiver, method, args } = invocation;
  const writes = (slot: number): boolean => analysis.effectsOf(invocation).slot(slot).writes.length > 0;
  if (receiver && method.containingType.typeKind === 'struct' && isHeld(receiver)) {
    // `Clear` is what one does to an old block before it goes back to its pool.
    if (isView(receiver.type) ? method.name === 'Fill' : writes(SELF)) return receiver;
  }
  return args.find(
    ({ value, refKind, parameter }) =>
      (refKind !== 'none' || isView(value.type)) && isHeld(value) && writes(parameter.ordinal),
  )?.value;
}

/** Unity's safety checks throw on any use of a chunk's view, so there a read counts too. */
export function usedAt(moment: Moment, hold: Hold, analysis: Analysis): BoundExpression | undefined {
  const isHeld = (node: BoundExpression | undefined): boolean => leadsThrough(node, hold.variable);
  const written = writtenAt(moment, isHeld, analysis);
  if (written || !sameRoute(hold.anchor, CHUNKS)) return written;
  const { node } = moment;
  if (moment.kind === 'declare' && node.kind === 'foreach')
    return node === hold.moment.node || isHeld(node.collection) ? node.collection : undefined;
  if (moment.kind === 'read' || moment.kind === 'unknown')
    return isHeld(moment.expression) ? moment.expression : undefined;
  const receiver =
    moment.kind === 'call' && !/^get_Is(Created|Valid)$/.test(moment.invocation.method.name)
      ? moment.invocation.receiver
      : undefined;
  return isHeld(receiver) ? receiver : undefined;
}

/** By declarations alone, so that a `ref` which is only read costs no search. */
export function mayBeUsed({ variable, anchor }: Hold, { moments }: Timeline): boolean {
  const isHeld = (node: BoundExpression | undefined): boolean => leadsThrough(node, variable);
  const mayWrite = (moment: Moment): boolean => {
    if (moment.kind !== 'call') return moment.kind === 'write' && isHeld(moment.expression);
    const { receiver, method, args } = moment.invocation;
    const isLent = ({ refKind, value }: BoundArgument): boolean =>
      (isWritableRef(refKind) || isView(value.type)) && isHeld(value);
    return ((!method.isReadonly || method.name === 'Fill') && isHeld(receiver)) || args.some(isLent);
  };
  return sameRoute(anchor, CHUNKS) || moments.some(mayWrite);
}
