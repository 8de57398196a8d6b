import type { Conditional, Node, SwitchExpression } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { convert, convertsImplicitly, type Operand, type Pending, typeConverts, valueOf } from '../conversions/operand';
import { bestCommonType } from '../overloads/inference';
import type { Type } from '../symbols';
import { UNKNOWN } from '../types';
import type { Binder } from './binder';
import { bindCondition, bindOperand, bindValue } from './expressions';
import { bindPattern } from './patterns';

/** An expression that gives one of several values. Where they have no common type, each takes the one that is wanted. */
function choice(
  binder: Binder,
  syntax: Node,
  values: readonly Operand[],
  make: (type: Type, values: readonly BoundExpression[]) => BoundExpression,
): Pending {
  const allReach = (type: Type): boolean => values.every((value) => convertsImplicitly(value, type, binder));
  const type = [bestCommonType(values, binder), ...values.map((value) => value.type)].find(
    (candidate, i) => candidate && candidate.kind !== 'null' && (i === 0 || values.length === 2) && allReach(candidate),
  );
  const build = (as: Type): BoundExpression =>
    make(
      as,
      values.map((value) => convert(value, as, binder)),
    );
  return {
    kind: 'pending',
    form: 'other',
    syntax,
    type,
    convertsTo: (target) => (type && typeConverts(type, target, binder)) || allReach(target),
    finish(target) {
      if (!target) return build(type ?? UNKNOWN);
      return type && typeConverts(type, target, binder) ? convert(build(type), target, binder) : build(target);
    },
  };
}

export function bindConditional(binder: Binder, syntax: Conditional): Operand {
  const condition = bindCondition(binder, syntax.condition);
  const arms = [bindOperand(binder, syntax.whenTrue), bindOperand(binder, syntax.whenFalse)];
  const isRef = syntax.whenTrue.kind === 'ref';
  const make = (type: Type, [whenTrue, whenFalse]: readonly BoundExpression[]): BoundExpression => {
    return { kind: 'conditional', syntax, type, condition, whenTrue, whenFalse, isRef };
  };
  return isRef ? make(arms[0].type ?? UNKNOWN, arms.map(valueOf)) : choice(binder, syntax, arms, make);
}

export function bindSwitchExpression(binder: Binder, syntax: SwitchExpression): Operand {
  const operand = bindValue(binder, syntax.operand);
  const cases = syntax.arms.map((arm) => {
    const inner = binder.nested();
    const pattern = bindPattern(inner, arm.pattern, operand);
    return { pattern, guard: arm.guard && bindCondition(inner, arm.guard), value: bindOperand(inner, arm.value) };
  });
  const values = cases.map(({ value }) => value);
  return choice(binder, syntax, values, (type, converted) => {
    const arms = cases.map((arm, i) => ({ ...arm, value: converted[i] }));
    return { kind: 'switchExpression', syntax, type, operand, arms };
  });
}
