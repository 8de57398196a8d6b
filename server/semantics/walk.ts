import type { BoundArgument, BoundCase, BoundNode } from './bound';

type Visit = (child: BoundNode) => void;

function all(nodes: readonly BoundNode[], visit: Visit): void {
  for (let i = 0; i < nodes.length; i++) visit(nodes[i]);
}

function values(args: readonly BoundArgument[], visit: Visit): void {
  for (let i = 0; i < args.length; i++) visit(args[i].value);
}

function matching(label: BoundCase, visit: Visit): void {
  if (label.pattern) all(label.pattern.reads, visit);
  if (label.guard) visit(label.guard);
}

/** Visits the children in the order in which they run, the bodies of lambdas and local functions too. */
export function forEachBoundChild(node: BoundNode, visit: Visit): void {
  switch (node.kind) {
    case 'variable':
    case 'constant':
    case 'this':
      return;
    case 'field':
    case 'delegate':
      if (node.receiver) visit(node.receiver);
      return;
    case 'call':
    case 'property':
      if (node.receiver) visit(node.receiver);
      return values(node.args, visit);
    case 'expression':
      return visit(node.expression);
    case 'block':
      return all(node.statements, visit);
    case 'operator':
    case 'unknown':
    case 'aggregate':
    case 'sequence':
      return all(node.operands, visit);
    case 'conversion':
    case 'await':
    case 'throwExpression':
    case 'addressOf':
      return visit(node.operand);
    case 'assignment':
    case 'compound':
      visit(node.target);
      if (node.value) visit(node.value);
      return;
    case 'declaration':
      if (node.initializer) visit(node.initializer);
      if (node.dispose) visit(node.dispose);
      return;
    case 'if':
      for (const arm of node.arms) {
        visit(arm.condition);
        visit(arm.body);
      }
      if (node.otherwise) visit(node.otherwise);
      return;
    case 'return':
    case 'throw':
    case 'yieldReturn':
      if (node.value) visit(node.value);
      return;
    case 'arrayElement':
    case 'pointerElement':
    case 'inlineElement':
      visit(node.receiver);
      return all(node.indices, visit);
    case 'new':
      values(node.args, visit);
      return all(node.initializers, visit);
    case 'with':
      visit(node.operand);
      return all(node.initializers, visit);
    case 'conditionalAccess':
      visit(node.receiver);
      return visit(node.whenNotNull);
    case 'deconstruction':
      visit(node.value);
      all(node.calls, visit);
      return all(node.targets, visit);
    case 'conditional':
      visit(node.condition);
      visit(node.whenTrue);
      return visit(node.whenFalse);
    case 'lambda':
    case 'localFunction':
      return visit(node.body.block);
    case 'is':
      visit(node.operand);
      return all(node.pattern.reads, visit);
    case 'switchExpression':
      visit(node.operand);
      for (const arm of node.arms) {
        matching(arm, visit);
        visit(arm.value);
      }
      return;
    case 'loop':
      all(node.initializers, visit);
      if (node.condition && node.testsFirst) visit(node.condition);
      visit(node.body);
      if (node.condition && !node.testsFirst) visit(node.condition);
      return all(node.increments, visit);
    case 'foreach':
      visit(node.source);
      if (node.deconstruction) visit(node.deconstruction);
      return visit(node.body);
    case 'switch':
      visit(node.operand);
      for (const section of node.sections) {
        for (const label of section.cases) matching(label, visit);
        visit(section.body);
      }
      return;
    case 'try':
      visit(node.block);
      for (const handler of node.catches) {
        if (handler.filter) visit(handler.filter);
        visit(handler.block);
      }
      if (node.finally) visit(node.finally);
      return;
    case 'using':
    case 'lock':
    case 'fixed':
      all(node.declarations, visit);
      if (node.resource) visit(node.resource);
      visit(node.body);
      if (node.dispose) visit(node.dispose);
      return;
  }
}

/** Visits `root` and all below it, parents first. Returning `false` skips a node's children. */
export function walkBound(root: BoundNode, visit: (node: BoundNode) => boolean | void): void {
  const step = (node: BoundNode): void => {
    if (visit(node) !== false) forEachBoundChild(node, step);
  };
  step(root);
}
