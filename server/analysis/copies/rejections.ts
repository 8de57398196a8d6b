import type { BoundExpression, BoundNode, BoundProperty, MethodSymbol } from '../../semantics';
import { isCompositeStruct, isValueType } from '../../semantics';
import type { RefKind } from '../../syntax/ast';
import { type Cause, type Storage, storageOf } from '../storage/access';
import type { Invocation } from '../storage/invocation';
import { constructs, isWritableRef } from '../storage/traits';

/** A write that the compiler refuses, because its target is a value or is read-only. */
export interface RejectedWrite {
  /** `noSetter`: the target is a property that cannot be assigned here. `initializer`: it is filled by `= { … }`. */
  readonly kind: 'assignment' | 'reference' | 'noSetter' | 'initializer';
  /** What is assigned, or passed by reference. */
  readonly target: BoundExpression;
  /** That of the target; for a setter, that of its receiver. */
  readonly storage: Storage;
  readonly cause: Cause;
  /** The assignment, call, declaration, `foreach` or `return`. */
  readonly node: BoundNode;
  readonly owner: MethodSymbol;
}

function refusal(storage: Storage): Cause | undefined {
  return storage.access === 'writable' ? undefined : storage.cause;
}

export function rejectedAssignment(
  target: BoundExpression,
  storage: Storage,
  node: BoundExpression,
  owner: MethodSymbol,
): RejectedWrite | undefined {
  const cause = refusal(storage);
  if (!cause) return undefined;
  if (target.kind === 'property' && target.property.refKind === 'none') {
    const isRefused = concernsStruct(target) && !(target.property.backingField && isBeingMade(target, owner));
    return isRefused ? { kind: 'noSetter', target, storage, cause, node, owner } : undefined;
  }
  // `1 = x` and the like are slips of another kind.
  if (cause.kind === 'computed' && cause.expression === target) return undefined;
  return { kind: 'assignment', target, storage, cause, node, owner };
}

/** A library's setter may only be hidden from us, and a missing one in a class is no matter of copies. */
function concernsStruct({ property, type, container }: BoundProperty): boolean {
  return property.location !== undefined && (isCompositeStruct(type) || isCompositeStruct(container));
}

function isBeingMade({ property, receiver }: BoundProperty, owner: MethodSymbol): boolean {
  if (!constructs(owner) || owner.containingType !== property.containingType) return false;
  return property.isStatic ? owner.isStatic : receiver?.kind === 'this';
}

const isByValue = (node: BoundExpression): boolean => node.kind === 'property' && node.property.refKind === 'none';

/** A setter that may write its struct needs a variable. On a `T` that may be a class it compiles, and runs on a copy. */
export function rejectedSetter(
  { method, node }: Invocation,
  receiver: BoundExpression,
  storage: Storage,
  owner: MethodSymbol,
): RejectedWrite | undefined {
  const isSetter = method.form === 'set' || method.form === 'init';
  // The compiler lets a `readonly` setter run on any value but that of a property or an indexer.
  const needsVariable = !method.isReadonly || isByValue(receiver);
  // An instance operator such as `+=` asks for as much as an assignment does.
  const isInPlace = node.kind === 'compound' && node.target === receiver && !isByValue(receiver);
  const cause = isInPlace || (isSetter && needsVariable && isValueType(receiver.type)) ? refusal(storage) : undefined;
  if (!cause) return undefined;
  const targets = node.kind === 'deconstruction' ? node.targets : 'target' in node ? [node.target] : [];
  const target = targets.find((each) => each.kind === 'property' && each.receiver === receiver) ?? receiver;
  return { kind: 'assignment', target, storage, cause, node, owner };
}

/** `new Sample { Tags = { a, b } }` calls `Add` on `Tags`, which as a struct must be a variable (CS1917, CS1918). */
export function rejectedInitializer(
  { node }: Invocation,
  receiver: BoundExpression,
  storage: Storage,
  owner: MethodSymbol,
): RejectedWrite | undefined {
  const isFilled = receiver.kind === 'placeholder' && receiver.role === 'initialized' && node.kind === 'call';
  const cause = isFilled && isValueType(receiver.type) ? refusal(storage) : undefined;
  return cause && { kind: 'initializer', target: receiver, storage, cause, node, owner };
}

export function rejectedReference(
  target: BoundExpression,
  storage: Storage,
  refKind: RefKind,
  node: BoundNode,
  owner: MethodSymbol,
): RejectedWrite | undefined {
  const cause = refusal(storage);
  if (!cause || (storage.access !== 'value' && !isWritableRef(refKind))) return undefined;
  // COM calls and interpolated string handlers take plain values by `ref`.
  if (cause.kind === 'computed' && cause.expression === target && target.kind !== 'new') return undefined;
  return { kind: 'reference', target, storage, cause, node, owner };
}

/** An inline array becomes a writable span only where it is itself writable. */
export function rejectedSpan(
  span: BoundExpression,
  array: BoundExpression,
  owner: MethodSymbol,
): RejectedWrite | undefined {
  const isWritable = span.type.kind === 'named' && span.type.definition.special === 'Span';
  return rejectedReference(array, storageOf(array, owner), isWritable ? 'ref' : 'refReadonly', span, owner);
}

/** Whether the argument is written with `in` or `ref`. */
export function hasRefKeyword({ syntax: value }: BoundExpression, { syntax: call }: BoundExpression): boolean {
  const args = 'args' in call ? call.args : undefined;
  return !!args?.some(
    (each) => each.kind === 'argument' && each.refKind !== 'none' && each.start <= value.start && value.end <= each.end,
  );
}
