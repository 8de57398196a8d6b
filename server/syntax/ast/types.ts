import type { Identifier, RefKind, Span } from './common';

/** `x` or `x<T>`, as a type or an expression. `var`, `dynamic`, `nint`, `_`, `field` and `value` are names too. */
export interface Name extends Span {
  readonly kind: 'name';
  readonly text: string;
  readonly typeArguments: readonly TypeSyntax[] | undefined;
}

/** `A.B` where only a type or namespace can stand. In an expression it is a `MemberAccess`. */
export interface QualifiedName extends Span {
  readonly kind: 'qualifiedName';
  readonly left: NameSyntax;
  readonly name: Name;
}

/** `global::A` or `alias::A`. */
export interface AliasQualifiedName extends Span {
  readonly kind: 'aliasQualifiedName';
  readonly alias: string;
  readonly name: Name;
}

/** `int`, `string`, `void` and the other keywords. */
export interface PredefinedType extends Span {
  readonly kind: 'predefinedType';
  readonly keyword: string;
}

/** `int[][,]` is a rank-1 array whose element is the rank-2 `int[,]`. */
export interface ArrayTypeSyntax extends Span {
  readonly kind: 'arrayType';
  readonly element: TypeSyntax;
  readonly rank: number;
}

export interface PointerTypeSyntax extends Span {
  readonly kind: 'pointerType';
  readonly element: TypeSyntax;
}

export interface NullableTypeSyntax extends Span {
  readonly kind: 'nullableType';
  readonly element: TypeSyntax;
}

export interface TupleTypeSyntax extends Span {
  readonly kind: 'tupleType';
  readonly elements: readonly { readonly type: TypeSyntax; readonly name: Identifier | undefined }[];
}

export interface FunctionPointerTypeSyntax extends Span {
  readonly kind: 'functionPointerType';
  /** The last one is the return type. */
  readonly parameters: readonly { readonly type: TypeSyntax; readonly refKind: RefKind }[];
}

/** A type that did not parse, or the omitted argument in `typeof(List<>)`. */
export interface MissingType extends Span {
  readonly kind: 'missingType';
}

export type NameSyntax = Name | QualifiedName | AliasQualifiedName;

export type TypeSyntax =
  | NameSyntax
  | PredefinedType
  | ArrayTypeSyntax
  | PointerTypeSyntax
  | NullableTypeSyntax
  | TupleTypeSyntax
  | FunctionPointerTypeSyntax
  | MissingType;
