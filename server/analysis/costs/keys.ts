import {
  allInterfaces,
  type BoundArgument,
  type BoundBody,
  type BoundExpression,
  type FieldSymbol,
  isNamed,
  type MethodSymbol,
  type NamedType,
  sameType,
  substitute,
  type Type,
  type Variable,
  walkBound,
} from '../../semantics';

/** Hash tables that are made with the default comparer. */

const COMPARER = 'System.Collections.Generic.IEqualityComparer`1';
const HASH_TABLE = /Dictionary|HashSet|FrozenSet|Lookup/;
/** The LINQ operators that keep a hash table to themselves. */
const HASHING_OPERATOR =
  /^(?:(?:Distinct|Except|Intersect|Union)(?:By)?|GroupBy|CountBy|AggregateBy|(?:Group|Left|Right)?Join)$/;

export function isHashTable(type: Type): type is NamedType {
  if (type.kind !== 'named' || type.args.length === 0) return false;
  const { namespace, name } = type.definition;
  return namespace.startsWith('System.') && HASH_TABLE.test(name) && !name.includes('Sorted');
}

/** The key type of the table that an expression makes, when no comparer is given. */
export function defaultKeyOf(node: BoundExpression): Type | undefined {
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

export function isComparer({ parameter, value }: BoundArgument): boolean {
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

/** The field or the variable that a new table is put into. */
export function keeperOf(table: BoundExpression, body: BoundBody): FieldSymbol | Variable | undefined {
  let keeper: FieldSymbol | Variable | undefined;
  walkBound(body.block, (node) => {
    if (node.kind === 'declaration' && node.initializer === table) keeper = node.variable;
    if ((node.kind !== 'assignment' && node.kind !== 'compound') || node.value !== table) return;
    const { target } = node;
    if (target.kind === 'property') keeper = target.property.backingField;
    else keeper = target.kind === 'field' ? target.field : target.kind === 'variable' ? target.variable : undefined;
  });
  return keeper;
}
