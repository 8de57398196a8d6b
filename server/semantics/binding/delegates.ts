import type { DelegateParameter } from '../conversions/operand';
import type { CoreTypes } from '../model/core-types';
import { metadataName } from '../model/definition';
import type { Type } from '../symbols';
import { specialOf, UNKNOWN } from '../types';

const HOLDERS = new Set(['System.Object', 'System.Delegate', 'System.MulticastDelegate']);

/** Whether a function with a type of its own converts to this type, which is no delegate. */
export function holdsAnyDelegate(type: Type): boolean {
  return type.kind === 'named' && HOLDERS.has(type.definition.fullName);
}

/** The `Func` or `Action` that `var` gives to a function. Where the compiler would make a type up, it is unknown. */
export function naturalDelegateType(parameters: readonly DelegateParameter[], result: Type, core: CoreTypes): Type {
  if (parameters.some(({ refKind }) => refKind !== 'none')) return UNKNOWN;
  const args = parameters.map(({ type }) => type);
  const isAction = specialOf(result) === 'void';
  if (!isAction) args.push(result);
  return core.named(metadataName(isAction ? 'System.Action' : 'System.Func', args.length), ...args);
}
