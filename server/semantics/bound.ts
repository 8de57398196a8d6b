import type { ConstantValue } from '../metadata/model';
import type { Node, RefKind } from '../syntax/ast';
import type {
  FieldSymbol,
  LocalSymbol,
  MethodSymbol,
  NamedType,
  ParameterSymbol,
  PropertySymbol,
  Type,
  Variable,
} from './symbols';

/**
 * A body with every name resolved. Parentheses, `checked(…)` and `x!` leave no node. A node that nobody typed has the
 * syntax of the construct that implies it. Long chains are cut (see `BoundSequence`), so recursion over it is safe.
 */
export interface BoundBody {
  readonly method: MethodSymbol;
  /** An expression body is a `return` or an expression statement. A constructor's starts with its `: this(…)` call. */
  readonly block: BoundBlock;
  readonly isIterator: boolean;
  /** For later layers to keep what they work out. Unlike a `WeakMap`'s values, these die young along with the body. */
  readonly notes: Map<object, unknown>;
}

interface Typed {
  readonly syntax: Node;
  readonly type: Type;
}

/** What did not resolve. Its operands may be read, written or have their address taken. */
export interface BoundUnknown extends Typed {
  readonly kind: 'unknown';
  readonly operands: readonly BoundExpression[];
}

/** A literal or a folded constant expression. `nameof`, `typeof`, `sizeof` and `default` may have no value. */
export interface BoundConstant extends Typed {
  readonly kind: 'constant' | 'default';
  readonly value: ConstantValue | undefined;
}

export interface BoundVariable extends Typed {
  readonly kind: 'variable';
  readonly variable: Variable;
  /** `out var x`, or a new variable that is deconstructed into. */
  readonly isDeclaration: boolean;
}

export interface BoundDiscard extends Typed {
  readonly kind: 'discard';
}

export interface BoundThis extends Typed {
  readonly kind: 'this';
  readonly isBase: boolean;
  readonly isImplicit: boolean;
}

/** Also a tuple's element, the keyword `field`, a captured primary parameter, and an event used as its delegate. */
export interface BoundField extends Typed {
  readonly kind: 'field';
  readonly receiver: BoundExpression | undefined;
  readonly field: FieldSymbol;
  /** The declaring type, with its type arguments. */
  readonly container: NamedType;
}

/**
 * A property, indexer or event: its getter runs, unless it is an assignment's target. An extension property has its
 * receiver in `args`. `list[^1]` is the `int` indexer with an `Index` argument.
 */
export interface BoundProperty extends Typed {
  readonly kind: 'property';
  readonly receiver: BoundExpression | undefined;
  readonly property: PropertySymbol;
  /** The property's accessors, or those that it inherits when it overrides only one. */
  readonly getter: MethodSymbol | undefined;
  readonly setter: MethodSymbol | undefined;
  readonly container: NamedType;
  readonly args: readonly BoundArgument[];
}

/**
 * `arrayElement`: an element of the array `receiver`. `pointerElement`: `p[i]`, or with no index `*p` and the `p->` of
 * `p->x`. `inlineElement`: an element inside `receiver`, an inline array or a fixed buffer; with a range, a span over it.
 * A fixed buffer that is not indexed is a `field` of pointer type.
 */
export interface BoundElement extends Typed {
  readonly kind: 'arrayElement' | 'pointerElement' | 'inlineElement';
  readonly receiver: BoundExpression;
  readonly indices: readonly BoundExpression[];
}

export interface BoundArgument {
  readonly value: BoundExpression;
  /** Several arguments share an expanded `params` parameter. */
  readonly parameter: ParameterSymbol;
  /** How it is passed: the parameter's, so `in` even where the caller wrote no keyword. */
  readonly refKind: RefKind;
  /** The receiver of an extension. */
  readonly isReceiver: boolean;
}

/**
 * A call of a method, a local function, a delegate's `Invoke`, or a constructor by `: this(…)` and `: base(…)`. On a
 * struct, `method` is the most derived override. An extension has its receiver in `args`, which are in source order.
 */
export interface BoundCall extends Typed {
  readonly kind: 'call';
  readonly receiver: BoundExpression | undefined;
  readonly method: MethodSymbol;
  readonly container: NamedType;
  readonly typeArguments: readonly Type[];
  readonly args: readonly BoundArgument[];
}

/** A method group that becomes a delegate. For an extension method, `receiver` is its first argument. */
export interface BoundDelegate extends Typed {
  readonly kind: 'delegate';
  readonly receiver: BoundExpression | undefined;
  readonly method: MethodSymbol;
  readonly container: NamedType;
}

export interface BoundNew extends Typed {
  readonly kind: 'new';
  /** Absent for `new T()`, a struct's default constructor, and when it did not resolve. */
  readonly method: MethodSymbol | undefined;
  readonly args: readonly BoundArgument[];
  /** Assignments and `Add` calls on an `initialized` placeholder; an `unknown` holds arguments that did not resolve. */
  readonly initializers: readonly BoundExpression[];
}

