import type { Identifier, PromiseMark, RefKind, Span } from './common';
import type { Parameter } from './declarations';
import type { Designation, Pattern } from './patterns';
import type { Block } from './statements';
import type { AliasQualifiedName, Name, PredefinedType, TypeSyntax } from './types';

export type LiteralKind =
  'int' | 'uint' | 'long' | 'ulong' | 'float' | 'double' | 'decimal' | 'char' | 'string' | 'utf8' | 'bool' | 'null';

export interface Literal extends Span {
  readonly kind: 'literal';
  /** The type that C# gives it: `3000000000` is a `uint`. */
  readonly literalKind: LiteralKind;
  /** Numbers are rounded to a double, a `char` is its code, a string is decoded. */
  readonly value: number | string | boolean | null;
}

export interface InterpolatedString extends Span {
  readonly kind: 'interpolatedString';
  /** The expression in each hole. */
  readonly holes: readonly Expression[];
}

/** `this`, `base`, or an expression that did not parse. */
export interface Atom extends Span {
  readonly kind: 'this' | 'base' | 'missing';
}

export interface Parenthesized extends Span {
  readonly kind: 'parenthesized';
  readonly operand: Expression;
}

export interface Argument extends Span {
  readonly kind: 'argument';
  readonly name: Identifier | undefined;
  readonly refKind: RefKind;
  readonly value: Expression;
}

export interface Tuple extends Span {
  readonly kind: 'tuple';
  readonly elements: readonly Argument[];
}

export interface MemberAccess extends Span {
  readonly kind: 'memberAccess';
  readonly receiver: Expression;
  /** Its text is empty in a half-typed `x.`. */
  readonly name: Name;
  /** `p->x` */
  readonly isArrow: boolean;
}

export interface ElementAccess extends Span {
  readonly kind: 'elementAccess';
  readonly receiver: Expression;
  readonly args: readonly Argument[];
}

/** Also `nameof(x)`, `__makeref(x)` and `__arglist(…)`, whose callee is a name. */
export interface Invocation extends Span {
  readonly kind: 'invocation';
  readonly callee: Expression;
  readonly args: readonly Argument[];
}

/**
 * `a?.b.c()` is `{receiver: a, whenNotNull: <conditionalReceiver>.b.c()}`. In `a?.b = c`, `whenNotNull` is the
 * assignment. The nodes on `whenNotNull`'s left spine start where `receiver` starts.
 */
export interface ConditionalAccess extends Span {
  readonly kind: 'conditionalAccess';
  readonly receiver: Expression;
  readonly whenNotNull: Expression;
}

/** Stands for the tested value inside `whenNotNull`, and has the span of that receiver. */
export interface ConditionalReceiver extends Span {
  readonly kind: 'conditionalReceiver';
}

export interface Unary extends Span {
  readonly kind: 'unary';
  readonly operator: '+' | '-' | '!' | '~' | '++' | '--' | '&' | '*' | '^';
  readonly operand: Expression;
}

