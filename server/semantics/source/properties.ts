import { type Accessor, type Declaration, type Member, Modifier, type PropertyDeclaration } from '../../syntax/ast';
import { bindMemberBody } from '../binding/body';
import { Field, type FieldInit, Method, type Origin, type ParameterInit, Property } from '../model/members';
import { resolveType } from '../names/resolve';
import type { MethodForm } from '../symbols';
import { fieldOffset, readAttributes } from './attributes';
import { Site } from './file';
import { addInitializer } from './initializers';
import type { Holder } from './member-table';
import { blockReceiver, traitsOf } from './methods';
import { accessibilityOf, has, isImmutableStruct } from './modifiers';
import { declareParameters } from './signatures';

export function addProperty(holder: Holder, site: Site<PropertyDeclaration>): void {
  const { type, table, scope } = holder;
  const { form, name, refKind, modifiers, accessors } = site.node;
  const usesFieldKeyword = site.node.usesFieldKeyword && hasFieldKeyword(holder);
  const traits = traitsOf(
    holder,
    site,
    accessors.some((accessor) => accessor.body),
  );
  const origin = site.origin((node) => node.name);
  const attributesFor = (isField: boolean) => () => {
    const list = site.node.attributes.filter(({ target }) => (target === 'field') === isField);
    return readAttributes(list, type, scope);
  };
  const mayBeAutomatic = !traits.isAbstract && !has(modifiers, Modifier.Extern) && form === 'property';
  const isDefinitionOnly = has(modifiers, Modifier.Partial) && accessors.every((accessor) => !accessor.body);
  const isStored = mayBeAutomatic && !isDefinitionOnly && (usesFieldKeyword || accessors.some(({ body }) => !body));
  const isPublicByDefault = isStored && !traits.isStatic && !traits.explicitInterface && isImmutableStruct(type);
  const property = new Property({
    name: name.text,
    ...traits,
    accessibility: isPublicByDefault ? accessibilityOf(modifiers, 'public') : traits.accessibility,
    form,
    refKind,
    origin,
    attributes: attributesFor(false),
    type: () => resolveType(site.node.type, scope),
  });
  table.properties.push(property);
  for (const accessor of accessors) {
    const method = declareAccessor(holder, site, new Site(site.file, accessor), property, isStored);
    property[method.form === 'get' || method.form === 'add' ? 'getter' : 'setter'] = method;
  }
  if (!isStored) return;
  const field = addBackingField(holder, property, {
    origin,
    attributes: attributesFor(true),
    hasInitializer: site.node.initializer !== undefined,
    // A getter with code may assign `field`.
    isReadonly: usesFieldKeyword ? has(modifiers, Modifier.Readonly) : property.setter?.form !== 'set',
  });
  if (field.hasInitializer) addInitializer(holder, field, origin, () => site.node.initializer!.node);
}

/** Before C# 14, and in code that was written for it, `field` is the name of a member. */
function hasFieldKeyword({ type, scope }: Holder): boolean {
  const isNamedField = (member: Member): boolean =>
    member.kind === 'field' && member.variables.some(({ name }) => name.text === 'field');
  return scope.environment.languageVersion >= 14 && !type.parts.some(({ syntax }) => syntax.members.some(isNamedField));
}

export function addBackingField(
  holder: Holder,
  property: Property,
  init: Pick<FieldInit, 'origin' | 'attributes' | 'hasInitializer' | 'isReadonly'>,
): Field {
  const { type, table } = holder;
  const field: Field = new Field({
    name: property.name,
    ...init,
    containingType: type,
    accessibility: 'private',
    isStatic: property.isStatic,
    isImplicit: true,
    isReadonly: init.isReadonly || (!property.isStatic && (type.isReadonly || type.isPromisedImmutable)),
    backs: property,
    type: () => property.type,
    offset: () => fieldOffset(field),
  });
  table.fields.push(field);
  return (property.backingField = field);
}

function declareAccessor(
  holder: Holder,
  owner: Site<PropertyDeclaration>,
  site: Site<Accessor>,
  property: Property,
  isStored: boolean,
): Method {
  const { scope, type } = holder;
  const form = site.node.name.text as MethodForm;
  const hasCode = site.node.body !== undefined;
  const traits = traitsOf(holder, owner, hasCode);
  const isImplicit = isStored && !hasCode;
  const isMarked = has(owner.node.modifiers | site.node.modifiers, Modifier.Readonly);
  const origin = site.origin((node) => node.name);
  const parameters = (): ParameterInit[] => [
    ...(traits.isExtension ? blockReceiver(holder) : []),
    ...declareParameters(() => owner.node.parameters, scope),
    ...valueParameter(form, property, origin),
  ];
  return new Method({
    name: `${form === 'init' ? 'set' : form}_${property.name}`,
    ...traits,
    accessibility: accessibilityOf(site.node.modifiers, property.accessibility),
    form,
    isImplicit,
    refKind: property.refKind,
    origin,
    attributes: () => readAttributes(site.node.attributes, type, scope),
    typeParameters: holder.block?.typeParameters,
    parameters,
    returnType: () => (form === 'get' ? property.type : scope.environment.core.keyword('void')),
    isReadonly: type.typeKind === 'struct' && (isMarked || (isImplicit && form === 'get')),
    property,
    body: hasCode ? (self) => site.file.bodyOf(self, () => bindMemberBody(self, scope, site.node)) : undefined,
  });
}

function valueParameter(form: MethodForm, property: Property, at: Origin<Declaration> | undefined): ParameterInit[] {
  if (form === 'get') return [];
  return [{ name: 'value', type: property.type, origin: at && { ...at, syntax: () => undefined } }];
}

/** Gives a property that has no written accessors those that the compiler makes. */
export function addImplicitAccessors(
  holder: Holder,
  property: Property,
  forms: readonly MethodForm[],
  origin: Origin<Declaration> | undefined,
  isAbstract = false,
): void {
  const [getter, setter] = forms.map(
    (form) =>
      new Method({
        name: `${form === 'init' ? 'set' : form}_${property.name}`,
        containingType: holder.type,
        accessibility: property.accessibility,
        isStatic: property.isStatic,
        isImplicit: !isAbstract,
        isAbstract,
        form,
        origin,
        parameters: () => valueParameter(form, property, origin),
        returnType: () => (form === 'get' ? property.type : holder.scope.environment.core.keyword('void')),
        isReadonly: form === 'get' && holder.type.typeKind === 'struct',
        property,
      }),
  );
  property.getter = getter;
  property.setter = setter;
}