export interface BoundWith extends Typed {
  readonly kind: 'with';
  readonly operand: BoundExpression;
  readonly initializers: readonly BoundExpression[];
}

/**
 * Stands for something that was evaluated before. It is a leaf: `source` is not its child.
 * - `initialized`: the object that an initializer fills. In a nested `{ A = { B = 1 } }`, `source` is the access to `A`.
 * - `conditional`: the receiver of a `?.`, or its payload when that is a nullable struct.
 * - `spilled`: a step of a `sequence`, or the inline array of a `foreach`. It names the storage of `source`.
 * - `temporary`: the compiler's own copy of `source`, or of an element or part of it: what is matched, deconstructed,
 *   enumerated or disposed.
 */
export interface BoundPlaceholder extends Typed {
  readonly kind: 'placeholder';
  readonly role: 'initialized' | 'conditional' | 'spilled' | 'temporary';
  readonly source: BoundExpression | undefined;
}

/** A very long chain of operators or calls, cut into steps that each refer to the one before. The last is its value. */
export interface BoundSequence extends Typed {
  readonly kind: 'sequence';
  readonly operands: readonly BoundExpression[];
}

export interface BoundConditionalAccess extends Typed {
  readonly kind: 'conditionalAccess';
  readonly receiver: BoundExpression;
  readonly whenNotNull: BoundExpression;
}

export interface BoundAssignment extends Typed {
  readonly kind: 'assignment';
  readonly target: BoundExpression;
  readonly value: BoundExpression;
  /** `r = ref x` points `r` elsewhere and writes nothing through it. */
  readonly isRef: boolean;
}

/** `x += v`, `x ??= v`, `x++`, and an event's `+=` and `-=`. */
export interface BoundCompound extends Typed {
  readonly kind: 'compound';
  /** Without the `=`; `++` and `--` have no value. */
  readonly operator: string;
  readonly target: BoundExpression;
  readonly value: BoundExpression | undefined;
  /** A user-defined operator. One that is not static (C# 14) runs on the target instead of assigning it. */
  readonly method: MethodSymbol | undefined;
}

/** `(a, var b) = value` */
export interface BoundDeconstruction extends Typed {
  readonly kind: 'deconstruction';
  readonly value: BoundExpression;
  /** The `Deconstruct` calls, on `temporary` placeholders. Their `out` arguments are discards. */
  readonly calls: readonly BoundCall[];
  /** Flattened. Each is assigned after `value` is evaluated. */
  readonly targets: readonly BoundExpression[];
  /** For each target, its element of a tuple literal within `value`, or a `temporary` placeholder. Not children. */
  readonly sources: readonly BoundExpression[];
}

/** A unary or binary operator. `&&`, `||` and `??` may skip their second operand. `[..]` copies a range of an array. */
export interface BoundOperator extends Typed {
  readonly kind: 'operator';
  readonly operator: string;
  readonly operands: readonly BoundExpression[];
  /** A user-defined operator. */
  readonly method: MethodSymbol | undefined;
}

export type ConversionKind =
  | 'identity'
  | 'numeric'
  | 'nullable'
  | 'reference'
  /** From a value type, or a type parameter that may be one. */
  | 'boxing'
  | 'unboxing'
  | 'user'
  | 'tuple'
  /** An inline array becomes a span over itself. */
  | 'inlineArray'
  | 'span'
  | 'pointer'
  | 'other';

/** A cast, an `as`, or an implicit conversion other than identity and a plain reference conversion. */
export interface BoundConversion extends Typed {
  readonly kind: 'conversion';
  readonly operand: BoundExpression;
  readonly conversion: ConversionKind;
  readonly isExplicit: boolean;
  readonly method: MethodSymbol | undefined;
}

export interface BoundConditional extends Typed {
  readonly kind: 'conditional';
  readonly condition: BoundExpression;
  readonly whenTrue: BoundExpression;
  readonly whenFalse: BoundExpression;
  readonly isRef: boolean;
}

export interface BoundUnary extends Typed {
  /** An `await`'s operand is the `GetAwaiter` call, where that resolves. */
  readonly kind: 'await' | 'throwExpression' | 'addressOf';
  readonly operand: BoundExpression;
}

/** A value made from the values of its operands. A `query` runs all but its first operand later, as lambdas do. */
export interface BoundAggregate extends Typed {
  readonly kind: 'aggregate';
  readonly form: 'tuple' | 'array' | 'stackalloc' | 'collection' | 'anonymous' | 'interpolation' | 'range' | 'query';
  readonly operands: readonly BoundExpression[];
}

export interface BoundLambda extends Typed {
  readonly kind: 'lambda';
  readonly body: BoundBody;
}

export interface BoundIs extends Typed {
  readonly kind: 'is';
  readonly operand: BoundExpression;
  readonly pattern: BoundPattern;
}

export interface BoundSwitchExpression extends Typed {
  readonly kind: 'switchExpression';
  readonly operand: BoundExpression;
  readonly arms: readonly (BoundCase & { readonly value: BoundExpression })[];
}

