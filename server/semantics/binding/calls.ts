import type { Invocation, Node } from '../../syntax/ast';
import type { BoundCall, BoundExpression } from '../bound';
import { invokeMethodOf, valueOf } from '../conversions/operand';
import type { Argument, Call, Match } from '../overloads/applicability';
import { resolveOverloads } from '../overloads/resolve';
import type { MethodSymbol, NamedType } from '../symbols';
import { DYNAMIC, NONE, sameType, UNKNOWN } from '../types';
import { bindArguments, boundArguments, operandsOf } from './arguments';
import type { Binder } from './binder';
import { impliedName } from './collections';
import { asOperand, bindMeaning } from './expressions';
import type { Resolution } from './extensions';
import { MethodGroup, resultTypeOf } from './method-group';
import { findName } from './names';
import { constant, unknown } from './nodes';

export function bindInvocation(binder: Binder, syntax: Invocation): BoundExpression {
  const { callee } = syntax;
  if (callee.kind === 'name' && callee.text === 'nameof' && !findName(binder, callee, true)) {
    return constant(syntax, binder.core.keyword('string'), syntax.args[0] && impliedName(syntax.args[0].value));
  }
  const target = asOperand(bindMeaning(binder, callee, true), callee);
  const args = bindArguments(binder, syntax.args);
  if (target instanceof MethodGroup)
    return finishCall(binder, syntax, target.receiver.value, target.resolve(args), args);
  const value = valueOf(target);
  const member = invokeMethodOf(value.type);
  if (!member) {
    // An unresolved callee is part of the call, and not a value of its own.
    const before = value.kind === 'unknown' && value.syntax === callee ? value.operands : [value];
    return unknown(syntax, [...before, ...operandsOf(args)], value.type === DYNAMIC ? DYNAMIC : UNKNOWN);
  }
  const call = { args };
  const candidate = { member, container: value.type as NamedType, root: member.containingType };
  return finishCall(binder, syntax, value, { matches: resolveOverloads([candidate], call, binder), call }, args);
}

export function finishCall(
  binder: Binder,
  syntax: Node,
  receiver: BoundExpression | undefined,
  { matches, call }: Resolution,
  written: readonly Argument[],
): BoundExpression {
  if (matches.length === 1) return callNode(binder, syntax, receiver, matches[0], call);
  const needsReceiver = matches.length === 0 || call.isExtension || matches.some((m) => !m.candidate.member.isStatic);
  return undecided(syntax, needsReceiver ? receiver : undefined, written, matches);
}

/** A call with no one member to run. Where all that might run agree on its type, it has that. */
export function undecided(
  syntax: Node,
  receiver: BoundExpression | undefined,
  args: readonly Argument[],
  matches: readonly Match[],
): BoundExpression {
  const [first = UNKNOWN, ...others] = matches.map(resultTypeOf);
  const type = others.every((other) => sameType(other, first)) ? first : UNKNOWN;
  return unknown(syntax, [...(receiver ? [receiver] : NONE), ...operandsOf(args)], type);
}

export function callNode(
  binder: Binder,
  syntax: Node,
  receiver: BoundExpression | undefined,
  match: Match,
  call: Call,
): BoundCall {
  const method = match.candidate.member as MethodSymbol;
  return {
    kind: 'call',
    syntax,
    type: resultTypeOf(match),
    receiver: method.isStatic ? undefined : receiver,
    method,
    container: match.candidate.container,
    typeArguments: match.typeArguments,
    args: boundArguments(binder, match, call),
  };
}
