import type { SourceFile } from '../../../semantics';
import { ancestorsAt, LineMap } from '../../../syntax';
import type { Span } from '../../../syntax/ast';
import { lineAround } from '../../../syntax/spans';
import { textOf, titled } from '../../edit/text';

const LONGEST_USE = 80;

/** The refactoring cannot keep the program as it is. The message is for the user. */
export class Refusal extends Error {}

/** The simple statement that holds the span, or else its line. */
function useAround({ tree }: SourceFile, span: Span): Span {
  const statement = ancestorsAt(tree, span).findLast(({ kind }) =>
    /^(expressionStatement|localDeclaration|return)$/.test(kind),
  );
  return statement ?? lineAround(tree.text, span.start);
}

/** The reason names the use that stands in the way, by its place and its line of code. */
export function refuse(reason: string, file?: SourceFile, span?: Span): never {
  if (!file || !span) throw new Refusal(`${reason}.`);
  const { text } = file.tree;
  const line = new LineMap(text).position(span.start).line + 1;
  const code = titled(textOf(file, useAround(file, span)).trim(), LONGEST_USE);
  throw new Refusal(`${reason} (${file.path.split(/[\\/]/).at(-1)}:${line}): ${code}`);
}
