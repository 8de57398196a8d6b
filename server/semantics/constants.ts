import type { ConstantValue } from '../metadata/model';
import type { BoundExpression, BoundOperator } from './bound';
import { INTEGERS } from './conversions/numeric';
import type { Type } from './symbols';
import { specialOf } from './types';

/** The value of a constant expression. Numbers are doubles, so a `long` past 2^53 is rounded. */
export function constantOf(expression: BoundExpression): ConstantValue | undefined {
  switch (expression.kind) {
    case 'constant':
    case 'default':
      return expression.value;
    case 'field':
      return expression.field.isConst ? expression.field.constant : undefined;
    case 'variable':
      return expression.variable.kind === 'local' ? expression.variable.constant : undefined;
    case 'conversion': {
      if (expression.conversion !== 'numeric' && expression.conversion !== 'identity') return undefined;
      const value = constantOf(expression.operand);
      return typeof value === 'number' ? wrap(value, expression.type) : value;
    }
    case 'conditional': {
      const [condition, whenTrue, whenFalse] = [expression.condition, expression.whenTrue, expression.whenFalse].map(
        constantOf,
      );
      if (condition === undefined || whenTrue === undefined || whenFalse === undefined) return undefined;
      return condition ? whenTrue : whenFalse;
    }
    case 'operator':
      return expression.method ? undefined : fold(expression);
    default:
      return undefined;
  }
}

function integerFormat(type: Type): readonly [number, boolean] | undefined {
  return INTEGERS.get(specialOf((type.kind === 'named' && type.definition.enumUnderlyingType) || type));
}

function wrap(value: number | bigint, type: Type): number {
  const format = integerFormat(type);
  if (!format || (typeof value === 'number' && !Number.isFinite(value))) return Number(value);
  const whole = typeof value === 'number' ? BigInt(Math.trunc(value)) : value;
  return Number(format[1] ? BigInt.asIntN(format[0], whole) : BigInt.asUintN(format[0], whole));
}

function fold({ operator, operands, type }: BoundOperator): ConstantValue | undefined {
  const a = constantOf(operands[0]);
  if (a === undefined) return undefined;
  if (operands.length === 1) {
    if (typeof a === 'boolean') return operator === '!' ? !a : undefined;
    if (typeof a !== 'number' || operator === '^') return undefined;
    return wrap(operator === '-' ? -a : operator === '~' ? -a - 1 : a, type);
  }
  const b = constantOf(operands[1]);
  if (b === undefined) return undefined;
  if (operator === '==' || operator === '!=') return (a === b) === (operator === '==');
  if (typeof a === 'string' && typeof b === 'string') return a + b;
  if (typeof a === 'boolean' && typeof b === 'boolean') {
    return operator === '^' ? a !== b : operator.startsWith('&') ? a && b : a || b;
  }
  if (typeof a !== 'number' || typeof b !== 'number') return undefined;
  const bits = integerFormat(type)?.[0];
  const isWhole = bits !== undefined && Number.isInteger(a) && Number.isInteger(b);
  const result = (isWhole ? foldBits(operator, BigInt(a), BigInt(b), bits) : undefined) ?? foldNumbers(operator, a, b);
  return typeof result === 'number' || typeof result === 'bigint' ? wrap(result, type) : result;
}

function foldBits(operator: string, a: bigint, b: bigint, bits: number): bigint | undefined {
  const shift = b & BigInt(bits - 1);
  switch (operator) {
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return a << shift;
    case '>>':
      return a >> shift;
    case '>>>':
      return BigInt.asUintN(bits, a) >> shift;
    default:
      return undefined;
  }
}

const ON_NUMBERS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

function foldNumbers(operator: string, a: number, b: number): number | boolean | undefined {
  return ON_NUMBERS[operator]?.(a, b);
}
