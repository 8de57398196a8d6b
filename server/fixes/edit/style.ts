import type { SourceFile } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import type { Node, Span } from '../../syntax/ast';
import { at, lineAround } from '../../syntax/spans';
import type { SyntaxTree } from '../../syntax/tree';
import type { TextEdit } from '../fix';
import { insert } from './text';

/** How a file is laid out, judged from its own text. */
export interface Style {
  readonly lineEnd: string;
  /** One level of indentation. */
  readonly indent: string;
  /** `{` stands on a line of its own. */
  readonly breaksBeforeBrace: boolean;
}

/** The indentation of a line that ends in `{`, that line, and the indentation of the next line of code. */
const OPENING = /^([ \t]*)((?:[^\s/][^\r\n]*)?)\{[ \t]*[\r\n]+([ \t]*)[^\s#}]/gm;
const MOST_SAMPLES = 200;

const styles = new WeakMap<SyntaxTree, Style>();

function readStyle(text: string): Style {
  const votes = new Map<string, number>();
  let samples = 0;
  let ownLines = 0;
  for (const [, outer, head, inner] of text.matchAll(OPENING)) {
    if (head === '') ownLines++;
    if (inner.length > outer.length && inner.startsWith(outer)) {
      const step = inner.slice(outer.length);
      votes.set(step, (votes.get(step) ?? 0) + 1);
    }
    if (++samples === MOST_SAMPLES) break;
  }
  const [winner] = [...votes].sort((a, b) => b[1] - a[1]);
  return {
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
    indent: winner?.[0] ?? '    ',
    breaksBeforeBrace: ownLines * 2 >= samples,
  };
}

export function styleOf({ tree }: SourceFile): Style {
  if (!styles.has(tree)) styles.set(tree, readStyle(tree.text));
  return styles.get(tree)!;
}

/** The indentation of the line that holds `offset`. */
export function indentAt({ tree: { text } }: SourceFile, offset: number): string {
  const line = lineAround(text, offset);
  return /^[ \t]*/.exec(text.slice(line.start, line.end))![0];
}

/** Whether only spaces precede `offset` on its line. */
export function startsLine({ tree: { text } }: SourceFile, offset: number): boolean {
  return text.slice(lineAround(text, offset).start, offset).trim() === '';
}

/** The end of the line, when only comments follow `offset` on it. */
export function endOfLineAfter({ tree: { text } }: SourceFile, offset: number): number | undefined {
  const { end } = lineAround(text, offset);
  return /^\s*(\/\*((?!\*\/).)*\*\/\s*)*(\/\/.*)?$/.test(text.slice(offset, end)) ? end : undefined;
}

/** Whether a line starts inside a string, where new text would change the program. */
export function startsInsideString(file: SourceFile, lineStart: number): boolean {
  const isString = (node: Node): boolean => node.kind === 'literal' || node.kind === 'interpolatedString';
  return ancestorsAt(file.tree, at(lineStart)).some(
    (node) => isString(node) && node.start < lineStart && lineStart < node.end,
  );
}

/** Indents the lines that start within a span, but for blank ones, preprocessor lines and the insides of strings. */
export function indentLines(file: SourceFile, span: Span, by: string): TextEdit[] {
  if (by === '') return [];
  const breaks = file.tree.text.slice(span.start, span.end).matchAll(/(?:\r\n?|\n)(?=[ \t]*[^\s#])/g);
  return [...breaks]
    .map((match) => span.start + match.index + match[0].length)
    .filter((start) => !startsInsideString(file, start))
    .map((start) => insert(file, start, by));
}

/** What follows a head, such as `if (x)`, to open its block. `indent` is the head's. */
export function openingBrace(file: SourceFile, indent: string): string {
  const { lineEnd, breaksBeforeBrace } = styleOf(file);
  return breaksBeforeBrace ? `${lineEnd}${indent}{` : ' {';
}

/** What follows a head to give it a block of these lines. `indent` is the head's. */
export function blockText(file: SourceFile, indent: string, lines: readonly string[]): string {
  const style = styleOf(file);
  const body = lines.map((line) => style.lineEnd + (line && indent + style.indent + line)).join('');
  return `${openingBrace(file, indent)}${body}${style.lineEnd}${indent}}`;
}
