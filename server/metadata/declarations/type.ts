import { Attributes } from '../format/attributes';
import { unlessDamaged } from '../format/errors';
import { TypeFlag } from '../format/flags';
import type { Module } from '../format/module';
import { Col, type Token } from '../format/schema';
import type {
  Accessibility,
  DeclaredLayout,
  MetadataAssembly,
  MetadataAttribute,
  MetadataExtensionBlock,
  MetadataField,
  MetadataMethod,
  MetadataProperty,
  MetadataType,
  MetadataTypeParameter,
  TypeKind,
  TypeSignature,
} from '../model';
import { nameOf, NONE, UNKNOWN_TYPE, withoutArity } from '../signatures';
import { annotated } from './annotations';
import { readCallables } from './callables';
import { isGroupingType, readExtensionBlocks } from './extension-blocks';
import { impliedFields } from './implied-fields';
import { readField, readTypeParameters } from './members';
import type { EffectSource } from './methods';

// prettier-ignore
const VISIBILITY: readonly Accessibility[] = [
  'internal', 'public', 'public', 'private', 'protected', 'internal', 'privateProtected', 'protectedInternal',
];
const LAYOUT_KINDS: readonly DeclaredLayout['kind'][] = ['auto', 'sequential', 'explicit', 'auto'];
/** What the tools that make reference assemblies put in place of private fields. */
const DUMMY_FIELDS = ['_dummy', '_dummyPrimitive'];

type Members = Pick<MetadataType, 'methods' | 'properties' | 'extensionBlocks'>;

export function typeKind(module: Module, type: Token): TypeKind {
  if (module.number(Col.TypeDef.flags, type) & TypeFlag.interface) return 'interface';
  switch (nameOf(module.baseType(type))) {
    case 'System.Enum':
      return 'enum';
    case 'System.MulticastDelegate':
      return 'delegate';
    case 'System.ValueType':
      return module.typeName(type) === 'System.Enum' ? 'class' : 'struct';
    default:
      return 'class';
  }
}

/** Nothing when its row is damaged. */
export function readType(
  assembly: MetadataAssembly,
  module: Module,
  type: Token,
  source: EffectSource,
  namespace: string,
): MetadataType | undefined {
  return unlessDamaged(() => new AssemblyType(assembly, namespace, module, type, source), undefined);
}

class AssemblyType implements MetadataType {
  readonly name: string;
  readonly kind: TypeKind;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isReadonly: boolean;
  readonly isRefLike: boolean;
  readonly typeParameters: readonly MetadataTypeParameter[];
  readonly baseType: TypeSignature | undefined;
  readonly interfaces: readonly TypeSignature[];
  readonly layout: DeclaredLayout;
  readonly attributes: readonly MetadataAttribute[];
  #nestedTypes: readonly MetadataType[] | undefined;
  #fields: { readonly sound: readonly MetadataField[]; readonly isComplete: boolean } | undefined;
  #members: Members | undefined;

  constructor(
    readonly assembly: MetadataAssembly,
    readonly namespace: string,
    private readonly module: Module,
    private readonly token: Token,
    private readonly source: EffectSource,
  ) {
    const flags = module.number(Col.TypeDef.flags, token);
    const attributes = new Attributes(module, token);
    const base = module.baseType(token);
    const [layout] = module.where(Col.ClassLayout.owner, token);
    this.name = withoutArity(module.string(Col.TypeDef.name, token));
    this.kind = typeKind(module, token);
    this.accessibility = VISIBILITY[flags & TypeFlag.visibility];
    this.isStatic = (flags & TypeFlag.abstract) !== 0 && (flags & TypeFlag.sealed) !== 0;
    this.isAbstract = (flags & TypeFlag.abstract) !== 0 && !this.isStatic;
    this.isSealed = (flags & TypeFlag.sealed) !== 0 && !this.isStatic;
    this.isReadonly = attributes.has('IsReadOnly');
    this.isRefLike = attributes.has('IsByRefLike');
    this.typeParameters = readTypeParameters(module, token);
    this.baseType = base && annotated(base, attributes);
    this.interfaces = module.where(Col.InterfaceImpl.owner, token).map((row) => readInterface(module, row));
    this.layout = {
      kind: LAYOUT_KINDS[(flags & TypeFlag.layout) >> 3],
      pack: layout ? module.number(Col.ClassLayout.pack, layout) : 0,
      size: layout ? module.number(Col.ClassLayout.size, layout) : 0,
    };
    this.attributes = attributes.telling();
    source.register?.(this, token);
  }

  get nestedTypes(): readonly MetadataType[] {
    const { assembly, module, source, namespace } = this;
    return (this.#nestedTypes ??= unlessDamaged(
      () =>
        module
          .nestedTypes(this.token)
          .filter((type) => !isGroupingType(module, type))
          .flatMap((type) => readType(assembly, module, type, source, namespace) ?? []),
      [],
    ));
  }

  get fields(): readonly MetadataField[] {
    if (!this.#fields) {
      const rows = unlessDamaged(() => this.module.range(Col.TypeDef.fields, this.token), undefined);
      const read = rows?.flatMap((row) => unlessDamaged(() => [readField(this.module, row)], [])) ?? [];
      const sound = read.filter((field) => !field.isStatic || field.accessibility !== 'private');
      const isMutableStruct = this.kind === 'struct' && !this.isReadonly;
      if (this.assembly.isReferenceAssembly && isMutableStruct && sound.every((field) => field.isStatic)) {
        sound.push(...impliedFields(this.properties));
      }
      this.#fields = { sound, isComplete: read.length === rows?.length };
    }
    return this.#fields.sound;
  }

  get hasRealFields(): boolean {
    if (this.assembly.isReferenceAssembly && this.kind !== 'enum') return false;
    return !this.fields.some((field) => DUMMY_FIELDS.includes(field.name)) && this.#fields?.isComplete === true;
  }

  get methods(): readonly MetadataMethod[] {
    return this.members().methods;
  }

  get properties(): readonly MetadataProperty[] {
    return this.members().properties;
  }

  get extensionBlocks(): readonly MetadataExtensionBlock[] {
    return this.isStatic ? this.members().extensionBlocks : NONE;
  }

  private members(): Members {
    if (this.#members) return this.#members;
    const { module, token, source } = this;
    const { methods, properties } = readCallables(module, token, source);
    const extensions = this.isStatic
      ? unlessDamaged(() => readExtensionBlocks(module, token, source), undefined)
      : undefined;
    // The block offers the member; offering its implementation too would make every call ambiguous.
    for (const [row, method] of methods) if (extensions?.implementations.has(row)) method.isExtension = false;
    return (this.#members = {
      methods: [...methods.values()],
      properties: [...properties.values()],
      extensionBlocks: extensions?.blocks ?? NONE,
    });
  }
}

function readInterface(module: Module, row: Token): TypeSignature {
  return unlessDamaged(
    () => annotated(module.type(module.token(Col.InterfaceImpl.type, row)), new Attributes(module, row)),
    UNKNOWN_TYPE,
  );
}