export interface Postfix extends Span {
  readonly kind: 'postfix';
  readonly operator: '++' | '--' | '!';
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type BinaryOperator = ArithmeticOperator | '==' | '!=' | '<' | '>' | '<=' | '>=' | '&&' | '||' | '??';

export interface Binary extends Span {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends Span {
  readonly kind: 'assignment';
  /** What precedes the `=` of a compound assignment. */
  readonly operator: ArithmeticOperator | '??' | undefined;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Conditional extends Span {
  readonly kind: 'conditional';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** A keyword and its operand. `ref` stands in initializers, returns, `= ref` and the arms of a conditional. */
export interface KeywordExpression extends Span {
  readonly kind: 'await' | 'throwExpression' | 'ref' | 'checkedExpression';
  readonly operand: Expression;
}

/** `(T)x`, `x as T`; `__refvalue(x, T)` is a cast. */
export interface Cast extends Span {
  readonly kind: 'cast' | 'as';
  readonly type: TypeSyntax;
  readonly operand: Expression;
}

/** `x is T` has a `TypePattern`. */
export interface Is extends Span {
  readonly kind: 'is';
  readonly operand: Expression;
  readonly pattern: Pattern;
}

export interface TypeOperator extends Span {
  readonly kind: 'typeof' | 'sizeof' | 'default';
  /** Absent for the `default` literal. */
  readonly type: TypeSyntax | undefined;
}

export interface RangeExpression extends Span {
  readonly kind: 'range';
  readonly left: Expression | undefined;
  readonly right: Expression | undefined;
}

export interface ObjectCreation extends Span {
  readonly kind: 'objectCreation';
  /** Absent in `new()`. */
  readonly type: TypeSyntax | undefined;
  readonly args: readonly Argument[];
  readonly initializer: Initializer | undefined;
}

/** `new { A = 1, b.C }`: each member is an `Assignment` to a name, or any other expression. */
export interface AnonymousObject extends Span {
  readonly kind: 'anonymousObject';
  readonly members: readonly Expression[];
}

export interface ArrayCreation extends Span {
  readonly kind: 'arrayCreation' | 'stackalloc';
  /** The element type: `int[]`, spanning the sizes too, in `new int[3][]`. Absent in `new[]` and `stackalloc[]`. */
  readonly elementType: TypeSyntax | undefined;
  readonly rank: number;
  readonly sizes: readonly Expression[];
  readonly initializer: Initializer | undefined;
}

/** Braces of an object, collection, array or `with` initializer. A member's entry is an `Assignment`. */
export interface Initializer extends Span {
  readonly kind: 'initializer';
  readonly elements: readonly Expression[];
}

/** The `[i]` of `{ [i] = x }`. */
export interface ImplicitElementAccess extends Span {
  readonly kind: 'implicitElementAccess';
  readonly args: readonly Argument[];
}

/** `[a, ..b]` */
export interface CollectionExpression extends Span {
  readonly kind: 'collection';
  readonly elements: readonly (Expression | Spread)[];
}

export interface Spread extends Span {
  readonly kind: 'spread';
  readonly operand: Expression;
}

export interface With extends Span {
  readonly kind: 'with';
  readonly operand: Expression;
  readonly initializer: Initializer;
}

/** A lambda or a `delegate {…}`. */
export interface Lambda extends Span {
  readonly kind: 'lambda';
  readonly modifiers: number;
  readonly returnType: TypeSyntax | undefined;
  readonly refKind: RefKind;
  /** Absent in a `delegate {…}` with no list. */
  readonly parameters: readonly Parameter[] | undefined;
  readonly body: Block | Expression;
}

export interface SwitchExpression extends Span {
  readonly kind: 'switchExpression';
  readonly operand: Expression;
  readonly arms: readonly SwitchArm[];
}

export interface SwitchArm extends Span {
  readonly kind: 'switchArm';
  readonly pattern: Pattern;
  readonly guard: Expression | undefined;
  readonly value: Expression;
}

/** `out T x`, `var (a, b)`, or `T a` in a tuple that is deconstructed into. */
export interface DeclarationExpression extends Span {
  readonly kind: 'declarationExpression';
  readonly promise: PromiseMark | undefined;
  readonly type: TypeSyntax;
  readonly designation: Designation;
}

export interface Query extends Span {
  readonly kind: 'query';
  readonly clauses: readonly QueryClause[];
}

export interface QueryClause extends Span {
  readonly kind: 'queryClause';
  readonly keyword: 'from' | 'let' | 'where' | 'join' | 'orderby' | 'select' | 'group' | 'into';
  readonly type: TypeSyntax | undefined;
  /** The range variable of `from`, `let`, `join` and `into`. */
  readonly variable: Identifier | undefined;
  /** In source order: source and both keys for `join`, element and key for `group`, each key for `orderby`. */
  readonly expressions: readonly Expression[];
  /** The group of `join … into`. */
  readonly into: Identifier | undefined;
}

export type Expression =
  | Name
  | AliasQualifiedName
  | PredefinedType
  | Literal
  | InterpolatedString
  | Atom
  | Parenthesized
  | Tuple
  | MemberAccess
  | ElementAccess
  | Invocation
  | ConditionalAccess
  | ConditionalReceiver
  | Unary
  | Postfix
  | Binary
  | Assignment
  | Conditional
  | KeywordExpression
  | Cast
  | Is
  | TypeOperator
  | RangeExpression
  | ObjectCreation
  | AnonymousObject
  | ArrayCreation
  | Initializer
  | ImplicitElementAccess
  | CollectionExpression
  | With
  | Lambda
  | SwitchExpression
  | DeclarationExpression
  | Query;
