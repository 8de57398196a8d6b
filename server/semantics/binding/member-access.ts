import type { ConditionalAccess, MemberAccess, Name, Node } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { type Operand, valueOf } from '../conversions/operand';
import { findSimpleName, findWithin } from '../names/resolve';
import { typeInCall } from '../overloads/applicability';
import type { PropertySymbol, Type } from '../symbols';
import { DYNAMIC, isValueType, NONE, nullablePayload, sameType, UNKNOWN } from '../types';
import { boundArguments } from './arguments';
import type { Binder, Meaning } from './binder';
import { bindMeaning, bindValue } from './expressions';
import { resolveExtension } from './extensions';
import {
  accessMember,
  type MemberName,
  propertyNode,
  type Receiver,
  tupleElement,
  tupleIndex,
  visibleMembers,
} from './members';
import { MethodGroup } from './method-group';
import { meaningOfType } from './names';
import { elementNode, placeholder, unknown } from './nodes';

export function bindMemberAccess(binder: Binder, syntax: MemberAccess, isInvoked: boolean): Meaning {
  const { name } = syntax;
  const left = bindMeaning(binder, syntax.receiver);
  if (left.kind === 'namespace') return meaningOfType(findWithin(left, name, binder.scope) ?? UNKNOWN, syntax);
  if (left.kind === 'typeName') return memberOfType(binder, syntax, left.type, isInvoked);
  let value = valueOf(left);
  if (syntax.isArrow) value = dereference(syntax.receiver, value);
  const type = syntax.receiver.kind === 'name' ? namesakeType(binder, syntax.receiver, value) : undefined;
  const nested = type && !isInvoked ? findWithin(type, name, binder.scope) : undefined;
  return nested ? meaningOfType(nested, syntax) : memberOn(binder, syntax, name, { value, type }, isInvoked);
}

/** The type of a value that has its type's name, as in `Color Color`, where that name may mean either. */
function namesakeType(binder: Binder, name: Name, { type }: BoundExpression): Type | undefined {
  if (type.kind !== 'named' || type.definition.name !== name.text) return undefined;
  const found = findSimpleName(name, binder.scope);
  return found && found.kind !== 'namespace' && sameType(found, type) ? type : undefined;
}

function memberOfType(binder: Binder, syntax: MemberAccess, type: Type, isInvoked: boolean): Meaning {
  const members = visibleMembers(binder, type, syntax.name, isInvoked);
  const receiver = { value: undefined, type };
  if (members.length > 0) return accessMember(binder, syntax, syntax.name, members, receiver);
  const nested = findWithin(type, syntax.name, binder.scope);
  return nested ? meaningOfType(nested, syntax) : extensionOn(binder, syntax, syntax.name, receiver, isInvoked);
}

export function dereference(syntax: Node, pointer: BoundExpression): BoundExpression {
  const { type } = pointer;
  return type.kind === 'pointer'
    ? elementNode('pointerElement', syntax, type.element, pointer)
    : unknown(syntax, [pointer]);
}

/** A member of a value: its own, an element of a tuple, or an extension. */
export function memberOn(
  binder: Binder,
  syntax: Node,
  name: MemberName,
  receiver: Receiver & { readonly value: BoundExpression },
  isInvoked = false,
): Operand {
  const { value } = receiver;
  const { type } = value;
  if (type.kind === 'unknown' || type.kind === 'dynamic') return unknown(syntax, [value], type);
  const members = visibleMembers(binder, type, name, isInvoked);
  if (members.length > 0) return accessMember(binder, syntax, name, members, receiver);
  const index = tupleIndex(type, name.text);
  return index >= 0 ? tupleElement(syntax, value, index) : extensionOn(binder, syntax, name, receiver, isInvoked);
}

/** A field or property of a value, for code that nobody typed. */
export function readMember(binder: Binder, syntax: Node, value: BoundExpression, text: string): BoundExpression {
  return valueOf(memberOn(binder, syntax, { text }, { value, type: undefined }));
}

function extensionOn(binder: Binder, syntax: Node, name: MemberName, receiver: Receiver, isInvoked: boolean): Operand {
  const hasExtensions = binder.scope.namespaceScope.extensions(name.text).length > 0;
  if (!hasExtensions) return unknown(syntax, receiver.value ? [receiver.value] : NONE);
  const { matches, call } = resolveExtension(binder, name.text, 'property', receiver, { args: NONE });
  if (matches.length !== 1) return new MethodGroup(binder, syntax, name, NONE, receiver);
  const [match] = matches;
  const property = match.candidate.member as PropertySymbol;
  const type = typeInCall(match.candidate, match.typeArguments, property.type);
  if (isInvoked && type.kind === 'named' && type.definition.typeKind !== 'delegate') {
    return new MethodGroup(binder, syntax, name, NONE, receiver);
  }
  return propertyNode(
    syntax,
    undefined,
    property,
    match.candidate.container,
    boundArguments(binder, match, call),
    type,
  );
}

export function bindConditionalAccess(binder: Binder, syntax: ConditionalAccess): BoundExpression {
  const { state, core } = binder;
  const receiver = bindValue(binder, syntax.receiver);
  const outer = state.tested;
  state.tested = placeholder('conditional', syntax.receiver, nullablePayload(receiver.type) ?? receiver.type, receiver);
  const whenNotNull = bindValue(binder, syntax.whenNotNull);
  state.tested = outer;
  const result = receiver.type === DYNAMIC ? DYNAMIC : whenNotNull.type;
  const type = isValueType(result) && !nullablePayload(result) ? core.nullable(result) : result;
  return { kind: 'conditionalAccess', syntax, type, receiver, whenNotNull };
}
