import type { BoundBody, BoundCall, BoundExpression, BoundNode, Variable } from '../../semantics';
import { isValueType } from '../../semantics';
import type { Analysis } from '../analysis';
import { isUntouchedBlank } from '../storage/blanks';
import { verbOf } from '../storage/words';
import { inventoryOf, soleSourceOf } from './shared/inventory';
import { type Route, routeOf, sharesBytes } from './shared/routes';
import { type Moment, type Timeline, timelineOf } from './shared/timeline';
import { mayChange, touchesAt } from './shared/touches';

/** `GCHandle.Alloc(value, GCHandleType.Pinned)` pins a box, and something is written to its address. */
export interface PinnedBox {
  readonly node: BoundCall;
  readonly value: BoundExpression;
  /** The last write to the address. */
  readonly write: BoundNode;
  /** The read that misses it; absent when the original outlives the method. */
  readonly read: BoundNode | undefined;
}

const HANDLE = 'System.Runtime.InteropServices.GCHandle';
const MARSHAL = 'System.Runtime.InteropServices.Marshal';

export function pinnedBoxesIn(body: BoundBody, analysis: Analysis): PinnedBox[] {
  const { boxes, calls, sources } = inventoryOf(body);
  if (boxes.length === 0) return [];
  return calls.flatMap((node) => {
    if (node.kind !== 'call' || node.method.name !== 'Alloc' || node.method.containingType.fullName !== HANDLE)
      return [];
    const box = node.args.find(({ parameter }) => parameter.ordinal === 0)?.value;
    const value = box?.kind === 'conversion' && isValueType(box.operand.type) ? box.operand : undefined;
    const original = routeOf(value);
    const [handle] = [...sources].find(([, values]) => values.includes(node)) ?? [];
    const found =
      value && original && handle && lostWrite(node, original, handle, timelineOf(body, analysis), analysis);
    return found ? [{ node, value, ...found }] : [];
  });
}

/** Whether it is the pinned address, or one that is worked out from it. */
function isAddress(node: BoundExpression | undefined, handle: Variable): boolean {
  if (!node) return false;
  if (node.kind === 'variable') return isAddress(soleSourceOf(node), handle);
  if (node.kind === 'conversion') return isAddress(node.operand, handle);
  if (node.kind === 'operator') return isAddress(node.operands[0], handle);
  if (node.kind !== 'call') return false;
  if (node.method.name === 'AddrOfPinnedObject') return routeOf(node.receiver)?.root === handle;
  return node.method.name === 'ToPointer' && isAddress(node.receiver, handle);
}

function isBehind(node: BoundExpression | undefined, handle: Variable): boolean {
  if (node?.kind === 'field') return isBehind(node.receiver, handle);
  return node?.kind === 'pointerElement' && isAddress(node.receiver, handle);
}

/** `passes`: the address goes to code that may do either. */
function useOfBox(moment: Moment, handle: Variable): 'writes' | 'reads' | 'passes' | undefined {
  if (moment.kind === 'write' || moment.kind === 'read') {
    return isBehind(moment.expression, handle) ? (moment.kind === 'write' ? 'writes' : 'reads') : undefined;
  }
  if (moment.kind === 'unknown') return isAddress(moment.expression, handle) ? 'passes' : undefined;
  if (moment.kind !== 'call') return undefined;
  const { method, receiver, args } = moment.invocation;
  if (method.name === 'get_Target' && routeOf(receiver)?.root === handle) return 'reads';
  const argument = method.form === 'operator' ? undefined : args.find(({ value }) => isAddress(value, handle));
  if (!argument || method.containingType.fullName !== MARSHAL) return argument && 'passes';
  const isTarget =
    verbOf(method) === 'write' || verbOf(method) === 'structure' || argument.parameter.name === 'destination';
  return isTarget ? 'writes' : 'reads';
}

function lostWrite(
  pin: BoundCall,
  original: Route,
  handle: Variable,
  timeline: Timeline,
  analysis: Analysis,
): Pick<PinnedBox, 'write' | 'read'> | undefined {
  const start = timeline.moments.find((moment) => moment.kind === 'call' && moment.node === pin);
  const uses = start ? timeline.after(start).filter((moment) => useOfBox(moment, handle)) : [];
  const last = uses.toSorted((a, b) => a.node.syntax.end - b.node.syntax.end).at(-1);
  if (!start || !last || uses.some((moment) => useOfBox(moment, handle) === 'reads')) return undefined;
  const isSure = useOfBox(last, handle) === 'writes';
  if (!isSure && !isNeverFilled(original, start, timeline, analysis)) return undefined;
  const read = timeline
    .after(last, (moment) => moment === start || mayChange(moment, original, analysis))
    .find((moment) =>
      touchesAt(moment, analysis).some(({ kind, route }) => kind === 'read' && sharesBytes(route, original)),
    );
  const { root } = original;
  const outlives = typeof root === 'string' || root.refKind !== 'none';
  return read || (isSure && outlives) ? { write: last.node, read: read?.node } : undefined;
}

/** Native code that is handed an empty struct can only be meant to fill it. */
function isNeverFilled(original: Route, pin: Moment, timeline: Timeline, analysis: Analysis): boolean {
  const changes = timeline.before(pin).filter((moment) => mayChange(moment, original, analysis));
  return changes.length > 0 && changes.every((moment) => 'value' in moment && isUntouchedBlank(moment.value));
}
