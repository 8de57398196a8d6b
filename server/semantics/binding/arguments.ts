import type { Argument as ArgumentSyntax } from '../../syntax/ast';
import type { BoundArgument, BoundExpression } from '../bound';
import { convert, type Operand } from '../conversions/operand';
import type { Argument, Call, Match } from '../overloads/applicability';
import type { Type } from '../symbols';
import { NONE, UNKNOWN } from '../types';
import type { Binder } from './binder';
import { bindOperand } from './expressions';
import { adaptable, discard } from './nodes';

export function bindArguments(binder: Binder, list: readonly ArgumentSyntax[]): readonly Argument[] {
  if (list.length === 0) return NONE;
  return list.map(({ name, refKind, value }) => ({ operand: bindTarget(binder, value), name: name?.text, refKind }));
}

/** An expression in a place where `_` takes the type that is wanted. */
export function bindTarget(binder: Binder, syntax: ArgumentSyntax['value']): Operand {
  const operand = bindOperand(binder, syntax);
  if (operand.kind !== 'discard' || operand.type !== UNKNOWN || syntax.kind !== 'name') return operand;
  return adaptable(syntax, (type) => discard(syntax, type), 'declaration');
}

function passed(binder: Binder, { operand, refKind }: Argument, type: Type): BoundExpression {
  return refKind === 'none' || operand.kind === 'pending' ? convert(operand, type, binder) : operand;
}

export function boundArguments(binder: Binder, { parameters, types }: Match, call: Call): readonly BoundArgument[] {
  if (call.args.length === 0) return NONE;
  return call.args.map((argument, i) => ({
    value: passed(binder, argument, types[i]),
    parameter: parameters[i],
    refKind: parameters[i].refKind,
    isReceiver: i === 0 && call.isExtension === true,
  }));
}

export function operandsOf(args: readonly Argument[]): Operand[] {
  return args.map(({ operand }) => operand);
}
