import { lazy } from '../lazy';
import type * as Model from '../model';
import { named, NONE, UNKNOWN_TYPE } from '../signatures';
import type * as Format from './format';
import { ACCESS, Bit, CONSTRAINTS, FORMS, LAYOUT_KINDS, REF_KIND_SHIFT, REF_KINDS } from './format';
import { OUTSIDE, StorageBit, TYPE_KINDS, VARIANCES } from './format';

export function decodeType(
  assembly: Model.MetadataAssembly,
  namespace: string,
  entry: Format.TypeEntry,
): Model.MetadataType {
  return new SnapshotType(assembly, namespace, entry[0], new MemberDecoder(entry));
}

class SnapshotType implements Model.MetadataType {
  readonly name: string;
  readonly kind: Model.TypeKind;
  readonly accessibility: Model.Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isReadonly: boolean;
  readonly isRefLike: boolean;
  readonly hasRealFields: boolean;
  readonly typeParameters: readonly Model.MetadataTypeParameter[];
  readonly baseType: Model.TypeSignature | undefined;
  readonly interfaces: readonly Model.TypeSignature[];
  readonly layout: Model.DeclaredLayout;
  readonly attributes: readonly Model.MetadataAttribute[];
  readonly nestedTypes: readonly Model.MetadataType[];
  readonly extensionBlocks: readonly Model.MetadataExtensionBlock[];
  readonly #fields: () => readonly Model.MetadataField[];
  readonly #methods: () => readonly Model.MetadataMethod[];
  readonly #properties: () => readonly Model.MetadataProperty[];

  constructor(
    readonly assembly: Model.MetadataAssembly,
    readonly namespace: string,
    record: Format.TypeRecord,
    decoder: MemberDecoder,
  ) {
    const [name, kind, flags, layout, base, fields, methods, properties, ...rest] = record;
    const [interfaces, typeParameters, attributes, nestedTypes, extensionBlocks] = rest;
    this.name = name;
    this.kind = TYPE_KINDS[kind];
    this.accessibility = accessOf(flags);
    this.isStatic = has(flags, Bit.isStatic);
    this.isAbstract = has(flags, Bit.isAbstract);
    this.isSealed = has(flags, Bit.isSealed);
    this.isReadonly = has(flags, Bit.isReadonly);
    this.isRefLike = has(flags, Bit.isRefLike);
    this.hasRealFields = has(flags, Bit.hasRealFields);
    this.typeParameters = each(typeParameters, decoder.typeParameter);
    this.baseType = base ? decoder.signature(base) : undefined;
    this.interfaces = each(interfaces, decoder.signature);
    this.layout = { kind: LAYOUT_KINDS[layout[0] ?? 0], pack: layout[1] ?? 0, size: layout[2] ?? 0 };
    this.attributes = each(attributes, attribute);
    this.nestedTypes = each(nestedTypes, (nested) => new SnapshotType(assembly, namespace, nested, decoder));
    this.extensionBlocks = each(extensionBlocks, decoder.extensionBlock);
    this.#fields = lazy(() => each(fields, decoder.field));
    this.#methods = lazy(() => each(methods, decoder.method));
    this.#properties = lazy(() => each(properties, decoder.property));
  }

  get fields(): readonly Model.MetadataField[] {
    return this.#fields();
  }

  get methods(): readonly Model.MetadataMethod[] {
    return this.#methods();
  }

  get properties(): readonly Model.MetadataProperty[] {
    return this.#properties();
  }
}

/** Decodes the records of one entry, sharing its signatures. */
class MemberDecoder {
  private readonly signatures: Model.TypeSignature[] = [];
  private readonly decodedEffects: Model.MethodEffects[] = [];

  constructor(private readonly entry: Format.TypeEntry) {}

  readonly signature = (id: number): Model.TypeSignature =>
    (this.signatures[id] ??= id ? this.decodeSignature(this.entry[1][id - 1]) : UNKNOWN_TYPE);

  readonly typeParameter = (record: Format.TypeParameterRecord): Model.MetadataTypeParameter => ({
    name: record[0],
    variance: VARIANCES[record[1] ?? 0],
    constraint: CONSTRAINTS[record[2] ?? 0],
    constraintTypes: each(record[3], this.signature),
    allowsRefStruct: record[4] === 1,
  });

  readonly parameter = ([name, type, flags = 0]: Format.ParameterRecord): Model.MetadataParameter => ({
    name,
    type: this.signature(type),
    refKind: refKindOf(flags),
    isOptional: has(flags, Bit.isOptional),
    isParams: has(flags, Bit.isParams),
  });

