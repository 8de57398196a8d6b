import type { AnonymousObject, Assignment, Expression, Initializer, ObjectCreation, With } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { convert, invokeMethodOf, type Operand } from '../conversions/operand';
import { isAccessible } from '../names/members';
import { resolveType } from '../names/resolve';
import type { Argument, Candidate, Match } from '../overloads/applicability';
import { resolveOverloads } from '../overloads/resolve';
import type { MethodSymbol, Type } from '../symbols';
import { NONE, nullablePayload } from '../types';
import { anonymousType } from './anonymous-types';
import { bindArguments, boundArguments, operandsOf } from './arguments';
import type { Binder } from './binder';
import { impliedName } from './collections';
import { elementOf } from './element-access';
import { bindOperand, bindTo, bindValue } from './expressions';
import { impliedCall } from './implied-calls';
import { readMember } from './member-access';
import { adaptable, aggregate, assignment, byValue, placeholder, unknown } from './nodes';

export function resolveConstructor(binder: Binder, container: Type, args: readonly Argument[]): Match | undefined {
  if (container.kind !== 'named') return undefined;
  const root = container.definition;
  const candidates: Candidate[] = [];
  for (const member of root.membersNamed('.ctor')) {
    if (member.kind !== 'method' || !isAccessible(member, binder)) continue;
    // `new S()` never means a constructor whose parameters are all optional.
    if (root.typeKind === 'struct' && args.length === 0 && member.parameters.length > 0) continue;
    candidates.push({ member, container, root });
  }
  const matches = resolveOverloads(candidates, { args }, binder);
  return matches.length === 1 ? matches[0] : undefined;
}

export function bindObjectCreation(binder: Binder, syntax: ObjectCreation): Operand {
  const args = bindArguments(binder, syntax.args);
  if (syntax.type) return create(binder, syntax, resolveType(syntax.type, binder.scope), args);
  return adaptable(syntax, (target) =>
    convert(create(binder, syntax, nullablePayload(target) ?? target, args), target, binder),
  );
}

function create(binder: Binder, syntax: ObjectCreation, type: Type, args: readonly Argument[]): BoundExpression {
  if (args.length === 1 && invokeMethodOf(type)) return convert(args[0].operand, type, binder);
  const match = resolveConstructor(binder, type, args);
  const bound = match ? boundArguments(binder, match, { args }) : NONE;
  const initializers: BoundExpression[] = match || args.length === 0 ? [] : [unknown(syntax, operandsOf(args))];
  if (syntax.initializer)
    initialize(binder, syntax.initializer, placeholder('initialized', syntax, type), initializers);
  return {
    kind: 'new',
    syntax,
    type,
    method: match?.candidate.member as MethodSymbol | undefined,
    args: bound,
    initializers,
  };
}

function initialize(binder: Binder, syntax: Initializer, object: BoundExpression, steps: BoundExpression[]): void {
  for (const element of syntax.elements) {
    if (isMemberInitializer(element)) {
      initializeMember(binder, element, object, steps);
    } else {
      const items = element.kind === 'initializer' ? element.elements : [element];
      const args = items.map((item) => byValue(bindOperand(binder, item)));
      steps.push(impliedCall(binder, element, object, 'Add', args) ?? unknown(element, operandsOf(args)));
    }
  }
}

function isMemberInitializer(syntax: Expression): syntax is Assignment {
  if (syntax.kind !== 'assignment' || syntax.operator) return false;
  return syntax.left.kind === 'name' || syntax.left.kind === 'implicitElementAccess';
}

function initializeMember(binder: Binder, syntax: Assignment, object: BoundExpression, steps: BoundExpression[]): void {
  const { left, right } = syntax;
  const target =
    left.kind === 'implicitElementAccess'
      ? elementOf(binder, left, object, bindArguments(binder, left.args))
      : readMember(binder, left, object, impliedName(left)!);
  if (right.kind === 'initializer') {
    if (left.kind === 'implicitElementAccess') steps.push(target);
    initialize(binder, right, placeholder('initialized', left, target.type, target), steps);
  } else {
    const isRef = right.kind === 'ref';
    steps.push(
      assignment(syntax, target, isRef ? bindValue(binder, right) : bindTo(binder, right, target.type), isRef),
    );
  }
}

export function bindWith(binder: Binder, syntax: With): BoundExpression {
  const operand = bindValue(binder, syntax.operand);
  const initializers: BoundExpression[] = [];
  initialize(binder, syntax.initializer, placeholder('initialized', syntax, operand.type), initializers);
  return { kind: 'with', syntax, type: operand.type, operand, initializers };
}

export function bindAnonymousObject(binder: Binder, syntax: AnonymousObject): BoundExpression {
  const names = syntax.members.map((member) => impliedName(member.kind === 'assignment' ? member.left : member) ?? '');
  const values = syntax.members.map((member) =>
    bindValue(binder, member.kind === 'assignment' ? member.right : member),
  );
  const types = values.map(({ type }) => type);
  return aggregate('anonymous', syntax, anonymousType(names, types, binder.core), values);
}
