/** The method names that operators have in assemblies. */

export const UNARY_OPERATORS: Readonly<Record<string, string>> = {
  '+': 'op_UnaryPlus',
  '-': 'op_UnaryNegation',
  '!': 'op_LogicalNot',
  '~': 'op_OnesComplement',
  '++': 'op_Increment',
  '--': 'op_Decrement',
  true: 'op_True',
  false: 'op_False',
  implicit: 'op_Implicit',
  explicit: 'op_Explicit',
};

export const BINARY_OPERATORS: Readonly<Record<string, string>> = {
  '+': 'op_Addition',
  '-': 'op_Subtraction',
  '*': 'op_Multiply',
  '/': 'op_Division',
  '%': 'op_Modulus',
  '&': 'op_BitwiseAnd',
  '|': 'op_BitwiseOr',
  '&&': 'op_BitwiseAnd',
  '||': 'op_BitwiseOr',
  '^': 'op_ExclusiveOr',
  '<<': 'op_LeftShift',
  '>>': 'op_RightShift',
  '>>>': 'op_UnsignedRightShift',
  '==': 'op_Equality',
  '!=': 'op_Inequality',
  '<': 'op_LessThan',
  '>': 'op_GreaterThan',
  '<=': 'op_LessThanOrEqual',
  '>=': 'op_GreaterThanOrEqual',
};

/** The instance operator behind `x += y` or `x++`, given `+` or `++`. */
export function compoundOperatorName(operator: string): string {
  if (operator === '*') return 'op_MultiplicationAssignment';
  return `${BINARY_OPERATORS[operator] ?? UNARY_OPERATORS[operator]}Assignment`;
}

export function declaredOperatorName(symbol: string, parameterCount: number, isStatic: boolean): string {
  if (!isStatic) return compoundOperatorName(symbol.replace(/=$/, ''));
  return (parameterCount === 1 ? UNARY_OPERATORS : BINARY_OPERATORS)[symbol] ?? symbol;
}
