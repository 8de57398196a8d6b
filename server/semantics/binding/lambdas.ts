import { type Expression, type Lambda, Modifier } from '../../syntax/ast';
import type { BoundBlock, BoundBody, BoundExpression } from '../bound';
import {
  convert,
  convertsImplicitly,
  type DelegateParameter,
  type Operand,
  type PendingFunction,
  signatureOf,
  valueOf,
} from '../conversions/operand';
import { mayBeSame } from '../conversions/standard';
import { Method } from '../model/members';
import { resolveType } from '../names/resolve';
import { bestCommonType } from '../overloads/inference';
import { has } from '../source/modifiers';
import { declareParameters } from '../source/signatures';
import type { Type } from '../symbols';
import { isNamed, NONE, sameTypes, specialOf, UNKNOWN } from '../types';
import type { Binder, OpenReturn } from './binder';
import { holdsAnyDelegate, naturalDelegateType } from './delegates';
import { bindOperand } from './expressions';
import { returnedType } from './functions';
import { blockOf, bodyOf, statementOf } from './nodes';
import { bindBlock } from './statements';

/** Overloads try a lambda with several parameter types, and so each lambda in it. Past this, trials give "unknown". */
const MAX_BINDINGS = 300;

/** A lambda's body, bound for one list of parameter types. What it returns is not converted yet. */
interface Trial {
  readonly types: readonly Type[];
  readonly method: Method;
  readonly code: BoundBlock | Operand;
  readonly returns: readonly OpenReturn[];
  readonly results: readonly Operand[];
  readonly outcome: { returnType: Type; body: BoundBody | undefined };
}

export function bindLambda(binder: Binder, syntax: Lambda): PendingFunction {
  return new PendingLambda(binder, syntax);
}

const STATEMENTS = new Set(['invocation', 'assignment', 'objectCreation', 'await', 'throwExpression', 'missing']);

function isStatement(syntax: Expression): boolean {
  if (syntax.kind === 'conditionalAccess') return isStatement(syntax.whenNotNull);
  if (syntax.kind === 'unary' || syntax.kind === 'postfix') return syntax.operator === '++' || syntax.operator === '--';
  return STATEMENTS.has(syntax.kind);
}

class PendingLambda implements PendingFunction {
  readonly kind = 'pending';
  readonly form = 'function';
  readonly isLambda = true;
  readonly type = undefined;
  readonly parameterTypes: readonly Type[] | undefined;
  private readonly isAsync: boolean;
  private readonly trials: Trial[] = [];

  constructor(
    private readonly binder: Binder,
    readonly syntax: Lambda,
  ) {
    const { parameters } = syntax;
    this.isAsync = has(syntax.modifiers, Modifier.Async);
    this.parameterTypes = parameters?.every(({ type }) => type)
      ? parameters.map(({ type }) => resolveType(type!, binder.scope))
      : undefined;
  }

  private typesFor(parameters: readonly DelegateParameter[]): readonly Type[] {
    return this.parameterTypes ?? this.syntax.parameters?.map((_, i) => parameters[i]?.type ?? UNKNOWN) ?? NONE;
  }

  private known(types: readonly Type[]): Trial | undefined {
    return this.trials.find((trial) => sameTypes(trial.types, types));
  }

  private tryWith(parameters: readonly DelegateParameter[]): Trial | undefined {
    const types = this.typesFor(parameters);
    const { lambdaDepth, lambdaBindings } = this.binder.state;
    return this.known(types) ?? (lambdaDepth > 0 && lambdaBindings > MAX_BINDINGS ? undefined : this.bind(types));
  }

  private bind(types: readonly Type[]): Trial {
    const { binder, syntax } = this;
    const { state, scope } = binder;
    const outcome: Trial['outcome'] = { returnType: UNKNOWN, body: undefined };
    const method = new Method({
      name: 'lambda',
      containingType: binder.within,
      accessibility: 'private',
      isStatic: state.member.isStatic,
      refKind: syntax.refKind,
      form: 'lambda',
      origin: { file: scope.environment.file, syntax: () => syntax, nameSpan: () => syntax },
      parameters: () =>
        declareParameters(() => syntax.parameters ?? NONE, scope).map((p, i) => ({ ...p, type: types[i] })),
      returnType: () => outcome.returnType,
      isAsync: this.isAsync,
      containingMethod: binder.owner.method,
      body: () => outcome.body,
    });
    const returns: OpenReturn[] = [];
    const inner = binder.inside(method, scope, returns);
    state.lambdaBindings = state.lambdaDepth++ === 0 ? 0 : state.lambdaBindings + 1;
    const code = syntax.body.kind === 'block' ? bindBlock(inner, syntax.body) : bindOperand(inner, syntax.body);
    state.lambdaDepth--;
    const isVoid = code.kind !== 'block' && code.type !== undefined && specialOf(code.type) === 'void';
    const results = code.kind === 'block' ? returns.map(({ operand }) => operand) : isVoid ? NONE : [code];
    const trial = { types, method, code, returns, results, outcome };
    this.trials.push(trial);
    return trial;
  }

