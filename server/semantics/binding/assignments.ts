import type { Assignment, Node, Postfix, Unary } from '../../syntax/ast';
import type { BoundCompound, BoundExpression } from '../bound';
import { convert, convertsImplicitly, type Operand } from '../conversions/operand';
import { compoundOperatorName } from '../source/operator-names';
import type { MethodSymbol } from '../symbols';
import { nullablePayload, specialOf } from '../types';
import type { Binder } from './binder';
import { bindDeconstruction } from './deconstruction';
import { bindOperand, bindTo, bindValue } from './expressions';
import { impliedCall } from './implied-calls';
import { propertyNode } from './members';
import { assignment, byValue, discard } from './nodes';
import { applyBinary, applyUnary } from './operators';

export function bindAssignment(binder: Binder, syntax: Assignment): BoundExpression {
  const { left, right, operator } = syntax;
  if (left.kind === 'tuple' || left.kind === 'declarationExpression') {
    return bindDeconstruction(binder, syntax, left, () => bindOperand(binder, right), 'deconstruction');
  }
  const target = bindValue(binder, left);
  if (operator) return bindCompound(binder, syntax, operator, target, bindOperand(binder, right));
  if (target.kind === 'discard') {
    const value = bindValue(binder, right);
    return assignment(syntax, discard(left, value.type), value);
  }
  if (right.kind === 'ref') return assignment(syntax, target, bindValue(binder, right), true);
  return assignment(syntax, target, bindTo(binder, right, target.type));
}

function compound(
  syntax: Node,
  operator: string,
  target: BoundExpression,
  value: BoundExpression | undefined,
  method?: MethodSymbol,
  type = target.type,
): BoundCompound {
  return { kind: 'compound', syntax, type, operator, target, value, method };
}

/** `+=` on an event runs its accessor, even where its name otherwise means its field. */
function asEvent(target: BoundExpression): BoundExpression | undefined {
  if (target.kind === 'property') return target.property.form === 'event' ? target : undefined;
  if (target.kind !== 'field') return undefined;
  const { syntax, receiver, field, container } = target;
  return field.backs?.kind === 'property' && field.backs.form === 'event'
    ? propertyNode(syntax, receiver, field.backs, container)
    : undefined;
}

/** An operator of C# 14 that changes its operand in place. It is chosen for variables alone. */
function inPlace(
  binder: Binder,
  syntax: Node,
  operator: string,
  target: BoundExpression,
  value?: Operand,
): BoundCompound | undefined {
  const isValue = target.kind === 'property' && target.property.refKind === 'none';
  if (isValue || specialOf(target.type) || binder.languageVersion < 14) return undefined;
  const call = impliedCall(binder, syntax, target, compoundOperatorName(operator), value ? [byValue(value)] : []);
  return call && compound(syntax, operator, target, value && call.args.at(-1)!.value, call.method);
}

function bindCompound(
  binder: Binder,
  syntax: Node,
  operator: string,
  target: BoundExpression,
  value: Operand,
): BoundExpression {
  const event = asEvent(target);
  if (event)
    return compound(
      syntax,
      operator,
      event,
      convert(value, event.type, binder),
      undefined,
      binder.core.keyword('void'),
    );
  if (operator === '??') {
    const payload = nullablePayload(target.type);
    const type = payload && convertsImplicitly(value, payload, binder) ? payload : target.type;
    return compound(syntax, operator, target, convert(value, type, binder), undefined, type);
  }
  const direct = inPlace(binder, syntax, operator, target, value);
  if (direct) return direct;
  const { operands, method } = applyBinary(binder, operator, target, value);
  return compound(syntax, operator, target, operands[1], method);
}

export function bindIncrement(binder: Binder, syntax: Unary | Postfix): BoundExpression {
  const { operator } = syntax;
  const target = bindValue(binder, syntax.operand);
  return (
    inPlace(binder, syntax, operator, target) ??
    compound(syntax, operator, target, undefined, applyUnary(binder, operator, target).method)
  );
}
