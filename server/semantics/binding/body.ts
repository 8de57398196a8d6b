import type { ConstantValue } from '../../metadata/model';
import type * as A from '../../syntax/ast';
import type { BoundBody, BoundStatement } from '../bound';
import { constantOf } from '../constants';
import { valueOf } from '../conversions/operand';
import { baseTypeOf } from '../hierarchy';
import { Method } from '../model/members';
import type { Scope } from '../names/scope';
import type { FieldSymbol, MethodSymbol, TypeDefinition } from '../symbols';
import { NONE, UNKNOWN } from '../types';
import { bindArguments, operandsOf } from './arguments';
import { Binder, type BindingListener } from './binder';
import { callNode } from './calls';
import { bindDefault } from './casts';
import { resolveConstructor } from './creation';
import { bindTo, bindValue } from './expressions';
import { bindFunctionBody } from './functions';
import { assignment, blockOf, bodyOf, implicitThis, ownField, statementOf, unknown, variableNode } from './nodes';

/** The ways into the binder, one for each kind of code that a declaration holds. */

export function bindMemberBody(
  method: MethodSymbol,
  scope: Scope,
  syntax: A.MethodDeclaration | A.Accessor | A.TopLevelProgram,
  listener?: BindingListener,
): BoundBody {
  const binder = Binder.forMember(method, scope, listener);
  const chained = syntax.kind === 'method' ? syntax.initializer : undefined;
  const first = chained ? [bindChainedCall(binder, chained, chained.target, chained.args)] : NONE;
  return bindFunctionBody(binder, syntax.body!.node, first);
}

function bindChainedCall(
  binder: Binder,
  syntax: A.Node,
  target: 'this' | 'base',
  list: readonly A.Argument[],
): BoundStatement {
  const self = binder.within.type;
  const args = bindArguments(binder, list);
  const receiver = implicitThis(binder, syntax);
  const match = resolveConstructor(binder, target === 'this' ? self : (baseTypeOf(self) ?? UNKNOWN), args);
  if (match) return statementOf(callNode(binder, syntax, receiver, match, { args }));
  if (binder.within.typeKind === 'struct' && args.length === 0) {
    return statementOf(assignment(syntax, receiver, valueOf(bindDefault(syntax, self))));
  }
  return statementOf(unknown(syntax, [receiver, ...operandsOf(args)]));
}

export function bindInitializerBody(
  method: MethodSymbol,
  scope: Scope,
  field: FieldSymbol,
  syntax: A.Expression,
  listener?: BindingListener,
): BoundBody {
  const binder = Binder.forMember(method, scope, listener);
  const isRef = syntax.kind === 'ref';
  const value = isRef ? bindValue(binder, syntax) : bindTo(binder, syntax, field.type);
  const statement = statementOf(assignment(syntax, ownField(binder, syntax, field), value, isRef));
  return bodyOf(method, blockOf(syntax, [statement]));
}

/** Calls the base constructor, and in a record stores each parameter in its property. */
export function bindPrimaryConstructorBody(
  method: MethodSymbol,
  scope: Scope,
  syntax: A.TypeDeclaration,
  listener?: BindingListener,
): BoundBody {
  const binder = Binder.forMember(method, scope, listener);
  const { baseArguments, baseTypes, name } = syntax;
  const statements = baseArguments ? [bindChainedCall(binder, baseTypes[0] ?? name, 'base', baseArguments)] : [];
  for (const parameter of method.parameters) {
    const [member] = binder.within.membersNamed(parameter.name);
    const at = parameter.syntax?.name;
    if (at && member?.kind === 'property' && member.isImplicit && member.backingField) {
      statements.push(
        statementOf(assignment(at, ownField(binder, at, member.backingField), variableNode(at, parameter))),
      );
    }
  }
  return bodyOf(method, blockOf(name, statements));
}

/** The value of a constant expression that stands in no body, such as an attribute's argument. */
export function evaluateConstant(
  syntax: A.Expression,
  containingType: TypeDefinition,
  scope: Scope,
): ConstantValue | undefined {
  if (syntax.kind === 'literal') return syntax.value;
  return constantOf(bindValue(binderOutsideBodies(containingType, scope), syntax));
}

export function binderOutsideBodies(containingType: TypeDefinition, scope: Scope, listener?: BindingListener): Binder {
  const method = new Method({
    name: '',
    containingType,
    accessibility: 'private',
    isStatic: true,
    form: 'initializer',
    returnType: () => UNKNOWN,
  });
  return Binder.forMember(method, scope, listener);
}
