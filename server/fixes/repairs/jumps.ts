import { forEachChild } from '../../syntax';
import type { Node } from '../../syntax/ast';

export const LOOPS: ReadonlySet<Node['kind']> = new Set(['while', 'do', 'for', 'foreach'] as const);

const EXITS: ReadonlySet<Node['kind']> = new Set(['return', 'throw', 'goto', 'yieldBreak', 'yieldReturn'] as const);

/** Whether control can leave the statement other than at its end. */
export function hasJumpOut(root: Node, isInLoop = false, isInSwitch = false): boolean {
  if (root.kind === 'break') return !isInLoop && !isInSwitch;
  if (root.kind === 'continue') return !isInLoop;
  if (root.kind === 'lambda' || root.kind === 'localFunction') return false;
  let found = EXITS.has(root.kind);
  forEachChild(root, (child) => {
    found ||= hasJumpOut(child, isInLoop || LOOPS.has(root.kind), isInSwitch || root.kind === 'switch');
  });
  return found;
}

/** Whether a block ends by going elsewhere. With `leavesLoop`, a `continue` does not count. */
export function endsInJump(node: Node, leavesLoop: boolean): boolean {
  const last = 'statements' in node ? node.statements.at(-1)?.kind : undefined;
  return last === 'continue' ? !leavesLoop : ['return', 'throw', 'break', 'yieldBreak'].includes(last ?? '');
}
