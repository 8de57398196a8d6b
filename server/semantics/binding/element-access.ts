import type { ElementAccess, Node } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { isNumeric } from '../conversions/numeric';
import { convert, valueOf } from '../conversions/operand';
import { inlineArrayElement } from '../conversions/standard';
import { INDEXER } from '../model/definition';
import type { Argument, Candidate } from '../overloads/applicability';
import { resolveOverloads } from '../overloads/resolve';
import type { PropertySymbol, Type } from '../symbols';
import { isNamed, specialOf } from '../types';
import { bindArguments, boundArguments, operandsOf } from './arguments';
import type { Binder } from './binder';
import { undecided } from './calls';
import { bindValue } from './expressions';
import { impliedCall } from './implied-calls';
import { propertyNode, visibleMembers } from './members';
import { byValue, constant, elementNode, unknown } from './nodes';

export function bindElementAccess(binder: Binder, syntax: ElementAccess): BoundExpression {
  const receiver = bindValue(binder, syntax.receiver);
  return elementOf(binder, syntax, receiver, bindArguments(binder, syntax.args));
}

const isOnly = (args: readonly Argument[], fullName: string): boolean =>
  args.length === 1 && args[0].operand.type !== undefined && isNamed(args[0].operand.type, fullName);

function indicesOf(binder: Binder, args: readonly Argument[]): BoundExpression[] {
  const isPlain = isOnly(args, 'System.Index') || isOnly(args, 'System.Range');
  return args.map(({ operand }) =>
    operand.type && (isPlain || isNumeric(specialOf(operand.type)))
      ? valueOf(operand)
      : convert(operand, binder.core.keyword('int'), binder),
  );
}

export function elementOf(
  binder: Binder,
  syntax: Node,
  receiver: BoundExpression,
  args: readonly Argument[],
): BoundExpression {
  const { type } = receiver;
  const isRange = isOnly(args, 'System.Range');
  if (type.kind === 'array') {
    const indices = indicesOf(binder, args);
    // A range of an array is a new array.
    if (isRange)
      return { kind: 'operator', syntax, type, operator: '[..]', operands: [receiver, ...indices], method: undefined };
    return elementNode('arrayElement', syntax, type.element, receiver, indices);
  }
  if (type.kind === 'pointer') {
    const isBuffer = receiver.kind === 'field' && receiver.field.bufferLength !== undefined;
    return elementNode(
      isBuffer ? 'inlineElement' : 'pointerElement',
      syntax,
      type.element,
      receiver,
      indicesOf(binder, args),
    );
  }
  const inline = inlineArrayElement(type);
  if (inline) {
    const result = isRange ? binder.core.named('System.Span`1', inline) : inline;
    return elementNode('inlineElement', syntax, result, receiver, indicesOf(binder, args));
  }
  if (type.kind === 'unknown' || type.kind === 'dynamic') return unknown(syntax, [receiver, ...operandsOf(args)], type);
  return indexerOf(binder, syntax, receiver, args);
}

function indexerOf(
  binder: Binder,
  syntax: Node,
  receiver: BoundExpression,
  args: readonly Argument[],
): BoundExpression {
  const indexers = visibleMembers(binder, receiver.type, { text: INDEXER }) as readonly Candidate[];
  const int: Type = binder.core.keyword('int');
  let call = { args };
  let matches = resolveOverloads(indexers, call, binder);
  const isFromEnd = matches.length === 0 && isOnly(args, 'System.Index');
  if (isFromEnd) matches = resolveOverloads(indexers, (call = { args: [byValue(constant(syntax, int))] }), binder);
  if (matches.length === 1) {
    const { member, container } = matches[0].candidate;
    const bound = boundArguments(binder, matches[0], call);
    const passed = isFromEnd ? [{ ...bound[0], value: valueOf(args[0].operand) }] : bound;
    return propertyNode(syntax, receiver, member as PropertySymbol, container, passed);
  }
  if (matches.length === 0 && isOnly(args, 'System.Range')) {
    const number = byValue(constant(syntax, int));
    const name = specialOf(receiver.type) === 'string' ? 'Substring' : 'Slice';
    const slice = impliedCall(binder, syntax, receiver, name, [number, number]);
    if (slice && !slice.method.isExtension)
      return { ...slice, args: [{ ...slice.args[0], value: valueOf(args[0].operand) }] };
  }
  return undecided(syntax, receiver, args, matches);
}
