import { storageOf } from '../../analysis';
import { isInline } from '../../analysis/kinds';
import { walkWithOwner } from '../../analysis/signatures/uses';
import type { BoundExpression, BoundNode, MethodSymbol, Variable } from '../../semantics';
import { ancestorsAt, walk } from '../../syntax';
import type { Node, Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { isConditionalSite, siteOf, type Site } from '../edit/sites';
import { targetsOf } from './repeatable';
import { isVariable, type Scope } from './scope';

/** A place where a struct variable may be changed, in part or through a member. */
export interface Change {
  readonly node: BoundNode;
  readonly owner: MethodSymbol;
}

export interface Changes {
  readonly parts: readonly Change[];
  /** Assignments of the whole variable. */
  readonly wholes: readonly BoundNode[];
  /** A `ref` local or a delegate is made of it, so it may change elsewhere too. */
  readonly isAliased: boolean;
}

export function changesOf(variable: Variable, { body, analysis }: Scope): Changes {
  const parts: Change[] = [];
  const wholes: BoundNode[] = [];
  let isAliased = false;
  walkWithOwner(body, (node, owner) => {
    const liesIn = (expression: BoundExpression | undefined): boolean => {
      if (!expression) return false;
      const { root } = storageOf(expression, owner);
      return (
        isVariable(root, variable) ||
        (root.kind === 'property' &&
          isInline(root.receiver?.type ?? root.type) &&
          liesIn(root.receiver) &&
          writesSelf(root.setter ?? root.getter))
      );
    };
    const writesSelf = (method: MethodSymbol | undefined): boolean => {
      if (!method || method.isReadonly) return false;
      const { writes, escapes, returned } = analysis.effectsOf(method).self;
      return (
        writes.length + returned.length > 0 ||
        escapes ||
        method.isAbstract ||
        !(method.body ?? method.metadata?.effects)
      );
    };
    const targets = targetsOf(node);
    const isPlain = node.kind === 'assignment' || node.kind === 'deconstruction';
    const filled = isPlain
      ? targets
      : 'args' in node
        ? node.args.filter(({ refKind }) => refKind === 'out').map(({ value }) => value)
        : [];
    const method = node.kind === 'call' ? node.method : node.kind === 'property' ? node.getter : undefined;
    const receiver =
      method && 'receiver' in node && node.receiver && isInline(node.receiver.type) ? node.receiver : undefined;
    if (filled.some((target) => isVariable(target, variable))) wholes.push(node);
    else if (targets.some((target) => liesIn(target))) parts.push({ node, owner });
    else if (liesIn(receiver) && writesSelf(method)) parts.push({ node, owner });
    if (node.kind === 'declaration' && node.variable.refKind === 'ref') isAliased ||= liesIn(node.initializer);
  });
  return { parts, wholes, isAliased };
}

const JUMPS: ReadonlySet<Node['kind']> = new Set([
  'return',
  'throw',
  'break',
  'continue',
  'goto',
  'yieldBreak',
  'yieldReturn',
] as const);

export function hasJump(root: Node): boolean {
  let found = false;
  walk(root, (node) => !(found ||= JUMPS.has(node.kind)) && node.kind !== 'lambda' && node.kind !== 'localFunction');
  return found;
}

/** Whether every way on from `site` passes the end of `later`. */
function leadsTo(site: Site, later: Site): boolean {
  const { parent, node, file } = later;
  if (!('statements' in parent) || !contains(parent, site.node) || site.node.end > node.end) return false;
  const isDeferred = (each: Node): boolean =>
    (each.kind === 'lambda' || each.kind === 'localFunction') && contains(parent, each);
  if (ancestorsAt(file.tree, site.node).some(isDeferred)) return false;
  const between: Span = { start: site.node.start, end: node.end };
  return !parent.statements.some((each) => each.end > between.start && each.start < between.end && hasJump(each));
}

/** The fewest statements such that one of them ends soon after each change. Absent when a change is followed by none. */
export function lastSitesOf(changes: readonly Change[], { file, body }: Scope): Site[] | undefined {
  const sites = changes.map(({ node }) => siteOf(file, body, node.syntax));
  if (
    !sites.every(
      (site): site is Site => !!site && !site.returnsValue && !hasJump(site.node) && !isConditionalSite(site),
    )
  )
    return undefined;
  const distinct = [...new Map(sites.map((site) => [site.node, site])).values()];
  const isCovered = (site: Site): boolean =>
    distinct.some((other) => other !== site && (contains(other.node, site.node) || leadsTo(site, other)));
  return distinct.filter((site) => !isCovered(site));
}
