import type {
  Accessibility,
  ConstantValue,
  DeclaredLayout,
  MetadataAssembly,
  MetadataAttribute,
  MetadataMethod,
  TypeKind,
} from '../metadata/model';
import type {
  Declaration,
  Lambda,
  LocalFunction,
  Node,
  Parameter,
  RefKind,
  Span,
  TypeDeclaration,
} from '../syntax/ast';
import type { SyntaxTree } from '../syntax/tree';
import type { BoundBody } from './bound';

/**
 * Symbols are compared by identity and compute their parts on demand. Those of a file's declarations outlive edits to
 * its bodies, so their `location` and `syntax` always answer for the current tree. Members are always definitions:
 * a bound node carries the type arguments.
 */

export interface Location extends Span {
  readonly file: SourceFile;
}

export interface SourceFile {
  readonly path: string;
  readonly tree: SyntaxTree;
  readonly compilation: Compilation;
  /** The types that have a part in this file, nested ones too, in source order. */
  readonly types: readonly TypeDefinition[];
  /** Everything in this file that has code: methods, accessors, initializers, top-level statements. */
  readonly methods: readonly MethodSymbol[];
  /** Swaps in a tree that `declaresSameAs` the current one. Symbols stay; bound bodies are dropped. */
  replaceBodies(tree: SyntaxTree): void;
  /** Frees bound and parsed bodies, with the symbols of their locals and lambdas. */
  releaseBodies(): void;
}

/** What a project's build has beyond the sources and assemblies that we were given. */
export interface UnseenCode {
  /** Some assembly is missing, or a profile stands in for it. */
  readonly references: boolean;
  /** Generators or build steps may add sources. */
  readonly generators: boolean;
  /** No project file says what it refers to. */
  readonly isGuessed: boolean;
  /** Its framework has members that the bundled base library lacks. */
  readonly hasOtherBaseLibrary: boolean;
}

/** One project. It is cheap to make, and is made anew when a declaration changes. */
export interface Compilation {
  readonly name: string;
  readonly files: readonly SourceFile[];
  /** The projects that it refers to, directly or not. */
  readonly projects: readonly Compilation[];
  readonly unseenCode: UnseenCode | undefined;
  /** It has an `InternalsVisibleTo`. */
  readonly hasFriends: boolean;
  /** Whether the assembly of that name is this one, or is named by its `InternalsVisibleTo`. */
  showsInternalsTo(assemblyName: string): boolean;
  /** By metadata name, as in `System.Collections.Generic.List`1+Enumerator`. */
  findType(fullName: string): TypeDefinition | undefined;
}

export interface NamedType {
  readonly kind: 'named';
  readonly definition: TypeDefinition;
  /** One for each of `definition.allTypeParameters`. */
  readonly args: readonly Type[];
  /** Element names of a value tuple, flattened through `TRest`. */
  readonly tupleNames: readonly (string | undefined)[] | undefined;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  readonly rank: number;
}

export interface PointerType {
  readonly kind: 'pointer';
  readonly element: Type;
}

export interface TypeParameter {
  readonly kind: 'typeParameter';
  readonly name: string;
  readonly variance: 'in' | 'out' | undefined;
  readonly constraint: 'class' | 'struct' | 'unmanaged' | undefined;
  readonly constraintTypes: readonly Type[];
  readonly allowsRefStruct: boolean;
}

/** `unknown` is whatever could not be resolved, and is never grounds for a finding. `null` types the literal. */
export interface OpaqueType {
  readonly kind: 'unknown' | 'dynamic' | 'null' | 'functionPointer';
}

export type Type = NamedType | ArrayType | PointerType | TypeParameter | OpaqueType;

/** The types that the language itself knows, by their keyword where they have one. */
export type SpecialType =
  | 'void'
  | 'object'
  | 'string'
  | 'bool'
  | 'char'
  | 'sbyte'
  | 'byte'
  | 'short'
  | 'ushort'
  | 'int'
  | 'uint'
  | 'long'
  | 'ulong'
  | 'nint'
  | 'nuint'
  | 'float'
  | 'double'
  | 'decimal'
  | 'Nullable'
  | 'ValueTuple'
  | 'Span'
  | 'ReadOnlySpan';

