import type { Identifier, PromiseMark, RefKind, Span } from './common';
import type { Argument, Expression } from './expressions';
import type { Block } from './statements';
import type { NameSyntax, TypeSyntax } from './types';

/** Code that is parsed when it is first read, so that indexing a workspace builds no bodies. */
export interface Deferred<T> extends Span {
  readonly kind: 'deferred';
  /** The same node on every read, until `SyntaxTree.releaseBodies`. */
  readonly node: T;
}

/** `{ … }`, or the expression after `=>`. */
export type Body = Deferred<Block | Expression>;

export interface Attribute extends Span {
  readonly kind: 'attribute';
  /** `field` in `[field: A]`. */
  readonly target: string | undefined;
  readonly name: NameSyntax;
  /** `Pack = 1` is an argument named `Pack`, as `pack: 1` is one named `pack`. */
  readonly args: readonly Argument[];
}

export interface UsingDirective extends Span {
  readonly kind: 'usingDirective';
  readonly isGlobal: boolean;
  readonly isStatic: boolean;
  readonly alias: Identifier | undefined;
  readonly target: TypeSyntax;
}

export interface CompilationUnit extends Span {
  readonly kind: 'compilationUnit';
  readonly externAliases: readonly Identifier[];
  readonly usings: readonly UsingDirective[];
  /** `[assembly: …]` and `[module: …]`. */
  readonly attributes: readonly Attribute[];
  readonly members: readonly (NamespaceDeclaration | TypeDeclaration)[];
  readonly topLevel: TopLevelProgram | undefined;
}

export interface NamespaceDeclaration extends Span {
  readonly kind: 'namespace';
  readonly name: NameSyntax;
  readonly isFileScoped: boolean;
  readonly usings: readonly UsingDirective[];
  readonly members: readonly (NamespaceDeclaration | TypeDeclaration)[];
}

export interface TypeParameterSyntax extends Span {
  readonly kind: 'typeParameter';
  readonly name: Identifier;
  readonly variance: 'in' | 'out' | undefined;
}

export interface Constraint extends Span {
  readonly kind: 'constraint';
  readonly name: Identifier;
  readonly keywords: readonly ('class' | 'struct' | 'unmanaged' | 'notnull' | 'default' | 'new' | 'allowsRefStruct')[];
  readonly types: readonly TypeSyntax[];
}

export interface Parameter extends Span {
  readonly kind: 'parameter';
  readonly attributes: readonly Attribute[];
  /** `This`, `Params`, `Scoped`. */
  readonly modifiers: number;
  /** The dialect's `readonly ref T p` has a promise and the ref kind `in`. */
  readonly promise: PromiseMark | undefined;
  readonly refKind: RefKind;
  /** Absent for an implicitly typed lambda parameter and for `__arglist`. */
  readonly type: TypeSyntax | undefined;
  /** Its text is empty for the unnamed receiver of an extension block. */
  readonly name: Identifier;
  readonly defaultValue: Expression | undefined;
}

/** What all declarations have. The span starts at the first attribute, or else at the first modifier. */
interface DeclarationBase extends Span {
  /** Its position in `SyntaxTree.declarations`. */
  readonly index: number;
  readonly attributes: readonly Attribute[];
  readonly modifiers: number;
}

export interface TypeDeclaration extends DeclarationBase {
  readonly kind: 'type';
  /** An `extension` block has an empty name at its keyword, and its receiver as its one parameter. */
  readonly keyword: 'class' | 'struct' | 'interface' | 'enum' | 'delegate' | 'extension';
  readonly isRecord: boolean;
  /** `immutable struct` or `readonly class`. */
  readonly promise: PromiseMark | undefined;
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameterSyntax[];
  /** Of the primary constructor, the delegate or the extension block. */
  readonly parameters: readonly Parameter[] | undefined;
  /** A delegate's. */
  readonly returnType: TypeSyntax | undefined;
  readonly refKind: RefKind;
  readonly baseTypes: readonly TypeSyntax[];
  /** `: Base(args)` */
  readonly baseArguments: readonly Argument[] | undefined;
  readonly constraints: readonly Constraint[];
  /** From `{` to `}`; absent when the declaration ends in `;`. */
  readonly braces: Span | undefined;
  readonly members: readonly Member[];
}

/** Fields, constants and field-like events. */
export interface FieldDeclaration extends DeclarationBase {
  readonly kind: 'field';
  readonly isEvent: boolean;
  readonly refKind: RefKind;
  readonly type: TypeSyntax;
  readonly variables: readonly FieldVariable[];
}

export interface FieldVariable extends Span {
  readonly kind: 'fieldVariable';
  readonly name: Identifier;
  readonly initializer: Deferred<Expression> | undefined;
  /** The length of a fixed-size buffer. */
  readonly bufferLength: Expression | undefined;
}

export interface EnumMember extends DeclarationBase {
  readonly kind: 'enumMember';
  readonly name: Identifier;
  readonly value: Expression | undefined;
}

export interface MethodDeclaration extends DeclarationBase {
  readonly kind: 'method';
  readonly form: 'method' | 'constructor' | 'destructor' | 'operator' | 'conversion';
  /** `pure`, or `readonly` on a method of a class. */
  readonly promise: PromiseMark | undefined;
  readonly refKind: RefKind;
  /** Absent for constructors and destructors. A conversion's is its target type. */
  readonly returnType: TypeSyntax | undefined;
  readonly explicitInterface: NameSyntax | undefined;
  /** An operator's text is its symbol (`+`, `+=`, `true`), a conversion's is `implicit` or `explicit`. */
  readonly name: Identifier;
  /** `operator checked +` */
  readonly isChecked: boolean;
  readonly typeParameters: readonly TypeParameterSyntax[];
  readonly parameters: readonly Parameter[];
  readonly constraints: readonly Constraint[];
  readonly initializer: ConstructorInitializer | undefined;
  readonly body: Body | undefined;
}

export interface ConstructorInitializer extends Span {
  readonly kind: 'constructorInitializer';
  readonly target: 'this' | 'base';
  readonly args: readonly Argument[];
}

/** Properties, indexers (named `this`) and events with accessors. */
export interface PropertyDeclaration extends DeclarationBase {
  readonly kind: 'property';
  readonly form: 'property' | 'indexer' | 'event';
  readonly refKind: RefKind;
  readonly type: TypeSyntax;
  readonly explicitInterface: NameSyntax | undefined;
  readonly name: Identifier;
  readonly parameters: readonly Parameter[];
  /** `int P => 1;` has one `get` accessor, which spans from `=>` to `;`. */
  readonly accessors: readonly Accessor[];
  readonly isExpressionBodied: boolean;
  /** An accessor's body holds the keyword `field`, outside a member access's name. */
  readonly usesFieldKeyword: boolean;
  readonly initializer: Deferred<Expression> | undefined;
}

export interface Accessor extends DeclarationBase {
  readonly kind: 'accessor';
  /** `get`, `set`, `init`, `add` or `remove`. It is `get`, at the `=>`, for an expression-bodied property. */
  readonly name: Identifier;
  readonly body: Body | undefined;
}

/** All of a file's top-level statements, as one block. */
export interface TopLevelProgram extends DeclarationBase {
  readonly kind: 'topLevel';
  readonly body: Deferred<Block>;
}

export type Member = TypeDeclaration | FieldDeclaration | EnumMember | MethodDeclaration | PropertyDeclaration;
export type Declaration = Member | Accessor | TopLevelProgram;
