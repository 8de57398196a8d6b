/** The metadata tables and their columns (ECMA-335 II.22). */

export enum Table {
  Module, TypeRef, TypeDef, FieldPtr, Field, MethodPtr, MethodDef, ParamPtr, Param, InterfaceImpl, MemberRef, Constant,
  CustomAttribute, FieldMarshal, DeclSecurity, ClassLayout, FieldLayout, StandAloneSig, EventMap, EventPtr, Event,
  PropertyMap, PropertyPtr, Property, MethodSemantics, MethodImpl, ModuleRef, TypeSpec, ImplMap, FieldRva, EncLog,
  EncMap, Assembly, AssemblyProcessor, AssemblyOs, AssemblyRef, AssemblyRefProcessor, AssemblyRefOs, File,
  ExportedType, ManifestResource, NestedClass, GenericParam, MethodSpec, GenericParamConstraint,
} // prettier-ignore

/** A row of a table, as IL names it: the table in the top byte, and the row, from 1, below. */
export type Token = number;

export const tokenOf = (table: Table, row: number): Token => (table << 24) | (row & 0xffffff);
export const tableOf = (token: Token): Table => token >>> 24;
export const rowOf = (token: Token): number => token & 0xffffff;

/** The tables that a column may point into. With several, the low bits of a value choose one. */
export type Targets = readonly Table[];
export type ColumnType = 'u16' | 'u32' | 'string' | 'guid' | 'blob' | Targets;

const T = Table;
export const TYPE: Targets = [T.TypeDef, T.TypeRef, T.TypeSpec];
const METHOD: Targets = [T.MethodDef, T.MemberRef];
const IMPLEMENTATION: Targets = [T.File, T.AssemblyRef, T.ExportedType];
// prettier-ignore
const ATTRIBUTE_OWNER: Targets = [
  T.MethodDef, T.Field, T.TypeRef, T.TypeDef, T.Param, T.InterfaceImpl, T.MemberRef, T.Module, T.DeclSecurity,
  T.Property, T.Event, T.StandAloneSig, T.ModuleRef, T.TypeSpec, T.Assembly, T.AssemblyRef, T.File, T.ExportedType,
  T.ManifestResource, T.GenericParam, T.GenericParamConstraint, T.MethodSpec,
];
/** Fills the tags that the standard leaves unused. */
const UNUSED = T.Module;
const VERSION = { major: 'u16', minor: 'u16', build: 'u16', revision: 'u16' } as const;

