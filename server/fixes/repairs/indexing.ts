import { isInline } from '../../analysis/storage/traits';
import type { BoundExpression, FieldSymbol, NamedType, PropertySymbol, Type } from '../../semantics';
import { allInterfaces, baseTypeOf, isInterface, sameType, specialOf, typeIn } from '../../semantics';
import { canAccess, type Scope } from './scope';

/** How a `for` loop can go through a collection, and change its elements. */
export interface Indexing {
  readonly counter: string;
  readonly givesReference: boolean;
  /** It is a struct whose setter needs a variable. */
  readonly writesItself: boolean;
}

function withSupertypes(type: Type | undefined): NamedType[] {
  if (type?.kind !== 'named') return [];
  const others = isInterface(type) ? allInterfaces(type) : withSupertypes(baseTypeOf(type));
  return [type, ...others.filter((other) => other.kind === 'named')];
}

/** Absent unless it has a count, and an `int` indexer through which an element of this type can be written. */
export function indexingOf(collection: BoundExpression, element: Type, scope: Scope): Indexing | undefined {
  const { type } = collection;
  if (type.kind === 'array')
    return type.rank === 1 ? { counter: 'Length', givesReference: true, writesItself: false } : undefined;
  const membersNamed = (name: string): { member: FieldSymbol | PropertySymbol; container: NamedType }[] =>
    withSupertypes(type).flatMap((container) =>
      container.definition
        .membersNamed(name)
        .flatMap((member) =>
          member.kind !== 'method' && canAccess(member, collection, scope) ? { member, container } : [],
        ),
    );
  const counter = ['Count', 'Length'].find((name) =>
    membersNamed(name).some(({ member }) => specialOf(member.type) === 'int'),
  );
  const indexer = membersNamed('this[]').find(
    ({ member, container }) =>
      member.kind === 'property' &&
      member.parameters.length === 1 &&
      specialOf(member.parameters[0].type) === 'int' &&
      sameType(typeIn(container, member.type), element),
  )?.member;
  if (!counter || indexer?.kind !== 'property') return undefined;
  const { refKind, setter } = indexer;
  if (refKind === 'ref') return { counter, givesReference: true, writesItself: false };
  const canSet = setter?.form === 'set' && canAccess(setter, collection, scope);
  return canSet ? { counter, givesReference: false, writesItself: isInline(type) && !setter.isReadonly } : undefined;
}
