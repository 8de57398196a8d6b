import { baseTypeOf, classConstraint } from '../hierarchy';
import type { Definition } from '../model/definition';
import type { MethodSymbol, NamedType, Type } from '../symbols';
import { isValueType, NONE, nullablePayload, sameType, typeIn } from '../types';
import { isNumeric } from './numeric';
import { isNumberLike, type Language, standardConversion } from './standard';

export interface UserConversion {
  readonly method: MethodSymbol;
  readonly from: Type;
  readonly to: Type;
}

function declaredBy(type: Type | undefined): readonly UserConversion[] {
  // What the numeric types declare among themselves is built into the language.
  if (type?.kind !== 'named' || type.definition.special === 'object' || isNumeric(type.definition.special)) return NONE;
  const methods = [...type.definition.membersNamed('op_Implicit'), ...type.definition.membersNamed('op_Explicit')];
  const own = methods.flatMap((method) =>
    method.kind === 'method' && method.parameters.length === 1
      ? { method, from: typeIn(type, method.parameters[0].type), to: typeIn(type, method.returnType) }
      : [],
  );
  return type.definition.typeKind === 'class' ? [...own, ...declaredBy(baseTypeOf(type))] : own;
}

/** The conversion operators of a type and its base classes. */
function operatorsOf(side: Type): readonly UserConversion[] {
  const type = classConstraint(nullablePayload(side) ?? side);
  if (!type) return NONE;
  const definition = type.definition as Definition;
  const declared = (definition.conversions ??= declaredBy(definition.type));
  return declared.length === 0 || type === definition.type ? declared : inInstance(type, declared);
}

function inInstance(type: NamedType, declared: readonly UserConversion[]): UserConversion[] {
  return declared.map(({ method, from, to }) => ({ method, from: typeIn(type, from), to: typeIn(type, to) }));
}

/**
 * The conversion operator that leads from a value of type `from` to `to`. `reaches` says whether the value has a
 * standard conversion to a type: a constant has more than its type does.
 */
export function userConversion(
  from: Type,
  reaches: (type: Type) => boolean,
  to: Type,
  isCast: boolean,
  language: Language,
): UserConversion | undefined {
  const ofSource = operatorsOf(from);
  const ofTarget = operatorsOf(to);
  if (ofSource.length + ofTarget.length === 0) return undefined;
  return mostSpecific([...ofSource, ...ofTarget], from, reaches, to, isCast, language);
}

function mostSpecific(
  declared: readonly UserConversion[],
  from: Type,
  reaches: (type: Type) => boolean,
  to: Type,
  isCast: boolean,
  language: Language,
): UserConversion | undefined {
  const converts = (a: Type, b: Type): boolean => standardConversion(a, b, language) !== undefined;
  const narrows = (a: Type, b: Type): boolean => isCast && (converts(b, a) || (isNumberLike(a) && isNumberLike(b)));
  const isLifted = nullablePayload(from) !== undefined && !(isValueType(to) && !nullablePayload(to));
  const source = (isLifted && nullablePayload(from)) || from;
  let usable = declared.filter(
    (operator) =>
      (isCast || operator.method.name === 'op_Implicit') &&
      operator.from.kind !== 'unknown' &&
      operator.to.kind !== 'unknown' &&
      (reaches(operator.from) || (isLifted && converts(source, operator.from)) || narrows(from, operator.from)) &&
      (converts(operator.to, to) || narrows(operator.to, to)),
  );
  if (usable.length <= 1) return usable[0];
  const prefer = (test: (operator: UserConversion) => boolean): void => {
    const kept = usable.length > 1 ? usable.filter(test) : usable;
    if (kept.length > 0) usable = kept;
  };
  prefer((operator) => sameType(operator.from, source));
  prefer((operator) => sameType(operator.to, nullablePayload(to) ?? to));
  prefer((operator) => reaches(operator.from));
  prefer((operator) => converts(operator.to, to));
  prefer((operator) => usable.every((other) => converts(operator.from, other.from)));
  prefer((operator) => usable.every((other) => converts(other.to, operator.to)));
  return usable[0];
}
