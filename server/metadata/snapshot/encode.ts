import type * as Model from '../model';
import { nameOf } from '../signatures';
import type * as Format from './format';
import { ACCESS, Bit, CONSTRAINTS, FORMS, LAYOUT_KINDS, REF_KIND_SHIFT, REF_KINDS } from './format';
import { OUTSIDE, StorageBit, TYPE_KINDS, VARIANCES } from './format';
import { isVisible, type Selection } from './select';

type Flagged = Partial<Record<keyof typeof Bit, boolean>> & {
  readonly accessibility?: Model.Accessibility;
  readonly refKind?: Model.MetadataRefKind;
};

/** Values that are stored once, and named by their place, from 1. */
class Pool<T> {
  readonly items: T[] = [];
  private readonly ids = new Map<string, number>();

  add(item: T): number {
    const key = JSON.stringify(item);
    const id = this.ids.get(key) ?? this.items.push(item);
    this.ids.set(key, id);
    return id;
  }
}

/** Turns one top-level type into its entry. */
export class TypeEncoder {
  private readonly signatures = new Pool<Format.SignatureRecord>();
  private readonly effects = new Pool<Format.EffectsRecord>();

  constructor(
    private readonly root: Model.MetadataType,
    private readonly selection: Selection,
  ) {}

  entry(name: string): Format.TypeEntry {
    return [this.type(this.root, name), this.signatures.items, this.effects.items];
  }

  private type(type: Model.MetadataType, name: string): Format.TypeRecord {
    const { selection } = this;
    const detail = selection.detailOf(type);
    const api = <T>(items: readonly T[]): readonly T[] => (detail === 'api' ? items : []);
    const keeps = (method: Model.MetadataMethod): boolean =>
      method.explicitInterface ? type.kind !== 'class' && this.isApi(method.explicitInterface) : isVisible(method);
    const { kind, pack, size } = type.layout;
    return trimmed([
      name,
      TYPE_KINDS.indexOf(type.kind),
      flagsOf(type) & ~(detail === 'shell' ? Bit.hasRealFields : 0),
      [LAYOUT_KINDS.indexOf(kind), pack, size],
      this.signature(detail === 'shell' && !this.isApi(type.baseType) ? undefined : type.baseType),
      selection.fieldsOf(type).map((field) => this.field(field)),
      this.methods(api(type.methods), keeps),
      this.properties(api(type.properties), keeps),
      api(type.interfaces).flatMap((signature) => (this.isApi(signature) ? this.signature(signature) : [])),
      this.typeParameters(type.typeParameters),
      attributes(type.attributes),
      type.nestedTypes.filter((nested) => selection.detailOf(nested)).map((nested) => this.type(nested, nested.name)),
      api(type.extensionBlocks).map((block) => [
        this.parameter(block.receiver),
        this.typeParameters(block.typeParameters),
        this.methods(block.methods, keeps),
        this.properties(block.properties, keeps),
      ]),
    ]);
  }

  private isApi(signature: Model.TypeSignature | undefined): boolean {
    return this.selection.isApi(nameOf(signature) ?? '', this.root.assembly);
  }

  private field(field: Model.MetadataField): Format.FieldRecord {
    const { offset, bufferLength } = field;
    const rare = {
      constant: field.constant === undefined ? undefined : constant(field.constant),
      offset,
      bufferLength,
    };
    const isPlain = Object.values(rare).every((value) => value === undefined);
    return trimmed([field.name, this.signature(field.type), flagsOf(field), isPlain ? 0 : rare]);
  }

  private methods(
    methods: readonly Model.MetadataMethod[],
    keeps: (method: Model.MetadataMethod) => boolean,
  ): Format.MethodRecord[] {
    return methods.filter(keeps).map((method) => this.method(method));
  }

  private method(method: Model.MetadataMethod): Format.MethodRecord {
    return trimmed([
      method.name,
      this.signature(method.returnType),
      flagsOf(method),
      method.effects ? this.effects.add(effectsRecord(method.effects)) : 0,
      method.parameters.map((parameter) => this.parameter(parameter)),
      this.typeParameters(method.typeParameters),
      this.signature(method.explicitInterface),
      attributes(method.attributes),
    ]);
  }

