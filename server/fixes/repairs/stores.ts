import { ancestorsAt, walk } from '../../syntax';
import type { Expression, Node, Span, Statement } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { BoundExpression } from '../../semantics';
import { isConditionalSite, type Site, siteOf } from '../edit/sites';
import type { Placement } from '../edit/statements';
import { hasComment } from '../edit/text';
import { type HolderUse, usesOfHolder } from './holder';
import { endsInJump, hasJumpOut, LOOPS } from './jumps';
import { type Change, namesIn, type Scope } from './scope';

/** Where the statements go that write a changed copy back: soon after each change, and before its element can move. */

export interface Store {
  readonly lines: readonly string[];
  /** The collection or the object that the original lies in. */
  readonly holder: BoundExpression | undefined;
  /** Where the copy is taken. */
  readonly origin: Span;
  /** It copies a whole array, and so waits for the end of a loop. */
  readonly isCostly?: boolean;
}

/** The loops around the span that take no new copy on each turn, the outermost first. */
export function loopsAround(span: Span, origin: Span, { file }: Scope): Node[] {
  return ancestorsAt(file.tree, span).filter((node) => LOOPS.has(node.kind) && !contains(node, origin));
}

/** Whether a use of the copy can run after the removal, when the place names another element or none. */
export function mayFollow(removal: Span, change: Span, origin: Span, scope: Scope): boolean {
  const loop = loopsAround(removal, origin, scope).find((each) => contains(each, change));
  if (removal.start < origin.end || (!loop && change.start < removal.end)) return false;
  const ancestors = ancestorsAt(scope.file.tree, removal);
  const shared = ancestors.findLastIndex((node) => contains(node, change));
  const [fork, ...own] = ancestors.slice(shared);
  const isOtherArm = fork.kind === 'if' && contains(fork.then, removal) && !contains(fork.condition, change);
  const leaves = own.some((node) => endsInJump(node, loop !== undefined));
  return !leaves && (loop !== undefined || !isOtherArm);
}

/** Whether every way on from `site` passes the end of `later`, with nothing between that uses the holder. */
function leadsTo(site: Site, later: Site, uses: readonly HolderUse[]): boolean {
  const { parent, node, file } = later;
  if (!('statements' in parent) || !contains(parent, site.node) || site.node.end > node.end) return false;
  const isDeferred = (each: Node): boolean =>
    (each.kind === 'lambda' || each.kind === 'localFunction') && contains(parent, each);
  if (ancestorsAt(file.tree, site.node).some(isDeferred)) return false;
  if (uses.some((use) => use.span.start >= site.node.end && use.span.start < node.end)) return false;
  return !parent.statements.some((each) => each.end > site.node.start && each.start < node.end && hasJumpOut(each));
}

/** The expression that a statement evaluates first, and that can move into a local of its own. */
function headOf({ node, returnsValue }: Site): Expression | undefined {
  const head =
    node.kind === 'if' ? node.condition : node.kind === 'switch' ? node.operand : node.kind === 'return' && node.value;
  const value = returnsValue ? (node as Expression) : head;
  // The others may take their type from where they stand.
  if (!value || !['invocation', 'binary', 'unary', 'postfix', 'memberAccess', 'assignment'].includes(value.kind))
    return undefined;
  // After `a && Read(out var x)` the compiler knows that `x` is assigned only where it tests the result.
  let [declares, branches] = [false, false];
  walk(value, (each) => {
    declares ||= each.kind === 'is' || (each.kind === 'argument' && each.refKind === 'out');
    branches ||= each.kind === 'is' || (each.kind === 'binary' && /^(&&|\|\|)$/.test(each.operator));
  });
  return declares && branches ? undefined : value;
}

/** `if (t.Tick()) list.RemoveAt(i);` becomes `var result = t.Tick(); list[i] = t; if (result) …`. */
function afterHead(site: Site, lines: readonly string[], scope: Scope): Placement[] | undefined {
  const head = headOf(site);
  if (!head || hasComment(scope.file, head)) return undefined;
  const name = namesIn(scope, site.node).take('result');
  return [{ site, moved: { span: head, name, then: lines } }];
}

/** On each way that a test leads: at the top of its branches, and after the statement where it has no `else`. */
function inBranches(site: Site, lines: readonly string[], { file, body }: Scope): Placement[] | undefined {
  const { node } = site;
  if (node.kind !== 'if' && node.kind !== 'while' && node.kind !== 'for') return undefined;
  const otherwise = node.kind === 'if' ? node.otherwise : undefined;
  const branches: Statement[] = [node.kind === 'if' ? node.then : node.body, ...(otherwise ? [otherwise] : [])];
  const tops = branches.map((branch) =>
    siteOf(file, body, (branch.kind === 'block' && branch.statements[0]) || branch),
  );
  if (!tops.every((top) => top !== undefined)) return undefined;
  return [...tops.map((top) => ({ site: top, before: lines })), ...(otherwise ? [] : [{ site, after: lines }])];
}

function siteOfChange({ node }: Change, store: Store, uses: readonly HolderUse[], scope: Scope): Site | undefined {
  const canWait = (loop: Node): boolean => !hasJumpOut(loop) && !uses.some(({ span }) => contains(loop, span));
  const loop = store.isCostly ? loopsAround(node.syntax, store.origin, scope).find(canWait) : undefined;
  return siteOf(scope.file, scope.body, loop ?? node.syntax);
}

/** The fewest places for the store such that it follows each change. Absent when some change can have none. */
export function placeStores(changes: readonly Change[], store: Store, scope: Scope): Placement[] | undefined {
  const { lines, holder, origin } = store;
  const uses = holder ? usesOfHolder(holder, scope) : [];
  const removals = uses.filter((use) => use.movesElements).map((use) => use.span);
  if (removals.some((removal) => changes.some(({ node }) => mayFollow(removal, node.syntax, origin, scope))))
    return undefined;
  const found = changes.map((change) => siteOfChange(change, store, uses, scope));
  if (!found.every((site): site is Site => !!site && !isConditionalSite(site))) return undefined;
  const sites = [...new Map(found.map((site) => [site.node, site])).values()];

  const removes = ({ node }: Site): boolean => removals.some((removal) => contains(node, removal));
  const canFollow = (site: Site): boolean => !site.returnsValue && !hasJumpOut(site.node) && !removes(site);
  const isCovered = (site: Site): boolean =>
    sites.some(
      (other) =>
        other !== site &&
        canFollow(other) &&
        (contains(other.node, site.node) || (canFollow(site) && leadsTo(site, other, uses))),
    );
  const placements = sites
    .filter((site) => !isCovered(site))
    .map((site) => {
      if (canFollow(site)) return [{ site, after: lines }];
      return afterHead(site, lines, scope) ?? (removes(site) ? undefined : inBranches(site, lines, scope));
    });
  return placements.every((list) => list !== undefined) ? placements.flat() : undefined;
}
