import { looksUp, originOf } from '../../analysis/copies/provenance';
import { isInline } from '../../analysis/storage/traits';
import type { BoundNode, BoundVariable } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import type { Node } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { siteOf } from '../edit/sites';
import { changesOf } from './changes';
import { LOOPS } from './jumps';
import { maySeeChange } from './member-chains';
import { isVariable, type Scope, someNode } from './scope';

const SIMPLE: readonly Node['kind'][] = ['expressionStatement', 'localDeclaration', 'return'];
const isDeferred = ({ kind }: Node): boolean => kind === 'lambda' || kind === 'localFunction';

/** Whether other code can run after this use, and read what it changes of the variable. */
export function isReadLater(use: BoundVariable, scope: Scope): boolean {
  const { variable, syntax } = use;
  const { file, body } = scope;
  const statement = siteOf(file, body, syntax)?.node;
  const own = statement && SIMPLE.includes(statement.kind) ? statement : syntax;
  const declared = variable.location?.start ?? 0;
  const repeated = ancestorsAt(file.tree, syntax).find(
    (outer) => (LOOPS.has(outer.kind) || isDeferred(outer)) && outer.start > declared,
  );
  const isLater = (node: BoundNode): boolean =>
    node.syntax.start >= (repeated?.start ?? own.end) ||
    ancestorsAt(file.tree, node.syntax).some((outer) => isDeferred(outer) && outer.start > declared);
  return someNode(
    body.block,
    (node) =>
      node.kind === 'variable' &&
      node.variable === variable &&
      !contains(own, node.syntax) &&
      isLater(node) &&
      maySeeChange(node, use, scope),
  );
}

/** Whether the variable is itself a copy of stored state, and nothing reads this change of it, which would be lost too. */
export function isDeadCopy(use: BoundVariable, scope: Scope): boolean {
  const { variable } = use;
  if (variable.refKind !== 'none' || !isInline(variable.type) || isReadLater(use, scope)) return false;
  if (variable.kind === 'parameter' || variable.form === 'foreach') return true;
  return changesOf(variable, scope).origins.some(({ source, call }) => {
    const filled = call?.args.find(({ value }) => isVariable(value, variable));
    return filled ? looksUp(call!.method, filled.parameter) : !!source && originOf(source, variable.owner) === 'stored';
  });
}
