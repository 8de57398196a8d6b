import type { DeclarationExpression, Designation, Expression, Identifier, Node } from '../../syntax/ast';
import type { BoundCall, BoundDeconstruction, BoundExpression } from '../bound';
import { asList, convert, type Operand, valueOf } from '../conversions/operand';
import { isImplicitType, resolveType } from '../names/resolve';
import type { LocalForm, Type } from '../symbols';
import { tupleElements, UNKNOWN } from '../types';
import { bindTarget } from './arguments';
import type { Binder } from './binder';
import { deconstructCall } from './implied-calls';
import { adaptable, aggregate, discard, temporary, unknown, variableNode } from './nodes';

/** What is deconstructed into: one place, or a list of further targets. */
type Target = Operand | Target[];

function declared(binder: Binder, name: Identifier, form: LocalForm, at: Node, owner: Node, written?: Type): Operand {
  const make = (type: Type): BoundExpression =>
    name.text === '_' ? discard(at, type) : variableNode(at, binder.declare(name, form, type, owner), true);
  return written ? make(written) : adaptable(at, make, 'declaration');
}

/** `T x` or `var x`, which is declared once its type is known. */
export function bindDeclarationExpression(binder: Binder, syntax: DeclarationExpression, form: LocalForm): Operand {
  const { type, designation } = syntax;
  if (designation.kind !== 'identifier') return unknown(syntax);
  const written = isImplicitType(type, binder.scope) ? undefined : resolveType(type, binder.scope);
  return declared(binder, designation, form, syntax, syntax, written);
}

function targetOf(binder: Binder, syntax: Expression | Designation, form: LocalForm, owner: Node): Target {
  switch (syntax.kind) {
    case 'tuple':
      return syntax.elements.map(({ value }) => targetOf(binder, value, form, owner));
    case 'tupleDesignation':
      return syntax.elements.map((element) => targetOf(binder, element, form, owner));
    case 'identifier':
      return declared(binder, syntax, form, syntax, owner);
    case 'declarationExpression':
      if (syntax.designation.kind === 'identifier') return bindDeclarationExpression(binder, syntax, form);
      return targetOf(binder, syntax.designation, form, syntax);
    default:
      return bindTarget(binder, syntax);
  }
}

/** The parts of a value, as temporaries, and the call that gives them if it is no tuple. */
export function partsOf(
  binder: Binder,
  syntax: Node,
  value: BoundExpression,
  count: number,
): { readonly parts: readonly BoundExpression[]; readonly call: BoundCall | undefined } {
  const elements = tupleElements(value.type);
  const call = elements ? undefined : deconstructCall(binder, syntax, temporary(value), count);
  const types = elements ?? call?.args.filter(({ isReceiver }) => !isReceiver).map((argument) => argument.value.type);
  const parts = Array.from({ length: count }, (_, i) =>
    temporary(value, (types?.length === count && types[i]) || UNKNOWN),
  );
  return { parts, call };
}

export function bindDeconstruction(
  binder: Binder,
  syntax: Node,
  left: Expression | Designation,
  bindRight: () => Operand,
  form: LocalForm,
): BoundDeconstruction {
  const calls: BoundCall[] = [];
  const targets: BoundExpression[] = [];
  const sources: BoundExpression[] = [];
  const assign = (target: Target, operand: Operand): BoundExpression => {
    if (!Array.isArray(target)) {
      const isTemporary = operand.kind === 'placeholder';
      const source = target.type && !isTemporary ? convert(operand, target.type, binder) : valueOf(operand);
      targets.push(target.kind === 'pending' ? target.finish(source.type) : target);
      sources.push(source);
      return source;
    }
    const literal = asList(operand, 'tuple');
    if (literal?.elements.length === target.length) {
      const values = literal.elements.map((element, i) => assign(target[i], element));
      return aggregate('tuple', literal.syntax, binder.core.tuple(values.map(({ type }) => type)), values);
    }
    const value = valueOf(operand);
    const { parts, call } = partsOf(binder, syntax, value, target.length);
    if (call) calls.push(call);
    parts.forEach((part, i) => assign(target[i], part));
    return value;
  };
  const value = assign(targetOf(binder, left, form, syntax), bindRight());
  return { kind: 'deconstruction', syntax, type: value.type, value, calls, targets, sources };
}
