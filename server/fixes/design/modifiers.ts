import type { SourceFile } from '../../semantics';
import type { Declaration } from '../../syntax/ast';
import type { Token } from '../../syntax/tree';
import type { TextEdit } from '../fix';

/** The modifiers that stand before `readonly` in the usual order. */
const LEADING = new Set('public private protected internal file static extern new virtual override'.split(' '));
const OTHERS = new Set('readonly unsafe async required volatile partial'.split(' '));

/** The tokens that follow a declaration's attributes, up to its name. */
function headOf(file: SourceFile, declaration: Declaration): readonly Token[] {
  const name = declaration.kind === 'field' ? declaration.variables[0].name : 'name' in declaration && declaration.name;
  const start = declaration.attributes.at(-1)?.end ?? declaration.start;
  const tokens = file.tree.tokens({ start, end: name ? name.end : declaration.end });
  return declaration.attributes.length > 0 ? tokens.slice(tokens.findIndex(({ text }) => text === ']') + 1) : tokens;
}

export function addReadonly(file: SourceFile, declaration: Declaration): TextEdit {
  const { start } = headOf(file, declaration).find(({ text }) => !LEADING.has(text))!;
  return { path: file.path, start, end: start, newText: 'readonly ' };
}

/** Nothing when it has no such modifier. The `readonly` of a `ref readonly` return is none. */
export function removeReadonly(file: SourceFile, declaration: Declaration): TextEdit[] {
  const token = headOf(file, declaration).find(
    ({ text }) => text === 'readonly' || !(LEADING.has(text) || OTHERS.has(text)),
  );
  if (token?.text !== 'readonly') return [];
  const end = token.end + /^[ \t]*/.exec(file.tree.text.slice(token.end, declaration.end))![0].length;
  return [{ path: file.path, start: token.start, end, newText: '' }];
}
