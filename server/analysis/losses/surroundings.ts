import type { BoundBody, BoundExpression, BoundNode, BoundStatement } from '../../semantics';
import { forEachBoundChild, walkBound } from '../../semantics';
import { sourcesOf } from '../copies/provenance';
import { wordsOf } from '../storage/words';

/** What the code around a change says about it. */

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

/** Whether both name the same storage, going by their spelling. */
export function sameAccess(a: BoundExpression | undefined, b: BoundExpression | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.kind === 'placeholder' && a.source) return sameAccess(a.source, b);
  if (b.kind === 'placeholder' && b.source) return sameAccess(a, b.source);
  if (a.kind !== b.kind || identityOf(a) === undefined || identityOf(a) !== identityOf(b)) return false;
  const [left, right] = [childrenOf(a), childrenOf(b)];
  return left.length === right.length && left.every((child, i) => sameAccess(child, right[i]));
}

function identityOf(node: BoundExpression): unknown {
  switch (node.kind) {
    case 'variable':
      return node.variable;
    case 'field':
      return node.field;
    case 'property':
      return node.property;
    case 'call':
      return node.method;
    case 'constant':
      return node.value;
    case 'operator':
      return node.operator;
    case 'this':
    case 'arrayElement':
    case 'pointerElement':
    case 'inlineElement':
    case 'conversion':
      return node.kind;
    default:
      return undefined;
  }
}

function childrenOf(node: BoundExpression): BoundExpression[] {
  const children: BoundExpression[] = [];
  forEachBoundChild(node, (child) => children.push(child as BoundExpression));
  return children;
}

/** An access, then what that is taken from, and so on: `a.b[0]`, `a.b`, `a`. */
export function chainOf(expression: BoundExpression): BoundExpression[] {
  const chain: BoundExpression[] = [];
  for (let link: BoundExpression | undefined = expression; link && link.kind !== 'this';) {
    if (link.kind !== 'placeholder') chain.push(link);
    const extended: BoundExpression | undefined =
      link.kind === 'call' && link.args[0]?.isReceiver ? link.args[0].value : undefined;
    link = extended ?? ('receiver' in link ? link.receiver : sourcesOf(link)?.[0]);
  }
  return chain;
}

export function mentions(node: BoundNode, access: BoundExpression): boolean {
  let isFound = false;
  walkBound(node, (each) => !(isFound ||= each.kind === access.kind && sameAccess(each as BoundExpression, access)));
  return isFound;
}

const REMOVALS = new Set(['remove', 'clear', 'pop', 'dequeue']);

function replaces(statement: BoundStatement, chain: readonly BoundExpression[]): boolean {
  if (statement.kind !== 'expression') return false;
  const { expression } = statement;
  if (expression.kind === 'assignment') {
    const { target, value } = expression;
    return chain.some((link) => sameAccess(link, target)) && !mentions(value, target);
  }
  if (expression.kind !== 'call' || !REMOVALS.has(wordsOf(expression.method.name)[0])) return false;
  return chain.slice(1).some((link) => link.kind !== 'this' && sameAccess(link, expression.receiver));
}

/**
 * Whether the original is assigned, or removed from its collection, by the statement after `node`; with `atLeisure`, by
 * any later one before it is used again.
 */
export function isReplacedNext(
  node: BoundNode,
  original: BoundExpression,
  body: BoundBody,
  atLeisure: boolean,
): boolean {
  const chain = chainOf(original);
  let inner = node;
  for (const outer of ancestorsOf(node, body)) {
    if (outer.kind === 'lambda' || outer.kind === 'localFunction' || chain.length === 0) return false;
    if (outer.kind === 'expression' && replaces(outer, chain)) return true;
    if ((outer.kind === 'loop' || outer.kind === 'foreach') && !atLeisure) return false;
    const later =
      outer.kind === 'block' ? outer.statements.slice(outer.statements.indexOf(inner as BoundStatement) + 1) : [];
    for (const statement of later) {
      if (replaces(statement, chain)) return true;
      if (!atLeisure || statement.kind === 'return' || mentions(statement, chain[0])) return false;
    }
    inner = outer;
  }
  return false;
}

/** Whether it lies in a lambda that is handed to something like `Assert.Throws`. */
export function isExpectedToThrow(node: BoundNode, body: BoundBody): boolean {
  const ancestors = ancestorsOf(node, body);
  const lambda = ancestors.findIndex((each) => each.kind === 'lambda');
  const taker = ancestors.slice(lambda + 1).find((each) => each.kind !== 'conversion');
  return lambda >= 0 && taker?.kind === 'call' && /Throw|Catch|Exception/.test(taker.method.name);
}

/** Whether it may be there only to see it throw, or to time it: in a `try` that catches, or a lambda with no input. */
export function mayBeProbe(node: BoundNode, body: BoundBody): boolean {
  const ancestors = ancestorsOf(node, body);
  return ancestors.some((each, i) => {
    if (each.kind === 'lambda') return each.body.method.parameters.length === 0;
    return (
      each.kind === 'try' &&
      each.catches.length > 0 &&
      ancestors[i - 1] === each.block &&
      each.block.statements.length <= 2
    );
  });
}
