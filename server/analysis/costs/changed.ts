import { type BoundBody, type BoundExpression, type Variable, walkBound } from '../../semantics';
import type { Analysis, Callee } from '../analysis';
import type { Copy } from '../copies/finder';
import { demandsOn } from '../flow/variables';
import { copiesStoredValue } from './accesses';
import { changedTemporaries } from './partial-reads';

/** The copies of stored structs that something then writes to: in place, or in the variable that gets them. */
export function changedCopiesIn(body: BoundBody, analysis: Analysis): ReadonlySet<Copy> {
  const { copies, locals } = analysis.copiesIn(body);
  const writes = (callee: Callee): boolean => analysis.effectsOf(callee).self.writes.length > 0;
  const isWritten = (variable: Variable | undefined): boolean => {
    const own = variable?.refKind === 'none' ? variable.owner.body : undefined;
    return (
      !!own &&
      demandsOn(variable!, own).some(({ kind, expression, method }) => {
        // `p = other` replaces the copy, and `p.X = 1` changes it.
        if (kind === 'assignment')
          return expression.kind !== 'variable' || analysis.memoFor(own, compoundTargets).has(expression);
        return kind === 'call' ? writes(method!) : kind === 'reference';
      })
    );
  };
  const isKeptAndWritten = (value: BoundExpression): boolean =>
    locals.changed.size > 0 && isWritten(analysis.memoFor(body, variablesByValue).get(value));

  const isChanged = (copy: Copy): boolean => {
    const { node, expression, invocation } = copy;
    switch (copy.kind) {
      case 'defensive':
        return !!invocation && writes(invocation);
      case 'access':
        return (
          (analysis.memoFor(body, changedTemporaries).has(expression) || isKeptAndWritten(expression)) &&
          copiesStoredValue(copy)
        );
      case 'assignment':
        return isKeptAndWritten(expression);
      case 'foreach':
        return node.kind === 'foreach' && isWritten(node.variable);
      case 'argument':
        return isWritten(copy.parameter);
      case 'hidden':
        return node.kind === 'using' && node.dispose?.kind === 'call' && writes(node.dispose.method);
      default:
        return false;
    }
  };
  return new Set(copies.filter(isChanged));
}

/** For each value that is put into a variable, that variable. */
function variablesByValue(body: BoundBody): ReadonlyMap<BoundExpression, Variable> {
  const variables = new Map<BoundExpression, Variable>();
  walkBound(body.block, (node) => {
    if (node.kind === 'declaration' && node.initializer) variables.set(node.initializer, node.variable);
    if (node.kind === 'assignment' && node.target.kind === 'variable') variables.set(node.value, node.target.variable);
  });
  return variables;
}

/** The `p` of `p += step`. */
function compoundTargets(body: BoundBody): ReadonlySet<BoundExpression> {
  const targets = new Set<BoundExpression>();
  walkBound(body.block, (node) => void (node.kind === 'compound' && targets.add(node.target)));
  return targets;
}
