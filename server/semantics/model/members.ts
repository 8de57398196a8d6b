import type { Accessibility, ConstantValue, MetadataMethod } from '../../metadata/model';
import type { Declaration, Parameter as ParameterSyntax, RefKind, Span } from '../../syntax/ast';
import type { BoundBody } from '../bound';
import type { Lookups } from '../names/members';
import type * as S from '../symbols';
import { NONE, UNKNOWN } from '../types';

/** One class for each kind of symbol, whatever its origin, so that their shapes are uniform. */

/** Where a symbol is written. It is asked anew each time, because a file's tree can be swapped. */
export interface Origin<T> {
  readonly file: S.SourceFile;
  syntax(): T;
  nameSpan(): Span;
}

export function locate(origin: Origin<unknown> | undefined): S.Location | undefined {
  if (!origin) return undefined;
  const { start, end } = origin.nameSpan();
  return { file: origin.file, start, end };
}

interface MemberInit<T> {
  readonly name: string;
  readonly containingType: S.TypeDefinition;
  readonly accessibility: Accessibility;
  readonly isStatic?: boolean;
  readonly isImplicit?: boolean;
  readonly refKind?: RefKind;
  readonly origin?: Origin<T>;
  readonly attributes?: () => readonly S.Attribute[];
}

abstract class MemberBase<T, Init extends MemberInit<T>> {
  readonly name: string;
  readonly containingType: S.TypeDefinition;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isImplicit: boolean;
  readonly refKind: RefKind;
  private knownAttributes: readonly S.Attribute[] | undefined;

  constructor(protected readonly init: Init) {
    this.name = init.name;
    this.containingType = init.containingType;
    this.accessibility = init.accessibility;
    this.isStatic = init.isStatic ?? false;
    this.isImplicit = init.isImplicit ?? false;
    this.refKind = init.refKind ?? 'none';
  }

  get location(): S.Location | undefined {
    return locate(this.init.origin);
  }

  get syntax(): T | undefined {
    return this.init.origin?.syntax();
  }

  get attributes(): readonly S.Attribute[] {
    return (this.knownAttributes ??= this.init.attributes?.() ?? NONE);
  }
}

export interface FieldInit extends MemberInit<Declaration> {
  readonly type: () => S.Type;
  readonly isReadonly: boolean;
  readonly hasInitializer?: boolean;
  readonly backs?: S.FieldSymbol['backs'];
  /** Given for constants alone. */
  readonly constant?: () => ConstantValue | undefined;
  readonly offset?: () => number | undefined;
  readonly bufferLength?: () => number | undefined;
}

export class Field extends MemberBase<Declaration, FieldInit> implements S.FieldSymbol {
  readonly kind = 'field';
  readonly isConst = this.init.constant !== undefined;
  readonly isReadonly = this.init.isReadonly || this.isConst;
  readonly hasInitializer = this.init.hasInitializer ?? false;
  backs = this.init.backs;
  private knownType: S.Type | undefined;
  private evaluated: { value: ConstantValue | undefined } | undefined;

  get type(): S.Type {
    return (this.knownType ??= this.init.type());
  }

  get constant(): ConstantValue | undefined {
    if (!this.evaluated) {
      // Set first, so that a constant that depends on itself has no value.
      this.evaluated = { value: undefined };
      this.evaluated.value = this.init.constant?.();
    }
    return this.evaluated.value;
  }

  get offset(): number | undefined {
    return this.init.offset?.();
  }

  get bufferLength(): number | undefined {
    return this.init.bufferLength?.();
  }
}

export interface ParameterInit {
  readonly name: string;
  readonly type: S.Type;
  readonly refKind?: RefKind;
  readonly isOptional?: boolean;
  readonly isParams?: boolean;
  readonly origin?: Origin<ParameterSyntax | undefined>;
}

export class Parameter implements S.ParameterSymbol {
  readonly kind = 'parameter';
  readonly name: string;
  readonly type: S.Type;
  readonly refKind: RefKind;
  readonly isOptional: boolean;
  readonly isParams: boolean;
  readonly origin: ParameterInit['origin'];

  constructor(
    readonly owner: S.MethodSymbol,
    readonly ordinal: number,
    init: ParameterInit,
  ) {
    this.name = init.name;
    this.type = init.type;
    this.refKind = init.refKind ?? 'none';
    this.isOptional = init.isOptional ?? false;
    this.isParams = init.isParams ?? false;
    this.origin = init.origin;
  }

  get location(): S.Location | undefined {
    return locate(this.origin);
  }

  get syntax(): ParameterSyntax | undefined {
    return this.origin?.syntax();
  }
}

function parametersOf(owner: S.MethodSymbol, list: readonly ParameterInit[]): readonly Parameter[] {
  return list.length === 0 ? NONE : list.map((init, i) => new Parameter(owner, i, init));
}

