import type { BoundBody, BoundCall, BoundExpression, MethodSymbol, ParameterSymbol, Variable } from '../../semantics';
import { walkBound } from '../../semantics';
import type { Analysis } from '../analysis';
import type { Copy } from '../copies/finder';
import { isDispatched, SELF } from '../effects/model';
import { isInline, returnsVoid } from '../storage/traits';
import { wordsOf } from '../storage/words';

const DEEPEST_CALL = 2;
const KEEPING_VERBS = new Set(['add', 'insert', 'enqueue', 'push', 'set', 'append']);

/** The copies by which a body puts all of a variable into a field, an element or a collection. */
export function storesOf(variable: Variable | 'this', body: BoundBody, analysis: Analysis, depth = 0): Copy[] {
  const isVariable = (node: BoundExpression): boolean =>
    (node.kind === 'variable' ? node.variable : node.kind) === variable;
  return analysis.copiesIn(body).copies.filter((copy) => isVariable(copy.expression) && keeps(copy, analysis, depth));
}

/** Whether a method may store all of what it is lent: itself, in a callee that it lends it on to, or in code that we cannot see. */
export function mayStoreLent(method: MethodSymbol, slot: number, analysis: Analysis, depth = 0): boolean {
  const { body } = method;
  if (!body || depth > DEEPEST_CALL) return false;
  const lent = slot === SELF ? 'this' : method.parameters[slot];
  const isLent = (node: BoundExpression | undefined): boolean =>
    (node?.kind === 'variable' ? node.variable : node?.kind) === lent;
  const storesIt = (call: BoundCall): boolean =>
    (isLent(call.receiver) && mayStoreLent(call.method, SELF, analysis, depth + 1)) ||
    call.args.some(({ value, refKind, parameter }) => {
      if (!isLent(value)) return false;
      if (!call.method.body || isDispatched(call.method)) return refKind === 'none' && returnsVoid(call.method);
      return refKind !== 'none' && mayStoreLent(call.method, parameter.ordinal, analysis, depth + 1);
    });
  let isFound = storesOf(lent, body, analysis).length > 0;
  walkBound(
    body.block,
    (node) =>
      !(isFound ||= node.kind === 'unknown' ? node.operands.some(isLent) : node.kind === 'call' && storesIt(node)),
  );
  return isFound;
}

function keeps({ kind, node, invocation, parameter }: Copy, analysis: Analysis, depth: number): boolean {
  if (node.kind === 'aggregate') return node.form !== 'tuple';
  if (node.kind === 'new') return kind === 'argument' && !isInline(node.type);
  if (kind === 'assignment' && node.kind === 'assignment') {
    return node.target.kind !== 'variable' || node.target.variable.refKind !== 'none';
  }
  return (
    kind === 'argument' && !!invocation && !!parameter && keepsArgument(invocation.method, parameter, analysis, depth)
  );
}

function keepsArgument(method: MethodSymbol, parameter: ParameterSymbol, analysis: Analysis, depth: number): boolean {
  if (method.body) return depth < DEEPEST_CALL && storesOf(parameter, method.body, analysis, depth + 1).length > 0;
  if (parameter.type.kind !== 'typeParameter' || method.isStatic) return false;
  const [verb, next] = wordsOf(method.name);
  return verb === 'try' ? KEEPING_VERBS.has(next) : KEEPING_VERBS.has(verb) && (returnsVoid(method) || verb === 'add');
}
