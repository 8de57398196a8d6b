import { producerOf, storageOf } from '../../analysis';
import { ancestorsOf } from '../../analysis/storage/owners';
import { sameAccess } from '../../analysis/storage/spelling';
import { isInline } from '../../analysis/storage/traits';
import type { BoundExpression, BoundNode, BoundProperty, BoundStatement } from '../../semantics';
import { forEachBoundChild, sameType, walkBound } from '../../semantics';
import { isConditionalSite, type Site, siteOf } from '../edit/sites';
import { hasDirective, titled } from '../edit/text';
import { hasJumpOut } from './jumps';
import { hasAccessors, PlaceWriter } from './place';
import { type Scope, someNode, type Step } from './scope';

/** One copy and one write-back for several changes: those of neighbouring statements, or of all the turns of a loop. */

/** A callee may read the original through this many calls. */
const DEEPEST_CALL = 3;

/** The property whose value, or whose new array, a change of `target` lands on. */
export function copiedBy(target: BoundExpression, { owner }: Scope): BoundProperty | undefined {
  const { cause } = storageOf(target, owner);
  const isCopy = cause?.kind === 'property' || cause?.kind === 'freshArray';
  return isCopy && cause.expression.kind === 'property' ? cause.expression : undefined;
}

function isLengthOfField(node: BoundNode): boolean {
  return node.kind === 'property' && node.receiver?.kind === 'field' && node.receiver.type.kind === 'array';
}

/** Whether a callee, or a field that the property wraps, may show the original while the copy is ahead of it. */
function mayReachOriginal(node: BoundNode, copied: BoundProperty, depth: number): boolean {
  if (node.kind === 'field') return sameType(node.type, copied.type) && !!copied.getter?.body && !node.field.isReadonly;
  if (node.kind === 'property' && node.property === copied.property) return depth > 0;
  const body = 'type' in node && depth < DEEPEST_CALL ? producerOf(node)?.method.body : undefined;
  let found = false;
  // An array keeps its length, whatever happens to its elements.
  const visit = (inner: BoundNode): boolean =>
    !(found ||= mayReachOriginal(inner, copied, depth + 1)) && !isLengthOfField(inner);
  if (body) walkBound(body.block, visit);
  return found;
}

/** Whether the code uses the original only in ways that the copy can stand in for. */
function canUseCopy(node: BoundNode, copied: BoundProperty, parent?: BoundNode): boolean {
  const isArray = copied.type.kind === 'array';
  if (node.kind === 'property' && sameAccess(node, copied)) {
    const isPart = parent !== undefined && 'receiver' in parent && parent.receiver === node;
    return isPart || (!isArray && !(parent && 'target' in parent && parent.target === node));
  }
  if (node.kind === 'lambda' || node.kind === 'localFunction')
    return !someNode(node, (each) => each.kind === 'property' && each.property === copied.property);
  // `mesh.vertexCount` stays true, but `transform.localPosition` follows `transform.position`.
  const isHolder = 'type' in node && node.kind !== 'this' && !!copied.receiver && sameAccess(node, copied.receiver);
  if (isHolder && parent?.kind !== 'field' && !(isArray && parent?.kind === 'property')) return false;
  if (node.kind === 'await' || mayReachOriginal(node, copied, 0)) return false;
  let canUse = true;
  forEachBoundChild(node, (child) => void (canUse &&= canUseCopy(child, copied, node)));
  return canUse;
}

export interface SharedCopy {
  readonly steps: Step[];
  /** The local that holds it. */
  readonly name: string;
}

function shareIn(statements: readonly BoundStatement[], copied: BoundProperty, outer: Scope): SharedCopy | undefined {
  const { file, body, owner } = outer;
  const [first, last] = [statements[0], statements.at(-1)!].map(({ syntax }) => siteOf(file, body, syntax));
  const canSurround = (site: Site | undefined): site is Site =>
    !!site && site.form !== 'expressionBody' && !isConditionalSite(site);
  if (!canSurround(first) || !canSurround(last)) return undefined;
  const stretch = { start: first.node.start, end: last.node.end };
  const isDeclaredInside = (node: BoundNode): boolean =>
    node.kind === 'variable' && (node.variable.location?.start ?? 0) >= stretch.start;
  if (hasDirective(file, stretch) || someNode(copied, isDeclaredInside)) return undefined;
  const scope = { ...outer, pending: [{ node: statements.at(-1)!, owner }] };
  const writer = new PlaceWriter(scope, stretch, statements);
  const name = writer.copyOut(copied);
  if (!name || writer.pins.length > 0 || writer.guard) return undefined;
  const placements = [
    { site: first, before: writer.copies },
    { site: last, after: writer.writeBacks },
  ];
  const title = `Change a copy and write it back to ${titled(writer.destination!)}`;
  return { name, steps: [{ title, edits: writer.edits, placements }, ...writer.steps] };
}

/** Takes an array that a property copies, as `mesh.vertices` does, before the outermost loop that allows it. */
export function copyBeforeLoop(copied: BoundProperty, scope: Scope): SharedCopy | undefined {
  if (copied.type.kind !== 'array') return undefined;
  const ancestors = ancestorsOf(copied, scope.body);
  const boundary = ancestors.findIndex(({ kind }) => kind === 'lambda' || kind === 'localFunction');
  for (const loop of (boundary < 0 ? ancestors : ancestors.slice(0, boundary)).toReversed()) {
    if ((loop.kind !== 'loop' && loop.kind !== 'foreach') || hasJumpOut(loop.syntax) || !canUseCopy(loop, copied))
      continue;
    const shared = shareIn([loop], copied, scope);
    if (shared) return shared;
  }
  return undefined;
}

/** What a statement changes, where that is all it does. */
function changedBy(statement: BoundStatement | undefined, scope: Scope): BoundExpression | undefined {
  const node = statement?.kind === 'expression' ? statement.expression : undefined;
  if (node?.kind === 'assignment' || node?.kind === 'compound')
    return hasAccessors(node.target) ? node.target.receiver : node.target;
  if (node?.kind !== 'call' || !node.receiver || !isInline(node.receiver.type)) return undefined;
  return scope.analysis.effectsOf(producerOf(node)!).self.writes.length > 0 ? node.receiver : undefined;
}

/** For `body.Position.X = 1; body.Position.Y = 2;`. Each of the statements gets the same edits. */
function copyForNeighbours(operation: BoundExpression, copied: BoundProperty, scope: Scope): SharedCopy | undefined {
  const [statement, block] = ancestorsOf(operation, scope.body);
  if (statement.kind !== 'expression' || block?.kind !== 'block') return undefined;
  const { statements } = block;
  const copyIn = (index: number): BoundProperty | undefined => {
    const changed = changedBy(statements[index], scope);
    const own = changed && copiedBy(changed, scope);
    return own && sameAccess(own, copied) ? own : undefined;
  };
  const joinsPrevious = (index: number): boolean =>
    !!copyIn(index - 1) && !!copyIn(index) && canUseCopy(statements[index], copied);
  let [first, last] = [statements.indexOf(statement), statements.indexOf(statement)];
  while (joinsPrevious(first)) first--;
  while (joinsPrevious(last + 1)) last++;
  return first < last ? shareIn(statements.slice(first, last + 1), copyIn(first)!, scope) : undefined;
}

/** Absent where the change of `target` stands alone. */
export function sharedWriteBack(operation: BoundExpression, target: BoundExpression, scope: Scope): Step[] | undefined {
  const copied = copiedBy(target, scope);
  return copied && (copyBeforeLoop(copied, scope) ?? copyForNeighbours(operation, copied, scope))?.steps;
}
