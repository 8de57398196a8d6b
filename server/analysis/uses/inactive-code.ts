import type { Span } from '../../syntax/ast';
import type { SyntaxTree } from '../../syntax/tree';

/** Code that `#if` leaves out is never parsed, so its words are all that is known of what it uses. */

function inactiveRegionsIn({ inactiveRegions }: SyntaxTree, span: Span | undefined): readonly Span[] {
  return span ? inactiveRegions.filter(({ start, end }) => start < span.end && span.start < end) : inactiveRegions;
}

export function hasInactiveCode(tree: SyntaxTree, span: Span): boolean {
  return inactiveRegionsIn(tree, span).length > 0;
}

function hasWord(tree: SyntaxTree, names: readonly string[], span: Span | undefined, unlessFollowedBy = ''): boolean {
  const regions = inactiveRegionsIn(tree, span);
  if (regions.length === 0) return false;
  const words = names.map((name) => name.replace(/[^\p{L}\p{M}\p{N}_]/gu, '')).join('|');
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])(?:${words})(?![\\p{L}\\p{N}_]${unlessFollowedBy})`, 'u');
  return regions.some(({ start, end }) => pattern.test(tree.text.slice(start, end)));
}

/** Whether the inactive code of a file, or of a span of it, has one of these words. */
export function inactiveCodeMentions(tree: SyntaxTree, names: readonly string[], span?: Span): boolean {
  return hasWord(tree, names, span);
}

/** Whether it names a variable anywhere but in `variable.field = …`. */
export function inactiveCodeMayRead(tree: SyntaxTree, variable: string, span: Span | undefined): boolean {
  return hasWord(tree, [variable], span, String.raw`|(\.\w+)+\s*=[^=]`);
}
