import type { ConstantValue } from '../../metadata/model';
import type { Node } from '../../syntax/ast';
import type * as B from '../bound';
import { type Operand, type Pending, valueOf } from '../conversions/operand';
import type { Argument } from '../overloads/applicability';
import type { FieldSymbol, MethodSymbol, NamedType, Type, Variable } from '../symbols';
import { NONE, pointerTo, typeIn, UNKNOWN } from '../types';
import type { Binder } from './binder';

/** Makers of the nodes that many constructs need, so that nodes of a kind have one shape. */

export function unknown(syntax: Node, operands: readonly Operand[] = NONE, type: Type = UNKNOWN): B.BoundUnknown {
  return { kind: 'unknown', syntax, type, operands: operands.map(valueOf) };
}

export function constant(syntax: Node, type: Type, value?: ConstantValue): B.BoundConstant {
  return { kind: 'constant', syntax, type, value };
}

export function discard(syntax: Node, type: Type): B.BoundDiscard {
  return { kind: 'discard', syntax, type };
}

export function variableNode(syntax: Node, variable: Variable, isDeclaration = false): B.BoundVariable {
  return { kind: 'variable', syntax, type: variable.type, variable, isDeclaration };
}

export function implicitThis(binder: Binder, syntax: Node): B.BoundThis {
  return { kind: 'this', syntax, type: binder.within.type, isBase: false, isImplicit: true };
}

export function fieldNode(
  syntax: Node,
  receiver: B.BoundExpression | undefined,
  field: FieldSymbol,
  container: NamedType,
): B.BoundField {
  const declared = typeIn(container, field.type);
  const type = field.bufferLength === undefined ? declared : pointerTo(declared);
  return { kind: 'field', syntax, type, receiver: field.isStatic ? undefined : receiver, field, container };
}

/** A field of the type whose code is being bound. */
export function ownField(binder: Binder, syntax: Node, field: FieldSymbol): B.BoundField {
  return fieldNode(syntax, implicitThis(binder, syntax), field, binder.within.type);
}

export function elementNode(
  kind: B.BoundElement['kind'],
  syntax: Node,
  type: Type,
  receiver: B.BoundExpression,
  indices: readonly B.BoundExpression[] = NONE,
): B.BoundElement {
  return { kind, syntax, type, receiver, indices };
}

export function placeholder(
  role: B.BoundPlaceholder['role'],
  syntax: Node,
  type: Type,
  source?: B.BoundExpression,
): B.BoundPlaceholder {
  return { kind: 'placeholder', syntax, type, role, source };
}

export function temporary(source: B.BoundExpression, type = source.type): B.BoundPlaceholder {
  return placeholder('temporary', source.syntax, type, source);
}

export function aggregate(
  form: B.BoundAggregate['form'],
  syntax: Node,
  type: Type,
  operands: readonly B.BoundExpression[],
): B.BoundAggregate {
  return { kind: 'aggregate', syntax, type, form, operands };
}

export function assignment(
  syntax: Node,
  target: B.BoundExpression,
  value: B.BoundExpression,
  isRef = false,
): B.BoundAssignment {
  return { kind: 'assignment', syntax, type: target.type, target, value, isRef };
}

export function statementOf(expression: B.BoundExpression, syntax = expression.syntax): B.BoundExpressionStatement {
  return { kind: 'expression', syntax, expression };
}

export function blockOf(syntax: Node, statements: readonly B.BoundStatement[]): B.BoundBlock {
  return { kind: 'block', syntax, statements };
}

export function bodyOf(method: MethodSymbol, block: B.BoundBlock, isIterator = false): B.BoundBody {
  return { method, block, isIterator, notes: new Map() };
}

export function byValue(operand: Operand): Argument {
  return { operand, name: undefined, refKind: 'none' };
}

/** An expression that takes any type that is wanted of it. */
export function adaptable(
  syntax: Node,
  make: (type: Type) => B.BoundExpression,
  form: Pending['form'] = 'other',
): Pending {
  const finish = (target: Type | undefined): B.BoundExpression => make(target ?? UNKNOWN);
  return { kind: 'pending', form, syntax, type: undefined, convertsTo: () => true, finish };
}
