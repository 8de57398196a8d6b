import { isInline } from '../../analysis/storage/traits';
import type { MethodSymbol, PropertySymbol } from '../../semantics';
import { isKeyword } from '../../syntax';
import type { Accessor, PropertyDeclaration } from '../../syntax/ast';
import { removeReadonly } from '../edit/modifiers';
import { camelCase } from '../edit/names';
import { endOfLineAfter, indentAt, startsLine, styleOf } from '../edit/style';
import { hasComment, hasDirective, insert, replace, textOf } from '../edit/text';
import type { TextEdit } from '../fix';

/** Removes a setter with the space before it, and the `readonly` that a getter may have only beside a setter. */
export function removeAccessor(setter: MethodSymbol): TextEdit[] | undefined {
  const { getter, location } = setter.property!;
  const { file } = location!;
  const { text } = file.tree;
  const { start, end } = setter.syntax!;
  if (hasComment(file, { start, end }) || hasDirective(file, { start, end })) return undefined;
  // The space stays where it ends a comment or a directive that the rest of the line would join.
  const before = start - /\s*$/.exec(text.slice(location!.end, start))![0].length;
  const endsLine = /^[ \t]*[\r\n]/.test(text.slice(end, end + 200));
  const from = endsLine || !/[\r\n]/.test(text.slice(before, start)) ? before : start;
  return [replace(file, { start: from, end }, ''), ...removeReadonly(file, getter!.syntax as Accessor)];
}

/** A name in the manner of the type's other fields, which none of its parts mentions. */
function fieldNameFor({ name, containingType }: PropertySymbol): string | undefined {
  const sample = containingType.fields.find(
    (field) => field.accessibility === 'private' && !field.isImplicit && !field.isStatic,
  );
  const base = camelCase(name);
  const wishes = [(/^(m?_)?/.exec(sample?.name ?? '')?.[0] ?? '') + base, `_${base}`, `${base}Field`];
  return wishes.find((wish) => !isKeyword(wish) && containingType.parts.every(({ file }) => !file.tree.mentions(wish)));
}

/** Turns an automatic property of a class into a field and `=> ref field`. Its type's `ref` is left to the caller. */
export function withBackingField(property: PropertySymbol, mode: 'ref' | 'refReadonly'): TextEdit[] | undefined {
  const { file } = property.location!;
  const syntax = property.syntax as PropertyDeclaration;
  const { name, type, initializer, attributes, accessors } = syntax;
  const { containingType, isStatic } = property;
  const field = fieldNameFor(property);
  // A constructor may assign the property, which a `ref readonly` would forbid; and a record compares what it declares.
  if (!field || mode !== 'ref' || containingType.isRecord || (isInline(containingType.type) && !isStatic))
    return undefined;
  const rest = { start: name.end, end: syntax.end };
  const isAnnotated = attributes.length > 0 || accessors.some((accessor) => accessor.attributes.length > 0);
  if (isAnnotated || hasComment(file, rest) || hasDirective(file, syntax)) return undefined;
  const value = initializer ? ` = ${textOf(file, initializer.node)}` : '';
  const separator = startsLine(file, syntax.start) ? styleOf(file).lineEnd + indentAt(file, syntax.start) : ' ';
  const declaration = `private ${isStatic ? 'static ' : ''}${textOf(file, type)} ${field}${value};`;
  return [
    replace(file, rest, ` => ref ${field};`),
    insert(file, endOfLineAfter(file, syntax.end) ?? syntax.end, separator + declaration),
  ];
}
