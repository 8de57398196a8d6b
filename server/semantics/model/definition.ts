import type { Accessibility, DeclaredLayout, MetadataAssembly, TypeKind } from '../../metadata/model';
import { qualify } from '../../metadata/signatures';
import type { UserConversion } from '../conversions/user-defined';
import { type Lookups, methodOf } from '../names/members';
import type * as S from '../symbols';
import { NONE, UNKNOWN } from '../types';
import type { Field, Method, Property } from './members';

export const INDEXER = 'this[]';

export class MemberTable {
  readonly fields: Field[] = [];
  readonly methods: Method[] = [];
  readonly properties: Property[] = [];
  /** The initializers of fields and properties. */
  readonly initializers: Method[] = [];
  primaryConstructor: Method | undefined;
  enumUnderlyingType: S.Type | undefined;
  /** Further methods, by name, whose symbols are made when they are asked for. A library type has many that never are. */
  deferred: DeferredMethods | undefined;
}

export interface DeferredMethods {
  /** Without explicit implementations. */
  named(name: string): readonly Method[] | undefined;
  all(): readonly Method[];
}

export interface Bases {
  readonly baseType: S.Type | undefined;
  readonly interfaces: readonly S.Type[];
}

/** What a type's origin (source, an assembly, the compiler) tells about it. The functions are called once. */
export interface DefinitionInit {
  readonly name: string;
  readonly namespace: string;
  readonly typeKind: TypeKind;
  readonly accessibility: Accessibility;
  readonly containingType?: Definition;
  readonly special?: S.SpecialType;
  readonly isStatic?: boolean;
  readonly isAbstract?: boolean;
  readonly isSealed?: boolean;
  readonly isReadonly?: boolean;
  readonly isRefLike?: boolean;
  readonly isRecord?: boolean;
  readonly isPromisedImmutable?: boolean;
  readonly typeParameters?: readonly S.TypeParameter[];
  readonly assembly?: MetadataAssembly;
  readonly hasRealFields?: () => boolean;
  bases(self: Definition): Bases;
  members(self: Definition): MemberTable;
  nestedTypes?(self: Definition): readonly Definition[];
  attributes?(self: Definition): readonly S.Attribute[];
  layout?(self: Definition): DeclaredLayout;
  parts?(): S.TypeDefinition['parts'];
}

const NO_BASES: Bases = { baseType: undefined, interfaces: NONE };
const AUTO_LAYOUT: DeclaredLayout = { kind: 'auto', pack: 0, size: 0 };

export function metadataName(name: string, arity: number): string {
  return arity > 0 ? `${name}\`${arity}` : name;
}

