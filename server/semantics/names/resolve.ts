import type { Name, TypeSyntax } from '../../syntax/ast';
import { findSupertype } from '../hierarchy';
import type { Keyword } from '../model/core-types';
import { metadataName } from '../model/definition';
import type { NamedType, Type } from '../symbols';
import { arrayOf, DYNAMIC, FUNCTION_POINTER, instantiate, isValueType, NONE, pointerTo, UNKNOWN } from '../types';
import type { Namespace } from './namespace';
import type { Scope } from './scope';

export function resolveType(syntax: TypeSyntax, scope: Scope): Type {
  const resolved = resolveTypeOrNamespace(syntax, scope);
  return resolved.kind === 'namespace' ? UNKNOWN : resolved;
}

export function resolveTypeArguments(name: Name, scope: Scope): readonly Type[] {
  if (!name.typeArguments) return NONE;
  const types: Type[] = [];
  for (const argument of name.typeArguments) types.push(resolveType(argument, scope));
  return types;
}

/** `var`, unless something of that name is in scope. */
export function isImplicitType(syntax: TypeSyntax, scope: Scope): boolean {
  return syntax.kind === 'name' && syntax.text === 'var' && !syntax.typeArguments && !scope.find('var', NONE);
}

/** A simple name as a type or namespace. */
export function findSimpleName(name: Name, scope: Scope): Type | Namespace | undefined {
  const found = scope.find(name.text, resolveTypeArguments(name, scope));
  if (found || name.typeArguments) return found;
  if (name.text === 'nint' || name.text === 'nuint') return scope.environment.core.keyword(name.text);
  return name.text === 'dynamic' ? DYNAMIC : undefined;
}

/** A type that is nested in `container` or in one of its base classes. */
export function findNestedType(container: Type, name: string, args: readonly Type[]): NamedType | undefined {
  for (let type: Type | undefined = container; type?.kind === 'named'; type = type.definition.baseType) {
    const nested = type.definition.nestedType(name, args.length);
    if (!nested || (nested.accessibility === 'private' && (type !== container || nested.assembly))) continue;
    return instantiate(nested, [...findSupertype(container, type.definition)!.args, ...args]);
  }
  return undefined;
}

/** `name` as a type or namespace within `left`. */
export function findWithin(left: Type | Namespace, name: Name, scope: Scope): Type | Namespace | undefined {
  const args = resolveTypeArguments(name, scope);
  if (left.kind !== 'namespace') return findNestedType(left, name.text, args);
  const key = metadataName(name.text, args.length);
  const definition = left.type(key, scope.environment.file) ?? left.lackedType(key);
  if (definition) return instantiate(definition, args);
  return args.length === 0 ? left.child(name.text) : undefined;
}

export function resolveTypeOrNamespace(syntax: TypeSyntax, scope: Scope): Type | Namespace {
  const { core, global } = scope.environment;
  switch (syntax.kind) {
    case 'predefinedType':
      return core.keyword(syntax.keyword as Keyword);
    case 'name':
      return findSimpleName(syntax, scope) ?? UNKNOWN;
    case 'qualifiedName':
      return findWithin(resolveTypeOrNamespace(syntax.left, scope), syntax.name, scope) ?? UNKNOWN;
    case 'aliasQualifiedName': {
      // Assemblies are all merged into one global namespace, so an extern alias means that too.
      const left = (syntax.alias !== 'global' && scope.namespaceScope.alias(syntax.alias)) || global;
      return findWithin(left, syntax.name, scope) ?? UNKNOWN;
    }
    case 'arrayType':
      return arrayOf(resolveType(syntax.element, scope), syntax.rank);
    case 'pointerType':
      return pointerTo(resolveType(syntax.element, scope));
    case 'nullableType': {
      const element = resolveType(syntax.element, scope);
      return isValueType(element) ? core.nullable(element) : element;
    }
    case 'tupleType':
      return core.tuple(
        syntax.elements.map((element) => resolveType(element.type, scope)),
        syntax.elements.map((element) => element.name?.text),
      );
    case 'functionPointerType':
      return FUNCTION_POINTER;
    case 'missingType':
      return UNKNOWN;
  }
}
