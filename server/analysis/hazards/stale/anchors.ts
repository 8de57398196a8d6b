import { givesSingleton, isChunkView, isNativeList, recordsCommands } from '../../../metadata/engines/moves';
import type { BoundExpression, Type, Variable } from '../../../semantics';
import { isReferenceType, specialOf } from '../../../semantics';
import { isDispatched } from '../../effects/model';
import { type Invocation, producerOf, subjectOf } from '../../storage/invocation';
import { resultsOf } from '../../storage/returns';
import { isInline, isView } from '../../storage/traits';
import { soleSourceOf } from '../shared/inventory';
import { extend, type Leg, type Route, routeOf, routeOutside, sameRoute, STATICS } from '../shared/routes';

/**
 * A `ref` or a span points into a block of memory. Its anchor is the route of the array or the pointer that the block was
 * reached by: once that is given another block, the reference is stale.
 */

/** Stands for the block behind one of Unity's lists. */
export const NATIVE_BLOCK: Leg = { kind: 'element', index: 'native block' };
/** The anchor of all that points into the chunks of Unity's entities. */
export const CHUNKS: Route = extend(STATICS, [{ kind: 'element', index: 'chunks' }]);

const DEEPEST_CALL = 5;

export const fullNameOf = (type: Type | undefined): string => (type?.kind === 'named' ? type.definition.fullName : '');
export const showsChunk = (type: Type): boolean => isChunkView(fullNameOf(type));

/** Whether a variable keeps pointing into a block. */
export function isHolder({ refKind, type }: Variable): boolean {
  return refKind !== 'none' || specialOf(type) === 'Span' || showsChunk(type);
}

/** The route of a field of a library's object, by the name that its IL has for it. */
export function libraryField(subject: BoundExpression | undefined, name: string | undefined): Route | undefined {
  const fields = subject?.type.kind === 'named' ? subject.type.definition.fields : undefined;
  const field = fields?.find((each) => each.name === name);
  const route = field && routeOf(subject);
  return route && extend(route, [field]);
}

/** The expression that `node` is a part or a view of, within the same block: `a` for `a.X`, `a[0]` and `a.Slice(1)`. */
export function viewedBy(node: BoundExpression): BoundExpression | undefined {
  if (node.kind === 'field' || node.kind === 'inlineElement') {
    const isInside = node.kind !== 'field' || node.field.refKind === 'none';
    return isInside && node.receiver && isInline(node.receiver.type) && !isView(node.receiver.type)
      ? node.receiver
      : undefined;
  }
  if (node.kind !== 'call' && node.kind !== 'property') return undefined;
  const { receiver } = node;
  if (!receiver || !isInline(receiver.type)) return undefined;
  if (node.kind === 'property' && node.getter?.isImplicit) return receiver;
  const givesView = (node.kind === 'call' ? node.method : node.property).refKind !== 'none' || isView(node.type);
  return givesView && (isView(receiver.type) || showsChunk(receiver.type)) ? receiver : undefined;
}

/** The anchor of the storage that an expression names, or that a span shows. Other holders are not seen through. */
export function anchorOf(node: BoundExpression, depth = 0): Route | undefined {
  const anchor = findAnchor(node, depth);
  return anchor && sameRoute(anchor, anchor) ? anchor : undefined;
}

function findAnchor(node: BoundExpression, depth: number): Route | undefined {
  if (node.kind === 'arrayElement' || node.kind === 'pointerElement') return blockOf(node.receiver);
  if (node.kind === 'variable') {
    const source = depth > 0 && isHolder(node.variable) ? soleSourceOf(node) : undefined;
    return source && findAnchor(source, depth);
  }
  if (node.kind === 'conversion' && node.operand.type.kind === 'array') return blockOf(node.operand);
  const invocation = producerOf(node);
  const anchor = invocation && anchorOfResult(invocation, depth);
  const outer = anchor ? undefined : viewedBy(node);
  return anchor ?? (outer && findAnchor(outer, depth));
}

/** `(T*)memory + i` lies in the block of `memory`. */
function blockOf(node: BoundExpression): Route | undefined {
  if (node.kind === 'conversion' && !node.method) return blockOf(node.operand);
  if (node.kind === 'operator' && node.operator === '+') return blockOf(node.operands[0]);
  return routeOf(node);
}

function anchorOfResult(invocation: Invocation, depth: number): Route | undefined {
  const { method, node, receiver } = invocation;
  if (showsChunk(node.type)) {
    const isFetched = node.kind !== 'new' && !method.body && !showsChunk(method.containingType.type);
    if (isFetched)
      return recordsCommands(method.containingType.fullName) || givesSingleton(method.name) ? undefined : CHUNKS;
  } else if (method.refKind === 'none' && specialOf(node.type) !== 'Span') {
    return undefined;
  }
  if (isNativeList(method.containingType.fullName)) {
    const list = routeOf(receiver);
    return list && extend(list, [NATIVE_BLOCK]);
  }
  if (method.metadata) return anchorInLibrary(invocation, depth);
  if (!method.body || isDispatched(method) || depth >= DEEPEST_CALL) return undefined;
  for (const result of resultsOf(method.body)) {
    const inner = findAnchor(result, depth + 1);
    if (inner) return routeOutside(inner, invocation);
  }
  return undefined;
}

function anchorInLibrary(invocation: Invocation, depth: number): Route | undefined {
  const { method, node, args } = invocation;
  const subject = node.kind === 'new' ? args[0]?.value : subjectOf(invocation);
  if (!subject) return undefined;
  // `items.AsSpan()`, `new Span<T>(items)` and `Unsafe.AsRef<T>(memory)`
  if (subject.type.kind === 'array' || subject.type.kind === 'pointer') return blockOf(subject);
  const effects = method.metadata?.effects;
  // `Unsafe.Add(ref items[0], i)`
  if (method.isStatic && effects?.parameters[0]?.returned) return findAnchor(subject, depth);
  const isObject = isReferenceType(subject.type) || !isView(subject.type);
  return isObject ? libraryField(subject, effects?.arrays?.shows[0]) : undefined;
}

/** Whether any code but a constructor could give it another block. */
export function canMove({ legs }: Route): boolean {
  const last = legs.at(-1);
  return last?.kind !== 'field' || !last.isReadonly || last.containingType.typeKind === 'struct';
}