export interface Attribute extends MetadataAttribute {
  /** Named constant arguments; source only. */
  readonly named?: ReadonlyMap<string, ConstantValue>;
}

interface SymbolBase {
  readonly name: string;
  /** Its name in source. */
  readonly location: Location | undefined;
}

export interface TypeDefinition extends SymbolBase {
  readonly kind: 'type';
  readonly typeKind: TypeKind;
  readonly namespace: string;
  /** As `findType` takes it. */
  readonly fullName: string;
  readonly special: SpecialType | undefined;
  readonly containingType: TypeDefinition | undefined;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  /** A `readonly struct`, an `immutable struct` or an enum. */
  readonly isReadonly: boolean;
  readonly isRefLike: boolean;
  readonly isRecord: boolean;
  /** An `immutable struct` or a `readonly class` of the dialect. */
  readonly isPromisedImmutable: boolean;
  readonly typeParameters: readonly TypeParameter[];
  /** Those of the enclosing types, then its own. */
  readonly allTypeParameters: readonly TypeParameter[];
  /** Itself, with its type parameters as arguments. */
  readonly type: NamedType;
  /** Absent for `object` and interfaces; `unknown` when it does not resolve. Never cyclic. */
  readonly baseType: Type | undefined;
  readonly interfaces: readonly Type[];
  readonly enumUnderlyingType: Type | undefined;
  readonly layout: DeclaredLayout;
  /** False when `fields` cannot be trusted for a size. */
  readonly hasRealFields: boolean;
  readonly attributes: readonly Attribute[];
  /** In declaration order, with backing fields. Captured primary parameters come from `capturedFields`. */
  readonly fields: readonly FieldSymbol[];
  /** With constructors (`.ctor`, `.cctor`), operators (`op_Addition`) and what records get; without accessors. */
  readonly methods: readonly MethodSymbol[];
  readonly properties: readonly PropertySymbol[];
  /** The members of its `extension` blocks, and its classic extension methods. */
  readonly extensionMembers: readonly (MethodSymbol | PropertySymbol)[];
  extensionsNamed(name: string): readonly (MethodSymbol | PropertySymbol)[];
  readonly primaryConstructor: MethodSymbol | undefined;
  /** Its own members that a name can refer to. Indexers are named `this[]`. */
  membersNamed(name: string): readonly Member[];
  nestedType(name: string, arity: number): TypeDefinition | undefined;
  readonly nestedTypes: readonly TypeDefinition[];
  /** Its declarations; none when it comes from an assembly. */
  readonly parts: readonly { readonly file: SourceFile; readonly syntax: TypeDeclaration }[];
  readonly assembly: MetadataAssembly | undefined;
}

interface MemberBase extends SymbolBase {
  readonly containingType: TypeDefinition;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  /** The compiler makes it: a backing field, a record's member, a default constructor. */
  readonly isImplicit: boolean;
  readonly attributes: readonly Attribute[];
}

export interface FieldSymbol extends MemberBase {
  readonly kind: 'field';
  /** A fixed buffer has its element type. */
  readonly type: Type;
  readonly refKind: RefKind;
  /** Also true of constants, of the fields of a `readonly struct`, and behind a property with no `set`. */
  readonly isReadonly: boolean;
  readonly isConst: boolean;
  readonly constant: ConstantValue | undefined;
  readonly offset: number | undefined;
  /** Set for a fixed buffer; NaN when its length is not known. */
  readonly bufferLength: number | undefined;
  /** What an implicit field stores, and is named after: a property, an event or a primary constructor's parameter. */
  readonly backs: PropertySymbol | ParameterSymbol | undefined;
  readonly hasInitializer: boolean;
  readonly syntax: Declaration | undefined;
}

