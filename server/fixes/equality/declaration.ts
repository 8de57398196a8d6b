import type { SourceFile } from '../../semantics';
import type { TypeDeclaration } from '../../syntax/ast';
import { lineAround } from '../../syntax/spans';
import { indentAt, startsLine, styleOf } from '../edit/style';
import { insert, replace, textOf, tokenBefore } from '../edit/text';
import type { TextEdit } from '../fix';

/** Edits to the declaration of a type that has braces. */

export function addBaseType(file: SourceFile, syntax: TypeDeclaration, name: string): TextEdit {
  const { baseTypes, constraints, braces } = syntax;
  const last = baseTypes.at(-1);
  if (last) return insert(file, last.end, `, ${name}`);
  return insert(file, tokenBefore(file, (constraints[0] ?? braces).start, syntax.name.start)!.end, ` : ${name}`);
}

/** Adds members, each a list of lines, after all the others. */
export function appendMembers(
  file: SourceFile,
  syntax: TypeDeclaration,
  members: readonly (readonly string[])[],
): TextEdit[] {
  if (members.length === 0) return [];
  const { lineEnd, indent } = styleOf(file);
  const close = syntax.braces!.end - 1;
  const outer = indentAt(file, syntax.name.start);
  const [first] = syntax.members;
  const inner = first && startsLine(file, first.start) ? indentAt(file, first.start) : outer + indent;
  const text = members.map((lines) => lines.map((line) => inner + line + lineEnd).join('')).join(lineEnd);
  const before = textOf(file, { start: syntax.braces!.start, end: close });
  const gap = first && !/\n[ \t]*\r?\n[ \t]*$/.test(before) ? lineEnd : '';
  if (startsLine(file, close)) return [insert(file, lineAround(file.tree.text, close).start, gap + text)];
  const start = close - (before.length - before.trimEnd().length);
  return [replace(file, { start, end: close }, lineEnd + gap + text + outer)];
}
