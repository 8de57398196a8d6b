import type {
  BoundArgument,
  BoundCall,
  BoundExpression,
  BoundProperty,
  MethodSymbol,
  NamedType,
  Type,
} from '../../semantics';
import { NONE } from '../../semantics';

/** Any run of a method: a call, an accessor, a constructor, a user-defined operator or conversion. */
export interface Invocation {
  /** The call or the access; for a setter, the assignment. */
  readonly node: BoundExpression;
  readonly method: MethodSymbol;
  readonly receiver: BoundExpression | undefined;
  readonly container: NamedType | undefined;
  readonly typeArguments: readonly Type[];
  /** Without a setter's value. */
  readonly args: readonly BoundArgument[];
  /** What a setter is given, where it is a plain assignment. */
  readonly assigned: BoundExpression | undefined;
}

export function callOf(node: BoundCall): Invocation {
  const { method, receiver, container, typeArguments, args } = node;
  return { node, method, receiver, container, typeArguments, args, assigned: undefined };
}

export function accessorOf(
  access: BoundProperty,
  method: MethodSymbol,
  node: BoundExpression = access,
  assigned?: BoundExpression,
): Invocation {
  const { receiver, container, args } = access;
  return { node, method, receiver, container, typeArguments: NONE, args, assigned };
}

/** An operator or a conversion, whose operands are its arguments. */
export function operatorOf(
  node: BoundExpression,
  method: MethodSymbol,
  operands: readonly BoundExpression[],
  receiver?: BoundExpression,
): Invocation {
  const args = operands.slice(0, method.parameters.length).map((value, i): BoundArgument => {
    const parameter = method.parameters[i];
    return { value, parameter, refKind: parameter.refKind, isReceiver: false };
  });
  const container = receiver?.type.kind === 'named' ? receiver.type : undefined;
  return { node, method, receiver, container, typeArguments: NONE, args, assigned: undefined };
}

/** The method that gives an expression its value, where there is one. */
export function producerOf(node: BoundExpression): Invocation | undefined {
  switch (node.kind) {
    case 'call':
      return callOf(node);
    case 'property':
      return node.getter && accessorOf(node, node.getter);
    case 'operator':
      return node.method && operatorOf(node, node.method, node.operands);
    case 'conversion':
      return node.method && operatorOf(node, node.method, [node.operand]);
    case 'new': {
      const { method, type, args } = node;
      const container = type.kind === 'named' ? type : undefined;
      return method && { node, method, receiver: undefined, container, typeArguments: NONE, args, assigned: undefined };
    }
    default:
      return undefined;
  }
}

/** What a method works on: its receiver, or else its first argument. */
export function subjectOf({ receiver, method, args }: Invocation): BoundExpression | undefined {
  return method.isStatic ? args.find(({ parameter }) => parameter.ordinal === 0)?.value : receiver;
}