  readonly field = ([name, type, flags = 0, rare]: Format.FieldRecord): Model.MetadataField => {
    const { constant: value, offset, bufferLength } = rare || {};
    return {
      name,
      isImplicit: has(flags, Bit.isImplicit),
      accessibility: accessOf(flags),
      type: this.signature(type),
      refKind: refKindOf(flags),
      isStatic: has(flags, Bit.isStatic),
      isReadonly: has(flags, Bit.isReadonly),
      constant: value === undefined ? undefined : constant(value),
      offset,
      bufferLength,
    };
  };

  readonly method = (record: Format.MethodRecord): Model.MetadataMethod => {
    const [name, returnType, flags = 0, effects, parameters, typeParameters, explicitInterface, attributes] = record;
    return {
      name,
      explicitInterface: explicitInterface ? this.signature(explicitInterface) : undefined,
      accessibility: accessOf(flags),
      isStatic: has(flags, Bit.isStatic),
      isAbstract: has(flags, Bit.isAbstract),
      isVirtual: has(flags, Bit.isVirtual),
      isOverride: has(flags, Bit.isOverride),
      isReadonly: has(flags, Bit.isReadonly),
      isExtension: has(flags, Bit.isExtension),
      isInitOnly: has(flags, Bit.isInitOnly),
      typeParameters: each(typeParameters, this.typeParameter),
      parameters: each(parameters, this.parameter),
      returnType: this.signature(returnType),
      refKind: refKindOf(flags),
      attributes: each(attributes, attribute),
      effects: effects ? this.effects(effects) : undefined,
    };
  };

  readonly property = ([name, type, form, get, set, attributes]: Format.PropertyRecord): Model.MetadataProperty => {
    const getter = get ? this.method(get) : undefined;
    const setter = set ? this.method(set) : undefined;
    return {
      name,
      form: FORMS[form],
      explicitInterface: (getter ?? setter)?.explicitInterface,
      type: this.signature(type),
      refKind: getter?.refKind ?? 'none',
      parameters: FORMS[form] === 'indexer' ? (getter?.parameters ?? setter?.parameters.slice(0, -1) ?? NONE) : NONE,
      getter,
      setter,
      attributes: each(attributes, attribute),
    };
  };

  readonly extensionBlock = (record: Format.BlockRecord): Model.MetadataExtensionBlock => ({
    receiver: this.parameter(record[0]),
    typeParameters: each(record[1], this.typeParameter),
    methods: each(record[2], this.method),
    properties: each(record[3], this.property),
  });

  private effects(id: number): Model.MethodEffects {
    const [facts, self, ...parameters] = this.entry[2][id - 1];
    const [outside, throwsOnDefault, replaces, shows = NONE] = typeof facts === 'number' ? [facts] : facts;
    return (this.decodedEffects[id] ??= {
      self: storage(self),
      parameters: parameters.map(storage),
      outside: OUTSIDE[outside],
      arrays: replaces && { replaces, shows },
      throwsOnDefault: throwsOnDefault === 1,
    });
  }

  private decodeSignature(record: Format.SignatureRecord): Model.TypeSignature {
    if (typeof record === 'string') return named(record);
    switch (record[0]) {
      case 'named': {
        const [kind, name, args, tupleNames] = record;
        const type = { kind, name, args: each(args, this.signature) };
        return tupleNames ? { ...type, tupleNames: tupleNames.map((element) => element ?? undefined) } : type;
      }
      case 'array':
        return { kind: 'array', element: this.signature(record[1]), rank: record[2] };
      case 'pointer':
        return { kind: 'pointer', element: this.signature(record[1]) };
      case 'typeParameter':
      case 'methodTypeParameter':
        return { kind: record[0], index: record[1] };
      default:
        return { kind: record[0] };
    }
  }
}

const has = (flags: number, bit: number): boolean => (flags & bit) !== 0;
const accessOf = (flags: number): Model.Accessibility => ACCESS[flags & 7];
const refKindOf = (flags: number): Model.MetadataRefKind => REF_KINDS[(flags >> REF_KIND_SHIFT) & 7];

function each<R, T>(records: readonly R[] | undefined, decode: (record: R) => T): readonly T[] {
  return records?.length ? records.map(decode) : NONE;
}

function storage(record: Format.StorageRecord | 0 | undefined): Model.StorageEffects | undefined {
  if (!record) return undefined;
  const [reads = NONE, writes = NONE, flags = 0, clears = NONE, lazyWrites = NONE] = record;
  const { escapes, returned } = StorageBit;
  return { writes, lazyWrites, clears, reads, escapes: has(flags, escapes), returned: has(flags, returned) };
}

function attribute([name, ...args]: Format.AttributeRecord): Model.MetadataAttribute {
  return { name, args: args.map(constant) };
}

function constant(record: Format.ConstantRecord): Model.ConstantValue {
  return typeof record === 'object' && record !== null ? Number(record[0]) : record;
}
