import type { SourceFile } from '../../../semantics';
import { LineMap } from '../../../syntax';
import type { Span } from '../../../syntax/ast';

/** The refactoring cannot keep the program as it is. The message is for the user. */
export class Refusal extends Error {}

export function refuse(reason: string, file?: SourceFile, span?: Span): never {
  if (!file || !span) throw new Refusal(`${reason}.`);
  const line = new LineMap(file.tree.text).position(span.start).line + 1;
  throw new Refusal(`${reason} (${file.path.split(/[\\/]/).at(-1)}:${line}).`);
}
