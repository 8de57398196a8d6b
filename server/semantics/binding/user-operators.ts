import type { BoundExpression } from '../bound';
import { isNumeric } from '../conversions/numeric';
import { convert, type Operand, valueOf } from '../conversions/operand';
import { membersOf } from '../names/members';
import type { Candidate, Match } from '../overloads/applicability';
import { resolveOverloads } from '../overloads/resolve';
import type { MethodSymbol, Type } from '../symbols';
import { isValueType, nullablePayload, specialOf, UNKNOWN } from '../types';
import type { Binder } from './binder';
import { resolveAmongExtensions } from './extensions';
import { resultTypeOf } from './method-group';
import { byValue, placeholder } from './nodes';

/** An operator with its operands converted. */
export interface Applied {
  readonly type: Type;
  readonly operands: readonly BoundExpression[];
  readonly method: MethodSymbol | undefined;
}

/** The language defines these types' operators itself, whatever their assembly declares. */
function hasOwnOperators(type: Type): boolean {
  const special = specialOf(type);
  if (special && (isNumeric(special) || special === 'string' || special === 'bool' || special === 'object'))
    return false;
  return (
    type.kind === 'typeParameter' ||
    (type.kind === 'named' && type.definition.typeKind !== 'enum' && type.definition.typeKind !== 'delegate')
  );
}

function declaredOperators(binder: Binder, name: string, operands: readonly Operand[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const { type } of operands) {
    const plain = type && (nullablePayload(type) ?? type);
    if (!plain || !hasOwnOperators(plain)) continue;
    for (const found of membersOf(plain, name, binder.core)) {
      const { member } = found;
      // An abstract operator is reached through a type parameter alone.
      if (member.kind !== 'method' || (member.isAbstract && plain.kind !== 'typeParameter')) continue;
      if (!candidates.some((known) => known.member === member)) candidates.push(found as Candidate);
    }
  }
  return candidates;
}

/** The user-defined operator for these operands, lifted to nullables if need be. Absent when none applies. */
export function userOperator(
  binder: Binder,
  name: string,
  operands: readonly Operand[],
  amongExtensions: boolean,
): Applied | undefined {
  const declared = amongExtensions ? undefined : declaredOperators(binder, name, operands);
  if (declared?.length === 0) return undefined;
  const resolve = (values: readonly Operand[]): readonly Match[] => {
    const call = { args: values.map(byValue) };
    return declared ? resolveOverloads(declared, call, binder) : resolveAmongExtensions(binder, name, call, () => true);
  };
  let matches = resolve(operands);
  const isLifted = matches.length === 0 && operands.some(({ type }) => type && nullablePayload(type));
  if (isLifted) matches = resolve(operands.map(withoutNull));
  if (matches.length === 0) return undefined;
  if (matches.length > 1) return { type: UNKNOWN, operands: operands.map(valueOf), method: undefined };
  const [match] = matches;
  const result = resultTypeOf(match);
  const mayBeNull = isLifted && isValueType(result) && specialOf(result) !== 'bool' && !nullablePayload(result);
  return {
    type: mayBeNull ? binder.core.nullable(result) : result,
    operands: operands.map((operand, i) => (isLifted ? valueOf(operand) : convert(operand, match.types[i], binder))),
    method: match.candidate.member as MethodSymbol,
  };
}

function withoutNull(operand: Operand): Operand {
  const payload = operand.type && nullablePayload(operand.type);
  return payload ? placeholder('temporary', operand.syntax, payload) : operand;
}
