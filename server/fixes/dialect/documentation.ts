import type { SourceFile } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { textOf } from '../edit/text';

/** The `///` lines and `/** … *\/` comments that stand right before a declaration. */
export function documentationOf(file: SourceFile, { start }: Span): Span[] {
  const { tree } = file;
  const before = tree.comments({ start: 0, end: start });
  const comments: Span[] = [];
  for (let i = before.length - 1, end = start; i >= 0; end = before[i--].start) {
    if (
      tree.text
        .slice(before[i].end, end)
        .replace(/^\s*#.*/gm, '')
        .trim() !== ''
    )
      break;
    if (/^(\/\/\/(?!\/)|\/\*\*(?![*/]))/.test(textOf(file, before[i]))) comments.unshift(before[i]);
  }
  return comments;
}