export interface MethodInit extends MemberInit<S.MethodSymbol['syntax']> {
  readonly form: S.MethodForm;
  readonly typeParameters?: readonly S.TypeParameter[];
  readonly parameters?: () => readonly ParameterInit[];
  readonly returnType: () => S.Type;
  readonly isReadonly?: boolean;
  readonly isAbstract?: boolean;
  readonly isVirtual?: boolean;
  readonly isOverride?: boolean;
  readonly isAsync?: boolean;
  readonly isExtension?: boolean;
  readonly extendedType?: () => S.Type;
  readonly explicitInterface?: () => S.Type;
  readonly property?: S.PropertySymbol;
  readonly containingMethod?: S.MethodSymbol;
  readonly metadata?: MetadataMethod;
  readonly body?: (method: S.MethodSymbol) => BoundBody | undefined;
}

export class Method extends MemberBase<S.MethodSymbol['syntax'], MethodInit> implements S.MethodSymbol {
  readonly kind = 'method';
  readonly form = this.init.form;
  readonly typeParameters = this.init.typeParameters ?? NONE;
  readonly isReadonly =
    !this.isStatic &&
    this.form !== 'constructor' &&
    this.form !== 'initializer' &&
    this.form !== 'init' &&
    ((this.init.isReadonly ?? false) || this.containingType.isReadonly);
  readonly isAbstract = this.init.isAbstract ?? false;
  readonly isVirtual = this.init.isVirtual ?? false;
  readonly isOverride = this.init.isOverride ?? false;
  readonly isAsync = this.init.isAsync ?? false;
  readonly isExtension = this.init.isExtension ?? false;
  readonly property = this.init.property;
  readonly containingMethod = this.init.containingMethod;
  readonly metadata = this.init.metadata;
  private knownParameters: readonly Parameter[] | undefined;
  private knownReturnType: S.Type | undefined;

  get parameters(): readonly Parameter[] {
    return (this.knownParameters ??= parametersOf(this, this.init.parameters?.() ?? NONE));
  }

  get returnType(): S.Type {
    return (this.knownReturnType ??= this.init.returnType());
  }

  get extendedType(): S.Type | undefined {
    return this.init.extendedType?.();
  }

  get explicitInterface(): S.Type | undefined {
    return this.init.explicitInterface?.();
  }

  get body(): BoundBody | undefined {
    return this.init.body?.(this);
  }

  /** Tells without binding it. */
  get hasBody(): boolean {
    return this.init.body !== undefined;
  }

  /** Tells without resolving the interface. */
  get isExplicit(): boolean {
    return this.init.explicitInterface !== undefined;
  }
}

export interface PropertyInit extends MemberInit<Declaration> {
  readonly form: S.PropertySymbol['form'];
  readonly type: () => S.Type;
  readonly explicitInterface?: () => S.Type;
}

export class Property extends MemberBase<Declaration, PropertyInit> implements S.PropertySymbol {
  readonly kind = 'property';
  readonly form = this.init.form;
  getter: Method | undefined;
  setter: Method | undefined;
  backingField: Field | undefined;
  private knownType: S.Type | undefined;

  get type(): S.Type {
    return (this.knownType ??= this.init.type());
  }

  get parameters(): readonly Parameter[] {
    if (this.getter?.form === 'get') return this.getter.parameters;
    return this.setter?.parameters.slice(0, -1) ?? NONE;
  }

  get explicitInterface(): S.Type | undefined {
    return this.init.explicitInterface?.();
  }

  get isExplicit(): boolean {
    return this.init.explicitInterface !== undefined;
  }
}

export class TypeParameter implements S.TypeParameter {
  readonly kind = 'typeParameter';
  lookups: Lookups | undefined;
  private knownKeyword: S.TypeParameter['constraint'] | false;
  private known: readonly S.Type[] | undefined;

  constructor(
    readonly name: string,
    readonly variance: S.TypeParameter['variance'],
    private readonly keyword: () => S.TypeParameter['constraint'],
    private readonly bounds: () => readonly S.Type[],
    readonly allowsRefStruct = false,
  ) {}

  get constraint(): S.TypeParameter['constraint'] {
    return (this.knownKeyword ??= this.keyword() ?? false) || undefined;
  }

  get constraintTypes(): readonly S.Type[] {
    return this.known ?? this.resolveBounds();
  }

  private resolveBounds(): readonly S.Type[] {
    this.known = NONE;
    return (this.known = this.bounds().map((bound) => (this.isBoundOf(bound) ? UNKNOWN : bound)));
  }

  /** Finds the circle in `where T : U where U : T`. */
  private isBoundOf(type: S.Type): boolean {
    return type === this || (type.kind === 'typeParameter' && type.constraintTypes.some((t) => this.isBoundOf(t)));
  }
}
