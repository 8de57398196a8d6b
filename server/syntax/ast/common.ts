/** Half-open offsets, in UTF-16 code units, into a file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A name where it is declared. `text` has no `@` and no escapes; it is empty when the name is missing. */
export interface Identifier extends Span {
  readonly kind: 'identifier';
  readonly text: string;
}

export type RefKind = 'none' | 'ref' | 'out' | 'in' | 'refReadonly';

/** Bit flags. Fixes that need a modifier's position find it among the tokens. */
export const Modifier = {
  Public: 1 << 0,
  Private: 1 << 1,
  Protected: 1 << 2,
  Internal: 1 << 3,
  File: 1 << 4,
  Static: 1 << 5,
  Readonly: 1 << 6,
  Const: 1 << 7,
  Abstract: 1 << 8,
  Virtual: 1 << 9,
  Override: 1 << 10,
  Sealed: 1 << 11,
  New: 1 << 12,
  Partial: 1 << 13,
  Async: 1 << 14,
  Extern: 1 << 15,
  Unsafe: 1 << 16,
  Volatile: 1 << 17,
  /** `ref struct`. A `ref` before a member's type is its `refKind`. */
  Ref: 1 << 18,
  /** A fixed-size buffer. */
  Fixed: 1 << 19,
  Required: 1 << 20,
  This: 1 << 21,
  Params: 1 << 22,
  Scoped: 1 << 23,
} as const;

/**
 * A promise of the dialect: a keyword in `.vtcs`, or a marker comment in any file. The span covers the keyword or the
 * comment. `readonly` where C# has it (fields, structs, struct members) is `Modifier.Readonly` instead.
 */
export interface PromiseMark extends Span {
  readonly word: 'readonly' | 'let' | 'pure' | 'immutable';
  readonly isComment: boolean;
}
