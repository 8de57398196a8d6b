import type { Identifier, PromiseMark, RefKind, Span } from './common';
import type { Attribute, Constraint, Parameter, TypeParameterSyntax } from './declarations';
import type { Expression } from './expressions';
import type { Designation, Pattern } from './patterns';
import type { TypeSyntax } from './types';

/** Braces. For `checked {…}`, `unchecked {…}` and `unsafe {…}` the span starts at the keyword. */
export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export interface ExpressionStatement extends Span {
  readonly kind: 'expressionStatement';
  readonly expression: Expression;
}

/** As a statement its span includes the `;`. In the head of `for`, `using` and `fixed` it does not. */
export interface LocalDeclaration extends Span {
  readonly kind: 'localDeclaration';
  /** `Const`, `Scoped`. */
  readonly modifiers: number;
  /** Set for the statement `using var x = …;`. */
  readonly using: 'using' | 'awaitUsing' | undefined;
  readonly promise: PromiseMark | undefined;
  readonly refKind: RefKind;
  /** For `let x = …`, the name `var` with the span of `let`. */
  readonly type: TypeSyntax;
  readonly variables: readonly LocalVariable[];
}

export interface LocalVariable extends Span {
  readonly kind: 'localVariable';
  readonly name: Identifier;
  readonly initializer: Expression | undefined;
}

export interface LocalFunction extends Span {
  readonly kind: 'localFunction';
  readonly attributes: readonly Attribute[];
  readonly modifiers: number;
  readonly promise: PromiseMark | undefined;
  readonly refKind: RefKind;
  readonly returnType: TypeSyntax;
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameterSyntax[];
  readonly parameters: readonly Parameter[];
  readonly constraints: readonly Constraint[];
  readonly body: Block | Expression | undefined;
}

export interface If extends Span {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly then: Statement;
  readonly otherwise: Statement | undefined;
}

export interface Loop extends Span {
  readonly kind: 'while' | 'do';
  readonly condition: Expression;
  readonly body: Statement;
}

export interface For extends Span {
  readonly kind: 'for';
  readonly declaration: LocalDeclaration | undefined;
  readonly initializers: readonly Expression[];
  readonly condition: Expression | undefined;
  readonly increments: readonly Expression[];
  readonly body: Statement;
}

export interface Foreach extends Span {
  readonly kind: 'foreach';
  readonly promise: PromiseMark | undefined;
  readonly isAwait: boolean;
  readonly refKind: RefKind;
  /** `T x` and `var (a, b)` set `type` and `designation`; `(T a, T b)` sets `tuple`. */
  readonly type: TypeSyntax | undefined;
  readonly designation: Designation | undefined;
  readonly tuple: Expression | undefined;
  readonly collection: Expression;
  readonly body: Statement;
}

export interface Switch extends Span {
  readonly kind: 'switch';
  readonly operand: Expression;
  readonly sections: readonly SwitchSection[];
}

export interface SwitchSection extends Span {
  readonly kind: 'switchSection';
  readonly labels: readonly SwitchLabel[];
  readonly statements: readonly Statement[];
}

export interface SwitchLabel extends Span {
  readonly kind: 'switchLabel';
  /** Absent for `default:`. */
  readonly pattern: Pattern | undefined;
  readonly guard: Expression | undefined;
}

export interface Exit extends Span {
  readonly kind: 'return' | 'throw' | 'yieldReturn';
  readonly value: Expression | undefined;
}

export interface SimpleStatement extends Span {
  readonly kind: 'break' | 'continue' | 'yieldBreak' | 'empty';
}

/** `goto label;`, `goto case value;`, or with neither `goto default;`. */
export interface Goto extends Span {
  readonly kind: 'goto';
  readonly label: Identifier | undefined;
  readonly value: Expression | undefined;
}

export interface Labeled extends Span {
  readonly kind: 'labeled';
  readonly label: Identifier;
  readonly statement: Statement;
}

export interface Try extends Span {
  readonly kind: 'try';
  readonly block: Block;
  readonly catches: readonly Catch[];
  readonly finally: Block | undefined;
}

export interface Catch extends Span {
  readonly kind: 'catch';
  readonly promise: PromiseMark | undefined;
  readonly type: TypeSyntax | undefined;
  readonly name: Identifier | undefined;
  readonly filter: Expression | undefined;
  readonly block: Block;
}

/** A statement that holds a resource for its body. Exactly one of `declaration` and `expression` is set. */
export interface ResourceStatement extends Span {
  readonly kind: 'using' | 'lock' | 'fixed';
  readonly isAwait: boolean;
  readonly declaration: LocalDeclaration | undefined;
  readonly expression: Expression | undefined;
  readonly body: Statement;
}

export type Statement =
  | Block
  | ExpressionStatement
  | LocalDeclaration
  | LocalFunction
  | If
  | Loop
  | For
  | Foreach
  | Switch
  | Exit
  | SimpleStatement
  | Goto
  | Labeled
  | Try
  | ResourceStatement;
