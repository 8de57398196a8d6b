import { allInterfaces, baseTypeOf, classConstraint, findSupertype, sameSignature } from '../hierarchy';
import type { CoreTypes } from '../model/core-types';
import type { Definition } from '../model/definition';
import type { TypeParameter } from '../model/members';
import type { Member, MethodSymbol, NamedType, Type, TypeDefinition } from '../symbols';
import { NONE, typeIn } from '../types';
import { isFriendOf } from './friends';

/** A member as some type has it. Of a family of overrides there is only the most derived. */
export interface Found<T extends Member = Member> {
  readonly member: T;
  readonly container: NamedType;
  /** The type that first declared it, which ranks it among overloads. */
  readonly root: TypeDefinition;
}

/** What has been looked up in a type and its supertypes. */
export interface Lookups {
  readonly order: readonly NamedType[];
  readonly byName: Map<string, readonly Found[]>;
}

/** Where code stands, for what it may see. */
export interface Viewpoint {
  readonly within: TypeDefinition;
  readonly assemblyName: string;
}

/** The types whose members `type` has, nearest first. */
export function searchOrder(type: Type, core: CoreTypes): NamedType[] {
  const order: NamedType[] = [];
  const addChain = (first: Type | undefined): void => {
    for (let each = first; each?.kind === 'named'; each = baseTypeOf(each)) order.push(each);
  };
  if (type.kind === 'array') addChain(core.named('System.Array'));
  else addChain(classConstraint(type) ?? type);
  if (type.kind === 'typeParameter' || (type.kind === 'named' && type.definition.typeKind === 'interface')) {
    for (const each of allInterfaces(type)) if (each.kind === 'named') order.push(each);
  }
  if (order.length > 0 || type.kind === 'typeParameter') {
    if (!order.some(({ definition }) => definition.special === 'object')) addChain(core.keyword('object'));
  }
  return order;
}

/** A method itself, or an accessor that stands for its property. */
export function methodOf(member: Member): MethodSymbol | undefined {
  return member.kind === 'method' ? member : member.kind === 'property' ? (member.getter ?? member.setter) : undefined;
}

function overrides(derived: Found, member: Member, container: NamedType): boolean {
  if (derived.container === container || !methodOf(derived.member)?.isOverride) return false;
  if (derived.member.kind === 'method') {
    return member.kind === 'method' && sameSignature(derived.member, derived.container, member, container);
  }
  if (derived.member.kind !== 'property' || member.kind !== 'property') return false;
  return sameSignature(
    { typeParameters: NONE, parameters: derived.member.parameters },
    derived.container,
    { typeParameters: NONE, parameters: member.parameters },
    container,
  );
}

function collect(order: readonly NamedType[], name: string): readonly Found[] {
  const all: Found[] = [];
  for (const container of order) {
    const root = container.definition;
    for (const member of root.membersNamed(name)) {
      const index = all.findIndex((derived) => overrides(derived, member, container));
      if (index < 0) all.push({ member, container, root });
      else all[index] = { ...all[index], root };
    }
  }
  return all.length > 0 ? all : NONE;
}

/** Every member of that name that a type declares or inherits, hidden and inaccessible ones too. */
export function membersOf(type: Type, name: string, core: CoreTypes): readonly Found[] {
  if (type.kind === 'array') return membersOf(core.named('System.Array'), name, core);
  if (type.kind !== 'named' && type.kind !== 'typeParameter') return NONE;
  const open = type.kind === 'named' ? type.definition.type : type;
  const owner = type.kind === 'named' ? (type.definition as Definition) : (type as TypeParameter);
  const { order, byName }: Lookups = (owner.lookups ??= { order: searchOrder(open, core), byName: new Map() });
  let found = byName.get(name);
  if (!found) byName.set(name, (found = collect(order, name)));
  return type === open || found.length === 0 ? found : inInstance(type as NamedType, found);
}

function inInstance(type: NamedType, found: readonly Found[]): Found[] {
  return found.map(({ member, container, root }) => ({
    member,
    container: container.definition === type.definition ? type : (typeIn(type, container) as NamedType),
    root,
  }));
}

export function isWithin(inner: TypeDefinition | undefined, outer: TypeDefinition): boolean {
  for (; inner; inner = inner.containingType) if (inner === outer) return true;
  return false;
}

export function isAccessible({ accessibility, containingType }: Member, { within, assemblyName }: Viewpoint): boolean {
  if (accessibility === 'public' || isWithin(within, containingType)) return true;
  if (accessibility === 'private') return false;
  const isFriend = isFriendOf(containingType, assemblyName);
  if (accessibility === 'internal' || (accessibility === 'protectedInternal' && isFriend)) return isFriend;
  for (let type: TypeDefinition | undefined = within; type; type = type.containingType) {
    if (findSupertype(type.type, containingType)) return accessibility !== 'privateProtected' || isFriend;
  }
  return false;
}

/** Whether the members of `a` hide those of `b`. */
export function derivesFrom(a: TypeDefinition, b: TypeDefinition): boolean {
  return a !== b && (b.special === 'object' || findSupertype(a.type, b) !== undefined);
}
