import { ancestorsAt } from '../syntax';
import type { Node, Span } from '../syntax/ast';
import type { SyntaxTree } from '../syntax/tree';
import { at, contains, touches } from '../syntax/spans';

/** The pieces of code that stand or fall together: statements, and the heads of members. */
const UNITS: ReadonlySet<Node['kind']> = new Set([
  ...(['block', 'expressionStatement', 'localDeclaration', 'localFunction', 'return', 'throw', 'yieldReturn'] as const),
  ...(['if', 'while', 'do', 'for', 'foreach', 'switch', 'using', 'lock', 'fixed', 'try', 'goto'] as const),
  ...(['field', 'method', 'property', 'accessor'] as const),
]);

export const isUnit = (node: Node): boolean => UNITS.has(node.kind);

function unitAt(tree: SyntaxTree, offset: number): Node | undefined {
  return ancestorsAt(tree, at(offset)).findLast(isUnit);
}

export function hasSyntaxError(tree: SyntaxTree, span: Span): boolean {
  return tree.problems().some((problem) => touches(problem, span));
}

/** Whether the statement around `span` has a syntax error of its own, rather than in a statement nested in it. */
export function isInBrokenStatement(tree: SyntaxTree, span: Span): boolean {
  if (tree.problems().length === 0) return false;
  const unit = unitAt(tree, span.start);
  if (!unit) return false;
  return tree
    .problems()
    .filter((problem) => touches(problem, unit))
    .some(
      (problem) =>
        contains(span, problem) ||
        unitAt(tree, problem.start) === unit ||
        // What is missing at the end of a statement is reported just past it.
        (problem.start === unit.end && unitAt(tree, problem.start - 1) === unit),
    );
}
