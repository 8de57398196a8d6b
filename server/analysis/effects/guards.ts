import type { BoundExpression, BoundStatement } from '../../semantics';
import type { Node } from '../../syntax/ast';
import { storedBy } from './place-walker';

const isDefault = (node: BoundExpression): boolean => storedBy(node) === 'default';

function bare(node: BoundExpression): BoundExpression {
  return node.kind === 'conversion' && !node.method ? bare(node.operand) : node;
}

/** What must be null, zero or false for `condition` to come out as `outcome`. */
export function unsetWhen(condition: BoundExpression, outcome: boolean): BoundExpression[] {
  if (condition.kind === 'is') {
    const { pattern, operand } = condition;
    const isNull = isNullPattern(pattern.syntax);
    return isNull === undefined || isNull !== outcome ? [] : [operand];
  }
  if (condition.kind === 'call' && condition.method.name === 'IsNullOrEmpty') {
    return outcome ? condition.args.map(({ value }) => value) : [];
  }
  if (condition.kind !== 'operator') return outcome ? [] : [condition];
  const { operator, operands } = condition;
  if (operator === '!') return unsetWhen(operands[0], !outcome);
  if (operator === (outcome ? '&&' : '||')) return operands.flatMap((operand) => unsetWhen(operand, outcome));
  if (operator !== (outcome ? '==' : '!=') || !operands.some(isDefault)) return [];
  return operands.filter((operand) => !isDefault(operand)).map(bare);
}

/** True for `null`, false for `not null`, and nothing for any other pattern. */
function isNullPattern(pattern: Node): boolean | undefined {
  if (pattern.kind === 'logicalPattern' && pattern.operator === 'not') {
    return isNullPattern(pattern.operands[0]) ? false : undefined;
  }
  const isConstant = pattern.kind === 'constantPattern' && !pattern.operator;
  return isConstant && pattern.value.kind === 'literal' && !pattern.value.value ? true : undefined;
}

/** Whether it plainly never runs on into the next statement. */
export function leaves(statement: BoundStatement): boolean {
  if (statement.kind === 'block') return statement.statements.some(leaves);
  return statement.kind === 'return' || statement.kind === 'throw';
}
