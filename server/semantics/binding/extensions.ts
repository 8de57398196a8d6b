import { isAccessible, methodOf } from '../names/members';
import type { Call, Candidate, Match } from '../overloads/applicability';
import { resolveOverloads } from '../overloads/resolve';
import type { Type } from '../symbols';
import { NONE } from '../types';
import type { Binder } from './binder';
import type { Receiver } from './members';
import { byValue } from './nodes';

export interface Resolution {
  readonly matches: readonly Match[];
  /** With the receiver among its arguments, where an extension was chosen. */
  readonly call: Call;
}

/** The extension members of that name, from the innermost scope that has one that applies. */
export function resolveAmongExtensions(
  binder: Binder,
  name: string,
  call: Call,
  isWanted: (member: Candidate['member']) => boolean,
): readonly Match[] {
  for (const group of binder.scope.namespaceScope.extensions(name)) {
    const candidates: Candidate[] = [];
    for (const member of group) {
      const root = member.containingType;
      if (isWanted(member) && isAccessible(member, binder)) candidates.push({ member, container: root.type, root });
    }
    const matches = resolveOverloads(candidates, call, binder);
    if (matches.length > 0) return matches;
  }
  return NONE;
}

function isPartlyKnown(type: Type | undefined): boolean {
  return (
    type?.kind === 'named' && (type.definition.assembly?.isPartial === true || isPartlyKnown(type.definition.baseType))
  );
}

/**
 * A profile lists only some members of a type, and any that it lacks would go before an extension: `list.ElementAt(0)`
 * on a `NativeList` is not LINQ's. An extension that was written for the engine's type, such as
 * `WithY(this Vector3 v)`, shows that the type has no such member.
 */
function mayBeHidden({ candidate: { member } }: Match, receiver: Type): boolean {
  if (!isPartlyKnown(receiver)) return false;
  const [{ type }] = member.parameters;
  const extended = type.kind === 'typeParameter' ? type.constraintTypes : [type];
  const isMadeForIt = extended.some((each) => each.kind === 'named' && !/^System\b/.test(each.definition.namespace));
  return !isMadeForIt;
}

export function resolveExtension(
  binder: Binder,
  name: string,
  kind: 'method' | 'property',
  { value, type }: Receiver,
  written: Call,
): Resolution {
  const { args, typeArguments, isDelegate } = written;
  const attempt = (call: Call, takesReceiver: boolean): Resolution => {
    const isWanted = (member: Candidate['member']): boolean =>
      member.kind === kind && methodOf(member)?.isExtension === takesReceiver;
    return { matches: resolveAmongExtensions(binder, name, call, isWanted), call };
  };
  const onValue =
    value && attempt({ args: [byValue(value), ...args], typeArguments, isDelegate, isExtension: true }, true);
  if (value && onValue?.matches.some((match) => mayBeHidden(match, value.type)))
    return { matches: NONE, call: written };
  if (onValue?.matches.length) return onValue;
  return type
    ? attempt({ args, typeArguments, isDelegate, extendedType: type }, false)
    : { matches: NONE, call: written };
}
