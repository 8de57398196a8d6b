import { storageOf } from '../../../analysis';
import { canPause } from '../../../analysis/flow/variables';
import { demandsIn } from '../../../analysis/storage/demands';
import { type BoundBody, type BoundExpression, isCompositeStruct, walkBound } from '../../../semantics';
import { ancestorsAt } from '../../../syntax';
import type { Span } from '../../../syntax/ast';
import { at, contains } from '../../../syntax/spans';
import type { FixContext } from '../../context';
import { keywordsOf } from '../../costs/alias-local';
import { FreeNames, namesFor } from '../../edit/names';
import { canRunFirst, hasSideEffects, type Site, siteOf } from '../../edit/sites';
import { surround } from '../../edit/statements';
import { hasComment, replace, textOf, titled } from '../../edit/text';
import { supports } from '../../features';
import type { Fix } from '../../fix';
import { type Scope, someNode } from '../../repairs/scope';
import { mayBeUnassigned, withHolders } from '../storage';
import { PathInputs } from './inputs';
import { movesOf } from './moves';
import { pathsAt, usesOfPath } from './paths';

/** From this version on, an `async` method or an iterator may have a `ref` local between its pauses. */
const REFS_BETWEEN_PAUSES = 13;
const MOST_OFFERS = 2;
const ACCESSES = new Set(['memberAccess', 'elementAccess', 'invocation']);

/** The uses that one alias can stand for, and the statement that it goes before. */
interface Stretch {
  readonly site: Site;
  readonly uses: readonly BoundExpression[];
}

/** Names the long access path at the span with a `ref` or `ref readonly` local, and uses that where it is the same. */
export function aliasPath(context: FixContext, span: Span): Fix[] {
  const { file } = context;
  if (!ancestorsAt(file.tree, span).some(({ kind }) => ACCESSES.has(kind))) return [];
  // A primary constructor's syntax is its whole type.
  const member = file.methods.findLast(({ syntax }) => syntax && syntax.kind !== 'type' && contains(syntax, span));
  if (!member?.body || !supports(context, file, 'refLocals')) return [];
  const { paths, body } = pathsAt(member.body, span);
  if (paths.length === 0 || file.tree.problems().some((problem) => contains(member.syntax!, problem))) return [];
  if (canPause(body.method) && context.targetOf(file).languageVersion < REFS_BETWEEN_PAUSES) return [];
  // A jump could pass over the new declaration, or come back from a move.
  if (someNode(body.block, (node) => node.kind === 'label')) return [];

  const scope: Scope = { ...context, body: member.body, owner: body.method };
  const selected = paths.find(({ syntax }) => syntax.start === span.start && syntax.end === span.end);
  const offers: Fix[] = [];
  // A shorter path is worth an offer only where it replaces more, and a number only where no struct is.
  let least = selected ? 1 : 2;
  const structs = paths.filter(({ type }) => isCompositeStruct(type));
  for (const path of selected ? [selected] : new Set([...structs, ...paths])) {
    if (offers.length > 0 && !structs.includes(path)) break;
    const stretch = stretchAround(path, body, least, scope);
    const fix = stretch && aliasOver(stretch, scope);
    if (!fix) continue;
    if (offers.push(fix) === MOST_OFFERS) break;
    least = stretch.uses.length + 1;
  }
  return offers;
}