  private properties(
    properties: readonly Model.MetadataProperty[],
    keeps: (method: Model.MetadataMethod) => boolean,
  ): Format.PropertyRecord[] {
    const accessor = (method: Model.MetadataMethod | undefined): Format.MethodRecord | 0 =>
      method && keeps(method) ? this.method(method) : 0;
    return properties
      .filter(({ getter, setter }) => (getter && keeps(getter)) || (setter && keeps(setter)))
      .map(({ name, type, form, getter, setter, attributes: own }) =>
        trimmed([name, this.signature(type), FORMS.indexOf(form), accessor(getter), accessor(setter), attributes(own)]),
      );
  }

  private parameter(parameter: Model.MetadataParameter): Format.ParameterRecord {
    return trimmed([parameter.name, this.signature(parameter.type), flagsOf(parameter)]);
  }

  private typeParameters(parameters: readonly Model.MetadataTypeParameter[]): Format.TypeParameterRecord[] {
    return parameters.map(({ name, variance, constraint, constraintTypes, allowsRefStruct }) =>
      trimmed([
        name,
        VARIANCES.indexOf(variance),
        CONSTRAINTS.indexOf(constraint),
        constraintTypes.map((type) => this.signature(type)),
        allowsRefStruct ? 1 : 0,
      ]),
    );
  }

  private signature(type: Model.TypeSignature | undefined): number {
    return type ? this.signatures.add(this.signatureRecord(type)) : 0;
  }

  private signatureRecord(type: Model.TypeSignature): Format.SignatureRecord {
    switch (type.kind) {
      case 'named': {
        const name = this.selection.rename(type.name, this.root.assembly);
        const args = type.args.map((argument) => this.signature(argument));
        const tupleNames = type.tupleNames?.map((element) => element ?? null) ?? [];
        return args.length === 0 ? name : trimmed(['named', name, args, tupleNames] as const);
      }
      case 'array':
        return ['array', this.signature(type.element), type.rank];
      case 'pointer':
        return ['pointer', this.signature(type.element)];
      case 'typeParameter':
      case 'methodTypeParameter':
        return [type.kind, type.index];
      default:
        return [type.kind];
    }
  }
}

function flagsOf(item: Flagged): number {
  let flags = ACCESS.indexOf(item.accessibility ?? 'public');
  flags |= REF_KINDS.indexOf(item.refKind ?? 'none') << REF_KIND_SHIFT;
  for (const [name, bit] of Object.entries(Bit)) if (item[name as keyof typeof Bit]) flags |= bit;
  return flags;
}

function effectsRecord(effects: Model.MethodEffects): Format.EffectsRecord {
  const { outside, self, parameters, throwsOnDefault, arrays } = effects;
  const facts = trimmed([
    OUTSIDE.indexOf(outside),
    Number(throwsOnDefault ?? 0),
    arrays?.replaces ?? [],
    arrays?.shows ?? [],
  ] as const);
  return [facts.length > 1 ? facts : OUTSIDE.indexOf(outside), storageRecord(self), ...parameters.map(storageRecord)];
}

function storageRecord(effects: Model.StorageEffects | undefined): Format.StorageRecord | 0 {
  if (!effects) return 0;
  const flags = (effects.escapes ? StorageBit.escapes : 0) | (effects.returned ? StorageBit.returned : 0);
  return trimmed<Format.StorageRecord>([effects.reads, effects.writes, flags, effects.clears, effects.lazyWrites]);
}

function attributes(list: readonly Model.MetadataAttribute[]): Format.AttributeRecord[] {
  return list.map(({ name, args }) => [name, ...args.map(constant)]);
}

function constant(value: Model.ConstantValue): Format.ConstantRecord {
  if (Object.is(value, -0)) return ['-0'];
  return typeof value === 'number' && !Number.isFinite(value) ? [String(value)] : value;
}

function trimmed<T extends readonly unknown[]>(record: T): T {
  const isEmpty = (value: unknown): boolean => value === 0 || (Array.isArray(value) && value.length === 0);
  return record.slice(0, record.findLastIndex((value) => !isEmpty(value)) + 1) as unknown as T;
}