// prettier-ignore
const LAYOUTS = {
  Module: { generation: 'u16', name: 'string', id: 'guid', editId: 'guid', baseId: 'guid' },
  TypeRef: { scope: [T.Module, T.ModuleRef, T.AssemblyRef, T.TypeRef], name: 'string', namespace: 'string' },
  TypeDef: { flags: 'u32', name: 'string', namespace: 'string', base: TYPE, fields: [T.Field], methods: [T.MethodDef] },
  FieldPtr: { target: [T.Field] },
  Field: { flags: 'u16', name: 'string', signature: 'blob' },
  MethodPtr: { target: [T.MethodDef] },
  MethodDef: { body: 'u32', implFlags: 'u16', flags: 'u16', name: 'string', signature: 'blob', parameters: [T.Param] },
  ParamPtr: { target: [T.Param] },
  Param: { flags: 'u16', sequence: 'u16', name: 'string' },
  InterfaceImpl: { owner: [T.TypeDef], type: TYPE },
  MemberRef: { owner: [T.TypeDef, T.TypeRef, T.ModuleRef, T.MethodDef, T.TypeSpec], name: 'string', signature: 'blob' },
  Constant: { type: 'u16', owner: [T.Field, T.Param, T.Property], value: 'blob' },
  CustomAttribute: { owner: ATTRIBUTE_OWNER, method: [UNUSED, UNUSED, T.MethodDef, T.MemberRef, UNUSED], value: 'blob' },
  FieldMarshal: { owner: [T.Field, T.Param], type: 'blob' },
  DeclSecurity: { action: 'u16', owner: [T.TypeDef, T.MethodDef, T.Assembly], permissions: 'blob' },
  ClassLayout: { pack: 'u16', size: 'u32', owner: [T.TypeDef] },
  FieldLayout: { offset: 'u32', owner: [T.Field] },
  StandAloneSig: { signature: 'blob' },
  EventMap: { owner: [T.TypeDef], members: [T.Event] },
  EventPtr: { target: [T.Event] },
  Event: { flags: 'u16', name: 'string', type: TYPE },
  PropertyMap: { owner: [T.TypeDef], members: [T.Property] },
  PropertyPtr: { target: [T.Property] },
  Property: { flags: 'u16', name: 'string', signature: 'blob' },
  MethodSemantics: { role: 'u16', method: [T.MethodDef], owner: [T.Event, T.Property] },
  MethodImpl: { owner: [T.TypeDef], body: METHOD, declaration: METHOD },
  ModuleRef: { name: 'string' },
  TypeSpec: { signature: 'blob' },
  ImplMap: { flags: 'u16', member: [T.Field, T.MethodDef], name: 'string', scope: [T.ModuleRef] },
  FieldRva: { address: 'u32', owner: [T.Field] },
  EncLog: { token: 'u32', operation: 'u32' },
  EncMap: { token: 'u32' },
  Assembly: { hash: 'u32', ...VERSION, flags: 'u32', key: 'blob', name: 'string', culture: 'string' },
  AssemblyProcessor: { processor: 'u32' },
  AssemblyOs: { platform: 'u32', major: 'u32', minor: 'u32' },
  AssemblyRef: { ...VERSION, flags: 'u32', key: 'blob', name: 'string', culture: 'string', hash: 'blob' },
  AssemblyRefProcessor: { processor: 'u32', owner: [T.AssemblyRef] },
  AssemblyRefOs: { platform: 'u32', major: 'u32', minor: 'u32', owner: [T.AssemblyRef] },
  File: { flags: 'u32', name: 'string', hash: 'blob' },
  ExportedType: { flags: 'u32', hint: 'u32', name: 'string', namespace: 'string', target: IMPLEMENTATION },
  ManifestResource: { offset: 'u32', flags: 'u32', name: 'string', target: IMPLEMENTATION },
  NestedClass: { nested: [T.TypeDef], enclosing: [T.TypeDef] },
  GenericParam: { index: 'u16', flags: 'u16', owner: [T.TypeDef, T.MethodDef], name: 'string' },
  MethodSpec: { method: METHOD, instantiation: 'blob' },
  GenericParamConstraint: { owner: [T.GenericParam], type: TYPE },
} as const satisfies Record<keyof typeof Table, Record<string, ColumnType>>;

export interface Column {
  /** Its place in `ALL_COLUMNS`. */
  readonly id: number;
  readonly table: Table;
  readonly type: ColumnType;
}

type Columns = { readonly [N in keyof typeof LAYOUTS]: Readonly<Record<keyof (typeof LAYOUTS)[N], Column>> };

/** In the order of the file. */
export const ALL_COLUMNS: Column[] = [];

function defineColumns(table: Table, layout: Record<string, ColumnType>): Record<string, Column> {
  const columns: Record<string, Column> = {};
  for (const [name, type] of Object.entries(layout)) {
    columns[name] = { id: ALL_COLUMNS.length, table, type };
    ALL_COLUMNS.push(columns[name]);
  }
  return columns;
}

/** Every column by table and name, as in `Col.TypeDef.name`. */
export const Col = Object.fromEntries(
  Object.entries(LAYOUTS).map(([name, layout]) => [name, defineColumns(Table[name as keyof typeof Table], layout)]),
) as Columns;

export const tagBits = (targets: Targets): number => 32 - Math.clz32(targets.length - 1);

export function decodeToken(targets: Targets, value: number): Token {
  const bits = tagBits(targets);
  return tokenOf(targets[value & ((1 << bits) - 1)] ?? UNUSED, value >>> bits);
}
