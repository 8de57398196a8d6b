import { type Expression, type LocalDeclaration, Modifier } from '../../syntax/ast';
import type { BoundDeclaration, BoundExpression } from '../bound';
import { constantOf } from '../constants';
import { conversionNode } from '../conversions/operand';
import { spanElement } from '../conversions/standard';
import { isImplicitType, resolveType } from '../names/resolve';
import { has } from '../source/modifiers';
import type { LocalForm, LocalSymbol, Type } from '../symbols';
import { pointerTo, UNKNOWN } from '../types';
import type { Binder } from './binder';
import { bindTo, bindValue } from './expressions';
import { disposeCall, impliedCall } from './implied-calls';
import { variableNode } from './nodes';

/** `head` is the statement whose parentheses hold the declaration, if it is `using` or `fixed`. */
export function bindLocals(
  binder: Binder,
  syntax: LocalDeclaration,
  head?: { readonly kind: string; readonly isAwait: boolean },
): BoundDeclaration[] {
  const { refKind } = syntax;
  const written = isImplicitType(syntax.type, binder.scope) ? undefined : resolveType(syntax.type, binder.scope);
  let form: LocalForm = has(syntax.modifiers, Modifier.Const) ? 'const' : 'local';
  if (syntax.using || head) form = head?.kind === 'fixed' ? 'fixed' : 'using';
  return syntax.variables.map((declarator) => {
    const { name } = declarator;
    // With a written type it is in scope in its own initializer, as in `int n = Parse(out n)`.
    let variable: LocalSymbol | undefined =
      written && form !== 'const' ? binder.declare(name, form, written, syntax, refKind) : undefined;
    const initializer = declarator.initializer && bindInitializer(binder, declarator.initializer, written, form);
    const value = form === 'const' && initializer ? constantOf(initializer) : undefined;
    const inferred = !initializer || initializer.type.kind === 'null' ? UNKNOWN : initializer.type;
    variable ??= binder.declare(name, form, written ?? inferred, syntax, refKind, value);
    const isAwait = syntax.using === 'awaitUsing' || head?.isAwait === true;
    const dispose = form === 'using' ? disposeCall(binder, name, variableNode(name, variable), isAwait) : undefined;
    return { kind: 'declaration', syntax: declarator, variable, initializer, dispose };
  });
}

function bindInitializer(binder: Binder, syntax: Expression, type: Type | undefined, form: LocalForm): BoundExpression {
  if (form === 'fixed') return pinned(binder, bindValue(binder, syntax), type);
  if (type && syntax.kind !== 'ref') return bindTo(binder, syntax, type);
  const value = bindValue(binder, syntax);
  const element = syntax.kind === 'stackalloc' ? spanElement(value.type) : undefined;
  return element ? conversionNode(value, pointerTo(element), 'pointer') : value;
}

function pinned(binder: Binder, value: BoundExpression, written: Type | undefined): BoundExpression {
  const { syntax, type } = value;
  if (type.kind === 'pointer') return value;
  if (type.kind === 'array') return conversionNode(value, written ?? pointerTo(type.element), 'pointer');
  const operand = impliedCall(binder, syntax, value, 'GetPinnableReference');
  if (!operand) return conversionNode(value, written ?? UNKNOWN, 'pointer');
  return { kind: 'addressOf', syntax, type: pointerTo(operand.type), operand };
}
