import type { BoundBody, BoundExpression, MethodSymbol, ParameterSymbol, Variable } from '../../semantics';
import type { Analysis } from '../analysis';
import type { Copy } from '../copies/finder';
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
