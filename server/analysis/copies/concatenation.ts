import type { BoundCompound, BoundOperator, MethodSymbol, Type } from '../../semantics';
import { NONE, specialOf } from '../../semantics';
import type { Invocation } from '../storage/invocation';
import { isInline } from '../storage/traits';

function toStringOf(type: Type | undefined): MethodSymbol | undefined {
  if (type?.kind !== 'named') return undefined;
  const { methods, baseType } = type.definition;
  const isIt = (method: MethodSymbol): boolean =>
    method.name === 'ToString' && method.parameters.length === 0 && (method.isOverride || method.isVirtual);
  return methods.find(isIt) ?? toStringOf(baseType);
}

/** The calls of `ToString` that `text + value` makes on value types. On a `T` it is `object`'s. */
export function toStringCallsIn(node: BoundOperator | BoundCompound): readonly Invocation[] {
  const { type } = node;
  if (node.operator !== '+' || node.method || type.kind !== 'named' || specialOf(type) !== 'string') return NONE;
  const operands = node.kind === 'operator' ? node.operands : [node.value!];
  return operands.flatMap((receiver) => {
    const container = receiver.type.kind === 'named' ? receiver.type : undefined;
    const method = isInline(receiver.type) && toStringOf(container ?? type.definition.baseType);
    return method ? [{ node, method, receiver, container, typeArguments: NONE, args: NONE, assigned: undefined }] : [];
  });
}
