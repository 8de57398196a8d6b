import { type Block, type Exit, type Expression, type LocalFunction, Modifier, type Node } from '../../syntax/ast';
import type { BoundBody, BoundExit, BoundStatement } from '../bound';
import type { CoreTypes } from '../model/core-types';
import { Method } from '../model/members';
import { resolveType } from '../names/resolve';
import { InnerScope, type Scope } from '../names/scope';
import { has } from '../source/modifiers';
import { declareParameters, declareTypeParameters } from '../source/signatures';
import type { Type } from '../symbols';
import { NONE, specialOf, UNKNOWN } from '../types';
import type { Binder } from './binder';
import { bindOperand, bindTo, bindValue } from './expressions';
import { blockOf, bodyOf, statementOf } from './nodes';
import { bindStatements } from './statements';

/** The type of the values in a function's `return` statements. */
export function returnedType(declared: Type, isAsync: boolean, core: CoreTypes): Type {
  if (!isAsync || declared.kind !== 'named') return declared;
  return declared.args[0] ?? core.keyword('void');
}

function wantedBy({ owner: { method }, core }: Binder): Type {
  return returnedType(method.returnType, method.isAsync, core);
}

function bindReturn(binder: Binder, syntax: Node, value: Expression | undefined): BoundExit {
  const isRef = value?.kind === 'ref';
  const node: BoundExit & { value: BoundExit['value'] } = { kind: 'return', syntax, value: undefined, isRef };
  const { openReturns } = binder.owner;
  if (!value) return node;
  if (openReturns) openReturns.push({ node, operand: bindOperand(binder, value) });
  else node.value = isRef ? bindValue(binder, value) : bindTo(binder, value, wantedBy(binder));
  return node;
}

export function bindExit(binder: Binder, syntax: Exit): BoundExit {
  const { kind, value } = syntax;
  if (kind === 'return') return bindReturn(binder, syntax, value);
  let type = binder.core.named('System.Exception');
  if (kind === 'yieldReturn') {
    binder.owner.isIterator = true;
    const { returnType } = binder.owner.method;
    type = returnType.kind === 'named' ? (returnType.args[0] ?? binder.core.keyword('object')) : UNKNOWN;
  }
  return { kind, syntax, value: value && bindTo(binder, value, type), isRef: false };
}

/** The body of the function that `binder` is for, after the `first` statements. */
export function bindFunctionBody(
  binder: Binder,
  code: Block | Expression,
  first: readonly BoundStatement[] = NONE,
): BoundBody {
  let statements: readonly BoundStatement[];
  if (code.kind === 'block') statements = bindStatements(binder, code.statements);
  else if (specialOf(wantedBy(binder)) === 'void') statements = [statementOf(bindValue(binder, code), code)];
  else statements = [bindReturn(binder, code, code)];
  const { method, isIterator } = binder.owner;
  return bodyOf(method, blockOf(code, first.length > 0 ? [...first, ...statements] : statements), isIterator);
}

/** Puts a local function in scope, and gives the way to bind its body when its statement is reached. */
export function declareLocalFunction(binder: Binder, syntax: LocalFunction): () => BoundStatement {
  const typeParameters = declareTypeParameters(syntax.typeParameters, {
    clauses: () => syntax.constraints.map((clause) => ({ clause, scope: () => scope })),
  });
  const scope: Scope = typeParameters.length > 0 ? new InnerScope(binder.scope, typeParameters) : binder.scope;
  let body: BoundBody | undefined;
  const method = new Method({
    name: syntax.name.text,
    containingType: binder.within,
    accessibility: 'private',
    isStatic: binder.state.member.isStatic || has(syntax.modifiers, Modifier.Static),
    refKind: syntax.refKind,
    form: 'localFunction',
    origin: { file: scope.environment.file, syntax: () => syntax, nameSpan: () => syntax.name },
    typeParameters,
    parameters: () => declareParameters(() => syntax.parameters, scope),
    returnType: () => resolveType(syntax.returnType, scope),
    isAsync: has(syntax.modifiers, Modifier.Async),
    containingMethod: binder.owner.method,
    body: () => body,
  });
  binder.add(method);
  return () => {
    if (!syntax.body) return blockOf(syntax, NONE);
    body = bindFunctionBody(binder.inside(method, scope), syntax.body);
    return { kind: 'localFunction', syntax, body };
  };
}
