import type { Name, Node } from '../../syntax/ast';
import type { BoundArgument, BoundExpression, BoundProperty } from '../bound';
import { invokeMethodOf, type Operand } from '../conversions/operand';
import { overriddenMethod } from '../hierarchy';
import { derivesFrom, type Found, isAccessible, isWithin, membersOf } from '../names/members';
import type { MethodSymbol, NamedType, PropertySymbol, Type } from '../symbols';
import { NONE, TUPLE_REST, tupleElements, typeIn } from '../types';
import type { Binder } from './binder';
import { MethodGroup } from './method-group';
import { fieldNode, unknown } from './nodes';

/** What a member is looked for on. A simple name, and `Color` in `Color.Red`, can be both a value and a type. */
export interface Receiver {
  readonly value: BoundExpression | undefined;
  readonly type: Type | undefined;
}

export type MemberName = Pick<Name, 'text'> & Partial<Pick<Name, 'typeArguments'>>;

const isPublicMethod = ({ member }: Found): boolean => member.kind === 'method' && member.accessibility === 'public';

function isInvocable({ member, container }: Found): boolean {
  if (member.kind === 'method') return true;
  const type = typeIn(container, member.type);
  return type.kind === 'named' ? invokeMethodOf(type) !== undefined : type.kind !== 'array' && type.kind !== 'pointer';
}

/** The members that a name can mean on a type: one field or property, or any number of methods or indexers. */
export function visibleMembers(binder: Binder, type: Type, name: MemberName, isInvoked = false): readonly Found[] {
  const all = membersOf(type, name.text, binder.core);
  if (all.length === 0 || all.every(isPublicMethod)) return all;
  const isPlain = all.length === 1 && !isInvoked && !name.typeArguments;
  return isPlain && isAccessible(all[0].member, binder) ? all : narrow(binder, all, name, isInvoked);
}

function narrow(binder: Binder, all: readonly Found[], name: MemberName, isInvoked: boolean): readonly Found[] {
  const isUsable = (found: Found): boolean =>
    isAccessible(found.member, binder) &&
    (found.member.kind === 'method' || (!name.typeArguments && (!isInvoked || isInvocable(found))));
  if (all.length === 1) return isUsable(all[0]) ? all : NONE;
  const usable = all.filter(isUsable);
  const [first] = usable;
  if (!first) return NONE;
  if (first.member.kind === 'method') return usable.filter(({ member }) => member.kind === 'method');
  if (first.member.kind === 'property' && first.member.form === 'indexer') return usable;
  // Among interfaces, the nearest is not always the first.
  return [usable.find((a) => !usable.some((b) => derivesFrom(b.root, a.root))) ?? first];
}

export function accessMember(
  binder: Binder,
  syntax: Node,
  name: MemberName,
  members: readonly Found[],
  receiver: Receiver,
): Operand {
  const [{ member, container }] = members;
  if (member.kind === 'method')
    return new MethodGroup(binder, syntax, name, members as Found<MethodSymbol>[], receiver);
  const { value } = receiver;
  if (member.isStatic ? value && !receiver.type : !value) return unknown(syntax, value ? [value] : NONE);
  if (member.kind === 'field') return fieldNode(syntax, value, member, container);
  if (member.form === 'event' && member.backingField && isWithin(binder.within, member.containingType)) {
    return fieldNode(syntax, value, member.backingField, container);
  }
  return propertyNode(syntax, value, member, container);
}

function accessor(property: PropertySymbol, side: 'getter' | 'setter'): MethodSymbol | undefined {
  const declared = property[side];
  const other = property.getter ?? property.setter;
  if (declared || !other?.isOverride) return declared;
  const base = overriddenMethod(other)?.property;
  return base && accessor(base, side);
}

export function propertyNode(
  syntax: Node,
  receiver: BoundExpression | undefined,
  property: PropertySymbol,
  container: NamedType,
  args: readonly BoundArgument[] = NONE,
  type = typeIn(container, property.type),
): BoundProperty {
  return {
    kind: 'property',
    syntax,
    type,
    receiver: property.isStatic ? undefined : receiver,
    property,
    getter: accessor(property, 'getter'),
    setter: accessor(property, 'setter'),
    container,
    args,
  };
}

/** An element of a tuple by its position, through `Rest` where it is past the seventh. */
export function tupleElement(syntax: Node, tuple: BoundExpression, index: number): BoundExpression {
  const { type } = tuple;
  const name = index < TUPLE_REST ? `Item${index + 1}` : 'Rest';
  const field = type.kind === 'named' ? type.definition.membersNamed(name)[0] : undefined;
  if (field?.kind !== 'field') return unknown(syntax, [tuple]);
  const access = fieldNode(syntax, tuple, field, type as NamedType);
  return index < TUPLE_REST ? access : tupleElement(syntax, access, index - TUPLE_REST);
}

/** The position of the element that a name means in a tuple type, or -1. */
export function tupleIndex(type: Type, name: string): number {
  const count = tupleElements(type)?.length;
  if (!count) return -1;
  const named = (type as NamedType).tupleNames?.indexOf(name) ?? -1;
  if (named >= 0) return named;
  const position = /^Item[1-9]\d*$/.test(name) ? Number(name.slice('Item'.length)) : 0;
  return position <= count ? position - 1 : -1;
}
