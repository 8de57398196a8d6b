import { type BoundExpression, type BoundNode, forEachBoundChild, walkBound } from '../../semantics';

/** Compares accesses as they are written, without asking whether anything changed in between. */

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

/** What a value is merely passed on from. */
export function sourcesOf(node: BoundExpression): readonly BoundExpression[] | undefined {
  switch (node.kind) {
    case 'placeholder':
      return node.source && [node.source];
    case 'conversion':
      return node.method ? undefined : [node.operand];
    case 'conditional':
      return [node.whenTrue, node.whenFalse];
    case 'switchExpression':
      return node.arms.map((arm) => arm.value);
    case 'operator':
      return node.operator === '??' ? node.operands : undefined;
    case 'conditionalAccess':
      return [node.whenNotNull];
    case 'property':
    case 'call':
      return node.receiver && node.container.definition.special === 'Nullable' ? [node.receiver] : undefined;
    default:
      return undefined;
  }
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

export function mentionsAccess(node: BoundNode, access: BoundExpression): boolean {
  let isFound = false;
  walkBound(node, (each) => !(isFound ||= each.kind === access.kind && sameAccess(each as BoundExpression, access)));
  return isFound;
}
