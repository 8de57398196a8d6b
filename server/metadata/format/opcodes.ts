/** The IL instructions (ECMA-335 III), grouped by what they do to addresses. Those of one group share a name. */

// prettier-ignore
export type Op =
  | 'nop' | 'ldarg' | 'ldarga' | 'starg' | 'ldloc' | 'ldloca' | 'stloc' | 'constant' | 'opaque' | 'dup' | 'pop'
  | 'call' | 'callvirt' | 'calli' | 'newobj' | 'constrained' | 'jmp' | 'ret' | 'throw' | 'rethrow' | 'end'
  | 'br' | 'leave' | 'brfalse' | 'brtrue' | 'beq' | 'bne' | 'bcompare' | 'switch' | 'ceq' | 'cgtUnsigned'
  | 'ldindNumber' | 'ldindNative' | 'ldindObject' | 'ldobj' | 'stind' | 'initobj' | 'cpobj' | 'cpblk' | 'initblk'
  | 'ldfld' | 'ldflda' | 'stfld' | 'ldsfld' | 'ldsflda' | 'stsfld'
  | 'ldelemNumber' | 'ldelemObject' | 'ldelem' | 'ldelema' | 'stelem' | 'newarr' | 'localloc' | 'box' | 'unboxAny'
  | 'add' | 'sub' | 'binary' | 'unary' | 'narrow' | 'keep';

/** The operand's size in bytes, or the kind of jump that it is. */
type Form = 0 | 1 | 2 | 4 | 8 | 'near' | 'far' | 'table';

export interface Opcode {
  readonly op: Op;
  readonly form: Form;
  /** For the forms that have their operand in the opcode, such as `ldarg.2`. */
  readonly operand: number;
}

/** Each row covers the opcodes from its own to `last`. Two-byte opcodes start at 0x100. */
// prettier-ignore
const ROWS: readonly (readonly [first: number, op: Op, form?: Form, last?: number])[] = [
  [0x00, 'nop', 0, 0x01], [0x02, 'ldarg', 0, 0x05], [0x06, 'ldloc', 0, 0x09], [0x0a, 'stloc', 0, 0x0d],
  [0x0e, 'ldarg', 1], [0x0f, 'ldarga', 1], [0x10, 'starg', 1], [0x11, 'ldloc', 1], [0x12, 'ldloca', 1],
  [0x13, 'stloc', 1], [0x14, 'constant'], [0x15, 'opaque'], [0x16, 'constant', 0, 0x1e], [0x1f, 'constant', 1],
  [0x20, 'constant', 4], [0x21, 'constant', 8], [0x22, 'constant', 4], [0x23, 'constant', 8], [0x25, 'dup'],
  [0x26, 'pop'], [0x27, 'jmp', 4], [0x28, 'call', 4], [0x29, 'calli', 4], [0x2a, 'ret'],
  [0x2b, 'br', 'near'], [0x2c, 'brfalse', 'near'], [0x2d, 'brtrue', 'near'], [0x2e, 'beq', 'near'],
  [0x2f, 'bcompare', 'near', 0x32], [0x33, 'bne', 'near'], [0x34, 'bcompare', 'near', 0x37],
  [0x38, 'br', 'far'], [0x39, 'brfalse', 'far'], [0x3a, 'brtrue', 'far'], [0x3b, 'beq', 'far'],
  [0x3c, 'bcompare', 'far', 0x3f], [0x40, 'bne', 'far'], [0x41, 'bcompare', 'far', 0x44], [0x45, 'switch', 'table'],
  [0x46, 'ldindNumber', 0, 0x4c], [0x4d, 'ldindNative'], [0x4e, 'ldindNumber', 0, 0x4f], [0x50, 'ldindObject'],
  [0x51, 'stind', 0, 0x57], [0x58, 'add'], [0x59, 'sub'], [0x5a, 'binary', 0, 0x5e], [0x5f, 'sub'],
  [0x60, 'binary', 0, 0x64], [0x65, 'unary', 0, 0x66], [0x67, 'narrow', 0, 0x69], [0x6a, 'keep'],
  [0x6b, 'narrow', 0, 0x6d], [0x6e, 'keep'], [0x6f, 'callvirt', 4], [0x70, 'cpobj', 4], [0x71, 'ldobj', 4],
  [0x72, 'opaque', 4], [0x73, 'newobj', 4], [0x74, 'keep', 4, 0x75], [0x76, 'narrow'], [0x79, 'keep', 4],
  [0x7a, 'throw'], [0x7b, 'ldfld', 4], [0x7c, 'ldflda', 4], [0x7d, 'stfld', 4], [0x7e, 'ldsfld', 4],
  [0x7f, 'ldsflda', 4], [0x80, 'stsfld', 4], [0x81, 'stind', 4], [0x82, 'narrow', 0, 0x89], [0x8a, 'keep', 0, 0x8b],
  [0x8c, 'box', 4], [0x8d, 'newarr', 4], [0x8e, 'unary'], [0x8f, 'ldelema', 4], [0x90, 'ldelemNumber', 0, 0x96],
  [0x97, 'ldelem'], [0x98, 'ldelemNumber', 0, 0x99], [0x9a, 'ldelemObject'], [0x9b, 'stelem', 0, 0xa2],
  [0xa3, 'ldelem', 4], [0xa4, 'stelem', 4], [0xa5, 'unboxAny', 4], [0xb3, 'narrow', 0, 0xba], [0xc2, 'keep', 4],
  [0xc3, 'narrow'], [0xc6, 'keep', 4], [0xd0, 'opaque', 4], [0xd1, 'narrow', 0, 0xd2], [0xd3, 'keep', 0, 0xd5],
  [0xd6, 'add', 0, 0xd7], [0xd8, 'binary', 0, 0xd9], [0xda, 'sub', 0, 0xdb], [0xdc, 'end'], [0xdd, 'leave', 'far'],
  [0xde, 'leave', 'near'], [0xdf, 'stind'], [0xe0, 'keep'],
  [0x100, 'opaque'], [0x101, 'ceq'], [0x102, 'binary'], [0x103, 'cgtUnsigned'], [0x104, 'binary', 0, 0x105],
  [0x106, 'opaque', 4], [0x107, 'unary', 4], [0x109, 'ldarg', 2], [0x10a, 'ldarga', 2], [0x10b, 'starg', 2],
  [0x10c, 'ldloc', 2], [0x10d, 'ldloca', 2], [0x10e, 'stloc', 2], [0x10f, 'localloc'], [0x111, 'end'],
  [0x112, 'nop', 1], [0x113, 'nop', 0, 0x114], [0x115, 'initobj', 4], [0x116, 'constrained', 4], [0x117, 'cpblk'],
  [0x118, 'initblk'], [0x119, 'nop', 1], [0x11a, 'rethrow'], [0x11c, 'opaque', 4], [0x11d, 'unary'], [0x11e, 'nop'],
];

export const OPCODES: (Opcode | undefined)[] = [];
for (const [first, op, form = 0, last = first] of ROWS) {
  for (let code = first; code <= last; code++) OPCODES[code] = { op, form, operand: code - first };
}
