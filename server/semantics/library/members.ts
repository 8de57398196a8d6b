import type {
  MetadataExtensionBlock,
  MetadataField,
  MetadataMethod,
  MetadataParameter,
  MetadataProperty,
  MetadataType,
} from '../../metadata/model';
import { addTo, type DeferredMethods, type Definition, MemberTable } from '../model/definition';
import { Field, Method, type ParameterInit, Property } from '../model/members';
import type { MethodForm, TypeParameter } from '../symbols';
import { NONE } from '../types';
import type { Generics, Library } from './library';

/** What holds a member: a type, or an `extension` block in it. */
interface Holder {
  readonly library: Library;
  readonly definition: Definition;
  readonly generics: Generics;
  readonly block?: MetadataExtensionBlock;
}

export function libraryMembers(library: Library, type: MetadataType, definition: Definition): MemberTable {
  const table = new MemberTable();
  const holder: Holder = { library, definition, generics: { ofType: definition.allTypeParameters, ofMethod: NONE } };
  for (const field of type.fields) table.fields.push(readField(holder, field));
  if (type.kind === 'enum') table.enumUnderlyingType = table.fields.find((field) => !field.isStatic)?.type;
  for (const block of type.extensionBlocks) {
    const ofType: readonly TypeParameter[] = library.typeParameters(block.typeParameters, () => generics);
    const generics: Generics = { ofType, ofMethod: NONE };
    const inner: Holder = { library, definition, generics, block };
    for (const method of block.methods) table.methods.push(readMethod(inner, method, formOf(method)));
    for (const property of block.properties) table.properties.push(readProperty(inner, property));
  }
  for (const property of type.properties) table.properties.push(readProperty(holder, property));
  table.deferred = new LibraryMethods(holder, type.methods);
  for (const field of table.fields) {
    const property = field.isImplicit ? table.properties.find(({ name }) => name === field.name) : undefined;
    if (!property) continue;
    property.backingField = field;
    field.backs = property;
  }
  return table;
}

class LibraryMethods implements DeferredMethods {
  private readonly declaredByName = new Map<string, MetadataMethod[]>();
  private readonly byName = new Map<string, readonly Method[]>();
  private readonly symbols = new Map<MetadataMethod, Method>();
  private known: readonly Method[] | undefined;

  constructor(
    private readonly holder: Holder,
    private readonly declared: readonly MetadataMethod[],
  ) {
    for (const method of declared) addTo(this.declaredByName, method.name, method);
  }

  named(name: string): readonly Method[] | undefined {
    const declared = this.declaredByName.get(name);
    if (declared && !this.byName.has(name)) this.byName.set(name, this.read(declared).filter(isPlain));
    return declared && this.byName.get(name);
  }

  all(): readonly Method[] {
    return (this.known ??= this.read(this.declared));
  }

  private read(methods: readonly MetadataMethod[]): Method[] {
    return methods.map((method) => {
      if (!this.symbols.has(method)) this.symbols.set(method, readMethod(this.holder, method, formOf(method)));
      return this.symbols.get(method)!;
    });
  }
}

const isPlain = (method: Method): boolean => !method.isExplicit;

function formOf({ name }: MetadataMethod): MethodForm {
  if (name === '.ctor' || name === '.cctor') return 'constructor';
  return name.startsWith('op_') ? 'operator' : 'method';
}

function readField({ library, definition, generics }: Holder, field: MetadataField): Field {
  return new Field({
    name: field.name,
    containingType: definition,
    accessibility: field.accessibility,
    isStatic: field.isStatic,
    isImplicit: field.isImplicit,
    refKind: field.refKind,
    isReadonly: field.isReadonly,
    type: () => library.resolve(field.type, generics),
    constant: field.constant === undefined ? undefined : () => field.constant,
    offset: () => field.offset,
    bufferLength: () => field.bufferLength,
  });
}

function readMethod(holder: Holder, method: MetadataMethod, form: MethodForm, property?: Property): Method {
  const { library, definition, block } = holder;
  const own: readonly TypeParameter[] = library.typeParameters(method.typeParameters, () => generics);
  const generics: Generics = own.length > 0 ? { ofType: holder.generics.ofType, ofMethod: own } : holder.generics;
  const receiver = block && !method.isStatic ? [block.receiver] : NONE;
  const { explicitInterface } = method;
  const readParameter = ({ name, type, refKind, isOptional, isParams }: MetadataParameter): ParameterInit => {
    return { name, type: library.resolve(type, generics), refKind, isOptional, isParams };
  };
  return new Method({
    name: method.name,
    containingType: definition,
    accessibility: method.accessibility,
    isStatic: method.isStatic || block !== undefined,
    refKind: method.refKind,
    attributes: () => method.attributes,
    form,
    typeParameters: block ? [...generics.ofType, ...own] : own,
    parameters: () => [...receiver, ...method.parameters].map(readParameter),
    returnType: () => library.resolve(method.returnType, generics),
    isReadonly: method.isReadonly,
    isAbstract: method.isAbstract,
    isVirtual: method.isVirtual,
    isOverride: method.isOverride,
    isExtension: method.isExtension || receiver.length > 0,
    extendedType: block && (() => library.resolve(block.receiver.type, generics)),
    explicitInterface: explicitInterface && (() => library.resolve(explicitInterface, generics)),
    property,
    metadata: method,
  });
}

function readProperty(holder: Holder, declared: MetadataProperty): Property {
  const { library, definition, generics, block } = holder;
  const { getter, setter, explicitInterface, form } = declared;
  const widest = !getter || setter?.accessibility === 'public' ? setter : getter;
  const property = new Property({
    name: declared.name,
    containingType: definition,
    accessibility: widest?.accessibility ?? 'private',
    isStatic: widest?.isStatic || block !== undefined,
    refKind: declared.refKind,
    attributes: () => declared.attributes,
    form,
    type: () => library.resolve(declared.type, generics),
    explicitInterface: explicitInterface && (() => library.resolve(explicitInterface, generics)),
  });
  const setterForm = form === 'event' ? 'remove' : setter?.isInitOnly ? 'init' : 'set';
  property.getter = getter && readMethod(holder, getter, form === 'event' ? 'add' : 'get', property);
  property.setter = setter && readMethod(holder, setter, setterForm, property);
  return property;
}
