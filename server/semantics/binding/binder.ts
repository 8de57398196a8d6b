import type { ConstantValue } from '../../metadata/model';
import type { Expression, Identifier, Node, Pattern, RefKind } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import type { Operand } from '../conversions/operand';
import type { CoreTypes } from '../model/core-types';
import type { Viewpoint } from '../names/members';
import type { Namespace } from '../names/namespace';
import type { Scope } from '../names/scope';
import type { LocalForm, LocalSymbol, MethodSymbol, Type, TypeDefinition, Variable } from '../symbols';

/** A name that stands for a type. */
export interface TypeName {
  readonly kind: 'typeName';
  readonly type: Type;
}

/** What an expression's syntax can stand for. */
export type Meaning = Operand | TypeName | Namespace;

/**
 * Is told what a bound body does not keep, such as the types and namespaces that names stand for. It hears of every
 * trial of a lambda; `binder.owner` tells them apart.
 */
export interface BindingListener {
  declared(symbol: Variable | MethodSymbol, binder: Binder): void;
  bound(syntax: Expression, meaning: Meaning, binder: Binder): void;
  /** The constants in a pattern are not bound. */
  matched(syntax: Pattern, binder: Binder): void;
}

/** What all code in one member shares. */
export class MemberState {
  depth = 0;
  /** The links of a long chain that are bound already. */
  spilled: Map<Node, Meaning> | undefined;
  /** What stands for the receiver of the innermost `?.`. */
  tested: BoundExpression | undefined;
  lambdaDepth = 0;
  /** How often lambdas were bound since the outermost one began. */
  lambdaBindings = 0;

  constructor(
    readonly member: MethodSymbol,
    readonly listener: BindingListener | undefined,
  ) {}
}

/** A `return` in a lambda, whose value is converted once the lambda's type is chosen. */
export interface OpenReturn {
  readonly node: { value: BoundExpression | undefined };
  readonly operand: Operand;
}

/** What all code in one method, lambda or local function shares. */
export interface FunctionState {
  readonly method: MethodSymbol;
  /** Set in a lambda. */
  readonly openReturns: OpenReturn[] | undefined;
  isIterator: boolean;
}

/** One scope of local names, and all that is needed to bind code in it. */
export class Binder implements Viewpoint {
  readonly core: CoreTypes;
  readonly languageVersion: number;
  readonly within: TypeDefinition;
  private names: Map<string, Variable | MethodSymbol> | undefined;

  constructor(
    readonly state: MemberState,
    readonly owner: FunctionState,
    readonly scope: Scope,
    private readonly parent: Binder | undefined,
  ) {
    this.core = scope.environment.core;
    this.languageVersion = scope.environment.languageVersion;
    this.within = state.member.containingType;
  }

  static forMember(method: MethodSymbol, scope: Scope, listener?: BindingListener): Binder {
    const owner = { method, openReturns: undefined, isIterator: false };
    return new Binder(new MemberState(method, listener), owner, scope, undefined).withParameters();
  }

  get assemblyName(): string {
    return this.scope.environment.file.compilation.name;
  }

  nested(): Binder {
    return new Binder(this.state, this.owner, this.scope, this);
  }

  /** The binder for the body of a lambda or a local function. */
  inside(method: MethodSymbol, scope: Scope, openReturns?: OpenReturn[]): Binder {
    return new Binder(this.state, { method, openReturns, isIterator: false }, scope, this).withParameters();
  }

  private withParameters(): this {
    const { parameters } = this.owner.method;
    // Two parameters named `_` are discards.
    const isDiscard = parameters.length > 1 && parameters.filter(({ name }) => name === '_').length > 1;
    for (const parameter of parameters) if (!isDiscard || parameter.name !== '_') this.add(parameter);
    return this;
  }

  add(symbol: Variable | MethodSymbol): void {
    (this.names ??= new Map()).set(symbol.name, symbol);
    this.state.listener?.declared(symbol, this);
  }

  remove(variable: Variable): void {
    this.names?.delete(variable.name);
  }

  find(name: string): Variable | MethodSymbol | undefined {
    return this.names?.get(name) ?? this.parent?.find(name);
  }

  declare(
    name: Identifier,
    form: LocalForm,
    type: Type,
    syntax: Node,
    refKind: RefKind = 'none',
    constant?: ConstantValue,
  ): LocalSymbol {
    const location = { file: this.scope.environment.file, start: name.start, end: name.end };
    const owner = this.owner.method;
    const local: LocalSymbol = {
      kind: 'local',
      name: name.text,
      location,
      owner,
      form,
      type,
      refKind,
      constant,
      syntax,
    };
    this.add(local);
    return local;
  }
}
