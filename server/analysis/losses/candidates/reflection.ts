import { isCompositeStruct, type MethodSymbol, type Type } from '../../../semantics';
import type { Change, ChangedPart } from '../../effects/change-walker';
import { plainTarget } from '../../effects/target';
import { ALL } from '../../storage/field-paths';
import type { Invocation } from '../../storage/invocation';
import { methodsMentioning } from '../../uses/mentions';
import type { Inquiry } from '../model';

/** `field.SetValue(point, 1)` boxes `point`, writes the box, and drops it. The base library's IL does not show that. */

const SETTER = 'SetValue';
const FIELD = 'System.Reflection.FieldInfo';
const PROPERTIES = ['System.Reflection.PropertyInfo', 'System.ComponentModel.PropertyDescriptor'];

export function mentionsReflection({ file, body }: Inquiry): boolean {
  return methodsMentioning(file, [SETTER]).includes(body.method);
}

export function changeByReflection(invocation: Invocation, owner: MethodSymbol, inquiry: Inquiry): Change | undefined {
  const { node, method, args } = invocation;
  if (method.name !== SETTER) return undefined;
  const box = args.find(({ parameter }) => parameter.ordinal === 0)?.value;
  if (box?.kind !== 'conversion' || box.conversion !== 'boxing' || !isCompositeStruct(box.operand.type))
    return undefined;
  const { fullName } = method.containingType;
  const setsStruct =
    fullName === FIELD || (PROPERTIES.includes(fullName) && hasWritingSetter(box.operand.type, inquiry));
  if (!setsStruct) return undefined;
  const writes: ChangedPart[] = [
    { ...ALL, precision: 'inside', isLazy: false, isStep: false, stores: 'any', witness: undefined },
  ];
  const call = { invocation, target: plainTarget(method), slot: 0 };
  return { root: box, node, expression: box, call, writes, owner, isResultUsed: false };
}

/** The setters of a handle, such as a module of a particle system, work on any copy. */
function hasWritingSetter(type: Type, { analysis }: Inquiry): boolean {
  const properties = type.kind === 'named' ? type.definition.properties : [];
  return properties.some(({ setter }) => setter && analysis.effectsOf(setter).self.writes.length > 0);
}
