import type { BoundAggregate, BoundExpression, NamedType, Type } from '../../semantics';
import { allInterfaces, baseTypeOf, isInterface, isNamed, NONE, specialOf } from '../../semantics';
import type { Invocation } from './invocation';

const COUNTERS = ['Length', 'Count'];
const QUERY_OPERATORS = 'Select SelectMany Where Cast OrderBy OrderByDescending GroupBy Join GroupJoin'.split(' ');

function typesWithMembersOf(type: Type | undefined): NamedType[] {
  if (!type) return [];
  const own = type.kind === 'named' ? [type, ...typesWithMembersOf(baseTypeOf(type))] : [];
  const inherits = type.kind === 'typeParameter' || isInterface(type);
  return inherits ? [...own, ...allInterfaces(type).filter((each) => each.kind === 'named')] : own;
}

function callsNamed(node: BoundExpression, receiver: BoundExpression, names: readonly string[]): Invocation[] {
  return typesWithMembersOf(receiver.type).flatMap((container) =>
    names
      .flatMap((name) => container.definition.membersNamed(name))
      .flatMap((member) => (member.kind === 'property' ? member.getter : member.kind === 'method' && member) || [])
      .filter((method) => !method.isStatic)
      .map((method) => ({ node, method, receiver, container, typeArguments: NONE, args: NONE, assigned: undefined })),
  );
}

function callsOfAggregate(node: BoundAggregate): readonly Invocation[] {
  const { form, syntax, operands } = node;
  // `from x in source select x` runs `source.Select`.
  if (form === 'query') return operands.length > 0 ? callsNamed(node, operands[0], QUERY_OPERATORS) : NONE;
  if (syntax.kind !== 'collection') return NONE;
  // `[..source]` counts and enumerates it.
  const spreads = operands.filter((_, i) => syntax.elements[i]?.kind === 'spread');
  return spreads.flatMap((source) => callsNamed(node, source, ['GetEnumerator', ...COUNTERS]));
}

/** The members that the compiler may run on a node's operands, though the bound tree has no node for them. */
export function impliedCallsOf(node: BoundExpression): readonly Invocation[] {
  if (node.kind === 'aggregate') return callsOfAggregate(node);
  if ((node.kind !== 'property' && node.kind !== 'call') || !node.receiver || node.args.length !== 1) return NONE;
  // `items[^1]` and `items[1..]` ask for the length first.
  const [{ parameter, value }] = node.args;
  const countsFromEnd =
    specialOf(parameter.type) === 'int' && (isNamed(value.type, 'System.Index') || isNamed(value.type, 'System.Range'));
  return countsFromEnd ? callsNamed(node, node.receiver, COUNTERS) : NONE;
}
