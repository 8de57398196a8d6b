import { instanceFields } from '../../../analysis/layout';
import type { FieldSymbol, MethodSymbol, PropertySymbol, TypeDefinition } from '../../../semantics';
import { escapeIdentifier } from '../../../syntax';
import { type Accessor, type FieldDeclaration, Modifier } from '../../../syntax/ast';
import { addReadonly } from '../../edit/modifiers';
import { blockText, indentAt, startsLine, styleOf } from '../../edit/style';
import { editedText, hasComment, insert, replace, textOf } from '../../edit/text';
import { appendMembers } from '../../equality/declaration';
import { block, type Lines } from '../../equality/members';
import type { TextEdit } from '../../fix';
import { removeAccessor } from '../../signatures/accessors';
import { refuse } from './refusal';
import { isStored, type Memberwise, type Settable, settableOf, type Shape, writeAccessOf } from './shape';

/** The struct's name as its own members write it. */
export function selfTypeOf({ name, typeParameters }: TypeDefinition): string {
  const parameters = typeParameters.map((each) => escapeIdentifier(each.name)).join(', ');
  return escapeIdentifier(name) + (parameters && `<${parameters}>`);
}

/** The edits to the struct's declaration. `setters` has the edits to the setters that become `With` methods. */
export function rewriteDeclaration(shape: Shape, setters: ReadonlyMap<MethodSymbol, readonly TextEdit[]>): TextEdit[] {
  const { type, file, syntax, withers, memberwise, called } = shape;
  const members = [...withers.keys()];
  const declarations = new Map(
    members.flatMap((each) => (each.kind === 'field' ? [[each.syntax, each] as const] : [])),
  );
  const wanted = members.filter((member) => writeAccessOf(member) !== 'private' || called.has(member));
  const added = [
    ...(memberwise?.isNew && (wanted.length > 0 || called.has(memberwise)) ? [constructorOf(memberwise, shape)] : []),
    ...wanted.map((member) =>
      member.kind === 'property' && !isStored(member)
        ? movedSetter(member, setters.get(member.setter!)!, shape)
        : witherFor(member, shape),
    ),
  ];
  const semicolon = { start: syntax.end - 1, end: syntax.end };
  const indent = indentAt(file, syntax.start);
  return [
    addReadonly(file, syntax),
    ...[...declarations.values()].flatMap((field) => closeFields(field, shape)),
    ...members.flatMap((member) =>
      member.kind === 'property' && !member.isImplicit ? closeProperty(member, type) : [],
    ),
    ...(syntax.braces
      ? appendMembers(file, syntax, added)
      : [
          replace(
            file,
            semicolon,
            blockText(
              file,
              indent,
              added.flatMap((lines, i) => (i > 0 ? ['', ...lines] : lines)),
            ),
          ),
        ]),
  ];
}

/** Visible fields become properties, where nothing needs them to be storage. */
function closeFields(field: FieldSymbol, { type, keptFields }: Shape): TextEdit[] {
  const { file } = field.location!;
  const syntax = field.syntax as FieldDeclaration;
  const { variables, attributes } = syntax;
  const isKept = type.fields.some((each) => each.syntax === syntax && keptFields.has(each));
  const hasRemarks = variables.length > 1 && hasComment(file, { start: syntax.start, end: syntax.end - 1 });
  if (isKept || hasRemarks || attributes.length > 0 || (field.accessibility === 'private' && !type.isRecord)) {
    if (type.isRecord) refuse(`'${field.name}' must stay a field, which 'with' could not set`, file, field.location);
    return [addReadonly(file, syntax)];
  }
  const head = textOf(file, { start: syntax.start, end: variables[0].start });
  const separator = startsLine(file, syntax.start) ? styleOf(file).lineEnd + indentAt(file, syntax.start) : ' ';
  return variables.flatMap(({ name, initializer, end }, i) => {
    const next = variables.at(i + 1);
    return [
      insert(file, name.end, type.isRecord ? ' { get; init; }' : ' { get; }'),
      replace(
        file,
        { start: end, end: next?.start ?? syntax.end },
        (initializer ? ';' : '') + (next ? separator + head : ''),
      ),
    ];
  });
}

function closeProperty(property: PropertySymbol, type: TypeDefinition): TextEdit[] {
  const { file } = property.location!;
  const setter = property.setter!;
  if (type.isRecord && isStored(property)) return [replace(file, (setter.syntax as Accessor).name, 'init')];
  return removeAccessor(setter) ?? refuse('A comment stands in the way', file, setter.location);
}

function typeTextOf(member: Settable): string {
  const { location, syntax, containingType, name } = member;
  const parameter = containingType.primaryConstructor?.parameters.find((each) => each.name === name)?.syntax;
  const declaration = syntax?.kind === 'field' || syntax?.kind === 'property' ? syntax : parameter;
  return textOf(location!.file, declaration!.type!);
}

/** Where the struct is not `unsafe` as a whole, but a field is. */
function unsafeWord(type: TypeDefinition): string {
  return instanceFields(type).some((field) => (settableOf(field).syntax?.modifiers ?? 0) & Modifier.Unsafe)
    ? 'unsafe '
    : '';
}

function constructorOf({ parameters, accessibility, padding }: Memberwise, { type, file }: Shape): Lines {
  const unused = Array.from({ length: padding }, (_, i) => `bool _${i > 0 ? i + 1 : ''}`);
  const list = [...parameters.map(({ field, name }) => `${typeTextOf(settableOf(field))} ${name}`), ...unused];
  const stores = parameters.map(({ field, name }) => {
    const member = escapeIdentifier(field.name);
    return `${parameters.some((each) => each.name === member) ? 'this.' : ''}${member} = ${name};`;
  });
  const head = `${accessibility} ${unsafeWord(type)}${escapeIdentifier(type.name)}(${list.join(', ')})`;
  return block({ file }, head, stores);
}

function headOfWither(member: Settable, { type, withers }: Shape): string {
  const signature = `${selfTypeOf(type)} ${withers.get(member)}(${typeTextOf(member)} value)`;
  return `${writeAccessOf(member)} ${unsafeWord(type)}${signature}`;
}

function witherFor(member: Settable, shape: Shape): Lines {
  const { type, memberwise } = shape;
  const head = headOfWither(member, shape);
  if (!memberwise) return [`${head} => this with { ${escapeIdentifier(member.name)} = value };`];
  const values = memberwise.parameters.map(({ field }) =>
    settableOf(field) === member ? 'value' : field.name === 'value' ? 'this.value' : escapeIdentifier(field.name),
  );
  const unused = Array.from({ length: memberwise.padding }, () => 'false');
  return [`${head} => new ${selfTypeOf(type)}(${[...values, ...unused].join(', ')});`];
}

function movedSetter(property: PropertySymbol, edits: readonly TextEdit[], shape: Shape): Lines {
  const { file } = property.location!;
  const { name, start, end } = property.setter!.syntax as Accessor;
  const code = editedText(file, { start: name.end, end: Math.max(end, ...edits.map((edit) => edit.end)) }, edits);
  if (/@\$?"|"""/.test(code)) refuse('A setter has a string that cannot be moved', file, name);
  const indent = indentAt(file, start);
  const lines = (headOfWither(property, shape) + code).split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
}
