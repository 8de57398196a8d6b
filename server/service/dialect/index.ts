// What editing a `.vtcs` file takes. In `.cs` files the user's C# server does this.
import type { FileContext } from '../../rules/rule';
import type { SourceFile } from '../../semantics';
import type { Hover } from '../api';
import { diagram, render } from '../document';
import type { Definition } from './api';
import { documentationAt } from './documentation';
import { symbolAt } from './symbol-at';

export { rename, renameTargetAt } from '../../fixes/dialect/rename';
export { completionsAt } from './completion';
export { foldsOf } from './folding';
export { nameTokensOf } from './name-tokens';
export { outlineOf } from './outline';
export { highlightsAt, referencesAt } from './references';
export { signatureHelpAt } from './signature-help';

export function definitionsAt({ file }: FileContext, offset: number): Definition[] {
  // A cursor at the end of a word is on that word.
  const symbol = symbolAt(file, offset) ?? (offset > 0 ? symbolAt(file, offset - 1) : undefined);
  return (symbol?.declarations ?? []).map(({ file: { path }, start, end }) => ({ path, start, end }));
}

/** Puts the declaration of what is at the offset, and its `///` text, above the hover that every file gets. */
export function withSignature(file: SourceFile, offset: number, hover: Hover | undefined): Hover | undefined {
  const symbol = file.tree.options.dialect ? symbolAt(file, offset) : undefined;
  if (!symbol) return hover;
  const documentation = symbol.declarations.flatMap(documentationAt);
  const texts = [render([diagram([symbol.signature]), ...documentation]), ...(hover ? [hover.contents] : [])];
  const markdown = texts
    .map((text) => text.markdown)
    .join('\n\n')
    .replace(/^(`+)text/, '$1vtcs');
  return {
    start: symbol.start,
    end: symbol.end,
    contents: { markdown, plain: texts.map((text) => text.plain).join('\n\n') },
  };
}
