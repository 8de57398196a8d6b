import type { Node } from '../../syntax/ast';
import { siteOf } from '../edit/sites';
import { endOfLineAfter, indentAt, styleOf } from '../edit/style';
import { insert } from '../edit/text';
import type { Changes } from './changes';
import type { Scope, Step } from './scope';
import { placeStores, type Store } from './stores';

/** Statements for the start of a loop's body. In a block they go above the comments of its first statement. */
export function atTopOf(loopBody: Node, lines: readonly string[], scope: Scope): Omit<Step, 'title'> | undefined {
  const { file, body } = scope;
  const first = siteOf(file, body, loopBody.kind === 'block' ? loopBody.statements[0] : loopBody);
  if (!first || first.parent.kind === 'labeled') return undefined;
  const top = file.tree.text[loopBody.start] === '{' ? endOfLineAfter(file, loopBody.start + 1) : undefined;
  if (top === undefined) return { edits: [], placements: [{ site: first, before: lines }] };
  const separator = styleOf(file).lineEnd + indentAt(file, first.node.start);
  return { edits: [insert(file, top, lines.map((line) => separator + line).join(''))] };
}

/** Takes a copy at the start of a loop's body, and writes it back after its changes. */
export function copyInBody(
  loopBody: Node,
  declarations: readonly string[],
  { parts, wholes, isAliased }: Changes,
  store: Pick<Store, 'lines' | 'holder'>,
  scope: Scope,
): Omit<Step, 'title'> | undefined {
  const { owner } = scope;
  const changes = [...parts, ...wholes.map((node) => ({ node, owner }))];
  // A lambda that runs later would find the loop moved on.
  if (isAliased || changes.length === 0 || changes.some((change) => change.owner !== owner)) return undefined;
  const origin = { start: loopBody.start - 1, end: loopBody.start };
  const stores = placeStores(changes, { ...store, origin }, scope);
  const top = stores && atTopOf(loopBody, declarations, scope);
  return top && { edits: top.edits, placements: [...stores, ...(top.placements ?? [])] };
}
