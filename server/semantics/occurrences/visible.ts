// All that code at some place could name, for completion and for the nearest spelling of a mistake.
import { ancestorsAt } from '../../syntax';
import type { Span, UsingDirective } from '../../syntax/ast';
import { at, contains } from '../../syntax/spans';
import { arrayInterfaceElement } from '../conversions/standard';
import { findSupertype } from '../hierarchy';
import { type Found, isAccessible, isWithin, membersOf, methodOf, searchOrder } from '../names/members';
import type { ExtensionMember, Namespace } from '../names/namespace';
import type { NamespaceScope, Scope } from '../names/scope';
import type { Member, NamedType, SourceFile, Type, TypeDefinition } from '../symbols';
import { specialOf } from '../types';
import type { Surroundings } from './model';

export function typeAround(file: SourceFile, offset: number): TypeDefinition | undefined {
  return file.types.findLast(({ parts }) =>
    parts.some((part) => part.file === file && contains(part.syntax, at(offset))),
  );
}

/** The type and those that it is nested in. */
export function typesAround(type: TypeDefinition | undefined): TypeDefinition[] {
  return type ? [type, ...typesAround(type.containingType)] : [];
}

function namespaceScopesOf({ namespaceScope }: Scope): NamespaceScope[] {
  const scopes = [namespaceScope];
  for (let { parent } = namespaceScope; parent; parent = parent.parent) scopes.push(parent);
  return scopes;
}

/** The namespaces whose types need no qualifier. */
export function openNamespacesOf(scope: Scope): Namespace[] {
  const importedBy = ({ imports }: NamespaceScope): Namespace[] => imports.flatMap(({ namespaces }) => namespaces);
  return [...new Set(namespaceScopesOf(scope).flatMap((each) => [each.namespace, ...importedBy(each)]))];
}

export function staticImportsOf(scope: Scope): NamedType[] {
  return namespaceScopesOf(scope).flatMap(({ imports }) => imports.flatMap(({ staticTypes }) => staticTypes));
}

/** The written directives that hold at a place, with the project's global ones. */
export function usingsAt({ tree, compilation }: SourceFile, span: Span): UsingDirective[] {
  const global = compilation.files.flatMap((file) => file.tree.root.usings.filter(({ isGlobal }) => isGlobal));
  return [...global, ...ancestorsAt(tree, span).flatMap((node) => ('usings' in node ? node.usings : []))];
}

export function aliasesAt(file: SourceFile, span: Span): string[] {
  return usingsAt(file, span).flatMap(({ alias }) => alias?.text ?? []);
}

export function typeParametersAt({ tree }: SourceFile, span: Span): string[] {
  const declared = ancestorsAt(tree, span).flatMap((node) => ('typeParameters' in node ? node.typeParameters : []));
  return declared.map(({ name }) => name.text);
}

/** A namespace and all below it. */
export function namespacesUnder(namespace: Namespace): Namespace[] {
  return [namespace, ...namespace.allChildren().flatMap(namespacesUnder)];
}

const isSpellable = (name: string): boolean => /^[\p{L}_][\p{L}\p{N}\p{M}_]*$/u.test(name);

export function typesOfNamespace(namespace: Namespace, { environment: { file } }: Scope): TypeDefinition[] {
  const types = [...new Set(namespace.typeNames())].flatMap((name) => namespace.type(name, file) ?? []);
  return types.filter(({ name }) => isSpellable(name));
}

export function nestedTypesOf(type: Type, { scope, within }: Surroundings): TypeDefinition[] {
  const isVisible = ({ accessibility, location, containingType }: TypeDefinition): boolean =>
    accessibility === 'public' || (!!location && (accessibility !== 'private' || isWithin(within, containingType!)));
  return searchOrder(type, scope.environment.core).flatMap(({ definition }) =>
    definition.nestedTypes.filter(isVisible),
  );
}

/** The types that a simple name can mean, nearest first. */
export function typesInScope(place: Surroundings): TypeDefinition[] {
  const { scope, within } = place;
  const holders = [...typesAround(within).map(({ type }) => type), ...staticImportsOf(scope)];
  return [
    ...holders.flatMap((type) => nestedTypesOf(type, place)),
    ...openNamespacesOf(scope).flatMap((namespace) => typesOfNamespace(namespace, scope)),
  ];
}

/** Whether source code can write its name. */
function isNameable(member: Member): boolean {
  if (!isSpellable(member.name)) return false;
  if (member.kind === 'field') return !member.backs;
  if (member.kind === 'property') return member.form !== 'indexer' && !member.explicitInterface;
  return member.form === 'method' && !member.explicitInterface && member.name !== 'Finalize';
}

/** A protected member is reached only `through` the type that the code is in. */
export function canSee(member: Member, { within, scope }: Surroundings, through?: Type): boolean {
  if (!within) return member.accessibility === 'public' || (member.accessibility === 'internal' && !!member.location);
  const isForeign =
    member.accessibility === 'protected' && !member.isStatic && through && !findSupertype(through, within);
  return !isForeign && isAccessible(member, { within, assemblyName: scope.environment.file.compilation.name });
}

/** The members of a type that can be named from a place, each name with its overloads. */
export function overloadsOf(type: Type, place: Surroundings, through?: Type): Found[][] {
  const { core } = place.scope.environment;
  const declared = searchOrder(type, core).flatMap(({ definition }) => [
    ...definition.fields,
    ...definition.properties,
    ...definition.methods,
  ]);
  return [...new Set(declared.filter(isNameable).map(({ name }) => name))]
    .map((name) => membersOf(type, name, core).filter(({ member }) => canSee(member, place, through)))
    .filter((overloads) => overloads.length > 0);
}

/** The extension members in scope that suit a receiver. */
export function extensionsFor(receiver: Type, place: Surroundings): ExtensionMember[] {
  const containers = new Set([
    ...openNamespacesOf(place.scope).flatMap((namespace) => namespace.extensionContainers()),
    ...staticImportsOf(place.scope).map(({ definition }) => definition),
  ]);
  return [...containers]
    .flatMap(({ extensionMembers }) => extensionMembers)
    .filter((member) => isNameable(member) && extendsType(member, receiver, place));
}

export function extendsType(member: ExtensionMember, receiver: Type, place: Surroundings): boolean {
  const method = methodOf(member);
  return !!method?.isExtension && canSee(member, place) && fits(receiver, method.parameters[0].type, place.scope);
}

/** Whether a receiver suits an extension's first parameter, whatever its type arguments turn out to be. */
function fits(receiver: Type, wanted: Type, scope: Scope): boolean {
  if (wanted.kind === 'typeParameter') {
    // `T : IComparable<T>` would lead back here without end.
    const isMet = (bound: Type): boolean => bound.kind !== 'named' || !!supertypeOf(receiver, bound, scope);
    return wanted.constraintTypes.every(isMet);
  }
  if (wanted.kind === 'array') return receiver.kind === 'array' && fits(receiver.element, wanted.element, scope);
  if (wanted.kind !== 'named') return false;
  if (specialOf(wanted) === 'object') return true;
  const element = receiver.kind === 'array' && arrayInterfaceElement(wanted);
  if (element) return fits(receiver.element, element, scope);
  return supertypeOf(receiver, wanted, scope)?.args.every((arg, i) => fits(arg, wanted.args[i], scope)) ?? false;
}

function supertypeOf(type: Type, like: NamedType, scope: Scope): NamedType | undefined {
  return findSupertype(type.kind === 'array' ? scope.environment.core.named('System.Array') : type, like.definition);
}