/** The stretch that starts earliest, holds `path` itself and has at least so many uses. */
function stretchAround(path: BoundExpression, body: BoundBody, least: number, scope: Scope): Stretch | undefined {
  const { file, analysis } = scope;
  const found = usesOfPath(path, body);
  const all = found.length < least ? [] : found.filter((use) => canBeReplaced(use, scope));
  const inputs = all.includes(path) && PathInputs.of(path, body.method, analysis);
  if (!inputs) return undefined;
  const loops: Span[] = [];
  walkBound(body.block, (node) => {
    if (node.kind === 'loop' || node.kind === 'foreach') loops.push(node.syntax);
    return !('type' in node);
  });
  const extent = (use: BoundExpression, from: number): number =>
    loops.find((loop) => loop.start >= from && contains(loop, use.syntax))?.end ?? use.syntax.end - 1;
  const range = { start: siteOf(file, scope.body, all[0].syntax)?.node.start ?? 0, end: extent(all.at(-1)!, 0) };
  const moves = [...movesOf(inputs, body, range, analysis), ...conditionalLines(range, scope)];

  for (const first of all.slice(0, all.indexOf(path) + 1)) {
    const site = siteOf(file, scope.body, first.syntax);
    if (!site || site.parent.kind === 'switchLabel') continue;
    const { start } = site.node;
    const reach = { start, end: (site.form === 'listed' ? site.parent : site.node).end };
    // What ends just where the statement starts is over by then.
    const next = Math.min(...moves.filter((move) => move > start || (move === start && canPause(body.method))));
    const uses = all.filter((use) => contains(reach, use.syntax) && extent(use, start) < next);
    const isDeclaredLater = [...inputs.variables].some(
      (variable) => variable.kind === 'local' && variable.location.start >= start,
    );
    if (uses.length < least || !uses.includes(path) || !uses.includes(first) || isDeclaredLater) continue;
    if (canGoFirst(first, site) && !mayBeUnassigned(first, body.method)) return { site, uses };
  }
  return undefined;
}

/** In another build, the code at an `#if` may move the path, or the declaration may be left out. */
function conditionalLines(range: Span, { file }: Scope): number[] {
  const lines = textOf(file, range).matchAll(/^[ \t]*#[ \t]*(?:if|elif|else|endif)\b/gm);
  return [...lines].map(({ index }) => range.start + index);
}

/** A tuple and an anonymous object take a member's name from the path. */
function canBeReplaced({ syntax }: BoundExpression, { file }: Scope): boolean {
  const ancestors = ancestorsAt(file.tree, syntax);
  const [outer, parent] = ancestors.slice(0, ancestors.indexOf(syntax)).slice(-2);
  const isElement = parent.kind === 'argument' && !parent.name && outer.kind === 'tuple';
  const isAssigned = isElement && ancestors.some((node) => node.kind === 'assignment' && node.left === outer);
  const givesName = syntax.kind === 'memberAccess' && (parent.kind === 'anonymousObject' || (isElement && !isAssigned));
  return !givesName && !hasComment(file, syntax);
}

/** Finding the storage may throw, which must happen when it did before. */
function canGoFirst({ syntax }: BoundExpression, site: Site): boolean {
  const store = ancestorsAt(site.file.tree, at(syntax.start)).find(
    (node) => node.kind === 'assignment' && node.left === syntax && !node.operator,
  );
  return canRunFirst(site, syntax) && !(store?.kind === 'assignment' && hasSideEffects(store.right));
}

function aliasOver({ site, uses }: Stretch, scope: Scope): Fix | undefined {
  const { file, body, owner } = scope;
  const [first] = uses;
  const isDemanded = demandsIn(body).some(({ expression }) => withHolders(expression).some((e) => uses.includes(e)));
  const isWritable = storageOf(first, owner).access === 'writable';
  const hasReadonlyRefs = supports(scope, file, 'inParameters');
  if (!isWritable && !hasReadonlyRefs) return undefined;
  const keywords = keywordsOf(isWritable && (isDemanded || !hasReadonlyRefs) ? 'ref' : 'refReadonly');
  const name = new FreeNames(file, first.syntax).take(...namesFor(first, 'item'));
  const path = textOf(file, first.syntax);
  const replacements = uses.map(({ syntax }) => replace(file, syntax, name));
  const inside = replacements.filter((edit) => contains(site.node, edit));
  const edits = surround(site, { before: [`${keywords} var ${name} = ref ${path};`], inside });
  return (
    edits && {
      title: `Alias ${titled(path)} with a ${keywords} local${uses.length > 1 ? ` (${uses.length} uses)` : ''}`,
      isSafe: true,
      edits: [...edits, ...replacements.filter((edit) => !inside.includes(edit))],
    }
  );
}
