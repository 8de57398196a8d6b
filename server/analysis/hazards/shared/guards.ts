import type { BoundExpression } from '../../../semantics';
import { sameAccess } from '../../storage/spelling';

/** What a test must have given for some code to run: a truth value, or the number of a `switch` expression's arm. */
export interface Guard {
  readonly condition: BoundExpression;
  readonly outcome: boolean | number;
}

/** With what follows from it: `a && !b` holds only if `a` does and `b` does not. */
export function guardsFrom(condition: BoundExpression, outcome: boolean): Guard[] {
  const own = [{ condition, outcome }];
  if (condition.kind !== 'operator') return own;
  const { operator, operands } = condition;
  if (operator === '!') return guardsFrom(operands[0], !outcome);
  return operator === (outcome ? '&&' : '||')
    ? [...own, ...operands.flatMap((each) => guardsFrom(each, outcome))]
    : own;
}

const OPPOSITES = ['== !=', '!= ==', '< >=', '>= <', '> <=', '<= >'];

function contradict(a: Guard, b: Guard): boolean {
  const [x, y] = [a.condition, b.condition];
  if (a.outcome !== b.outcome) return x === y || sameAccess(x, y);
  if (x.kind !== 'operator' || y.kind !== 'operator' || !OPPOSITES.includes(`${x.operator} ${y.operator}`))
    return false;
  return x.operands.every((operand, i) => sameAccess(operand, y.operands[i]));
}

/** Whether one run cannot pass both, as with `if (full) Grow(); if (!full) slot.X = 1;`. */
export function excludeEachOther(a: readonly Guard[], b: readonly Guard[]): boolean {
  return a.some((one) => b.some((other) => contradict(one, other)));
}
