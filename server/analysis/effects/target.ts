import type { BoundExpression, MethodSymbol, Type, TypeDefinition, TypeParameter } from '../../semantics';
import {
  findImplementation,
  instantiate,
  isCompositeStruct,
  isInterface,
  NONE,
  substitute,
  UNKNOWN,
} from '../../semantics';
import type { Invocation } from '../storage/invocation';

/** A method with the structs that stand for its type parameters and its interfaces, which decide what it calls. */
export interface Target {
  readonly method: MethodSymbol;
  /** For its type's parameters and then its own: a struct, or unknown. Empty when all are unknown. */
  readonly types: readonly Type[];
  /** The struct in the box that is `this`, then in each parameter. Empty when there is none. */
  readonly boxes: readonly (Type | undefined)[];
}

/** Keeps a method that calls itself with ever larger types from having endless instances. */
const DEEPEST_TYPE = 4;

export function plainTarget(method: MethodSymbol): Target {
  return { method, types: NONE, boxes: NONE };
}

export function typeParametersOf(method: MethodSymbol): readonly TypeParameter[] {
  return [...method.containingType.allTypeParameters, ...method.typeParameters];
}

/** A type that is written inside `context.method`, as that instance has it. */
export function typeInside(context: Target | undefined, type: Type): Type {
  if (!context || context.types.length === 0) return type;
  return substitute(type, typeParametersOf(context.method), context.types);
}

export function structOnly(type: Type, depth = 0): Type {
  if (type.kind !== 'named' || !isCompositeStruct(type) || depth >= DEEPEST_TYPE) return UNKNOWN;
  if (type.args.length === 0) return type;
  const args: Type[] = [];
  for (const arg of type.args) args.push(structOnly(arg, depth + 1));
  return instantiate(type.definition, args, type.tupleNames);
}

/** The struct in the box that an expression of an interface type refers to, where that is known. */
export function boxedType(expression: BoundExpression, context: Target | undefined): Type | undefined {
  if (expression.kind === 'conversion' && expression.conversion === 'boxing') {
    const type = typeInside(context, expression.operand.type);
    return isCompositeStruct(type) ? type : undefined;
  }
  if (expression.kind === 'this') return context?.boxes[0];
  if (expression.kind !== 'variable' || expression.variable.kind !== 'parameter') return undefined;
  return expression.variable.owner === context?.method ? context.boxes[expression.variable.ordinal + 1] : undefined;
}

/** What an invocation inside `context` runs. `receiverType` names the struct behind an interface or a `T`. */
export function targetOf(invocation: Invocation, context?: Target, receiverType?: Type): Target {
  const { receiver } = invocation;
  let { method } = invocation;
  let owner = invocation.container && typeInside(context, invocation.container);
  let self: Type | undefined;
  if (receiver && method.containingType.typeKind !== 'struct') {
    const actual = receiverType ?? boxedType(receiver, context) ?? typeInside(context, receiver.type);
    const implementation = isCompositeStruct(actual) ? (findImplementation(actual, method) ?? method) : undefined;
    if (implementation?.containingType.typeKind === 'struct') [method, owner] = [implementation, actual];
    else if (implementation?.containingType.typeKind === 'interface') [method, self] = [implementation, actual];
  }
  if (method.metadata) return plainTarget(method);
  let boxes: (Type | undefined)[] | undefined = self && [structOnly(self)];
  for (const { value, parameter, refKind } of invocation.args) {
    const boxed = refKind === 'none' && isInterface(parameter.type) ? boxedType(value, context) : undefined;
    if (boxed) (boxes ??= [])[parameter.ordinal + 1] = structOnly(boxed);
  }
  return new Instance(method, boxes ?? NONE, owner, invocation.typeArguments, context);
}

/** Most calls are lent nothing that matters, and so are never asked for their types. */
class Instance implements Target {
  private known: readonly Type[] | undefined;

  constructor(
    readonly method: MethodSymbol,
    readonly boxes: Target['boxes'],
    private readonly owner: Type | undefined,
    private readonly typeArguments: readonly Type[],
    private readonly context: Target | undefined,
  ) {}

  get types(): readonly Type[] {
    return (this.known ??= this.findTypes());
  }

  private findTypes(): readonly Type[] {
    const { context, method, owner } = this;
    const ownerArgs = owner?.kind === 'named' && owner.definition === method.containingType ? owner.args : undefined;
    const types = [
      ...(ownerArgs ?? method.containingType.allTypeParameters),
      ...this.typeArguments.map((type) => typeInside(context, type)),
    ].map((type) => structOnly(type));
    return types.some((type) => type !== UNKNOWN) ? types : NONE;
  }
}

const definitionIds = new WeakMap<TypeDefinition, number>();
let nextId = 0;

function typeKey(type: Type | undefined): string {
  if (type?.kind !== 'named') return '';
  if (!definitionIds.has(type.definition)) definitionIds.set(type.definition, nextId++);
  return `${definitionIds.get(type.definition)}<${type.args.map(typeKey).join()}>`;
}

/** Tells the instances of one method apart. */
export function instanceKey({ types, boxes }: Target): string {
  if (types.length + boxes.length === 0) return '';
  return `${types.map(typeKey).join()};${boxes.map(typeKey).join()}`;
}
