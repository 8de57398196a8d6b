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

/** The nodes that hold `node`, innermost first. */
export function ancestorsOf(node: BoundNode, body: BoundBody): BoundNode[] {
  const ancestors: BoundNode[] = [];
  let isFound = false;
  const visit = (each: BoundNode): void => {
    if (isFound || (isFound = each === node)) return;
    forEachBoundChild(each, visit);
    if (isFound) ancestors.push(each);
  };
  visit(body.block);
  return ancestors;
}

/** The method, lambda or local function that holds `node` directly. */
export function ownerOf(node: BoundNode, body: BoundBody): MethodSymbol {
  const inner = ancestorsOf(node, body).find((each) => each.kind === 'lambda' || each.kind === 'localFunction');
  return (inner?.body ?? body).method;
}
