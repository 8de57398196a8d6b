import { type BoundExpression, type MethodSymbol, walkBound } from '../../semantics';
import type { Analysis } from '../analysis';
import { isDispatched } from '../effects/model';
import { canPause } from '../flow/variables';
import { producerOf } from '../storage/invocation';
import { isInline } from '../storage/traits';

/**
 * What the JIT of modern .NET does to copies. It inlines small members, and then loads only the fields that are read,
 * unless the struct's address is needed. test/oracle/costs holds these guesses against its machine code.
 */

/** The first version whose JIT takes apart a struct of any size. */
const FIRST_OPTIMIZING_NET = 8;
const NO_INLINING = 8;
const AGGRESSIVE_INLINING = 256;
/** About the 100 bytes of IL beyond which the JIT inlines nothing unasked. */
const MOST_INLINED_NODES = 50;
const DEEPEST_INLINING = 4;

/** `netVersion` is 0 for Unity and .NET Framework, whose compilers keep such copies. */
export function optimizesCopies(netVersion: number): boolean {
  return netVersion >= FIRST_OPTIMIZING_NET;
}

/** `[MethodImpl(256)]` and `[MethodImpl(Inline)]` count as the spelt-out flag does. */
function hasFlag(method: MethodSymbol, flag: number, name: string): boolean {
  const options = method.attributes.find((attribute) => attribute.name === 'MethodImpl')?.args[0];
  if (typeof options === 'number') return (options & flag) !== 0;
  const { syntax, location } = method;
  const written = syntax && syntax.kind !== 'lambda' ? syntax.attributes : [];
  return written.some(({ start, end }) => location?.file.tree.text.slice(start, end).includes(name));
}

export function isMarkedInline(method: MethodSymbol): boolean {
  return hasFlag(method, AGGRESSIVE_INLINING, 'AggressiveInlining');
}

/** Whether a call of it leaves no call behind that takes a struct or its address. */
export function meltsAway(method: MethodSymbol, analysis: Analysis): boolean {
  return analysis.memoFor(method, isInlinedWhole);
}

function isInlinedWhole(method: MethodSymbol): boolean {
  return isInlined(method, 0);
}

function isInlined(method: MethodSymbol, depth: number): boolean {
  return !isDispatched(method) && isSmallEnoughToInline(method, depth);
}

/** As `meltsAway`, for a call whose target the JIT knows though it is virtual. */
export function isSmallEnoughToInline(method: MethodSymbol, depth = 0): boolean {
  if (hasFlag(method, NO_INLINING, 'NoInlining')) return false;
  const { body } = method;
  // Of a library's members, getters and operators are small.
  if (!body) return method.form === 'get' || method.form === 'operator';
  if (canPause(method) || depth > DEEPEST_INLINING) return false;
  const isForced = isMarkedInline(method);
  let nodes = 0;
  let melts = true;
  walkBound(body.block, (node) => {
    const isObstacle = ['loop', 'foreach', 'switch', 'try', 'lock', 'using'].includes(node.kind);
    if (!isForced && (isObstacle || ++nodes > MOST_INLINED_NODES)) melts = false;
    else if ('type' in node && keepsStructInMemory(node, depth)) melts = false;
    return melts;
  });
  return melts;
}

/** `cells[i]` on a buffer, and `Slow()` on `this`, need the struct's address. */
function keepsStructInMemory(node: BoundExpression, depth: number): boolean {
  if (node.kind === 'inlineElement' || node.kind === 'addressOf') return true;
  const invocation = producerOf(node);
  if (!invocation) return false;
  const isOwn = (value: BoundExpression | undefined): boolean =>
    value?.kind === 'field' ? isOwn(value.receiver) : value?.kind === 'this' || value?.kind === 'variable';
  const { receiver, args, method } = invocation;
  const lent = [receiver, ...args.filter(({ refKind }) => refKind !== 'none').map(({ value }) => value)];
  return lent.some((value) => isOwn(value) && isInline(value!.type)) && !isInlined(method, depth + 1);
}

/** Whether this use of a member reads a struct without needing the whole of it in memory. */
export function readsInPlace(use: BoundExpression, analysis: Analysis): boolean {
  if (use.kind === 'field') return use.field.bufferLength === undefined;
  const invocation = producerOf(use);
  return !!invocation && meltsAway(invocation.method, analysis);
}
