import type { BoundBody, BoundNode } from '../../../semantics';
import { hasComment, hasDirective, tokenBefore } from '../../edit/text';
import { someNode } from '../../repairs/scope';
import { type Change, type ChangeFinder, settableIn } from './changes';
import { codeOf, type Job } from './job';
import { changesToThis } from './mutators';
import { isStored } from './shape';

/** A mutator that only assigns members needs no copy of `this`: it becomes `=> WithX(X + dx).WithY(Y + dy)`. */

function isLink(change: Change | undefined): change is Change {
  if (!change || change.kind === 'part' || change.access.receiver?.kind !== 'this') return false;
  // `X++` with a user's operator, and an operator that works in place, need a variable.
  const { node } = change;
  return node.kind !== 'compound' || !node.method || (node.method.isStatic && node.value !== undefined);
}

/** In a chain it sees the struct as it was, and so must use nothing of it but members that are not yet assigned. */
function readsOnlyOthers({ node, kind }: Change, earlier: readonly Change[]): boolean {
  const assigned = earlier.map(
    (change) => change.kind === 'member' && isStored(settableIn(change.access)) && settableIn(change.access),
  );
  const harmless = new Set<BoundNode | undefined>();
  const readsChanged = someNode(node, (each) => {
    const member = each.kind === 'field' || each.kind === 'property' ? settableIn(each) : undefined;
    if (member && isStored(member) && !assigned.includes(member) && 'receiver' in each) harmless.add(each.receiver);
    return each.kind === 'this' && !harmless.has(each);
  });
  return kind === 'member' && !readsChanged && !assigned.includes(false);
}

/** The changes that make up the whole of a mutator, where they can be chained. Otherwise none. */
export function chainIn(body: BoundBody, changes: readonly Change[], finder: ChangeFinder): BoundNode[] {
  const links = body.block.statements.map((statement) =>
    changes.find(({ node }) => statement.kind === 'expression' && statement.expression === node),
  );
  if (!links.every(isLink) || changesToThis(body, finder).length !== links.length) return [];
  const { file } = body.method.location!;
  const code = codeOf(body.method)!;
  const whole = { start: body.method.location!.end, end: code.end };
  if (links.length > 1 && (hasComment(file, whole) || hasDirective(file, whole))) return [];
  return links.every((link, i) => i === 0 || readsOnlyOthers(link, links.slice(0, i)))
    ? links.map(({ node }) => node)
    : [];
}

/** Makes the rewritten links the member's result. */
export function returnChain({ chain, body: { method }, draft, file }: Job): void {
  const code = codeOf(method)!;
  if (code.kind !== 'block') return;
  const text = chain.map(({ syntax }) => draft.text(syntax)).join('.');
  const whole = { start: tokenBefore(file, code.start, method.syntax!.start)!.end, end: code.end };
  if (hasComment(file, whole) || hasDirective(file, whole)) draft.replace(chain[0].syntax, `return ${text}`);
  else draft.replace(whole, ` => ${text};`);
}