export type MethodForm =
  | 'method'
  | 'constructor'
  | 'destructor'
  | 'operator'
  | 'get'
  | 'set'
  | 'init'
  | 'add'
  | 'remove'
  /** The initializer of a field or property, as a body that assigns the field. */
  | 'initializer'
  | 'topLevel'
  | 'lambda'
  | 'localFunction';

export interface MethodSymbol extends MemberBase {
  readonly kind: 'method';
  readonly form: MethodForm;
  readonly typeParameters: readonly TypeParameter[];
  /** An extension's receiver comes first, in an `extension` block too. A setter's `value` comes last. */
  readonly parameters: readonly ParameterSymbol[];
  readonly returnType: Type;
  readonly refKind: RefKind;
  /** It runs on any storage with no copy: marked `readonly`, in a `readonly struct`, or an automatic getter. */
  readonly isReadonly: boolean;
  readonly isAbstract: boolean;
  readonly isVirtual: boolean;
  readonly isOverride: boolean;
  readonly isAsync: boolean;
  /** Its first parameter is its receiver. It is static. */
  readonly isExtension: boolean;
  /** For a member of an `extension` block, static or not. The block's type parameters lead `typeParameters`. */
  readonly extendedType: Type | undefined;
  readonly explicitInterface: Type | undefined;
  /** An accessor's property. One that is `isImplicit` only reads or writes that property's `backingField`. */
  readonly property: PropertySymbol | undefined;
  /** What encloses a lambda or a local function. */
  readonly containingMethod: MethodSymbol | undefined;
  /** For a primary constructor, the type's declaration; for an initializer, the field's or the property's. */
  readonly syntax: Declaration | Lambda | LocalFunction | undefined;
  /** Bound when first read, and kept until its file releases its bodies. Absent where there is no source code. */
  readonly body: BoundBody | undefined;
  readonly metadata: MetadataMethod | undefined;
}

/** A property, an indexer or an event. */
export interface PropertySymbol extends MemberBase {
  readonly kind: 'property';
  readonly form: 'property' | 'indexer' | 'event';
  readonly type: Type;
  readonly refKind: RefKind;
  /** An indexer's, or an extension property's receiver. Each accessor has its own, at the same ordinals. */
  readonly parameters: readonly ParameterSymbol[];
  /** `get` or `add`. */
  readonly getter: MethodSymbol | undefined;
  /** `set`, `init` or `remove`. */
  readonly setter: MethodSymbol | undefined;
  readonly backingField: FieldSymbol | undefined;
  readonly explicitInterface: Type | undefined;
  readonly syntax: Declaration | undefined;
}

export interface ParameterSymbol extends SymbolBase {
  readonly kind: 'parameter';
  readonly owner: MethodSymbol;
  readonly ordinal: number;
  readonly type: Type;
  readonly refKind: RefKind;
  readonly isOptional: boolean;
  readonly isParams: boolean;
  /** Absent for a setter's `value`. */
  readonly syntax: Parameter | undefined;
}

export type LocalForm =
  'local' | 'const' | 'foreach' | 'using' | 'fixed' | 'pattern' | 'out' | 'deconstruction' | 'catch' | 'range';

export interface LocalSymbol extends SymbolBase {
  readonly kind: 'local';
  readonly location: Location;
  /** The method, lambda or local function that declares it. */
  readonly owner: MethodSymbol;
  /** The variables that a `foreach` deconstructs into are `foreach` too. */
  readonly form: LocalForm;
  readonly type: Type;
  readonly refKind: RefKind;
  readonly constant: ConstantValue | undefined;
  /** The `LocalDeclaration`, `Foreach`, pattern, `DeclarationExpression`, `Catch` or clause that declares it. */
  readonly syntax: Node;
}

export type Variable = LocalSymbol | ParameterSymbol;
export type Member = FieldSymbol | MethodSymbol | PropertySymbol;
export type AnySymbol = TypeDefinition | Member | Variable;