export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export class Definition implements S.TypeDefinition {
  readonly kind = 'type';
  readonly name: string;
  readonly namespace: string;
  readonly fullName: string;
  readonly typeKind: TypeKind;
  readonly accessibility: Accessibility;
  readonly containingType: Definition | undefined;
  readonly special: S.SpecialType | undefined;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isReadonly: boolean;
  readonly isRefLike: boolean;
  readonly isRecord: boolean;
  readonly isPromisedImmutable: boolean;
  readonly typeParameters: readonly S.TypeParameter[];
  readonly allTypeParameters: readonly S.TypeParameter[];
  readonly type: S.NamedType;
  readonly assembly: MetadataAssembly | undefined;
  lookups: Lookups | undefined;
  conversions: readonly UserConversion[] | undefined;
  private declared: Bases | undefined;
  private checkedBase: S.Type | undefined;
  private knownTable: MemberTable | undefined;
  private byName: Map<string, S.Member[]> | undefined;
  private knownNested: readonly Definition[] | undefined;
  private nestedByName: Map<string, Definition[]> | undefined;
  private knownAttributes: readonly S.Attribute[] | undefined;

  constructor(private readonly init: DefinitionInit) {
    const outer = init.containingType;
    this.name = init.name;
    this.namespace = init.namespace;
    this.typeKind = init.typeKind;
    this.accessibility = init.accessibility;
    this.containingType = outer;
    this.special = init.special;
    this.isStatic = init.isStatic ?? false;
    this.isAbstract = (init.isAbstract ?? false) || init.typeKind === 'interface';
    this.isSealed = (init.isSealed ?? false) || (init.typeKind !== 'class' && init.typeKind !== 'interface');
    this.isReadonly = (init.isReadonly ?? false) || init.typeKind === 'enum';
    this.isRefLike = init.isRefLike ?? false;
    this.isRecord = init.isRecord ?? false;
    this.isPromisedImmutable = init.isPromisedImmutable ?? false;
    this.typeParameters = init.typeParameters ?? NONE;
    this.allTypeParameters = outer ? [...outer.allTypeParameters, ...this.typeParameters] : this.typeParameters;
    this.type = { kind: 'named', definition: this, args: this.allTypeParameters, tupleNames: undefined };
    this.assembly = init.assembly;
    const name = metadataName(init.name, this.typeParameters.length);
    this.fullName = outer ? `${outer.fullName}+${name}` : qualify(init.namespace, name);
  }

  /** While the base list is being resolved, it is empty: its own names cannot be looked up through it. */
  private get bases(): Bases {
    if (!this.declared) {
      this.declared = NO_BASES;
      this.declared = this.init.bases(this);
    }
    return this.declared;
  }

  get baseType(): S.Type | undefined {
    if (this.checkedBase) return this.checkedBase;
    const { baseType } = this.bases;
    return baseType && (this.checkedBase = this.isOwnAncestor() ? UNKNOWN : baseType);
  }

  private isOwnAncestor(): boolean {
    const seen = new Set<Definition>();
    for (let type = this.bases.baseType; type?.kind === 'named';) {
      const ancestor = type.definition as Definition;
      if (ancestor === this) return true;
      if (seen.has(ancestor)) return false;
      seen.add(ancestor);
      type = ancestor.checkedBase ?? ancestor.bases.baseType;
    }
    return false;
  }

  get interfaces(): readonly S.Type[] {
    return this.bases.interfaces;
  }

  get table(): MemberTable {
    return (this.knownTable ??= this.init.members(this));
  }

  get fields(): readonly Field[] {
    return this.table.fields;
  }

  get methods(): readonly Method[] {
    const { methods, deferred } = this.table;
    return !deferred ? methods : methods.length === 0 ? deferred.all() : [...methods, ...deferred.all()];
  }

  get properties(): readonly Property[] {
    return this.table.properties;
  }

  get primaryConstructor(): Method | undefined {
    return this.table.primaryConstructor;
  }

  get enumUnderlyingType(): S.Type | undefined {
    return this.typeKind === 'enum' ? this.table.enumUnderlyingType : undefined;
  }

  get extensionMembers(): readonly (Method | Property)[] {
    if (!this.isStatic) return NONE;
    return [...this.methods, ...this.properties].filter(isExtensionMember);
  }

  extensionsNamed(name: string): readonly (Method | Property)[] {
    if (!this.isStatic) return NONE;
    const methods = this.membersNamed(name);
    const { properties } = this.table;
    if (methods.length + properties.length === 0) return NONE;
    return [...methods, ...properties].filter(
      (member): member is Method | Property => member.name === name && isExtensionMember(member),
    );
  }

  membersNamed(name: string): readonly S.Member[] {
    const made = (this.byName ??= this.indexMembers()).get(name);
    const deferred = this.knownTable!.deferred?.named(name);
    return made && deferred ? [...made, ...deferred] : (made ?? deferred ?? NONE);
  }

  private indexMembers(): Map<string, S.Member[]> {
    const { fields, methods, properties } = this.table;
    const byName = new Map<string, S.Member[]>();
    for (const field of fields) if (!field.isImplicit) addTo(byName, field.name, field);
    for (const method of methods) if (!method.isExplicit) addTo(byName, method.name, method);
    for (const property of properties) {
      if (property.isExplicit || (this.isStatic && isExtensionMember(property))) continue;
      addTo(byName, property.form === 'indexer' ? INDEXER : property.name, property);
    }
    return byName;
  }

  get nestedTypes(): readonly Definition[] {
    return (this.knownNested ??= this.init.nestedTypes?.(this) ?? NONE);
  }

  nestedType(name: string, arity: number): Definition | undefined {
    if (this.nestedTypes.length === 0) return undefined;
    if (!this.nestedByName) {
      this.nestedByName = new Map();
      for (const nested of this.nestedTypes) addTo(this.nestedByName, nested.name, nested);
    }
    for (const nested of this.nestedByName.get(name) ?? NONE) if (nested.typeParameters.length === arity) return nested;
    return undefined;
  }

  get attributes(): readonly S.Attribute[] {
    return (this.knownAttributes ??= this.init.attributes?.(this) ?? NONE);
  }

  get layout(): DeclaredLayout {
    return this.init.layout?.(this) ?? AUTO_LAYOUT;
  }

  get hasRealFields(): boolean {
    return this.init.hasRealFields?.() ?? true;
  }

  get parts(): S.TypeDefinition['parts'] {
    return this.init.parts?.() ?? NONE;
  }

  get location(): S.Location | undefined {
    const [first] = this.parts;
    return first && { file: first.file, start: first.syntax.name.start, end: first.syntax.name.end };
  }
}

function isExtensionMember(member: S.Member): boolean {
  const method = methodOf(member);
  return method !== undefined && (method.isExtension || method.extendedType !== undefined);
}
