import type { Span } from '../../syntax/ast';
import type { Namespace } from '../names/namespace';
import type { Scope } from '../names/scope';
import type { AnySymbol, Location, MethodSymbol, Type, TypeDefinition, Variable } from '../symbols';
import type { Trace } from './trace';

/** A type parameter with the place that declares it; in a partial type, the first such place. */
export interface DeclaredTypeParameter {
  readonly kind: 'typeParameter';
  readonly name: string;
  readonly location: Location;
  readonly owner: TypeDefinition | MethodSymbol;
}

export type NamedSymbol = AnySymbol | DeclaredTypeParameter | Namespace;

/** What code at some place can name, beside its local variables. */
export interface Surroundings {
  readonly scope: Scope;
  readonly within: TypeDefinition | undefined;
}

/** Where a name was looked for in vain. */
export interface Lookup extends Surroundings {
  /** What stands before its dot, or the object that an initializer or a pattern names a member of. */
  readonly container: Type | Namespace | undefined;
  /** The type that `container` was named through: `Player` in `Player.Signals.Hit`, and here in `Signals.Hit`. */
  readonly namedThrough?: TypeDefinition;
  /** `member` is one of a value, and `expression` may be a type too. */
  readonly wants: 'type' | 'attribute' | 'import' | 'expression' | 'member';
  readonly arity: number;
  readonly isInvoked: boolean;
}

/** One name in the source. Labels and the names in tuples and anonymous objects have no symbol, and do not fail. */
export interface Occurrence extends Span {
  readonly text: string;
  readonly isDeclaration: boolean;
  /** A constructor's name stands for its type. */
  readonly symbol?: NamedSymbol;
  /** It names `symbol` through a `using` alias. */
  readonly isAlias?: boolean;
  /** `opaque` where nothing could be looked for: after an unknown or dynamic receiver, or among undecided overloads. */
  readonly failure?: Lookup | 'opaque';
}

/** A local, a parameter or a local function. */
export interface ScopedSymbol {
  readonly symbol: Variable | MethodSymbol;
  /** The code in which its name means it, before its declaration too. */
  readonly scope: Span;
}

/** The names in a file, or in some of its declarations. */
export interface Names {
  /** In source order. */
  readonly occurrences: readonly Occurrence[];
  readonly locals: readonly ScopedSymbol[];
  readonly trace: Trace;
}