export interface BoundCase {
  /** Absent for `default:`. */
  readonly pattern: BoundPattern | undefined;
  readonly guard: BoundExpression | undefined;
}

/** All of a pattern, flattened. */
export interface BoundPattern {
  readonly syntax: Node;
  /** The properties, fields and `Deconstruct` methods that it may read, on `temporary` placeholders. */
  readonly reads: readonly BoundExpression[];
  /** The variables that it assigns, each a copy of `source`: the operand or one of `reads`. Not children. */
  readonly variables: readonly { readonly variable: LocalSymbol; readonly source: BoundExpression }[];
  /** It matches anything: `_` or `var x`. */
  readonly isIrrefutable: boolean;
}

export type BoundExpression =
  | BoundUnknown
  | BoundConstant
  | BoundVariable
  | BoundDiscard
  | BoundThis
  | BoundField
  | BoundProperty
  | BoundElement
  | BoundCall
  | BoundDelegate
  | BoundNew
  | BoundWith
  | BoundPlaceholder
  | BoundSequence
  | BoundConditionalAccess
  | BoundAssignment
  | BoundCompound
  | BoundDeconstruction
  | BoundOperator
  | BoundConversion
  | BoundConditional
  | BoundUnary
  | BoundAggregate
  | BoundLambda
  | BoundIs
  | BoundSwitchExpression;

interface Stated {
  readonly syntax: Node;
}

export interface BoundBlock extends Stated {
  readonly kind: 'block';
  readonly statements: readonly BoundStatement[];
}

export interface BoundExpressionStatement extends Stated {
  readonly kind: 'expression';
  readonly expression: BoundExpression;
}

/** One variable. A `ref` local's initializer is the storage that it names. */
export interface BoundDeclaration extends Stated {
  readonly kind: 'declaration';
  readonly variable: LocalSymbol;
  readonly initializer: BoundExpression | undefined;
  /** For a `using` variable, the `Dispose` call on it, which runs when its block or `using` statement is left. */
  readonly dispose: BoundExpression | undefined;
}

export interface BoundLocalFunction extends Stated {
  readonly kind: 'localFunction';
  readonly body: BoundBody;
}

/** A whole `if … else if … else` ladder. */
export interface BoundIf extends Stated {
  readonly kind: 'if';
  readonly arms: readonly { readonly condition: BoundExpression; readonly body: BoundStatement }[];
  readonly otherwise: BoundStatement | undefined;
}

/** `while`, `do` and `for`. */
export interface BoundLoop extends Stated {
  readonly kind: 'loop';
  readonly initializers: readonly BoundStatement[];
  readonly condition: BoundExpression | undefined;
  readonly testsFirst: boolean;
  readonly body: BoundStatement;
  readonly increments: readonly BoundStatement[];
}

export interface BoundForeach extends Stated {
  readonly kind: 'foreach';
  /** What is evaluated once: the `GetEnumerator` call on `collection`, or for arrays and unknowns `collection`. */
  readonly source: BoundExpression;
  /** As written. Not a child. */
  readonly collection: BoundExpression;
  /** The element: `Current`, an `arrayElement` or an `inlineElement`, on a placeholder. Not a child. */
  readonly element: BoundExpression;
  /** One of these two is set. */
  readonly variable: LocalSymbol | undefined;
  readonly deconstruction: BoundExpression | undefined;
  readonly body: BoundStatement;
}

export interface BoundSwitch extends Stated {
  readonly kind: 'switch';
  readonly operand: BoundExpression;
  readonly sections: readonly { readonly cases: readonly BoundCase[]; readonly body: BoundBlock }[];
}

export interface BoundExit extends Stated {
  readonly kind: 'return' | 'throw' | 'yieldReturn';
  readonly value: BoundExpression | undefined;
  readonly isRef: boolean;
}

export interface BoundJump extends Stated {
  /** `gotoCase` may reach any section of the nearest `switch`. `yield break` is a `return`. */
  readonly kind: 'break' | 'continue' | 'goto' | 'gotoCase' | 'label';
  readonly label: string | undefined;
}

export interface BoundTry extends Stated {
  readonly kind: 'try';
  readonly block: BoundBlock;
  readonly catches: readonly {
    readonly variable: LocalSymbol | undefined;
    readonly filter: BoundExpression | undefined;
    readonly block: BoundBlock;
  }[];
  readonly finally: BoundBlock | undefined;
}

export interface BoundResource extends Stated {
  readonly kind: 'using' | 'lock' | 'fixed';
  readonly declarations: readonly BoundDeclaration[];
  readonly resource: BoundExpression | undefined;
  /** For `using (resource)`, the `Dispose` call on a `temporary` placeholder. */
  readonly dispose: BoundExpression | undefined;
  readonly body: BoundStatement;
}

export type BoundStatement =
  | BoundBlock
  | BoundExpressionStatement
  | BoundDeclaration
  | BoundLocalFunction
  | BoundIf
  | BoundLoop
  | BoundForeach
  | BoundSwitch
  | BoundExit
  | BoundJump
  | BoundTry
  | BoundResource;

export type BoundNode = BoundExpression | BoundStatement;
