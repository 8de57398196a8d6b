import type { SourceFile } from '../../semantics';
import type { Declaration } from '../../syntax/ast';
import type { Token } from '../../syntax/tree';
import type { TextEdit } from '../fix';
import { insert, removeWord } from './text';

/** The modifiers that stand before `readonly` in the usual order. */
const LEADING = new Set('public private protected internal file static extern new virtual override'.split(' '));
const OTHERS = new Set('unsafe async required volatile partial'.split(' '));

/** The tokens that follow a declaration's attributes, up to its name. */
export function headOf(file: SourceFile, declaration: Declaration): readonly Token[] {
  const name = declaration.kind === 'field' ? declaration.variables[0].name : 'name' in declaration && declaration.name;
  const start = declaration.attributes.at(-1)?.end ?? declaration.start;
  const tokens = file.tree.tokens({ start, end: name ? name.end : declaration.end });
  return declaration.attributes.length > 0 ? tokens.slice(tokens.findIndex(({ text }) => text === ']') + 1) : tokens;
}

export function addReadonly(file: SourceFile, declaration: Declaration): TextEdit {
  const { start } = headOf(file, declaration).find(({ text }) => !LEADING.has(text))!;
  return insert(file, start, 'readonly ');
}

/** Nothing when it has no such modifier. The `readonly` of a `ref readonly` return is none. */
export function removeReadonly(file: SourceFile, declaration: Declaration): TextEdit[] {
  const token = headOf(file, declaration).find(({ text }) => !LEADING.has(text) && !OTHERS.has(text));
  return token?.text === 'readonly' ? [removeWord(file, token)] : [];
}
