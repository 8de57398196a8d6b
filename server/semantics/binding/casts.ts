import type { ConstantValue } from '../../metadata/model';
import type { Cast, Node } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { INTEGERS } from '../conversions/numeric';
import {
  applyOperator,
  builtInConversion,
  conversionNode,
  conversionOperator,
  type Operand,
  valueOf,
} from '../conversions/operand';
import { castConversion, isNumberLike } from '../conversions/standard';
import { resolveType } from '../names/resolve';
import type { SpecialType, Type } from '../symbols';
import { isCompositeStruct, isReferenceType, specialOf } from '../types';
import type { Binder } from './binder';
import { bindOperand, bindValue } from './expressions';
import { adaptable, unknown } from './nodes';

export function bindCast(binder: Binder, syntax: Cast): BoundExpression {
  const type = resolveType(syntax.type, binder.scope);
  const operand = bindOperand(binder, syntax.operand);
  const takesType = operand.kind === 'pending' && (!operand.type || operand.convertsTo(type));
  if (takesType) return conversionNode(operand.finish(type), type, 'identity', syntax);
  const value = valueOf(operand);
  // `(Handle)unknown` may unbox, copy or run an operator, so nothing can be said of the struct that it gives.
  if (value.type.kind === 'unknown' && isCompositeStruct(type)) return unknown(syntax, [value], type);
  if (value.type.kind === 'unknown' || type.kind === 'unknown') return conversionNode(value, type, 'other', syntax);
  const builtIn = builtInConversion(value, type, binder);
  // A downcast is never user-defined.
  const isDowncast = !builtIn && builtInConversion({ ...value, type }, value.type, binder);
  const mayBeUserDefined = !builtIn && isDowncast !== 'reference' && isDowncast !== 'boxing';
  const operator = mayBeUserDefined ? conversionOperator(value, type, true, binder) : undefined;
  if (operator) return applyOperator(value, operator, type, syntax, binder);
  return conversionNode(value, type, builtIn ?? castConversion(value.type, type), syntax);
}

export function bindAs(binder: Binder, syntax: Cast): BoundExpression {
  const type = resolveType(syntax.type, binder.scope);
  const value = bindValue(binder, syntax.operand);
  const isKnown = value.type.kind !== 'unknown' && type.kind !== 'unknown';
  const conversion = isKnown ? (builtInConversion(value, type, binder) ?? castConversion(value.type, type)) : 'other';
  return conversionNode(value, type, conversion, syntax);
}

function defaultValue(type: Type): ConstantValue | undefined {
  if (isNumberLike(type)) return 0;
  return specialOf(type) === 'bool' ? false : isReferenceType(type) ? null : undefined;
}

/** `default(T)`, or with no type the literal. */
export function bindDefault(syntax: Node, written: Type | undefined): Operand {
  const make = (type: Type): BoundExpression => ({ kind: 'default', syntax, type, value: defaultValue(type) });
  return written ? make(written) : adaptable(syntax, make);
}

const OTHER_SIZES: Partial<Record<SpecialType, number>> = { bool: 1, float: 4, double: 8, decimal: 16 };

/** `sizeof` of the types for which it is a constant. */
export function primitiveSize(type: Type | undefined): number | undefined {
  const special = type?.kind === 'named' ? specialOf(type.definition.enumUnderlyingType ?? type) : undefined;
  if (!special || special === 'nint' || special === 'nuint') return undefined;
  const bits = INTEGERS.get(special)?.[0];
  return bits ? bits / 8 : OTHER_SIZES[special];
}
