import type { SpecialType } from '../symbols';

type Kind = SpecialType | undefined;

const REALS = ['float', 'double', 'decimal'] as const;

/** What each numeric type converts to without a cast. */
const WIDER: ReadonlyMap<Kind, readonly Kind[]> = new Map<Kind, readonly Kind[]>([
  ['sbyte', ['short', 'int', 'long', 'nint', ...REALS]],
  ['byte', ['short', 'ushort', 'int', 'uint', 'long', 'ulong', 'nint', 'nuint', ...REALS]],
  ['short', ['int', 'long', 'nint', ...REALS]],
  ['ushort', ['int', 'uint', 'long', 'ulong', 'nint', 'nuint', ...REALS]],
  ['char', ['ushort', 'int', 'uint', 'long', 'ulong', 'nint', 'nuint', ...REALS]],
  ['int', ['long', 'nint', ...REALS]],
  ['uint', ['long', 'ulong', 'nuint', ...REALS]],
  ['nint', ['long', ...REALS]],
  ['nuint', ['ulong', ...REALS]],
  ['long', REALS],
  ['ulong', REALS],
  ['float', ['double']],
  ['double', []],
  ['decimal', []],
]);

/** Bits, and whether it has a sign. */
export const INTEGERS: ReadonlyMap<Kind, readonly [number, boolean]> = new Map<Kind, readonly [number, boolean]>([
  ['sbyte', [8, true]],
  ['byte', [8, false]],
  ['short', [16, true]],
  ['ushort', [16, false]],
  ['char', [16, false]],
  ['int', [32, true]],
  ['uint', [32, false]],
  ['nint', [64, true]],
  ['nuint', [64, false]],
  ['long', [64, true]],
  ['ulong', [64, false]],
]);

/** The operand types of the built-in arithmetic operators, in the order in which C# prefers them. */
export const ARITHMETIC_TYPES = ['int', 'uint', 'nint', 'nuint', 'long', 'ulong', ...REALS] as const;

export function isNumeric(kind: Kind): boolean {
  return WIDER.has(kind);
}

export function widens(from: Kind, to: Kind): boolean {
  return WIDER.get(from)?.includes(to) ?? false;
}

/** Whether a constant of type `from` could narrow to `to`, if its value fits. */
export function mayNarrow(from: Kind, to: Kind): boolean {
  return from === 'int' ? to !== 'char' && INTEGERS.has(to) : from === 'long' && to === 'ulong';
}

export function fits(value: number, to: Kind): boolean {
  const [bits, isSigned] = INTEGERS.get(to)!;
  return isSigned ? value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1) : value >= 0 && value < 2 ** bits;
}

/** Between a signed and an unsigned overload that both apply, the signed one wins. */
export function isPreferredSigned(a: Kind, b: Kind): boolean {
  return INTEGERS.get(a)?.[1] === true && INTEGERS.get(b)?.[1] === false && b !== 'char';
}
