import type { Instruction } from '../format/body';
import { DamageError } from '../format/errors';
import type { Op } from '../format/opcodes';
import type { Callee, Code } from './code';

/** What instructions do to the height of the stack, for readers that have no opinion on most of them. */

// prettier-ignore
const ROWS: readonly (readonly [pops: number, pushes: number, ...Op[]])[] = [
  [0, 1, 'ldarg', 'ldarga', 'ldloc', 'ldloca', 'constant', 'opaque', 'ldsfld', 'ldsflda'],
  [1, 0, 'starg', 'stloc', 'pop', 'brfalse', 'brtrue', 'switch', 'initobj', 'stsfld', 'throw'],
  [1, 1, 'ldindNumber', 'ldindNative', 'ldindObject', 'ldobj', 'ldfld', 'ldflda', 'newarr', 'localloc', 'box'],
  [1, 1, 'unboxAny', 'unary', 'narrow', 'keep'],
  [1, 2, 'dup'],
  [2, 0, 'beq', 'bne', 'bcompare', 'stind', 'cpobj', 'stfld'],
  [2, 1, 'ceq', 'cgtUnsigned', 'ldelemNumber', 'ldelemObject', 'ldelem', 'ldelema', 'add', 'sub', 'binary'],
  [3, 0, 'cpblk', 'initblk', 'stelem'],
];

const COUNTS = new Map(ROWS.flatMap(([pops, pushes, ...ops]) => ops.map((op) => [op, { pops, pushes }] as const)));

/** An instruction that has taken its operands, the deepest first, off the stack. */
export interface Operation<T> {
  readonly operands: T[];
  readonly pushes: number;
  readonly callee?: Callee;
}

export function operate<T>(code: Code, instructions: readonly Instruction[], index: number, stack: T[]): Operation<T> {
  const { op, operand } = instructions[index];
  const take = (count: number): T[] => {
    if (count > stack.length) throw new DamageError('a body reads an empty stack');
    return stack.splice(stack.length - count);
  };
  if (op !== 'call' && op !== 'callvirt' && op !== 'calli' && op !== 'newobj') {
    const { pops = 0, pushes = 0 } = COUNTS.get(op) ?? {};
    return { operands: take(pops), pushes };
  }
  const previous = instructions[index - 1];
  const callee = code.callee(op, operand, previous?.op === 'constrained' ? previous.operand : undefined);
  const operands = take(callee.shapes.length + (op === 'calli' ? 1 : op === 'newobj' ? -1 : 0));
  return { operands, pushes: op === 'newobj' || callee.result.shape !== 'void' ? 1 : 0, callee };
}

const ENDS: ReadonlySet<Op> = new Set(['ret', 'throw', 'rethrow', 'end', 'jmp', 'br', 'leave'] as const);

export function fallsThrough({ op }: Instruction): boolean {
  return !ENDS.has(op);
}
