import {
  allInterfaces,
  type BoundArgument,
  type BoundBody,
  type BoundExpression,
  hasUnknownSupertype,
  isCompositeStruct,
  isNamed,
  type MethodSymbol,
  type NamedType,
  nullablePayload,
  sameType,
  substitute,
  tupleElements,
  type Type,
  walkBound,
} from '../../semantics';
import { Modifier } from '../../syntax/ast';

/** A hash table is made with the default comparer, and that must box a struct to compare keys. */
export interface BoxingKey {
  readonly expression: BoundExpression;
  readonly key: Type;
  /** The key, or the element of a tuple key, that lacks `IEquatable<T>`. */
  readonly struct: NamedType;
}

const COMPARER = 'System.Collections.Generic.IEqualityComparer`1';
const HASH_TABLE = /Dictionary|HashSet|FrozenSet|Lookup/;
/** The LINQ operators that keep a hash table to themselves. */
const HASHING_OPERATOR =
  /^(?:(?:Distinct|Except|Intersect|Union)(?:By)?|GroupBy|CountBy|AggregateBy|(?:Group|Left|Right)?Join)$/;

export function boxingKeysIn(body: BoundBody): BoxingKey[] {
  const keys: BoxingKey[] = [];
  walkBound(body.block, (node) => {
    if (node.kind !== 'new' && node.kind !== 'call' && node.kind !== 'aggregate') return;
    const key = defaultKeyOf(node);
    const struct = key && withoutEquatable(key);
    // A library's struct cannot be mended, and a comparer is not worth writing for one pass of LINQ.
    const isPassing = node.kind === 'call' && !isHashTable(node.type) && node.method.form !== 'constructor';
    if (key && struct && (!isPassing || struct.definition.location)) keys.push({ expression: node, key, struct });
  });
  return keys;
}

function isHashTable(type: Type): type is NamedType {
  if (type.kind !== 'named' || type.args.length === 0) return false;
  const { namespace, name } = type.definition;
  return namespace.startsWith('System.') && HASH_TABLE.test(name) && !name.includes('Sorted');
}

/** The key type of the table that an expression makes, when no comparer is given. */
function defaultKeyOf(node: BoundExpression): Type | undefined {
  if (node.kind === 'aggregate')
    return node.form === 'collection' && isHashTable(node.type) ? node.type.args[0] : undefined;
  if (node.kind === 'new') {
    return node.method && isHashTable(node.type) && !node.args.some(isComparer) ? node.type.args[0] : undefined;
  }
  if (node.kind !== 'call' || !node.method.metadata) return undefined;
  const { method, container, typeArguments, args } = node;
  if (args.some(isComparer)) return undefined;
  if (method.form === 'constructor') return isHashTable(container) ? container.args[0] : undefined;
  const isOperator = container.definition.name === 'Enumerable' && HASHING_OPERATOR.test(method.name);
  return method.isStatic && (isOperator || isHashTable(node.type)) ? comparedBy(method, typeArguments) : undefined;
}

function isComparer({ parameter, value }: BoundArgument): boolean {
  return isNamed(parameter.type, COMPARER) && value.kind !== 'default' && value.kind !== 'constant';
}

/** What the comparer would compare that this method, or its longer overload, can take. */
function comparedBy(method: MethodSymbol, typeArguments: readonly Type[]): Type | undefined {
  for (const overload of [method, ...method.containingType.methods]) {
    if (overload.name !== method.name || overload.typeParameters.length !== typeArguments.length) continue;
    if (!method.parameters.every(({ name }) => overload.parameters.some((other) => other.name === name))) continue;
    const comparer = overload.parameters.find(({ type }) => isNamed(type, COMPARER))?.type;
    if (comparer?.kind === 'named') return substitute(comparer.args[0], overload.typeParameters, typeArguments);
  }
  return undefined;
}

export function isEquatable(type: Type): boolean {
  const isOwn = (each: Type): boolean =>
    isNamed(each, 'System.IEquatable`1') && each.kind === 'named' && sameType(each.args[0], type);
  return (type.kind === 'named' && type.definition.isRecord) || allInterfaces(type).some(isOwn);
}

function withoutEquatable(type: Type): NamedType | undefined {
  if (type.kind !== 'named' || !isCompositeStruct(type)) return undefined;
  const payload = nullablePayload(type);
  const parts = payload ? [payload] : tupleElements(type);
  if (parts) return parts.map(withoutEquatable).find(Boolean);
  const { definition } = type;
  // A source generator may add the interface.
  const mayGrow =
    definition.attributes.length > 0 && definition.parts.some(({ syntax }) => syntax.modifiers & Modifier.Partial);
  return isEquatable(type) || hasUnknownSupertype(type) || mayGrow ? undefined : type;
}
