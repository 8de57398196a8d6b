import type { Invocation } from '../../syntax/ast';
import { MethodGroup } from '../binding/method-group';
import { invokeMethodOf } from '../conversions/operand';
import type { Found } from '../names/members';
import type { MethodSymbol, NamedType } from '../symbols';
import { NONE } from '../types';
import type { Surroundings } from './model';
import type { Trace } from './trace';
import { extendsType } from './visible';

export interface Callee extends Found<MethodSymbol> {
  /** It is an extension whose first parameter is given before the dot. */
  readonly hasReceiver?: boolean;
}

/** All that a call could run, whatever its arguments are. */
export function calleesOf({ callee }: Invocation, trace: Trace, place: Surroundings): readonly Callee[] {
  const target = trace.meaningOf(callee);
  if (!(target instanceof MethodGroup)) {
    const type = target?.kind === 'typeName' || target?.kind === 'namespace' ? undefined : target?.type;
    const member = type && invokeMethodOf(type);
    return member ? [{ member, container: type as NamedType, root: member.containingType }] : NONE;
  }
  const { value } = target.receiver;
  if (callee.kind !== 'memberAccess' || !value) return target.methods;
  const extensions = place.scope.namespaceScope.extensions(callee.name.text).flat();
  const fitting = extensions
    .filter((each) => each.kind === 'method')
    .filter((each) => extendsType(each, value.type, place));
  return [
    ...target.methods,
    ...fitting.map((member) => ({
      member,
      container: member.containingType.type,
      root: member.containingType,
      hasReceiver: true,
    })),
  ];
}
