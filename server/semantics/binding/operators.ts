import type { Binary, Node, RangeExpression, Unary } from '../../syntax/ast';
import type { BoundAggregate, BoundExpression, BoundOperator } from '../bound';
import { ARITHMETIC_TYPES, isNumeric } from '../conversions/numeric';
import { convert, convertsImplicitly, type Operand, typeConverts, valueOf } from '../conversions/operand';
import { BINARY_OPERATORS, UNARY_OPERATORS } from '../source/operator-names';
import type { Type } from '../symbols';
import { FUNCTION_POINTER, isEnum, nullablePayload, pointerTo, sameType, specialOf, UNKNOWN } from '../types';
import type { Binder } from './binder';
import { bindOperand, bindValue } from './expressions';
import { dereference } from './member-access';
import { MethodGroup } from './method-group';
import { aggregate, constant, unknown } from './nodes';
import { type Applied, userOperator } from './user-operators';

const COMPARISONS = new Set(['==', '!=', '<', '>', '<=', '>=']);
const SHIFTS = new Set(['<<', '>>', '>>>']);

function operatorNode(syntax: Node, operator: string, { type, operands, method }: Applied): BoundOperator {
  return { kind: 'operator', syntax, type, operator, operands, method };
}

const builtIn = (type: Type, operands: readonly BoundExpression[]): Applied => ({ type, operands, method: undefined });

function isInterpolation(operand: Operand): operand is BoundAggregate {
  return operand.kind === 'aggregate' && operand.form === 'interpolation';
}

export function bindBinary(binder: Binder, syntax: Binary): BoundExpression {
  const { operator } = syntax;
  const left = bindOperand(binder, syntax.left);
  const right = bindOperand(binder, syntax.right);
  if (operator === '+' && isInterpolation(left) && isInterpolation(right)) {
    return aggregate('interpolation', syntax, left.type, [...left.operands, ...right.operands]);
  }
  const applied =
    operator === '??' ? coalesce(binder, valueOf(left), right) : applyBinary(binder, operator, left, right);
  return operatorNode(syntax, operator, applied);
}

function coalesce(binder: Binder, left: BoundExpression, right: Operand): Applied {
  const payload = nullablePayload(left.type);
  const type =
    right.type?.kind === 'unknown' && payload
      ? UNKNOWN
      : ([payload, left.type].find((each) => each && each.kind !== 'null' && convertsImplicitly(right, each, binder)) ??
        right.type ??
        UNKNOWN);
  return builtIn(type, [left, convert(right, type, binder)]);
}

export function applyBinary(binder: Binder, operator: string, first: Operand, second: Operand): Applied {
  const name = BINARY_OPERATORS[operator];
  const isOpaque = (type: Type | undefined): boolean => type?.kind === 'unknown' || type?.kind === 'dynamic';
  const isPrimitive =
    first.type && second.type && isNumeric(specialOf(first.type)) && isNumeric(specialOf(second.type));
  const isKnown = !isOpaque(first.type) && !isOpaque(second.type);
  const declared = isKnown && !isPrimitive ? userOperator(binder, name, [first, second], false) : undefined;
  if (declared) return declared;
  const left = first.type ? valueOf(first) : convert(first, second.type ?? UNKNOWN, binder);
  const right = second.type ? valueOf(second) : convert(second, left.type, binder);
  const operands = [left, right];
  const isText = operator === '+' && operands.some(({ type }) => specialOf(type) === 'string');
  if (isText) return builtIn(binder.core.keyword('string'), operands);
  if (!isKnown) return builtIn(UNKNOWN, operands);
  const type = builtInResult(binder, operator, left, right);
  const extension = type ? undefined : userOperator(binder, name, operands, true);
  return extension ?? builtIn(type ?? (COMPARISONS.has(operator) ? binder.core.keyword('bool') : UNKNOWN), operands);
}

