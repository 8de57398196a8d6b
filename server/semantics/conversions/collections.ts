import { allInterfaces } from '../hierarchy';
import type { CoreTypes } from '../model/core-types';
import { membersOf } from '../names/members';
import type { NamedType, Type } from '../symbols';
import { isNamed, nullablePayload, typeIn, UNKNOWN } from '../types';
import { arrayInterfaceElement, inlineArrayElement, spanElement } from './standard';

export const ENUMERABLE = 'System.Collections.Generic.IEnumerable`1';

/** The instance of an interface that a type is or has. */
export function interfaceNamed(type: Type, fullName: string): NamedType | undefined {
  return [type, ...allInterfaces(type)].find((each): each is NamedType => isNamed(each, fullName));
}

/** What `foreach` over a type yields, leaving extension methods aside. */
export function elementTypeOf(type: Type, core: CoreTypes): Type | undefined {
  if (type.kind === 'array') return type.element;
  if (type.kind === 'unknown') return UNKNOWN;
  const direct = spanElement(type) ?? arrayInterfaceElement(type) ?? inlineArrayElement(type);
  if (direct) return direct;
  for (const { member, container } of membersOf(type, 'GetEnumerator', core)) {
    if (member.kind !== 'method' || member.accessibility !== 'public' || member.parameters.length > 0) continue;
    const [current] = membersOf(typeIn(container, member.returnType), 'Current', core);
    if (current?.member.kind === 'property') return typeIn(current.container, current.member.type);
  }
  const generic = interfaceNamed(type, ENUMERABLE);
  return generic?.args[0] ?? (interfaceNamed(type, 'System.Collections.IEnumerable') && core.keyword('object'));
}

/** The element type of what a collection expression or a `params` list can build. */
export function buildableElement(target: Type, core: CoreTypes): Type | undefined {
  const type = nullablePayload(target) ?? target;
  if (type.kind === 'array') return type.rank === 1 ? type.element : undefined;
  if (type.kind !== 'named') return elementTypeOf(type, core);
  const { definition } = type;
  if (definition.special === 'string') return undefined;
  if (definition.typeKind === 'interface' && !definition.attributes.some(({ name }) => name === 'CollectionBuilder')) {
    return arrayInterfaceElement(type);
  }
  return elementTypeOf(type, core);
}
