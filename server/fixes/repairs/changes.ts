import { type Analysis, type Invocation, storageOf } from '../../analysis';
import { BodyWalker } from '../../analysis/storage/body-walker';
import { isInline, isWritableRef } from '../../analysis/storage/traits';
import type { BoundBody, BoundExpression, BoundNode, MethodSymbol, Variable } from '../../semantics';
import { ancestorsAt, walk } from '../../syntax';
import type { Node, RefKind, Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { isConditionalSite, type Site, siteOf } from '../edit/sites';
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
  /** A `ref` local is made of it, so it may change elsewhere too. */
  readonly isAliased: boolean;
}

export function changesOf(variable: Variable, { body, analysis }: Scope): Changes {
  return new ChangeFinder(body, variable, analysis).find();
}

/** It goes by what the code means to change, so it also sees the writes that the compiler rejects or loses. */
class ChangeFinder extends BodyWalker {
  private readonly parts: Change[] = [];
  private readonly wholes: BoundNode[] = [];
  private isAliased = false;

  constructor(
    body: BoundBody,
    private readonly variable: Variable,
    private readonly analysis: Analysis,
  ) {
    super(body);
  }

  find(): Changes {
    this.run();
    return { parts: this.parts, wholes: this.wholes, isAliased: this.isAliased };
  }

  private liesIn(expression: BoundExpression): boolean {
    const { root } = storageOf(expression, this.owner);
    const holder = root.kind === 'property' && root.setter ? root.receiver : undefined;
    return holder ? isInline(holder.type) && this.liesIn(holder) : isVariable(root, this.variable);
  }

  private note(target: BoundExpression, node: BoundNode, isReplaced: boolean): void {
    if (isReplaced && isVariable(target, this.variable)) this.wholes.push(node);
    else if (this.liesIn(target)) this.parts.push({ node, owner: this.owner });
  }

  private mayWriteItself(invocation: Invocation): boolean {
    const { method } = invocation;
    if (method.isReadonly) return false;
    const { writes, returned, escapes } = this.analysis.effectsOf(invocation).self;
    const isUnseen = method.isAbstract || (!method.isImplicit && !method.body && !method.metadata?.effects);
    return writes.length + returned.length > 0 || escapes || (isUnseen && method.form !== 'get');
  }

  protected onRead(): void {}

  protected onDeclare(): void {}

  protected onWrite(target: BoundExpression, node: BoundExpression): void {
    this.note(target, node, node.kind !== 'compound');
  }

  protected onReference(expression: BoundExpression, refKind: RefKind): void {
    this.isAliased ||= isWritableRef(refKind) && this.liesIn(expression);
  }

  protected onInvoke(invocation: Invocation): void {
    const { node, receiver, args } = invocation;
    for (const { value, refKind } of args) if (isWritableRef(refKind)) this.note(value, node, refKind === 'out');
    const isOnVariable = receiver && isInline(receiver.type) && this.liesIn(receiver);
    if (isOnVariable && this.mayWriteItself(invocation)) this.note(receiver, node, false);
  }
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
