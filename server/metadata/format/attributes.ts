import type { ConstantValue, MetadataAttribute, TypeSignature } from '../model';
import { nameOf, NONE } from '../signatures';
import type { Cursor } from './cursor';
import { DamageError, unlessDamaged } from './errors';
import type { Module } from './module';
import { Col, type Token } from './schema';
import { PRIMITIVES } from './signature-reader';

/** The attributes that the model keeps. */
const TELLING = new Set([
  'AsyncMethodBuilder',
  'CollectionBuilder',
  'Conditional',
  'DoesNotReturn',
  'Flags',
  'InlineArray',
  'InterpolatedStringHandler',
  'NativeContainer',
  'NonCopyable',
  'NonDefaultable',
  'OverloadResolutionPriority',
  'Pure',
  'UnscopedRef',
]);

const NULL_STRING = 0xff;

const SCALARS = new Map<string | undefined, (blob: Cursor) => ConstantValue>([
  ['System.Boolean', (blob) => blob.u8() !== 0],
  ['System.Char', (blob) => blob.u16()],
  ['System.SByte', (blob) => blob.i8()],
  ['System.Byte', (blob) => blob.u8()],
  ['System.Int16', (blob) => blob.take(2).readInt16LE()],
  ['System.UInt16', (blob) => blob.u16()],
  ['System.Int32', (blob) => blob.i32()],
  ['System.UInt32', (blob) => blob.u32()],
  ['System.Int64', (blob) => Number(blob.take(8).readBigInt64LE())],
  ['System.UInt64', (blob) => Number(blob.take(8).readBigUInt64LE())],
  ['System.Single', (blob) => blob.take(4).readFloatLE()],
  ['System.Double', (blob) => blob.take(8).readDoubleLE()],
]);

const namesByConstructor = new WeakMap<Module, Map<Token, string>>();

/** The custom attributes of one row, by their names without namespace and `Attribute`. */
export class Attributes {
  private readonly rows: Token[];
  private readonly names: string[];

  constructor(
    private readonly module: Module,
    owner: Token | undefined,
  ) {
    this.rows = owner === undefined ? [] : module.where(Col.CustomAttribute.owner, owner);
    this.names = this.rows.map((row) => attributeName(module, module.token(Col.CustomAttribute.method, row)));
  }

  has(name: string): boolean {
    return this.names.includes(name);
  }

  /** The positional arguments of each attribute of that name. The elements of an array count as arguments. */
  allArgs(name: string): (readonly ConstantValue[])[] {
    return this.rows.filter((_, index) => this.names[index] === name).map((row) => this.decode(row));
  }

  args(name: string): readonly ConstantValue[] | undefined {
    return this.has(name) ? this.allArgs(name)[0] : undefined;
  }

  telling(): readonly MetadataAttribute[] {
    const kept = this.names.flatMap((name, i) => (TELLING.has(name) ? { name, args: this.decode(this.rows[i]) } : []));
    return kept.length > 0 ? kept : NONE;
  }

  private decode(row: Token): readonly ConstantValue[] {
    return unlessDamaged<readonly ConstantValue[]>(() => {
      const { parameters } = this.module.methodSignature(this.module.token(Col.CustomAttribute.method, row));
      const blob = this.module.blob(Col.CustomAttribute.value, row);
      blob.skip(2);
      return parameters.flatMap(({ type }) =>
        type.kind === 'array' ? blob.list(blob.u32(), () => argument(blob, type.element)) : argument(blob, type),
      );
    }, NONE);
  }
}

function attributeName(module: Module, constructor: Token): string {
  let names = namesByConstructor.get(module);
  if (!names) namesByConstructor.set(module, (names = new Map()));
  let name = names.get(constructor);
  if (name === undefined) {
    const fullName = unlessDamaged(() => nameOf(module.type(module.memberOwner(constructor))), undefined) ?? '';
    name = fullName.slice(Math.max(fullName.lastIndexOf('.'), fullName.lastIndexOf('+')) + 1).replace(/Attribute$/, '');
    names.set(constructor, name);
  }
  return name;
}

function argument(blob: Cursor, type: TypeSignature): ConstantValue {
  const name = nameOf(type);
  if (name === 'System.String' || name === 'System.Type') {
    if (blob.peek() !== NULL_STRING) return blob.take(blob.compressed()).toString('utf8');
    blob.skip(1);
    return null;
  }
  const read = SCALARS.get(name);
  if (!read) throw new DamageError('an argument has a size that its signature does not give');
  return read(blob);
}

/** The value of a constant field. */
export function constantOf(module: Module, field: Token): ConstantValue | undefined {
  const [row] = module.where(Col.Constant.owner, field);
  if (row === undefined) return undefined;
  const type = nameOf(PRIMITIVES.get(module.number(Col.Constant.type, row) & 0xff)?.type);
  const blob = module.blob(Col.Constant.value, row);
  if (type === 'System.String') return blob.take(blob.remaining).toString('utf16le');
  return SCALARS.get(type)?.(blob) ?? null;
}
