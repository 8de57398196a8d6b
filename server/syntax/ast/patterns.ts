import type { Identifier, PromiseMark, Span } from './common';
import type { Expression } from './expressions';
import type { TypeSyntax } from './types';

/** A variable (`_` discards), or `(a, b)`. */
export type Designation = Identifier | TupleDesignation;

export interface TupleDesignation extends Span {
  readonly kind: 'tupleDesignation';
  readonly elements: readonly Designation[];
}

/**
 * `T`, `T x`, `var x` or `var (a, b)`. A bare name, dotted or not, is always a type pattern: only the binder can tell
 * it from a constant or the discard `_`.
 */
export interface TypePattern extends Span {
  readonly kind: 'typePattern';
  readonly promise?: PromiseMark;
  readonly type: TypeSyntax;
  readonly designation: Designation | undefined;
}

/** `3`, `null`, or with an operator `> 3`. */
export interface ConstantPattern extends Span {
  readonly kind: 'constantPattern';
  readonly operator: '<' | '<=' | '>' | '>=' | undefined;
  readonly value: Expression;
}

/** `T (a, b) { P: p } x`. A pattern in parentheses is just the pattern. */
export interface RecursivePattern extends Span {
  readonly kind: 'recursivePattern';
  readonly promise?: PromiseMark;
  readonly type: TypeSyntax | undefined;
  readonly positional: readonly Subpattern[] | undefined;
  readonly properties: readonly Subpattern[] | undefined;
  readonly designation: Designation | undefined;
}

export interface Subpattern extends Span {
  readonly kind: 'subpattern';
  /** The names in `A.B: p`; empty when there are none. */
  readonly path: readonly Identifier[];
  readonly pattern: Pattern;
}

export interface ListPattern extends Span {
  readonly kind: 'listPattern';
  readonly promise?: PromiseMark;
  readonly elements: readonly Pattern[];
  readonly designation: Designation | undefined;
}

export interface SlicePattern extends Span {
  readonly kind: 'slicePattern';
  readonly pattern: Pattern | undefined;
}

/** `not a`, or a whole run of `a and b and c` or of `a or b or c`. */
export interface LogicalPattern extends Span {
  readonly kind: 'logicalPattern';
  readonly operator: 'not' | 'and' | 'or';
  readonly operands: readonly Pattern[];
}

export type Pattern = TypePattern | ConstantPattern | RecursivePattern | ListPattern | SlicePattern | LogicalPattern;
