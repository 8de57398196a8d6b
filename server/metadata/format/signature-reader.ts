import type { FullName, TypeSignature } from '../model';
import { named, UNKNOWN_TYPE } from '../signatures';
import type { Cursor } from './cursor';
import { DamageError } from './errors';
import { decodeToken, Table, tableOf, TYPE, type Token } from './schema';

/** What a value of a type can be or hold, as far as its signature tells. `native` is a pointer-sized integer. */
export type Shape = 'void' | 'bool' | 'number' | 'native' | 'string' | 'object' | 'address' | 'struct' | 'generic';

/** The type of a field, parameter, result or local. */
export interface Slot {
  readonly type: TypeSignature;
  readonly byRef: boolean;
  readonly shape: Shape;
  /** The names of its custom modifiers. */
  readonly modifiers: readonly FullName[];
}

export interface MethodSignature {
  readonly hasThis: boolean;
  readonly arity: number;
  readonly result: Slot;
  readonly parameters: readonly Slot[];
}

enum Element {
  Pointer = 0x0f,
  ByRef = 0x10,
  ValueType = 0x11,
  Class = 0x12,
  TypeParameter = 0x13,
  Array = 0x14,
  Generic = 0x15,
  FunctionPointer = 0x1b,
  Vector = 0x1d,
  MethodTypeParameter = 0x1e,
  RequiredModifier = 0x1f,
  OptionalModifier = 0x20,
  Sentinel = 0x41,
  Pinned = 0x45,
}

const HAS_THIS = 0x20;
const EXPLICIT_THIS = 0x40;
const GENERIC = 0x10;
const MAX_DEPTH = 64;
const MAX_RANK = 32;
const NO_MODIFIERS: readonly FullName[] = [];

const plain = (type: TypeSignature, shape: Shape): Slot => ({ type, byRef: false, shape, modifiers: NO_MODIFIERS });

// prettier-ignore
const PRIMITIVE_CODES: [number, string, Shape][] = [
  [0x01, 'Void', 'void'], [0x02, 'Boolean', 'bool'], [0x03, 'Char', 'number'], [0x04, 'SByte', 'number'],
  [0x05, 'Byte', 'number'], [0x06, 'Int16', 'number'], [0x07, 'UInt16', 'number'], [0x08, 'Int32', 'number'],
  [0x09, 'UInt32', 'number'], [0x0a, 'Int64', 'number'], [0x0b, 'UInt64', 'number'], [0x0c, 'Single', 'number'],
  [0x0d, 'Double', 'number'], [0x0e, 'String', 'string'], [0x16, 'TypedReference', 'struct'],
  [0x18, 'IntPtr', 'native'], [0x19, 'UIntPtr', 'native'], [0x1c, 'Object', 'object'],
];

/** The types that have an element code of their own. */
export const PRIMITIVES = new Map(
  PRIMITIVE_CODES.map(([code, name, shape]) => [code, plain(named(`System.${name}`), shape)]),
);

/** Decodes one signature blob (ECMA-335 II.23.2). */
export class SignatureReader {
  private depth = 0;

  constructor(
    private readonly blob: Cursor,
    private readonly typeName: (token: Token) => FullName,
  ) {}

  /** Of a method or a property. */
  method(): MethodSignature {
    const convention = this.blob.u8();
    const arity = convention & GENERIC ? this.blob.compressed() : 0;
    const count = this.blob.compressed();
    const result = this.slot();
    const hasThis = (convention & (HAS_THIS | EXPLICIT_THIS)) === HAS_THIS;
    return { hasThis, arity, result, parameters: this.blob.list(count, () => this.slot()) };
  }

  field(): Slot {
    this.blob.skip(1);
    return this.slot();
  }

  locals(): Slot[] {
    this.blob.skip(1);
    return this.blob.list(this.blob.compressed(), () => this.slot());
  }

  /** The definition or reference that a type specification instantiates, if it is a generic type. */
  genericType(): Token | undefined {
    if (this.blob.u8() !== Element.Generic) return undefined;
    this.blob.skip(1);
    return decodeToken(TYPE, this.blob.compressed());
  }

  slot(): Slot {
    if (++this.depth > MAX_DEPTH) throw new DamageError('a signature is nested too deeply');
    const code = this.blob.u8();
    const slot = PRIMITIVES.get(code) ?? this.compound(code);
    this.depth--;
    return slot;
  }

  private compound(code: Element): Slot {
    switch (code) {
      case Element.ValueType:
      case Element.Class:
        return plain(this.namedType(), code === Element.Class ? 'object' : 'struct');
      case Element.Generic: {
        const { type, shape } = this.slot();
        const args = this.blob.list(this.blob.compressed(), () => this.slot().type);
        return plain(type.kind === 'named' ? named(type.name, args) : UNKNOWN_TYPE, shape);
      }
      case Element.TypeParameter:
        return plain({ kind: 'typeParameter', index: this.blob.compressed() }, 'generic');
      case Element.MethodTypeParameter:
        return plain({ kind: 'methodTypeParameter', index: this.blob.compressed() }, 'generic');
      case Element.Vector:
        return plain({ kind: 'array', element: this.slot().type, rank: 1 }, 'object');
      case Element.Array:
        return plain(this.array(), 'object');
      case Element.Pointer:
        return plain({ kind: 'pointer', element: this.slot().type }, 'address');
      case Element.ByRef:
        return { ...this.slot(), byRef: true, shape: 'address' };
      case Element.FunctionPointer:
        this.method();
        return plain({ kind: 'functionPointer' }, 'number');
      case Element.RequiredModifier:
      case Element.OptionalModifier: {
        const modifier = this.namedType();
        const slot = this.slot();
        return modifier.kind === 'named' ? { ...slot, modifiers: [modifier.name, ...slot.modifiers] } : slot;
      }
      case Element.Sentinel:
      case Element.Pinned:
        return this.slot();
      default:
        throw new DamageError('a signature has an unknown element');
    }
  }

  private namedType(): TypeSignature {
    const token = decodeToken(TYPE, this.blob.compressed());
    return tableOf(token) === Table.TypeSpec ? UNKNOWN_TYPE : named(this.typeName(token));
  }

  private array(): TypeSignature {
    const element = this.slot().type;
    const rank = this.blob.compressed();
    if (rank === 0 || rank > MAX_RANK) throw new DamageError('an array has an impossible rank');
    // The sizes, then the lower bounds.
    for (let lists = 0; lists < 2; lists++) this.blob.list(this.blob.compressed(), () => this.blob.compressed());
    return { kind: 'array', element, rank };
  }
}