function builtInResult(
  binder: Binder,
  operator: string,
  left: BoundExpression,
  right: BoundExpression,
): Type | undefined {
  const { core } = binder;
  const a = nullablePayload(left.type) ?? left.type;
  const b = nullablePayload(right.type) ?? right.type;
  if (COMPARISONS.has(operator)) return specialOf(a) || isEnum(a) ? core.keyword('bool') : undefined;
  if (a.kind === 'pointer' || b.kind === 'pointer')
    return a.kind === b.kind ? core.keyword('long') : a.kind === 'pointer' ? a : b;
  if (a.kind === 'named' && a.definition.typeKind === 'delegate') return a;
  let type: Type | undefined;
  if (isEnum(a) || isEnum(b)) {
    const isDistance = operator === '-' && a.kind === 'named' && sameType(a, b);
    type = isDistance ? a.definition.enumUnderlyingType : isEnum(a) ? a : b;
  } else if (specialOf(a) === 'bool' || specialOf(b) === 'bool') {
    type = core.keyword('bool');
  } else {
    type = promote(binder, SHIFTS.has(operator) ? [left] : [left, right]);
  }
  return type && (a !== left.type || b !== right.type) ? core.nullable(type) : type;
}

/** The type in which arithmetic on these operands is done. */
function promote(binder: Binder, operands: readonly BoundExpression[]): Type | undefined {
  const [{ type: first }] = operands;
  const kind = specialOf(first);
  if ((kind === 'int' || kind === 'float' || kind === 'double') && operands[operands.length - 1].type === first)
    return first;
  for (const keyword of ARITHMETIC_TYPES) {
    const type = binder.core.keyword(keyword);
    const reaches = (operand: BoundExpression): boolean => {
      const payload = nullablePayload(operand.type);
      return payload ? typeConverts(payload, type, binder) : convertsImplicitly(operand, type, binder);
    };
    if (operands.every(reaches)) return type;
  }
  return undefined;
}

export function bindUnary(binder: Binder, syntax: Unary): BoundExpression {
  const { operator } = syntax;
  const { core } = binder;
  const inner = bindOperand(binder, syntax.operand);
  if (inner instanceof MethodGroup) return unknown(syntax, [], FUNCTION_POINTER);
  const operand = valueOf(inner);
  if (operator === '*') return dereference(syntax, operand);
  if (operator === '&') return { kind: 'addressOf', syntax, type: pointerTo(operand.type), operand };
  if (operator === '^') return operatorNode(syntax, operator, builtIn(core.named('System.Index'), [operand]));
  // The least `int` is written as the negation of a literal that is too large for one.
  if (
    operator === '-' &&
    syntax.operand.kind === 'literal' &&
    syntax.operand.value === 2 ** 31 &&
    specialOf(operand.type) === 'uint'
  ) {
    return constant(syntax, core.keyword('int'), -(2 ** 31));
  }
  return operatorNode(syntax, operator, applyUnary(binder, operator, operand));
}

export function applyUnary(binder: Binder, operator: string, operand: BoundExpression): Applied {
  const { core } = binder;
  const operands = [operand];
  const plain = nullablePayload(operand.type) ?? operand.type;
  if (plain.kind === 'unknown' || plain.kind === 'dynamic') return builtIn(UNKNOWN, operands);
  const name = UNARY_OPERATORS[operator];
  const declared = userOperator(binder, name, operands, false);
  if (declared) return declared;
  const isStep = operator === '++' || operator === '--';
  if (isEnum(plain) || specialOf(plain) === 'bool' || (isStep && (specialOf(plain) || plain.kind === 'pointer'))) {
    return builtIn(operand.type, operands);
  }
  const bool = core.keyword('bool');
  if (operator === '!' && convertsImplicitly(operand, bool, binder))
    return builtIn(bool, [convert(operand, bool, binder)]);
  let type = promote(binder, operands);
  if (!type) return userOperator(binder, name, operands, true) ?? builtIn(UNKNOWN, operands);
  if (operator === '-' && specialOf(type) === 'uint') type = core.keyword('long');
  return builtIn(plain === operand.type ? type : core.nullable(type), operands);
}

export function bindRange(binder: Binder, syntax: RangeExpression): BoundExpression {
  const ends = [syntax.left, syntax.right].flatMap((end) => (end ? [bindValue(binder, end)] : []));
  return aggregate('range', syntax, binder.core.named('System.Range'), ends);
}
