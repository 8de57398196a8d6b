import { planReadonlyStruct } from '../../analysis/design/readonly-struct';
import type { PropertySymbol, TypeDefinition } from '../../semantics';
import type { Declaration } from '../../syntax/ast';
import type { FixContext } from '../context';
import type { Fix, TextEdit } from '../fix';
import { addReadonly, removeReadonly } from './modifiers';

export const READONLY_STRUCTS_VERSION = 7.2;

function removeSetter({ getter, setter, location }: PropertySymbol): TextEdit[] {
  const { file } = location!;
  const { text } = file.tree;
  const { start, end } = setter!.syntax!;
  // The space before it goes too, unless it ends a comment or a directive that the rest of the line would join.
  const before = start - /\s*$/.exec(text.slice(location!.end, start))![0].length;
  const endsLine = /^[ \t]*[\r\n]/.test(text.slice(end, end + 200));
  const from = endsLine || !/[\r\n]/.test(text.slice(before, start)) ? before : start;
  // A getter may be `readonly` only beside a setter.
  return [{ path: file.path, start: from, end, newText: '' }, ...removeReadonly(file, getter!.syntax as Declaration)];
}

/** Makes a struct and its fields `readonly`, and its properties get-only. Absent when that would break or copy anything. */
export function makeStructReadonly(type: TypeDefinition, context: FixContext): Fix | undefined {
  const plan = planReadonlyStruct(type, context.analysis);
  const part = type.parts.find(({ file }) => context.isEditable(file));
  if (!plan || !part || context.targetOf(part.file).languageVersion < READONLY_STRUCTS_VERSION) return undefined;
  const { fields, properties } = plan;
  if (![...fields, ...properties].every(({ location }) => context.isEditable(location!.file))) return undefined;
  const declarations = new Map(fields.map((field) => [field.syntax!, field.location!.file]));
  const edits = [
    addReadonly(part.file, part.syntax),
    ...[...declarations].map(([declaration, file]) => addReadonly(file, declaration)),
    ...properties.flatMap(removeSetter),
  ];
  return { title: `Make '${type.name}' a readonly struct`, isSafe: true, edits };
}
