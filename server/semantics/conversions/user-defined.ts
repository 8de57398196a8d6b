import { baseTypeOf, classConstraint } from '../hierarchy';
import type { MethodSymbol, Type } from '../symbols';
import { isValueType, nullablePayload, sameType, typeIn } from '../types';
import { isNumeric } from './numeric';
import { isNumberLike, type Language, standardConversion } from './standard';

export interface UserConversion {
  readonly method: MethodSymbol;
  readonly from: Type;
  readonly to: Type;
}

const IMPLICIT = ['op_Implicit'];
const ANY = ['op_Implicit', 'op_Explicit'];

function addOperators(into: UserConversion[], side: Type, names: readonly string[]): void {
  let type: Type | undefined = classConstraint(nullablePayload(side) ?? side);
  for (; type?.kind === 'named'; type = type.definition.typeKind === 'class' ? baseTypeOf(type) : undefined) {
    const { special } = type.definition;
    // What the numeric types declare among themselves is built into the language.
    if (special === 'object' || isNumeric(special)) return;
    for (const name of names) {
      for (const method of type.definition.membersNamed(name)) {
        if (method.kind !== 'method' || method.parameters.length !== 1) continue;
        into.push({ method, from: typeIn(type, method.parameters[0].type), to: typeIn(type, method.returnType) });
      }
    }
  }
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
  const declared: UserConversion[] = [];
  addOperators(declared, from, isCast ? ANY : IMPLICIT);
  addOperators(declared, to, isCast ? ANY : IMPLICIT);
  if (declared.length === 0) return undefined;
  const converts = (a: Type, b: Type): boolean => standardConversion(a, b, language) !== undefined;
  const narrows = (a: Type, b: Type): boolean => isCast && (converts(b, a) || (isNumberLike(a) && isNumberLike(b)));
  const isLifted = nullablePayload(from) !== undefined && !(isValueType(to) && !nullablePayload(to));
  const source = (isLifted && nullablePayload(from)) || from;
  let usable = declared.filter(
    (operator) =>
      operator.from.kind !== 'unknown' &&
      operator.to.kind !== 'unknown' &&
      (reaches(operator.from) || (isLifted && converts(source, operator.from)) || narrows(from, operator.from)) &&
      (converts(operator.to, to) || narrows(operator.to, to)),
  );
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
