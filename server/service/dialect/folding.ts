import type { FileContext } from '../../rules/rule';
import { walk } from '../../syntax';
import type { Node, Span } from '../../syntax/ast';
import { lineAround } from '../../syntax/spans';
import type { SyntaxTree } from '../../syntax/tree';
import type { Fold } from './api';

const FOLDED: ReadonlySet<Node['kind']> = new Set([
  ...(['namespace', 'type', 'method', 'property', 'accessor', 'block'] as const),
  ...(['switch', 'switchSection', 'switchExpression', 'initializer', 'collection'] as const),
]);

/** A `{` on a line of its own folds with the line before it, and a last line that starts with its bracket stays in view. */
function codeFold({ text }: SyntaxTree, node: Node): Fold {
  let start = 'name' in node && node.name ? node.name.start : node.start;
  if (text[start] === '{') while (start > 0 && (start === node.start || /\s/.test(text[start]))) start--;
  const lastLine = lineAround(text, node.end).start;
  const keepsLastLine = /^\s*[}\]];?$/.test(text.slice(lastLine, node.end));

  return { kind: 'code', start, end: keepsLastLine ? lastLine - (text[lastLine - 2] === '\r' ? 2 : 1) : node.end };
}

/** Comments that follow one another fold as one. */
function commentFolds(tree: SyntaxTree): Fold[] {
  const runs: Span[] = [];
  for (const comment of tree.comments()) {
    if (tree.text.slice(lineAround(tree.text, comment.start).start, comment.start).trim() !== '') continue;
    const last = runs.at(-1);
    if (last && /^\r?\n[ \t]*$/.test(tree.text.slice(last.end, comment.start)))
      runs.splice(-1, 1, { ...last, end: comment.end });
    else runs.push(comment);
  }
  return runs.map((run) => ({ ...run, kind: 'comment' }));
}

function directiveFolds({ text }: SyntaxTree): Fold[] {
  const folds: Fold[] = [];
  const open = { region: [] as number[], if: [] as number[] };
  for (const { index, 1: word } of text.matchAll(/^[ \t]*#[ \t]*(region|endregion|if|elif|else|endif)\b/gm)) {
    const starts = word.endsWith('region') ? open.region : open.if;
    const start = word.startsWith('e') ? starts.pop() : undefined;
    if (start !== undefined) folds.push({ kind: 'region', start, end: word === 'endregion' ? index : index - 1 });
    if (!word.startsWith('end')) starts.push(index);
  }
  return folds;
}

/** In source order, the outer first. Some lie within one line. */
export function foldsOf({ file: { tree } }: FileContext): Fold[] {
  const folds = [...commentFolds(tree), ...directiveFolds(tree)];
  walk(tree.root, (node) => {
    if (FOLDED.has(node.kind) && !(node.kind === 'namespace' && node.isFileScoped)) folds.push(codeFold(tree, node));
    const usings = 'usings' in node ? node.usings : [];
    if (usings.length > 1) folds.push({ kind: 'imports', start: usings[0].start, end: usings.at(-1)!.end });
  });
  return folds.filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start || b.end - a.end);
}