  returnTypeFor(parameters: readonly DelegateParameter[]): Type | undefined {
    const { binder, syntax } = this;
    if (syntax.returnType) return resolveType(syntax.returnType, binder.scope);
    if (syntax.parameters && syntax.parameters.length !== parameters.length) return undefined;
    const results = this.tryWith(parameters)?.results;
    if (!results) return UNKNOWN;
    if (results.length === 0)
      return this.isAsync ? binder.core.named('System.Threading.Tasks.Task') : binder.core.keyword('void');
    const type = bestCommonType(results, binder);
    return type && this.isAsync ? binder.core.named('System.Threading.Tasks.Task`1', type) : type;
  }

  convertsTo(target: Type): boolean {
    const { binder, syntax } = this;
    const signature = signatureOf(target);
    if (!signature) return this.parameterTypes !== undefined && holdsAnyDelegate(target);
    const { parameters, returnType } = signature;
    if (syntax.parameters && syntax.parameters.length !== parameters.length) return false;
    if (syntax.parameters?.some(({ refKind }, i) => (refKind === 'none') !== (parameters[i].refKind === 'none')))
      return false;
    if (this.parameterTypes?.some((type, i) => !mayBeSame(type, parameters[i].type))) return false;
    if (this.isAsync && !mayBeAsync(returnType)) return false;
    const wanted = returnedType(returnType, this.isAsync, binder.core);
    if (specialOf(wanted) === 'void' && syntax.body.kind !== 'block') return isStatement(syntax.body);
    const trial = wanted.kind === 'unknown' ? undefined : this.tryWith(parameters);
    if (!trial) return true;
    if (specialOf(wanted) === 'void') return trial.results.length === 0;
    if (trial.results.length === 0) return trial.code.kind === 'block' && neverEnds(trial.code);
    return trial.results.every((result) => convertsImplicitly(result, wanted, binder));
  }

  finish(target: Type | undefined): BoundExpression {
    const { binder, syntax } = this;
    const signature = target && signatureOf(target);
    const types = this.typesFor(signature?.parameters ?? NONE);
    const { method, code, returns, outcome } = this.known(types) ?? this.bind(types);
    const isNatural = !signature && target?.kind !== 'unknown' && this.parameterTypes !== undefined;
    outcome.returnType =
      signature?.returnType ?? (isNatural ? this.returnTypeFor(method.parameters) : undefined) ?? UNKNOWN;
    const wanted = returnedType(outcome.returnType, this.isAsync, binder.core);
    for (const { node, operand } of returns) node.value = convert(operand, wanted, binder);
    const block = code.kind === 'block' ? code : this.expressionBody(code, wanted);
    outcome.body = bodyOf(method, block);
    const type = signature
      ? target
      : isNatural
        ? naturalDelegateType(method.parameters, outcome.returnType, binder.core)
        : UNKNOWN;
    return { kind: 'lambda', syntax, type, body: outcome.body };
  }

  private expressionBody(code: Operand, wanted: Type): BoundBlock {
    const syntax = this.syntax.body;
    if (specialOf(wanted) === 'void' || (code.type && specialOf(code.type) === 'void')) {
      return blockOf(syntax, [statementOf(valueOf(code), syntax)]);
    }
    return blockOf(syntax, [
      { kind: 'return', syntax, value: convert(code, wanted, this.binder), isRef: syntax.kind === 'ref' },
    ]);
  }
}

function mayBeAsync(returnType: Type): boolean {
  if (returnType.kind !== 'named') return returnType.kind === 'unknown';
  const { definition } = returnType;
  if (definition.special) return definition.special === 'void';
  return isNamed(returnType, 'System.Threading.Tasks.Task') || definition.membersNamed('GetAwaiter').length > 0;
}

/** A body with no `return` suits any result type if it ends in a `throw` or an endless loop. */
function neverEnds({ statements }: BoundBlock): boolean {
  const last = statements.at(-1);
  return last?.kind === 'throw' || (last?.kind === 'loop' && (!last.condition || last.condition.kind === 'constant'));
}
