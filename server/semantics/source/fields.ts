import { type EnumMember, type Expression, type FieldDeclaration, Modifier } from '../../syntax/ast';
import { evaluateConstant } from '../binding/body';
import { Field, Property } from '../model/members';
import { resolveType } from '../names/resolve';
import type { Attribute, Type } from '../symbols';
import { asNumber, fieldOffset, readAttributes } from './attributes';
import { Site } from './file';
import { addInitializer } from './initializers';
import type { Holder } from './member-table';
import { accessibilityOf, has, isImmutableStruct } from './modifiers';
import { addBackingField, addImplicitAccessors } from './properties';
import type { Part } from './type';

export function addFields(holder: Holder, site: Site<FieldDeclaration>): void {
  for (let i = 0; i < site.node.variables.length; i++) addField(holder, site, i);
}

function addField(holder: Holder, site: Site<FieldDeclaration>, ordinal: number): void {
  const { type, table, scope } = holder;
  const { modifiers, refKind, isEvent } = site.node;
  const variable = (): FieldDeclaration['variables'][number] => site.node.variables[ordinal];
  const initializer = (): Expression => variable().initializer!.node;
  const isConst = has(modifiers, Modifier.Const);
  const isStatic = isConst || has(modifiers, Modifier.Static);
  const isPublicByDefault = type.typeKind === 'interface' || (isImmutableStruct(type) && !isStatic);
  const hasInitializer = variable().initializer !== undefined;
  const common = {
    name: variable().name.text,
    containingType: type,
    accessibility: accessibilityOf(modifiers, isPublicByDefault ? 'public' : 'private'),
    isStatic,
    origin: site.origin(() => variable().name),
    attributes: (): readonly Attribute[] => readAttributes(site.node.attributes, type, scope),
    type: (): Type => resolveType(site.node.type, scope),
  };
  let field: Field;
  if (isEvent) {
    const event = new Property({ form: 'event', ...common });
    const isAbstract = has(modifiers, Modifier.Abstract) || (type.typeKind === 'interface' && !isStatic);
    table.properties.push(event);
    addImplicitAccessors(holder, event, ['add', 'remove'], common.origin, isAbstract);
    if (isAbstract) return;
    const { origin, attributes } = common;
    field = addBackingField(holder, event, { origin, attributes, hasInitializer, isReadonly: false });
  } else {
    field = new Field({
      refKind,
      ...common,
      hasInitializer,
      isReadonly: has(modifiers, Modifier.Readonly) || (!isStatic && (type.isReadonly || type.isPromisedImmutable)),
      constant: isConst ? () => (hasInitializer ? evaluateConstant(initializer(), type, scope) : undefined) : undefined,
      offset: () => fieldOffset(field),
      bufferLength:
        variable().bufferLength && (() => asNumber(evaluateConstant(variable().bufferLength!, type, scope))),
    });
    table.fields.push(field);
  }
  if (hasInitializer && !isConst) addInitializer(holder, field, common.origin, initializer);
}

export function addEnumMembers({ type, table, scope }: Holder, part: Part): void {
  /** The nearest member above that has a written value. */
  let anchor: { readonly field: Field; readonly ordinal: number } | undefined;
  const members = part.node.members.filter((member): member is EnumMember => member.kind === 'enumMember');
  members.forEach((member, ordinal) => {
    const site = new Site(part.file, member);
    const from = anchor;
    const field = new Field({
      name: member.name.text,
      containingType: type,
      accessibility: 'public',
      isStatic: true,
      isReadonly: true,
      origin: site.origin((node) => node.name),
      type: () => type.type,
      constant: () => {
        if (site.node.value) return evaluateConstant(site.node.value, type, scope);
        const start = from ? from.field.constant : 0;
        return typeof start === 'number' ? start + ordinal - (from?.ordinal ?? 0) : undefined;
      },
    });
    if (member.value) anchor = { field, ordinal };
    table.fields.push(field);
  });
}
