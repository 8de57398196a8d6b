import type { MethodSymbol, Type } from '../../semantics';
import { isCompositeStruct, isReferenceType, isValueType, specialOf } from '../../semantics';
import type { RefKind } from '../../syntax/ast';

/** A struct with parts, or a type parameter that one may stand for. */
export function mayBeStruct(type: Type): boolean {
  return type.kind === 'typeParameter' ? !isReferenceType(type) : isCompositeStruct(type);
}

/** Its variables hold their contents, not a reference to them. */
export function isInline(type: Type): boolean {
  return type.kind === 'typeParameter' ? !isReferenceType(type) : isValueType(type);
}

/** Its values may hold the address of a variable: a pointer, a span or another `ref struct`. */
export function carriesAddress(type: Type): boolean {
  return type.kind === 'pointer' || (type.kind === 'named' && type.definition.isRefLike);
}

/** A pointer or a span: nothing but a view of other storage. */
export function isView(type: Type): boolean {
  const special = specialOf(type);
  return type.kind === 'pointer' || special === 'Span' || special === 'ReadOnlySpan';
}

export function isWritableRef(refKind: RefKind): boolean {
  return refKind === 'ref' || refKind === 'out';
}

export function isReadonlyRef(refKind: RefKind): boolean {
  return refKind === 'in' || refKind === 'refReadonly';
}

/** An interface's instance member that has a body. */
export function isDefaultMethod(method: MethodSymbol): boolean {
  return method.containingType.typeKind === 'interface' && !method.isAbstract && !method.isStatic;
}

export function returnsVoid(method: MethodSymbol): boolean {
  return specialOf(method.returnType) === 'void';
}

/** The member that a lambda or a local function lies in; any other method is its own. */
export function memberOf(method: MethodSymbol): MethodSymbol {
  let member = method;
  while (member.containingMethod) member = member.containingMethod;
  return member;
}

/** It runs while its object or its type is being made, so it may write their readonly fields. */
export function constructs(method: MethodSymbol): boolean {
  return method.form === 'constructor' || method.form === 'init' || method.form === 'initializer';
}
