// Neither walk recurses, so a chain of any length is safe.
import type { Deferred, Node, Span } from './ast';
import { forEachChild, visitChildren } from './children';
import { NONE } from './none';
import { lastStartingBy } from './sorted';
import type { SyntaxTree } from './tree';

/** Calls `visit` for `root` and all below it, parents first, in source order. Returning `false` skips the children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  const push = (child: Node): void => void pending.push(child);
  for (let node; (node = pending.pop());) {
    if (visit(node) === false) continue;
    const first = pending.length;
    forEachChild(node, push);
    for (let i = first, j = pending.length - 1; i < j; i++, j--) {
      const child = pending[i];
      pending[i] = pending[j];
      pending[j] = child;
    }
  }
}

/**
 * The nodes that contain `span`, outermost first. An empty span at a node's end is within it, unless the next node
 * starts there. Only the body that holds the span is parsed.
 */
export function ancestorsAt(tree: SyntaxTree, span: Span): Node[] {
  const contains = (outer: Span): boolean => outer.start <= span.start && span.end <= outer.end;
  const ancestors: Node[] = [];
  let next: Node | undefined = tree.root;
  const consider = (child: Node): void => {
    // What stands for the receiver of `?.` has that receiver's span, but not its text.
    const isInReceiver = next && ancestors.at(-1)?.kind === 'conditionalAccess';
    if (contains(child) && !isInReceiver) next = child;
  };
  const considerBody = (code: Deferred<Node>): void => {
    if (contains(code)) consider(code.node);
  };
  while (next) {
    const node: Node = next;
    ancestors.push(node);
    next = undefined;
    // A file may declare thousands of types, so its members are searched and not listed.
    const members: readonly Node[] = node.kind === 'compilationUnit' || node.kind === 'namespace' ? node.members : NONE;
    const member: Node | undefined = members[lastStartingBy(members, span.start)];
    if (member && span.end < member.end) next = member;
    else visitChildren(node, consider, considerBody);
  }
  return ancestors;
}
