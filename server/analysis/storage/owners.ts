import { type BoundBody, type BoundNode, forEachBoundChild, type MethodSymbol } from '../../semantics';

/** Visits every node of a body, with the method, lambda or local function that holds it directly. */
export function walkWithOwner(body: BoundBody, visit: (node: BoundNode, owner: MethodSymbol) => void): void {
  const step = (node: BoundNode): void => {
    visit(node, body.method);
    if (node.kind === 'lambda' || node.kind === 'localFunction') walkWithOwner(node.body, visit);
    else forEachBoundChild(node, step);
  };
  step(body.block);
}
