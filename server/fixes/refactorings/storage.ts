import { storageOf } from '../../analysis';
import { sameAccess } from '../../analysis/storage/spelling';
import { isInline } from '../../analysis/storage/traits';
import { type BoundExpression, type BoundNode, type MethodSymbol, walkBound } from '../../semantics';
import type { LocalVariable } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { targetsOf } from '../repairs/repeatable';

/** An expression, then each struct that it lies in, outwards. */
export function withHolders(expression: BoundExpression): BoundExpression[] {
  const isPart =
    expression.kind === 'inlineElement' || (expression.kind === 'field' && expression.field.refKind === 'none');
  const holder = isPart ? expression.receiver : undefined;
  const isInside = holder && (isInline(holder.type) || expression.kind === 'inlineElement');
  return isInside ? [expression, ...withHolders(holder)] : [expression];
}

/** The declarator of a local that is declared with no value. */
export function bareDeclaratorOf(root: BoundExpression): LocalVariable | undefined {
  if (root.kind !== 'variable' || root.variable.syntax?.kind !== 'localDeclaration') return undefined;
  const { syntax, name } = root.variable;
  return syntax.variables.find((each) => each.name.text === name && !each.initializer);
}

function startsUnassigned(root: BoundExpression, owner: MethodSymbol): boolean {
  if (root.kind === 'variable') return root.variable.refKind === 'out' || bareDeclaratorOf(root) !== undefined;
  const { syntax } = owner;
  const isBuilding = syntax?.kind === 'method' && syntax.form === 'constructor' && !syntax.initializer;
  return root.kind === 'this' && isInline(root.type) && isBuilding;
}

/**
 * Whether the compiler may find the storage unassigned where the expression stands, and so allow only writes to it.
 * `assignedBy` tells what a statement assigns whole.
 */
export function mayBeUnassigned(
  expression: BoundExpression,
  owner: MethodSymbol,
  assignedBy: (node: BoundNode) => readonly BoundExpression[] = targetsOf,
): boolean {
  if (!startsUnassigned(storageOf(expression, owner).root, owner)) return false;
  const holders = withHolders(expression);
  const assigns = (statement: BoundNode): boolean =>
    statement.kind === 'expression' &&
    statement.syntax.end <= expression.syntax.start &&
    assignedBy(statement.expression).some((target) => holders.some((holder) => sameAccess(holder, target)));
  let isAssigned = false;
  walkBound(owner.body!.block, (node) => {
    if (node.kind === 'block' && node.statements.some(({ syntax }) => contains(syntax, expression.syntax))) {
      isAssigned ||= node.statements.some(assigns);
    }
    return !isAssigned && !('type' in node);
  });
  return !isAssigned;
}
