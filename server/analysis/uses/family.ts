import type { MethodSymbol, TypeDefinition } from '../../semantics';
import {
  allInterfaces,
  displayName,
  findImplementation,
  findSupertypes,
  hasUnknownSupertype,
  overriddenMethod,
} from '../../semantics';
import { Modifier } from '../../syntax/ast';
import type { Analysis } from '../analysis';
import { filesSeeing } from './reach';

function methodsAndAccessors(type: TypeDefinition): MethodSymbol[] {
  return [...type.methods, ...type.properties.flatMap(({ getter, setter }) => [getter ?? [], setter ?? []].flat())];
}

function namesakes(type: TypeDefinition, like: MethodSymbol): MethodSymbol[] {
  return methodsAndAccessors(type).filter(
    (other) => displayName(other) === displayName(like) && other.form === like.form,
  );
}

/** The source types that derive from it or implement it. */
function subtypesOf(type: TypeDefinition, analysis: Analysis): readonly TypeDefinition[] {
  if (type.isSealed || type.isStatic || type.typeKind === 'struct') return [];
  const all = new Set(filesSeeing(type, analysis).flatMap((file) => file.types));
  return [...all].filter((other) => other !== type && findSupertypes(other.type, type).length > 0);
}

/** The same declaration in the other projects that compile its file. */
function twinsOf(method: MethodSymbol, analysis: Analysis): MethodSymbol[] {
  const { file, start } = method.location!;
  return analysis
    .versionsOf(file)
    .filter((version) => version !== file)
    .flatMap((version) => version.types.flatMap((type) => namesakes(type, method)))
    .filter(({ location }) => location?.start === start && location.file.path === file.path);
}

/** A missing entry is a relative that cannot be found. */
type Relatives = (MethodSymbol | undefined)[];

/** The interface members that it implements, in its own type or in one that inherits it. */
function implementedBy(method: MethodSymbol, heirs: readonly TypeDefinition[]): Relatives {
  return [method.containingType, ...heirs].flatMap(({ type }): Relatives => {
    if (hasUnknownSupertype(type)) return [undefined];
    return allInterfaces(type).flatMap((contract): Relatives => {
      const members = contract.kind === 'named' ? namesakes(contract.definition, method) : [];
      return members.flatMap((member): Relatives => {
        if (findSupertypes(type, member.containingType).length > 1) return [undefined];
        return findImplementation(type, member) === method ? [member] : [];
      });
    });
  });
}

function implementationsOf(member: MethodSymbol, heirs: readonly TypeDefinition[]): Relatives {
  return heirs.flatMap(({ type, typeKind }): Relatives => {
    if (findSupertypes(type, member.containingType).length > 1) return [undefined];
    const found = findImplementation(type, member);
    return found || typeKind !== 'interface' ? [found] : [];
  });
}

export function relativesOf(method: MethodSymbol, analysis: Analysis): Relatives {
  const { containingType, isOverride } = method;
  const mayImplement = method.accessibility === 'public' || method.explicitInterface !== undefined;
  const isOverridable = method.isVirtual || method.isAbstract || isOverride;
  const heirs = mayImplement || isOverridable ? analysis.memoFor(containingType, subtypesOf) : [];
  const overrides = heirs.flatMap((heir) => namesakes(heir, method)).filter((other) => other.isOverride);
  return [
    ...twinsOf(method, analysis),
    ...(isOverride ? [overriddenMethod(method)] : []),
    ...overrides.filter((other) => overriddenMethod(other) === method),
    ...(mayImplement ? implementedBy(method, heirs) : []),
    ...(containingType.typeKind === 'interface' && !method.explicitInterface ? implementationsOf(method, heirs) : []),
  ];
}

function isDeclaredOnce(method: MethodSymbol): boolean {
  const syntax = method.property?.syntax ?? method.syntax;
  return !!method.location && !!syntax && (syntax.modifiers & (Modifier.Partial | Modifier.Extern)) === 0;
}

/**
 * A method or accessor with all that must share its signature: overrides, interface members and implementations.
 * Absent when one of them lies in a library, or may lie in a type that did not resolve.
 */
export function familyOf(method: MethodSymbol, analysis: Analysis): readonly MethodSymbol[] | undefined {
  if (method.containingMethod) return method.form === 'localFunction' ? [method] : undefined;
  const family = new Set([method]);
  for (const member of family) {
    if (!isDeclaredOnce(member)) return undefined;
    for (const relative of member.form === 'constructor' ? twinsOf(member, analysis) : relativesOf(member, analysis)) {
      if (!relative) return undefined;
      family.add(relative);
    }
  }
  return [...family];
}
