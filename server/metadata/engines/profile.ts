import { lazy } from '../lazy';
import { metadataNameOf } from '../lookup';
import type * as Model from '../model';
import { named, NONE, qualify, UNKNOWN_TYPE } from '../signatures';
import { profileMembers, typeParameterNamed, type ProfileMembers } from './members';
import { parseTypes, splitArguments, type TypeText } from './notation';

// prettier-ignore
export const BASE_LIBRARY: Readonly<Record<string, string>> = {
  void: 'Void', bool: 'Boolean', char: 'Char', sbyte: 'SByte', byte: 'Byte', short: 'Int16', ushort: 'UInt16',
  int: 'Int32', uint: 'UInt32', long: 'Int64', ulong: 'UInt64', float: 'Single', double: 'Double', string: 'String',
  object: 'Object', IntPtr: 'IntPtr', Type: 'Type', Attribute: 'Attribute', IDisposable: 'IDisposable',
  IEnumerator: 'Collections.IEnumerator', IEnumerable: 'Collections.IEnumerable', 'IEquatable`1': 'IEquatable`1',
  'Span`1': 'Span`1', 'ReadOnlySpan`1': 'ReadOnlySpan`1', 'List`1': 'Collections.Generic.List`1',
  'IEnumerable`1': 'Collections.Generic.IEnumerable`1', 'IEnumerator`1': 'Collections.Generic.IEnumerator`1',
};

const ROOTS: Partial<Record<Model.TypeKind, Model.FullName>> = { struct: 'System.ValueType', enum: 'System.Enum' };

interface Namespace {
  readonly topLevel: Map<string, ProfileType>;
  readonly byPath: Map<string, ProfileType>;
}

/** An assembly that is described in text, for an engine whose own assemblies are absent. */
export class Profile implements Model.MetadataAssembly {
  readonly isReferenceAssembly = false;
  readonly isPartial = true;
  readonly internalsVisibleTo = NONE;
  readonly namespaces: readonly string[];
  private readonly parsed = new Map<string, Namespace>();

  /** @param texts Gives the types of each namespace. It is called when that namespace is first looked into. */
  constructor(
    readonly name: string,
    private readonly texts: ReadonlyMap<string, () => string>,
  ) {
    this.namespaces = [...texts.keys()];
  }

  typeNames(namespace: string): readonly string[] {
    return [...(this.namespace(namespace)?.topLevel.keys() ?? NONE)];
  }

  findType(namespace: string, metadataName: string): ProfileType | undefined {
    return this.namespace(namespace)?.topLevel.get(metadataName);
  }

  extensionContainers(): readonly Model.MetadataType[] {
    return NONE;
  }

  /** Looks in one namespace first, then in all the others. */
  typeAt(path: string, home: string): ProfileType | undefined {
    for (const namespace of [home, ...this.namespaces]) {
      const type = this.namespace(namespace)?.byPath.get(path);
      if (type) return type;
    }
    return undefined;
  }

  private namespace(name: string): Namespace | undefined {
    const text = this.texts.get(name);
    if (!text || this.parsed.has(name)) return this.parsed.get(name);
    const namespace: Namespace = { topLevel: new Map(), byPath: new Map() };
    for (const declared of parseTypes(name, text())) {
      const { path } = declared;
      const enclosing = namespace.byPath.get(path.slice(0, Math.max(path.lastIndexOf('.'), 0)));
      const type = new ProfileType(this, declared, enclosing);
      namespace.byPath.set(path, type);
      if (enclosing) enclosing.nestedTypes.push(type);
      else namespace.topLevel.set(metadataNameOf(type), type);
    }
    this.parsed.set(name, namespace);
    return namespace;
  }
}

export class ProfileType implements Model.MetadataType {
  readonly namespace: string;
  readonly name: string;
  readonly fullName: Model.FullName;
  readonly kind: Model.TypeKind;
  readonly accessibility = 'public';
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isReadonly: boolean;
  readonly isRefLike = false;
  /** A struct that only names memory elsewhere, so that a copy of it is as good as the original. */
  readonly isHandle: boolean;
  readonly hasRealFields: boolean;
  readonly typeParameters: readonly Model.MetadataTypeParameter[];
  readonly layout: Model.DeclaredLayout;
  readonly attributes = NONE;
  readonly extensionBlocks = NONE;
  readonly nestedTypes: ProfileType[] = [];
  /** With those of the enclosing types. */
  private readonly parameterNames: readonly string[];
  private readonly members: () => ProfileMembers = lazy(() => profileMembers(this));

