import { producerOf, storageOf } from '../../analysis';
import { ancestorsOf } from '../../analysis/storage/owners';
import { sameAccess } from '../../analysis/storage/spelling';
import { isInline } from '../../analysis/storage/traits';
import { verbOf } from '../../analysis/storage/words';
import type { BoundExpression, BoundNode, BoundProperty, BoundStatement, MethodSymbol } from '../../semantics';
import { forEachBoundChild, isCompositeStruct, sameType, walkBound } from '../../semantics';
import { hasSideEffects, isConditionalSite, type Site, siteOf } from '../edit/sites';
import { hasDirective, titled } from '../edit/text';
import { hasAccessors, PlaceWriter } from './place';
import { Repeatable } from './repeatable';
import { type Scope, someNode, type Step } from './scope';

/** One copy and one write-back for several changes: those of neighbouring statements, or of all the turns of a loop. */

/** More callees than this are not read. */
const MOST_METHODS = 100;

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
function mayReachOriginal(node: BoundNode, copied: BoundProperty, callees = new Set<MethodSymbol>()): boolean {
  if (node.kind === 'field') return sameType(node.type, copied.type) && !!copied.getter?.body && !node.field.isReadonly;
  if (node.kind === 'property' && node.property === copied.property) return callees.size > 0;
  const method = 'type' in node ? producerOf(node)?.method : undefined;
  if (!method?.body || callees.has(method) || callees.add(method).size > MOST_METHODS) return false;
  let found = false;
  // An array keeps its length, whatever happens to its elements.
  walkBound(
    method.body.block,
    (inner) => !(found ||= mayReachOriginal(inner, copied, callees)) && !isLengthOfField(inner),
  );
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
  if (node.kind === 'await' || mayReachOriginal(node, copied)) return false;
  let canUse = true;
  forEachBoundChild(node, (child) => void (canUse &&= canUseCopy(child, copied, node)));
  return canUse;
}

/** Whether it names one place throughout. A library's `GetComponent<T>()` is taken to give the same each time. */
function isOnePlace(node: BoundExpression | undefined, repeatable: Repeatable): boolean {
  if (!node || repeatable.has(node)) return true;
  if (node.kind === 'call')
    return (
      !!node.method.metadata &&
      verbOf(node.method) === 'get' &&
      node.args.length === 0 &&
      isOnePlace(node.receiver, repeatable)
    );
  if (node.kind === 'field') return !repeatable.isAssigned(node.field) && isOnePlace(node.receiver, repeatable);
  if (node.kind !== 'property' && node.kind !== 'arrayElement') return false;
  // A written getter on the way, as `Next` in `Next.Position`, may give another object each time.
  if (node.kind === 'property' && !isCompositeStruct(node.type) && node.type.kind !== 'array' && node.getter?.body)
    return false;
  const indices = node.kind === 'property' ? node.args.map(({ value }) => value) : node.indices;
  return indices.every((index) => repeatable.has(index)) && isOnePlace(node.receiver, repeatable);
}

export interface SharedCopy {
  readonly steps: Step[];
  /** The local that holds it. */
  readonly name: string;
}

/** `exits` are the statements that leave before the end, and so need the write-back too. */
function shareIn(
  statements: readonly BoundStatement[],
  copied: BoundProperty,
  outer: Scope,
  exits: readonly Site[] = [],
): SharedCopy | undefined {
  const { file, body, owner } = outer;
  const [first, last] = [statements[0], statements.at(-1)!].map(({ syntax }) => siteOf(file, body, syntax));
  const canSurround = (site: Site | undefined): site is Site =>
    !!site && site.form !== 'expressionBody' && !isConditionalSite(site);
  if (!canSurround(first) || !canSurround(last)) return undefined;
  const stretch = { start: first.node.start, end: last.node.end };
  if (hasDirective(file, stretch) || !isOnePlace(copied, new Repeatable(outer, stretch))) return undefined;
  const scope = { ...outer, pending: [{ node: statements.at(-1)!, owner }] };
  const writer = new PlaceWriter(scope, stretch, statements);
  const name = writer.copyOut(copied, true);
  if (!name || writer.guard) return undefined;
  const placements = [
    { site: first, before: [...writer.pins, ...writer.copies] },
    { site: last, after: writer.writeBacks },
    ...exits.map((site) => ({ site, before: writer.writeBacks })),
  ];
  const title = `Change a copy and write it back to ${titled(writer.destination!)}`;
  return { name, steps: [{ title, edits: writer.edits, placements }, ...writer.steps] };
}

/** In `foreach (var mesh in meshes)`, each turn has another `mesh.vertices`. */
function usesVariableOf({ syntax }: BoundStatement, copied: BoundProperty): boolean {
  return someNode(copied, (node) => node.kind === 'variable' && (node.variable.location?.start ?? 0) >= syntax.start);
}

/** The loops around a read of an array property in which one array could serve every read, the outermost first. */
export function loopsSharing(copied: BoundProperty, { body }: Scope): BoundStatement[] {
  const ancestors = copied.type.kind === 'array' ? ancestorsOf(copied, body) : [];
  const boundary = ancestors.findIndex(({ kind }) => kind === 'lambda' || kind === 'localFunction');
  return (boundary < 0 ? ancestors : ancestors.slice(0, boundary))
    .filter((node) => node.kind === 'loop' || node.kind === 'foreach')
    .filter((loop) => !usesVariableOf(loop, copied) && canUseCopy(loop, copied))
    .toReversed();
}

/** Absent where the loop can be left in another way that a write-back cannot go before. */
function returnsIn(loop: BoundStatement, { file, body }: Scope): Site[] | undefined {
  const exits: BoundNode[] = [];
  walkBound(loop, (node) => {
    if (['return', 'yieldReturn', 'goto', 'gotoCase'].includes(node.kind)) exits.push(node);
    return node.kind !== 'lambda' && node.kind !== 'localFunction';
  });
  // What `return Step(i)` changes would come after its write-back.
  const sites = exits.map(
    (exit) => exit.kind === 'return' && !hasSideEffects(exit.syntax) && siteOf(file, body, exit.syntax),
  );
  return sites.every((site) => !!site) ? sites : undefined;
}

/** Takes an array that a property copies, as `mesh.vertices` does, before the outermost loop that allows it. */
export function copyBeforeLoop(copied: BoundProperty, scope: Scope): SharedCopy | undefined {
  for (const loop of loopsSharing(copied, scope)) {
    const returns = returnsIn(loop, scope);
    const shared = returns && shareIn([loop], copied, scope, returns);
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
