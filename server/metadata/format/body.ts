import type { Cursor } from './cursor';
import { DamageError } from './errors';
import { CODE_TYPE } from './flags';
import type { Module } from './module';
import { OPCODES, type Op } from './opcodes';
import { Col, type Token } from './schema';
import type { Slot } from './signature-reader';

/** Decodes the IL of a method (ECMA-335 II.25.4). */

export interface Instruction {
  readonly op: Op;
  /** A token, the number of a variable, or for a constant 0 when it is zero. */
  readonly operand: number;
  /** Where it may jump, as indices of instructions. */
  readonly targets: readonly number[];
}

export interface Body {
  readonly instructions: readonly Instruction[];
  readonly locals: readonly Slot[];
  /** The first instruction of each handler and filter, and whether it starts with the exception on the stack. */
  readonly handlers: ReadonlyMap<number, boolean>;
}

const FORMAT = 0x3;
const TINY = 0x2;
const MORE_SECTIONS = 0x8;
const FAT_SECTION = 0x40;
const FILTER = 1;
const FINALLY = 2;
const TWO_BYTES = 0xfe;
/** Larger bodies are tables of data, and are not worth their memory. */
const MAX_CODE_BYTES = 1 << 18;
const NO_TARGETS: readonly number[] = [];

export function hasBody(module: Module, method: Token): boolean {
  const { body, implFlags } = Col.MethodDef;
  return module.number(body, method) !== 0 && (module.number(implFlags, method) & CODE_TYPE) === 0;
}

export function readBody(module: Module, method: Token): Body {
  const cursor = module.image.at(module.number(Col.MethodDef.body, method));
  const start = cursor.position;
  const first = cursor.u8();
  if ((first & FORMAT) === TINY) {
    return { instructions: readCode(cursor.slice(first >> 2)).instructions, locals: [], handlers: new Map() };
  }
  cursor.skip(3);
  const size = cursor.u32();
  const signature = cursor.u32();
  if (size > MAX_CODE_BYTES) throw new DamageError('a body is too long');
  const { instructions, indexAt } = readCode(cursor.slice(size));
  const handlers = new Map<number, boolean>();
  if (first & MORE_SECTIONS) {
    cursor.skip((start - cursor.position) & 3);
    for (const [offset, catches] of readHandlers(cursor)) handlers.set(indexAt(offset), catches);
  }
  const locals = signature === 0 ? [] : module.signature(Col.StandAloneSig.signature, signature).locals();
  return { instructions, locals, handlers };
}

function readCode(code: Cursor): { instructions: Instruction[]; indexAt: (offset: number) => number } {
  const start = code.position;
  const instructions: Instruction[] = [];
  const indices = new Int32Array(code.remaining).fill(-1);
  const jumps: number[][] = [];
  while (code.remaining > 0) {
    indices[code.position - start] = instructions.length;
    const first = code.u8();
    const opcode = OPCODES[first === TWO_BYTES ? 0x100 + code.u8() : first];
    if (!opcode) throw new DamageError('a body has an unknown instruction');
    const { op, form } = opcode;
    if (form === 'near' || form === 'far' || form === 'table') {
      const count = form === 'table' ? code.u32() : 1;
      const distances = code.list(count, () => (form === 'near' ? code.i8() : code.i32()));
      const targets = distances.map((distance) => code.position - start + distance);
      jumps.push(targets);
      instructions.push({ op, operand: 0, targets });
    } else {
      instructions.push({ op, operand: form === 0 ? opcode.operand : readOperand(code, form), targets: NO_TARGETS });
    }
  }
  const indexAt = (offset: number): number => {
    if (!(indices[offset] >= 0)) throw new DamageError('a jump lands on no instruction');
    return indices[offset];
  };
  for (const targets of jumps) targets.forEach((offset, i) => (targets[i] = indexAt(offset)));
  return { instructions, indexAt };
}

function readOperand(code: Cursor, bytes: number): number {
  if (bytes === 8) return code.i32() | code.i32();
  return bytes === 1 ? code.u8() : bytes === 2 ? code.u16() : code.u32();
}

function readHandlers(cursor: Cursor): [offset: number, catches: boolean][] {
  const header = cursor.u32();
  const isFat = (header & FAT_SECTION) !== 0;
  const count = Math.floor(isFat ? (header >>> 8) / 24 : ((header >>> 8) & 0xff) / 12);
  const clauses = cursor.list(count, (): [number, boolean][] => {
    const kind = isFat ? cursor.u32() : cursor.u16();
    cursor.skip(isFat ? 8 : 3);
    const entries: [number, boolean][] = [[isFat ? cursor.u32() : cursor.u16(), kind < FINALLY]];
    cursor.skip(isFat ? 4 : 1);
    const filter = cursor.u32();
    if (kind === FILTER) entries.push([filter, true]);
    return entries;
  });
  return clauses.flat();
}