  constructor(
    readonly assembly: Profile,
    readonly text: TypeText,
    private readonly enclosing: ProfileType | undefined,
  ) {
    const { words, path, namespace, typeParameters } = text;
    const kind = words[words.length - 1];
    this.namespace = namespace;
    this.name = path.slice(path.lastIndexOf('.') + 1);
    this.isHandle = kind === 'handle';
    this.kind = this.isHandle ? 'struct' : (kind as Model.TypeKind);
    this.isStatic = words.includes('static');
    this.isReadonly = words.includes('readonly');
    this.isAbstract = this.kind === 'interface';
    this.isSealed = this.kind === 'struct' || this.kind === 'enum';
    this.hasRealFields = this.isSealed && !this.isHandle && !words.includes('opaque');
    this.typeParameters = typeParameters.map(typeParameterNamed);
    this.parameterNames = [...(enclosing?.parameterNames ?? []), ...typeParameters];
    this.layout = { kind: this.kind === 'struct' ? 'sequential' : 'auto', pack: 0, size: 0 };
    this.fullName = enclosing
      ? `${enclosing.fullName}+${metadataNameOf(this)}`
      : qualify(namespace, metadataNameOf(this));
  }

  get baseType(): Model.TypeSignature | undefined {
    if (this.kind === 'interface') return undefined;
    const base = this.text.bases.find((name) => !isInterfaceName(name));
    return base ? this.signature(base) : named(ROOTS[this.kind] ?? 'System.Object');
  }

  get interfaces(): readonly Model.TypeSignature[] {
    return this.text.bases.filter(isInterfaceName).map((name) => this.signature(name));
  }

  get fields(): readonly Model.MetadataField[] {
    return this.members().fields;
  }

  get methods(): readonly Model.MetadataMethod[] {
    return this.members().methods;
  }

  get properties(): readonly Model.MetadataProperty[] {
    return this.members().properties;
  }

  /** `$` is this type, `Unity.Physics::Collider` one of another namespace, and `?` one that the profile does not describe. */
  signature(text: string, methodParameters: readonly string[] = NONE): Model.TypeSignature {
    if (text === '?') return UNKNOWN_TYPE;
    if (text === '$') return this.instance();
    if (text.endsWith('[]')) {
      return { kind: 'array', element: this.signature(text.slice(0, -2), methodParameters), rank: 1 };
    }
    if (methodParameters.includes(text)) return { kind: 'methodTypeParameter', index: methodParameters.indexOf(text) };
    if (this.parameterNames.includes(text)) return { kind: 'typeParameter', index: this.parameterNames.indexOf(text) };
    const [, name, list] = /^(.+?)(?:<(.+)>)?$/.exec(text) ?? [];
    const args = splitArguments(list)?.map((argument) => this.signature(argument, methodParameters));
    const library = BASE_LIBRARY[args ? `${name}\`${args.length}` : name];
    if (name === 'ValueTuple') return named(`System.ValueTuple\`${args?.length}`, args);
    if (library) return named(`System.${library}`, args);
    const own = this.typeNamed(name, args?.length ?? 0);
    if (!own) throw new Error(`The profile of ${this.fullName} names an undeclared type: ${text}`);
    return args ? named(own.fullName, args) : own.instance();
  }

  private instance(): Model.TypeSignature {
    return named(
      this.fullName,
      this.parameterNames.map((_, index) => ({ kind: 'typeParameter', index })),
    );
  }

  private typeNamed(name: string, arity: number): ProfileType | undefined {
    const { assembly } = this;
    const [path, namespace] = name.split('::').reverse();
    const topLevel = (within: string): ProfileType | undefined =>
      assembly.findType(within, arity > 0 ? `${path}\`${arity}` : path);
    if (namespace) return topLevel(namespace) ?? assembly.typeAt(path, namespace);
    return this.visibleNestedType(path) ?? topLevel(this.namespace) ?? assembly.typeAt(path, this.namespace);
  }

  private visibleNestedType(name: string): ProfileType | undefined {
    return this.nestedTypes.find((type) => type.name === name) ?? this.enclosing?.visibleNestedType(name);
  }
}

function isInterfaceName(name: string): boolean {
  return /^([\w.]+::)?I[A-Z][a-z]/.test(name);
}
