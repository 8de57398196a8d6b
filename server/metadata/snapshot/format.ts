import type { Accessibility, DeclaredLayout, MetadataRefKind, TypeKind } from '../model';

/*
 * A snapshot is MAGIC, the length of the index as four bytes, the index, then the blocks, each deflated on its own.
 * The index is JSON. A block has a line of JSON for each of its top-level types: a `TypeEntry`.
 * Records are arrays; trailing zeros and empty lists are left out.
 */

export const MAGIC = 'SLSNAP01';

export interface SnapshotIndex {
  readonly name: string;
  readonly version: string;
  /** The deflated size of each block, and how many types it holds. Types are numbered through all namespaces. */
  readonly blocks: readonly (readonly [size: number, types: number])[];
  readonly namespaces: readonly NamespaceRecord[];
}

/** The type names are joined by spaces, which is cheaper to open than a list. */
export type NamespaceRecord = readonly [name: string, typeNames: string, extensionContainers: readonly string[]];

/** The records refer to signatures and effects by their place in these lists, from 1. 0 is none. */
export type TypeEntry = readonly [type: TypeRecord, signatures: SignatureRecord[], effects: EffectsRecord[]];

type Names = readonly string[];
export type StorageRecord = readonly [
  reads?: Names,
  writes?: Names,
  flags?: number,
  clears?: Names,
  lazyWrites?: Names,
];
/** Most methods have a plain number for `outside`, and none of the facts that may follow it. */
export type OutsideRecord =
  number | readonly [outside: number, throwsOnDefault?: number, replaces?: Names, shows?: Names];
export type EffectsRecord = readonly [
  outside: OutsideRecord,
  self: StorageRecord | 0,
  ...parameters: (StorageRecord | 0)[],
];

export type SignatureRecord =
  | string
  | readonly [kind: 'named', name: string, args: number[], tupleNames?: (string | null)[]]
  | readonly [kind: 'array', element: number, rank: number]
  | readonly [kind: 'pointer', element: number]
  | readonly [kind: 'typeParameter' | 'methodTypeParameter', index: number]
  | readonly [kind: 'functionPointer' | 'dynamic' | 'unknown'];

/** Numbers that JSON cannot hold, such as NaN, are their text in a list. */
export type ConstantRecord = number | string | boolean | null | readonly [string];
export type AttributeRecord = readonly [name: string, ...args: ConstantRecord[]];
export type TypeParameterRecord = readonly [
  name: string,
  variance?: number,
  constraint?: number,
  types?: number[],
  allowsRefStruct?: number,
];
export type ParameterRecord = readonly [name: string, type: number, flags?: number];

export type FieldRecord = readonly [
  name: string,
  type: number,
  flags?: number,
  rare?: { constant?: ConstantRecord; offset?: number; bufferLength?: number } | 0,
];

export type MethodRecord = readonly [
  name: string,
  returnType: number,
  flags?: number,
  effects?: number,
  parameters?: ParameterRecord[],
  typeParameters?: TypeParameterRecord[],
  explicitInterface?: number,
  attributes?: AttributeRecord[],
];

export type PropertyRecord = readonly [
  name: string,
  type: number,
  form: number,
  getter?: MethodRecord | 0,
  setter?: MethodRecord | 0,
  attributes?: AttributeRecord[],
];

export type BlockRecord = readonly [ParameterRecord, TypeParameterRecord[], MethodRecord[], PropertyRecord[]];

export type TypeRecord = readonly [
  name: string,
  kind: number,
  flags: number,
  layout: readonly [kind?: number, pack?: number, size?: number],
  baseType?: number,
  fields?: FieldRecord[],
  methods?: MethodRecord[],
  properties?: PropertyRecord[],
  interfaces?: number[],
  typeParameters?: TypeParameterRecord[],
  attributes?: AttributeRecord[],
  nestedTypes?: TypeRecord[],
  extensionBlocks?: BlockRecord[],
];

// prettier-ignore
export const ACCESS: readonly Accessibility[] = [
  'public', 'protectedInternal', 'protected', 'internal', 'privateProtected', 'private',
];
export const REF_KINDS: readonly MetadataRefKind[] = ['none', 'ref', 'out', 'in', 'refReadonly'];
export const TYPE_KINDS: readonly TypeKind[] = ['class', 'struct', 'interface', 'enum', 'delegate'];
export const LAYOUT_KINDS: readonly DeclaredLayout['kind'][] = ['auto', 'sequential', 'explicit'];
export const FORMS = ['property', 'indexer', 'event'] as const;
export const OUTSIDE = ['no', 'unknown', 'yes'] as const;
export const StorageBit = { escapes: 1, returned: 2 } as const;
export const VARIANCES = [undefined, 'in', 'out'] as const;
export const CONSTRAINTS = [undefined, 'class', 'struct', 'unmanaged'] as const;

/** `flags` has three bits of accessibility, three of ref kind, then these. */
export const REF_KIND_SHIFT = 3;
export const Bit = {
  isStatic: 1 << 6,
  isReadonly: 1 << 7,
  isAbstract: 1 << 8,
  isVirtual: 1 << 9,
  isOverride: 1 << 10,
  isExtension: 1 << 11,
  isInitOnly: 1 << 12,
  isSealed: 1 << 13,
  isRefLike: 1 << 14,
  hasRealFields: 1 << 15,
  isImplicit: 1 << 16,
  isOptional: 1 << 17,
  isParams: 1 << 18,
} as const;
