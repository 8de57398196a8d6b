import type { Expression, Literal } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { convert, type Operand, valueOf } from '../conversions/operand';
import { baseTypeOf } from '../hierarchy';
import { resolveType, resolveTypeOrNamespace } from '../names/resolve';
import type { Type } from '../symbols';
import { NULL_TYPE, UNKNOWN } from '../types';
import { bindAssignment, bindIncrement } from './assignments';
import type { Binder, Meaning } from './binder';
import { bindConditional, bindSwitchExpression } from './branches';
import { bindInvocation } from './calls';
import { bindAs, bindCast, bindDefault, primitiveSize } from './casts';
import { bindLongChain, DEEP } from './chains';
import { bindArrayCreation, bindCollection, bindTuple } from './collections';
import { bindAnonymousObject, bindObjectCreation, bindWith } from './creation';
import { bindDeclarationExpression } from './deconstruction';
import { bindElementAccess } from './element-access';
import { bindAwait } from './implied-calls';
import { bindLambda } from './lambdas';
import { bindConditionalAccess, bindMemberAccess } from './member-access';
import { bindName, meaningOfType } from './names';
import { adaptable, aggregate, constant, unknown } from './nodes';
import { bindBinary, bindRange, bindUnary } from './operators';
import { bindPattern } from './patterns';
import { bindQuery } from './queries';

/** An expression as a value of its own type. */
export function bindValue(binder: Binder, syntax: Expression): BoundExpression {
  return valueOf(bindOperand(binder, syntax));
}

/** An expression where a value of `type` is wanted. */
export function bindTo(binder: Binder, syntax: Expression, type: Type): BoundExpression {
  return convert(bindOperand(binder, syntax), type, binder);
}

export function bindCondition(binder: Binder, syntax: Expression): BoundExpression {
  return bindTo(binder, syntax, binder.core.keyword('bool'));
}

export function bindOperand(binder: Binder, syntax: Expression): Operand {
  return asOperand(bindMeaning(binder, syntax), syntax);
}

export function asOperand(meaning: Meaning, syntax: Expression): Operand {
  return meaning.kind === 'typeName' || meaning.kind === 'namespace' ? unknown(syntax) : meaning;
}

/** `isInvoked` leaves out the members that cannot be called. */
export function bindMeaning(binder: Binder, syntax: Expression, isInvoked = false): Meaning {
  const { state } = binder;
  const known = state.spilled?.get(syntax);
  if (known) return known;
  state.depth++;
  const meaning =
    syntax.kind === 'name'
      ? bindName(binder, syntax, isInvoked)
      : (state.depth > DEEP && !isInvoked && bindLongChain(binder, syntax)) || dispatch(binder, syntax, isInvoked);
  state.depth--;
  state.listener?.bound(syntax, meaning, binder);
  return meaning;
}

function bindLiteral({ core }: Binder, syntax: Literal): BoundExpression {
  const { literalKind, value } = syntax;
  if (literalKind === 'utf8') return constant(syntax, core.named('System.ReadOnlySpan`1', core.keyword('byte')));
  return constant(syntax, literalKind === 'null' ? NULL_TYPE : core.keyword(literalKind), value);
}

function dispatch(binder: Binder, syntax: Exclude<Expression, { kind: 'name' }>, isInvoked: boolean): Meaning {
  const { core, scope } = binder;
  switch (syntax.kind) {
    case 'memberAccess':
      return bindMemberAccess(binder, syntax, isInvoked);
    case 'invocation':
      return bindInvocation(binder, syntax);
    case 'literal':
      return bindLiteral(binder, syntax);
    case 'binary':
      return bindBinary(binder, syntax);
    case 'assignment':
      return bindAssignment(binder, syntax);
    case 'elementAccess':
      return bindElementAccess(binder, syntax);
    case 'parenthesized':
    case 'checkedExpression':
    case 'ref':
      return bindOperand(binder, syntax.operand);
    case 'unary':
    case 'postfix':
      if (syntax.operator === '++' || syntax.operator === '--') return bindIncrement(binder, syntax);
      return syntax.kind === 'unary' ? bindUnary(binder, syntax) : bindOperand(binder, syntax.operand);
    case 'this':
    case 'base': {
      const isBase = syntax.kind === 'base';
      const type = isBase ? (baseTypeOf(binder.within.type) ?? UNKNOWN) : binder.within.type;
      return { kind: 'this', syntax, type, isBase, isImplicit: false };
    }
    case 'predefinedType':
    case 'aliasQualifiedName':
      return meaningOfType(resolveTypeOrNamespace(syntax, scope), syntax);
    case 'objectCreation':
      return bindObjectCreation(binder, syntax);
    case 'cast':
      return bindCast(binder, syntax);
    case 'as':
      return bindAs(binder, syntax);
    case 'conditional':
      return bindConditional(binder, syntax);
    case 'conditionalAccess':
      return bindConditionalAccess(binder, syntax);
    case 'conditionalReceiver':
      return binder.state.tested ?? unknown(syntax);
    case 'lambda':
      return bindLambda(binder, syntax);
    case 'declarationExpression':
      return bindDeclarationExpression(binder, syntax, 'out');
    case 'interpolatedString': {
      const holes = syntax.holes.map((hole) => bindValue(binder, hole));
      return aggregate('interpolation', syntax, core.keyword('string'), holes);
    }
    case 'arrayCreation':
    case 'stackalloc':
      return bindArrayCreation(binder, syntax);
    case 'collection':
    case 'initializer':
      return bindCollection(binder, syntax);
    case 'tuple':
      return bindTuple(binder, syntax);
    case 'anonymousObject':
      return bindAnonymousObject(binder, syntax);
    case 'with':
      return bindWith(binder, syntax);
    case 'default':
      return bindDefault(syntax, syntax.type && resolveType(syntax.type, scope));
    case 'typeof':
      return constant(syntax, core.named('System.Type'));
    case 'sizeof':
      return constant(syntax, core.keyword('int'), primitiveSize(syntax.type && resolveType(syntax.type, scope)));
    case 'is': {
      const operand = bindValue(binder, syntax.operand);
      const pattern = bindPattern(binder, syntax.pattern, operand);
      return { kind: 'is', syntax, type: core.keyword('bool'), operand, pattern };
    }
    case 'switchExpression':
      return bindSwitchExpression(binder, syntax);
    case 'await':
      return bindAwait(binder, syntax);
    case 'throwExpression': {
      const operand = bindValue(binder, syntax.operand);
      return adaptable(syntax, (type) => ({ kind: 'throwExpression', syntax, type, operand }));
    }
    case 'range':
      return bindRange(binder, syntax);
    case 'query':
      return bindQuery(binder, syntax);
    case 'implicitElementAccess':
    case 'missing':
      return unknown(syntax);
  }
}
