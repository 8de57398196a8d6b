import type { MethodSymbol, NamedType, Type, TypeDefinition, TypeParameter } from './symbols';
import { NONE, sameType, substitute, typeIn } from './types';

/** The base class of a named type, with its type arguments. */
export function baseTypeOf(type: NamedType): Type | undefined {
  const { baseType } = type.definition;
  return baseType && typeIn(type, baseType);
}

const declaredInterfaces = new WeakMap<TypeDefinition | TypeParameter, readonly Type[]>();

function addInterfaces(into: Type[], types: readonly Type[]): void {
  for (const type of types) if (!into.some((known) => sameType(known, type))) into.push(type);
}

function interfacesOf(definition: TypeDefinition): readonly Type[] {
  return declaredInterfaces.get(definition) ?? collectInterfaces(definition);
}

function collectInterfaces(definition: TypeDefinition): readonly Type[] {
  const { baseType, interfaces } = definition;
  // Set first, so that interfaces that inherit from each other end here.
  declaredInterfaces.set(definition, NONE);
  const all: Type[] = [];
  addInterfaces(all, interfaces);
  for (const parent of interfaces) addInterfaces(all, allInterfaces(parent));
  if (baseType) addInterfaces(all, baseType.kind === 'unknown' ? [baseType] : allInterfaces(baseType));
  const known = all.filter((type) => type.kind !== 'named' || type.definition !== definition);
  declaredInterfaces.set(definition, known);
  return known;
}

/** Every interface that a type has, nearest first, with `unknown` among them when some supertype does not resolve. */
export function allInterfaces(type: Type): readonly Type[] {
  if (type.kind === 'named') {
    const declared = interfacesOf(type.definition);
    return type === type.definition.type ? declared : declared.map((each) => typeIn(type, each));
  }
  if (type.kind !== 'typeParameter') return NONE;
  const known = declaredInterfaces.get(type);
  if (known) return known;
  const all: Type[] = [];
  for (const bound of type.constraintTypes) {
    if (bound.kind === 'unknown' || (bound.kind === 'named' && bound.definition.typeKind === 'interface')) {
      addInterfaces(all, [bound]);
    }
    addInterfaces(all, allInterfaces(bound));
  }
  declaredInterfaces.set(type, all);
  return all;
}

/** Whether it may have supertypes and members that we cannot see. */
export function hasUnknownSupertype(type: Type): boolean {
  const all = type.kind === 'named' ? interfacesOf(type.definition) : allInterfaces(type);
  return all.some((each) => each.kind === 'unknown');
}

/** The class that a type parameter is constrained to. */
export function classConstraint(type: Type): NamedType | undefined {
  if (type.kind === 'named') return type.definition.typeKind === 'interface' ? undefined : type;
  if (type.kind !== 'typeParameter') return undefined;
  for (const bound of type.constraintTypes) {
    const found = classConstraint(bound);
    if (found) return found;
  }
  return undefined;
}

/** The instances of `definition` among a type, its base classes and its interfaces. */
export function findSupertypes(type: Type, definition: TypeDefinition): readonly NamedType[] {
  if (type.kind === 'named' && type.definition === definition) return [type];
  if (definition.typeKind === 'interface') {
    let found: NamedType[] | undefined;
    for (const each of type.kind === 'named' ? interfacesOf(type.definition) : allInterfaces(type)) {
      if (each.kind !== 'named' || each.definition !== definition) continue;
      (found ??= []).push(type.kind === 'named' ? (typeIn(type, each) as NamedType) : each);
    }
    return found ?? NONE;
  }
  for (let base: Type | undefined = classConstraint(type); base?.kind === 'named'; base = baseTypeOf(base)) {
    if (base.definition === definition) return [base];
  }
  return NONE;
}

export function findSupertype(type: Type, definition: TypeDefinition): NamedType | undefined {
  return findSupertypes(type, definition)[0];
}

type Signature = Pick<MethodSymbol, 'typeParameters' | 'parameters'>;

/** Whether two methods, each seen in its container, take the same parameters. */
export function sameSignature(a: Signature, inA: NamedType, b: Signature, inB: NamedType): boolean {
  if (a.typeParameters.length !== b.typeParameters.length || a.parameters.length !== b.parameters.length) return false;
  return a.parameters.every((parameter, i) => {
    const other = b.parameters[i];
    if ((parameter.refKind === 'none') !== (other.refKind === 'none')) return false;
    const otherType = typeIn(inB, substitute(other.type, b.typeParameters, a.typeParameters));
    return sameType(typeIn(inA, parameter.type), otherType);
  });
}

/** The methods or accessors that `definition` declares under the name of `like`. */
function namesakes(definition: TypeDefinition, like: MethodSymbol): MethodSymbol[] {
  const { property } = like;
  if (!property) return definition.methods.filter((method) => method.name === like.name);
  const side = like === property.getter ? 'getter' : 'setter';
  return definition.properties
    .filter((other) => other.form === property.form && (other.form === 'indexer' || other.name === property.name))
    .flatMap((other) => other[side] ?? []);
}

/** The nearest method or accessor that this one overrides. */
export function overriddenMethod(method: MethodSymbol): MethodSymbol | undefined {
  if (!method.isOverride) return undefined;
  const self = method.containingType.type;
  for (let base = baseTypeOf(self); base?.kind === 'named'; base = baseTypeOf(base)) {
    const container = base;
    const found = namesakes(base.definition, method).find((other) => sameSignature(method, self, other, container));
    if (found) return found;
  }
  return undefined;
}

/** What runs when an interface member or a virtual method is called on `type`. Absent when it has no such member. */
export function findImplementation(type: Type, method: MethodSymbol): MethodSymbol | undefined {
  const declaring = method.containingType;
  const isInterfaceMember = declaring.typeKind === 'interface';
  for (const target of findSupertypes(type, declaring)) {
    for (let base: Type | undefined = type; base?.kind === 'named'; base = baseTypeOf(base)) {
      const container = base;
      const matches = namesakes(base.definition, method).filter((m) => sameSignature(m, container, method, target));
      const found = isInterfaceMember
        ? (matches.find((m) => m.explicitInterface && sameType(typeIn(container, m.explicitInterface), target)) ??
          matches.find((m) => !m.explicitInterface && m.accessibility === 'public'))
        : matches.find((m) => m.isOverride || m === method);
      if (found) return found;
    }
    if (isInterfaceMember && !method.isAbstract) return method;
  }
  return undefined;
}
