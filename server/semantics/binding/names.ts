import { Modifier, type Name, type Node } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import type { Found } from '../names/members';
import type { Namespace } from '../names/namespace';
import { findNestedType, findSimpleName, resolveTypeArguments } from '../names/resolve';
import type { NamespaceScope } from '../names/scope';
import { captureFieldOf } from '../source/captures';
import type { MethodSymbol, Type, TypeDefinition } from '../symbols';
import { NONE, UNKNOWN } from '../types';
import type { Binder, Meaning } from './binder';
import { accessMember, visibleMembers } from './members';
import { MethodGroup } from './method-group';
import { discard, implicitThis, ownField, unknown, variableNode } from './nodes';

export function meaningOfType(found: Type | Namespace, syntax: Node): Meaning {
  if (found.kind === 'namespace') return found;
  return found.kind === 'unknown' ? unknown(syntax) : { kind: 'typeName', type: found };
}

export function bindName(binder: Binder, syntax: Name, isInvoked: boolean): Meaning {
  return findName(binder, syntax, isInvoked) ?? unresolvedName(binder, syntax);
}

function unresolvedName(binder: Binder, syntax: Name): BoundExpression {
  if (syntax.text === '_') return discard(syntax, UNKNOWN);
  const { within, state } = binder;
  // It may be a member from a part of the struct that a generator writes.
  const mayBeMember =
    within.typeKind === 'struct' && !state.member.isStatic && within.parts[0]?.syntax.modifiers & Modifier.Partial;
  return unknown(syntax, mayBeMember ? [implicitThis(binder, syntax)] : NONE);
}

export function findName(binder: Binder, syntax: Name, isInvoked: boolean): Meaning | undefined {
  const local = binder.find(syntax.text);
  if (local?.kind === 'method') {
    const found = { member: local, container: binder.within.type, root: binder.within };
    return new MethodGroup(binder, syntax, syntax, [found], { value: undefined, type: undefined });
  }
  if (local && !syntax.typeArguments) return variableNode(syntax, local);
  const { member } = binder.state;
  if (syntax.text === 'field' && member.property?.backingField && !member.property.isImplicit) {
    return ownField(binder, syntax, member.property.backingField);
  }
  if (member.typeParameters.length === 0 || !member.typeParameters.some(({ name }) => name === syntax.text)) {
    for (let type: TypeDefinition | undefined = binder.within; type; type = type.containingType) {
      const found = findInType(binder, type, syntax, isInvoked);
      if (found) return found;
    }
  }
  const imported = isInvoked ? findImported(binder, syntax, true) : undefined;
  const type = imported ? undefined : findSimpleName(syntax, binder.scope);
  return imported ?? (type ? meaningOfType(type, syntax) : findImported(binder, syntax, isInvoked));
}

function findInType(binder: Binder, type: TypeDefinition, syntax: Name, isInvoked: boolean): Meaning | undefined {
  const { member } = binder.state;
  const hasThis = type === binder.within && !member.isStatic;
  const primary = hasThis ? type.primaryConstructor?.parameters.find(({ name }) => name === syntax.text) : undefined;
  if (primary && member.form === 'initializer') return variableNode(syntax, primary);
  const members = visibleMembers(binder, type.type, syntax, isInvoked);
  // With no `this`, an instance field or property can only stand for the type that has its name.
  const isOutOfReach = !hasThis && members[0]?.member.kind !== 'method' && !members[0]?.member.isStatic;
  if (members.length > 0 && !isOutOfReach) {
    const receiver = { value: hasThis ? implicitThis(binder, syntax) : undefined, type: type.type };
    return accessMember(binder, syntax, syntax, members, receiver);
  }
  if (primary) return ownField(binder, syntax, captureFieldOf(primary));
  // Only a type further in than some member needs finding here; the scope has all others.
  if (!type.containingType || isInvoked) return undefined;
  const inner =
    type.typeParameters.find(({ name }) => name === syntax.text) ??
    findNestedType(type.type, syntax.text, resolveTypeArguments(syntax, binder.scope));
  return inner && meaningOfType(inner, syntax);
}

/** A member that `using static` brings in. */
function findImported(binder: Binder, syntax: Name, isInvoked: boolean): Meaning | undefined {
  for (let scope: NamespaceScope | undefined = binder.scope.namespaceScope; scope; scope = scope.parent) {
    const members: Found[] = [];
    for (const { staticTypes } of scope.imports) {
      for (const type of staticTypes) {
        for (const found of visibleMembers(binder, type, syntax, isInvoked)) {
          const isImported = found.member.isStatic && !(found.member as MethodSymbol).isExtension;
          if (isImported && !members.some(({ member }) => member === found.member)) members.push(found);
        }
      }
    }
    if (members.length > 0) return accessMember(binder, syntax, syntax, members, { value: undefined, type: undefined });
  }
  return undefined;
}
