import {
  type BoundExpression,
  isCompositeStruct,
  type MethodSymbol,
  sameType,
  someType,
  type Type,
  typeIn,
} from '../../semantics';
import { instanceFields } from '../layout';
import { storageOf } from '../storage/access';
import type { Invocation } from '../storage/invocation';
import { isInline, mayBeStruct } from '../storage/traits';

/** Whether two pieces of storage may share bytes, judged by their types alone. */

/** `likely`: a struct of that very type is written. `possible`: code that we cannot see runs, or a part may be. */
export type Risk = 'none' | 'possible' | 'likely';

const RISKS: readonly Risk[] = ['none', 'possible', 'likely'];

export function worse(a: Risk, b: Risk): Risk {
  return RISKS.indexOf(a) < RISKS.indexOf(b) ? b : a;
}

/** Only structs that contain themselves, which do not compile, need a bound. */
const MOST_TYPES = 500;

/** Generic code may name any instance of a struct, so type arguments do not count. */
function isSameStruct(a: Type, b: Type): boolean {
  return a.kind === 'named' && b.kind === 'named' ? a.definition === b.definition : sameType(a, b);
}

/** Whether a variable of type `outer` is an `inner`, or has one among its bytes. */
export function holds(outer: Type, inner: Type): boolean {
  const types = new Set([outer]);
  for (const type of types) {
    if (isSameStruct(type, inner) || types.size > MOST_TYPES) return true;
    if (type.kind !== 'named' || !isCompositeStruct(type)) continue;
    for (const field of instanceFields(type.definition)) types.add(typeIn(type, field.type));
  }
  return false;
}

/** Whether it is reached through a reference that could lead into the middle of another struct. */
function mayLieInside(root: BoundExpression): boolean {
  switch (root.kind) {
    case 'variable':
      return root.variable.refKind !== 'none';
    case 'field':
      return root.field.refKind !== 'none';
    default:
      return root.kind !== 'arrayElement';
  }
}

/** The risk that a write to `target` changes some struct of this type. */
export function riskOfWrite(target: BoundExpression, owner: MethodSymbol, struct: Type): Risk {
  const { root, path } = storageOf(target, owner);
  const isWithin =
    isSameStruct(root.type, struct) || path.some((field) => isSameStruct(field.containingType.type, struct));
  if (isWithin || holds(target.type, struct)) return 'likely';
  if (target.type.kind === 'typeParameter' && mayBeStruct(target.type)) return 'possible';
  return mayLieInside(root) && holds(struct, root.type) ? 'possible' : 'none';
}

/** Whether a library method is handed a way to a struct of this type: storage that holds one, or code to call back. */
export function mayReach({ method, receiver, args }: Invocation, struct: Type): boolean {
  const leadsOn = (type: Type): boolean =>
    someType(type, (part) => {
      if (part.kind !== 'named') return part.kind !== 'array';
      const { typeKind, special, parts } = part.definition;
      if (typeKind === 'class') return special === 'object' || parts.length > 0;
      return typeKind === 'interface' || typeKind === 'delegate' || holds(part, struct);
    });
  const isHandle = (type: Type): boolean => !isInline(type) || (type.kind === 'named' && type.definition.isRefLike);
  const given = args.map(({ value }) => (value.kind === 'conversion' && !value.method ? value.operand : value));
  const handed = [...(receiver ? [receiver] : []), ...given.filter(({ type }) => type.kind !== 'null')];
  return method.isAbstract || handed.some(({ type }) => isHandle(type) && leadsOn(type));
}
