import { hasInactiveCode } from '../../analysis/uses/inactive-code';
import { type BoundBody, type SourceFile, walkBound } from '../../semantics';
import { ancestorsAt, forEachChild, walk } from '../../syntax';
import type { Node, Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { hasDirective } from './text';

/** A statement or an expression body: code that other statements can be put around. */
export interface Site {
  readonly file: SourceFile;
  readonly node: Node;
  readonly parent: Node;
  /** `listed`: among other statements. `embedded`: the body of an `if` or a loop, with no braces. */
  readonly form: 'listed' | 'embedded' | 'expressionBody';
  /** An expression body whose value is the result. */
  readonly returnsValue: boolean;
}

const LISTS: ReadonlySet<Node['kind']> = new Set(['block', 'switchSection', 'labeled'] as const);

function isEmbeddedIn(parent: Node, node: Node): boolean {
  if (parent.kind === 'if') return node === parent.then || node === parent.otherwise;
  return ['while', 'do', 'for', 'foreach', 'using', 'lock', 'fixed'].includes(parent.kind)
    ? 'body' in parent && parent.body === node
    : false;
}

function isExpressionBodyOf(parent: Node, node: Node): boolean {
  if (node.kind === 'block') return false;
  if (parent.kind === 'lambda' || parent.kind === 'localFunction') return parent.body === node;
  return (parent.kind === 'method' || parent.kind === 'accessor') && !!parent.body && contains(parent.body, node);
}

/** The body of the lambda or local function with this syntax, or else the member's own. */
function bodyOf(member: BoundBody, syntax: Node): BoundBody | undefined {
  if (syntax.kind !== 'lambda' && syntax.kind !== 'localFunction') return member;
  let found: BoundBody | undefined;
  walkBound(member.block, (node) => {
    if ((node.kind === 'lambda' || node.kind === 'localFunction') && node.syntax === syntax) found = node.body;
    return !found;
  });
  return found;
}

/** The innermost site that holds the span. Absent in initializers, queries and expression trees. */
export function siteOf(file: SourceFile, body: BoundBody, span: Span): Site | undefined {
  const ancestors = ancestorsAt(file.tree, span);
  if (isInExpressionTree(body, span)) return undefined;
  for (let i = ancestors.length - 1; i > 0; i--) {
    const [parent, node] = [ancestors[i - 1], ancestors[i]];
    if (node.kind === 'query' || node.kind === 'switchLabel' || node.kind === 'constructorInitializer') break;
    if (LISTS.has(parent.kind)) return { file, node, parent, form: 'listed', returnsValue: false };
    if (isEmbeddedIn(parent, node)) return { file, node, parent, form: 'embedded', returnsValue: false };
    if (!isExpressionBodyOf(parent, node)) continue;
    const last = bodyOf(body, parent)?.block.statements.at(-1);
    if (last?.kind !== 'return' && last?.kind !== 'expression') break;
    const returnsValue = last.kind === 'return' && node.kind !== 'throwExpression';
    return { file, node, parent, form: 'expressionBody', returnsValue };
  }
  return undefined;
}

/** Whether the span lies in a lambda that is data rather than code, or whose type is not known. */
export function isInExpressionTree(body: BoundBody, span: Span): boolean {
  let found = false;
  walkBound(body.block, (node) => {
    if (node.kind !== 'lambda' || node.syntax.kind !== 'lambda') return true;
    const { syntax, type } = node;
    const isDelegate = type.kind === 'named' && type.definition.namespace !== 'System.Linq.Expressions';
    found ||= !isDelegate && syntax.body.kind !== 'block' && contains(syntax.body, span);
    return contains(syntax, span);
  });
  return found;
}

/** Whether `#if` makes the site's code differ from one build to another. */
export function isConditionalSite({ file, node }: Site): boolean {
  return hasInactiveCode(file.tree, node) || hasDirective(file, node);
}

/** Whether evaluating it may change anything. Getters and operators are taken not to. */
export function hasSideEffects(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    const isStep = (node.kind === 'unary' || node.kind === 'postfix') && /^(\+\+|--)$/.test(node.operator);
    found ||= isStep || ['invocation', 'assignment', 'await', 'declarationExpression', 'is'].includes(node.kind);
    return !found && node.kind !== 'lambda';
  });
  return found;
}

/** Whether `parent` evaluates this child every time, and once. */
function alwaysEvaluates(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case 'binary':
      return child === parent.left || !['&&', '||', '??'].includes(parent.operator);
    case 'assignment':
      return child === parent.left || parent.operator !== '??';
    case 'conditional':
    case 'if':
      return child === parent.condition;
    case 'conditionalAccess':
      return child === parent.receiver;
    case 'switch':
    case 'switchExpression':
      return child === parent.operand;
    case 'localDeclaration':
      return child === parent.variables[0];
    case 'for':
      return child === parent.declaration;
    default:
      return !['while', 'do', 'try', 'lambda', 'query', 'checkedExpression'].includes(parent.kind);
  }
}

/**
 * What the site evaluates before the code at `span`, when that code runs exactly once each time the site does.
 * Otherwise it cannot be moved in front of the site.
 */
export function evaluatedBefore({ file, node: root }: Site, span: Span): Node[] | undefined {
  const ancestors = ancestorsAt(file.tree, span);
  const earlier: Node[] = [];
  for (let i = ancestors.indexOf(root); i < ancestors.length - 1; i++) {
    const [parent, child] = [ancestors[i], ancestors[i + 1]];
    if (parent.start === span.start && parent.end === span.end) break;
    if (!alwaysEvaluates(parent, child)) return undefined;
    forEachChild(parent, (sibling) => {
      if (sibling !== child && sibling.end <= child.start) earlier.push(sibling);
    });
  }
  return earlier;
}

/** Whether the code at `span` can run just before its site, with the same result. */
export function canRunFirst(site: Site, span: Span): boolean {
  return evaluatedBefore(site, span)?.every((node) => !hasSideEffects(node)) ?? false;
}
