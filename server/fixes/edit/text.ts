import type { SourceFile } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { Token } from '../../syntax/tree';
import type { TextEdit } from '../fix';

export function textOf(file: SourceFile, { start, end }: Span): string {
  return file.tree.text.slice(start, end);
}

export function insert(file: SourceFile, offset: number, newText: string): TextEdit {
  return { path: file.path, start: offset, end: offset, newText };
}

export function replace(file: SourceFile, { start, end }: Span, newText: string): TextEdit {
  return { path: file.path, start, end, newText };
}

/** Removes a word with the spaces after it. */
export function removeWord(file: SourceFile, { start, end }: Span): TextEdit {
  const { text } = file.tree;
  let last = end;
  while (text[last] === ' ' || text[last] === '\t') last++;
  return replace(file, { start, end: last }, '');
}

/** Insertions at one offset keep their order, and go before a replacement that starts there. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done || edit.end < edit.start || edit.end > text.length) {
      throw new Error(`The edits of ${edit.path} overlap or lie outside it, at offset ${edit.start}`);
    }
    result += text.slice(done, edit.start) + edit.newText;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The text of a span after those of the edits that lie in it. */
export function editedText(file: SourceFile, span: Span, edits: readonly TextEdit[]): string {
  const inside = edits.filter((edit) => edit.path === file.path && contains(span, edit));
  const moved = inside.map((edit) => ({ ...edit, start: edit.start - span.start, end: edit.end - span.start }));
  return applyEdits(textOf(file, span), moved);
}

export function sameEdit(a: TextEdit, b: TextEdit): boolean {
  return a.start === b.start && a.end === b.end && a.newText === b.newText && a.path === b.path;
}

/** Each edit once: two parts of a fix, or two projects that share a file, may ask for the same. */
export function distinctEdits(edits: readonly TextEdit[]): TextEdit[] {
  return [...new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.path} ${edit.newText}`, edit])).values()];
}

/** The last token that ends at or before `offset`, and starts at or after `from`. */
export function tokenBefore(file: SourceFile, offset: number, from: number): Token | undefined {
  return file.tree.tokens({ start: from, end: offset }).at(-1);
}

export function hasComment(file: SourceFile, span: Span): boolean {
  return file.tree.comments(span).some((comment) => comment.start < span.end && span.start < comment.end);
}

/** Whether a preprocessor line starts in the span. */
export function hasDirective(file: SourceFile, span: Span): boolean {
  return /[\r\n][ \t]*#/.test(textOf(file, span));
}

/** An expression's span with the parentheses that only it needs, as in `((Cell)box).Bump()`. */
export function withParentheses(file: SourceFile, expression: Span): Span {
  let span = expression;
  for (const node of ancestorsAt(file.tree, expression).toReversed()) {
    if (node.start === span.start && node.end === span.end) continue;
    if (node.kind !== 'parenthesized') break;
    span = node;
  }
  return span;
}

const LONGEST_QUOTE = 40;

/** Code as a title names it: in quotes, on one line and of bounded length. */
export function titled(code: string, longest = LONGEST_QUOTE): string {
  const line = code.replace(/\s*\n\s*(?=[.?])/g, '').replace(/\s+/g, ' ');
  return `'${line.length > longest ? `${line.slice(0, longest - 1)}…` : line}'`;
}
