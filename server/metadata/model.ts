/**
 * What an assembly declares, in the terms of C#. The reader of real assemblies, the bundled snapshot and the engine
 * profiles all give this model, and may compute any property when it is first read.
 */

/** A type by name alone, as in `System.Collections.Generic.List`1+Enumerator`; the compilation finds its assembly. */
export type FullName = string;

export type TypeSignature =
  /** `args` covers the enclosing types' parameters too, outermost first. Primitives are named types. */
  | {
      readonly kind: 'named';
      readonly name: FullName;
      readonly args: readonly TypeSignature[];
      /** Element names of a value tuple, flattened through `TRest`. */
      readonly tupleNames?: readonly (string | undefined)[];
    }
  | { readonly kind: 'array'; readonly element: TypeSignature; readonly rank: number }
  | { readonly kind: 'pointer'; readonly element: TypeSignature }
  /** `index` counts the enclosing types' parameters too. */
  | { readonly kind: 'typeParameter'; readonly index: number }
  | { readonly kind: 'methodTypeParameter'; readonly index: number }
  | { readonly kind: 'functionPointer' | 'dynamic' | 'unknown' };

export type MetadataRefKind = 'none' | 'ref' | 'out' | 'in' | 'refReadonly';
export type Accessibility = 'public' | 'protectedInternal' | 'protected' | 'internal' | 'privateProtected' | 'private';
export type TypeKind = 'class' | 'struct' | 'interface' | 'enum' | 'delegate';
export type ConstantValue = number | string | boolean | null;

export interface MetadataAssembly {
  readonly name: string;
  /** It has declarations but no real bodies, and perhaps dummy private fields. */
  readonly isReferenceAssembly: boolean;
  /** It is a profile: its types may have members that it does not list. */
  readonly isPartial?: boolean;
  readonly internalsVisibleTo: readonly string[];
  /** The namespaces that directly hold a type; the global one is `''`. */
  readonly namespaces: readonly string[];
  /** The metadata names (`List`1`) of a namespace's top-level types. */
  typeNames(namespace: string): readonly string[];
  /** A top-level type. Always the same object. */
  findType(namespace: string, metadataName: string): MetadataType | undefined;
  /** A namespace's static classes that declare extension members. */
  extensionContainers(namespace: string): readonly MetadataType[];
}

/** An assembly that was read from a file. */
export interface VersionedAssembly extends MetadataAssembly {
  /** Four numbers, as in `4.4.1.0`. */
  readonly version: string;
  /** The names of the assemblies that it was compiled against. */
  readonly references: readonly string[];
  /** The types that it says have moved to another assembly. */
  readonly forwardedTypes: readonly FullName[];
}

/** Finds a type, nested or not, that an assembly refers to. It may have moved from the assembly that is named. */
export type TypeFinder = (assemblyName: string, fullName: FullName) => MetadataType | undefined;

/** An attribute that tells us something. The others are dropped. */
export interface MetadataAttribute {
  /** Without namespace and `Attribute`: `InlineArray`, `NonCopyable`, `OverloadResolutionPriority`. */
  readonly name: string;
  readonly args: readonly ConstantValue[];
}

/** Marks a property that gives a new array, or a new copy of an object, on each read. */
export const FRESH_ARRAY: MetadataAttribute = { name: 'FreshArray', args: [] };

export interface MetadataTypeParameter {
  readonly name: string;
  readonly variance: 'in' | 'out' | undefined;
  readonly constraint: 'class' | 'struct' | 'unmanaged' | undefined;
  readonly constraintTypes: readonly TypeSignature[];
  readonly allowsRefStruct: boolean;
}

export interface DeclaredLayout {
  readonly kind: 'sequential' | 'auto' | 'explicit';
  /** 0 when not given. */
  readonly pack: number;
  readonly size: number;
}

export interface MetadataType {
  readonly assembly: MetadataAssembly;
  readonly namespace: string;
  /** Without the arity suffix. */
  readonly name: string;
  readonly kind: TypeKind;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isReadonly: boolean;
  readonly isRefLike: boolean;
  /** Its own, without those of enclosing types. */
  readonly typeParameters: readonly MetadataTypeParameter[];
  readonly baseType: TypeSignature | undefined;
  readonly interfaces: readonly TypeSignature[];
  readonly layout: DeclaredLayout;
  /** False when `fields` may lack instance fields or hold dummies, so that no size can be told. */
  readonly hasRealFields: boolean;
  readonly attributes: readonly MetadataAttribute[];
  readonly nestedTypes: readonly MetadataType[];
  /** In declaration order, with private instance fields. An enum has its `value__`. */
  readonly fields: readonly MetadataField[];
  /** Methods, constructors (`.ctor`) and operators (`op_Addition`), but no accessors. */
  readonly methods: readonly MetadataMethod[];
  /** Properties, indexers and events. */
  readonly properties: readonly MetadataProperty[];
  /** C# 14 `extension` blocks. */
  readonly extensionBlocks: readonly MetadataExtensionBlock[];
}

export interface MetadataExtensionBlock {
  /** The members' signatures refer to these as `typeParameter`. */
  readonly typeParameters: readonly MetadataTypeParameter[];
  readonly receiver: MetadataParameter;
  readonly methods: readonly MetadataMethod[];
  readonly properties: readonly MetadataProperty[];
}

export interface MetadataField {
  /** A backing field has its property's name, and `isImplicit`. */
  readonly name: string;
  readonly isImplicit: boolean;
  readonly accessibility: Accessibility;
  /** A fixed buffer has its element type. */
  readonly type: TypeSignature;
  readonly refKind: MetadataRefKind;
  readonly isStatic: boolean;
  readonly isReadonly: boolean;
  /** Set for constants and enum members alone. */
  readonly constant: ConstantValue | undefined;
  readonly offset: number | undefined;
  readonly bufferLength: number | undefined;
}

export interface MetadataParameter {
  readonly name: string;
  readonly type: TypeSignature;
  readonly refKind: MetadataRefKind;
  readonly isOptional: boolean;
  readonly isParams: boolean;
}

export interface MetadataMethod {
  /** An explicit interface implementation has the plain name of the member that it implements. */
  readonly name: string;
  readonly explicitInterface: TypeSignature | undefined;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isVirtual: boolean;
  readonly isOverride: boolean;
  /** Marked `readonly` itself; a `readonly struct` does not set it. */
  readonly isReadonly: boolean;
  readonly isExtension: boolean;
  readonly isInitOnly: boolean;
  readonly typeParameters: readonly MetadataTypeParameter[];
  readonly parameters: readonly MetadataParameter[];
  readonly returnType: TypeSignature;
  readonly refKind: MetadataRefKind;
  readonly attributes: readonly MetadataAttribute[];
  /** Absent when there is no body to read. */
  readonly effects: MethodEffects | undefined;
}

export interface MetadataProperty {
  readonly name: string;
  readonly form: 'property' | 'indexer' | 'event';
  readonly explicitInterface: TypeSignature | undefined;
  readonly type: TypeSignature;
  readonly refKind: MetadataRefKind;
  readonly parameters: readonly MetadataParameter[];
  /** `get` or `add`. */
  readonly getter: MetadataMethod | undefined;
  /** `set`, `init` or `remove`. */
  readonly setter: MetadataMethod | undefined;
  /** Known facts such as `FreshArray`: each read gives a new array. */
  readonly attributes: readonly MetadataAttribute[];
}

/** Stands for all of a struct, or an unknown part of it, in a list of field names. */
export const WHOLE = '*';

/** What a method does to one struct that it holds by reference. Fields are its direct ones, by name. */
export interface StorageEffects {
  /** The fields that it may write, itself or through calls. */
  readonly writes: readonly string[];
  /** Those of `writes` that it writes only after seeing them null or default: lazy initialisation. */
  readonly lazyWrites: readonly string[];
  /** Those of `writes` that only ever get null or zero, as in a `Dispose` that forgets its handle. */
  readonly clears: readonly string[];
  /** The fields whose old value it may read. */
  readonly reads: readonly string[];
  /** The address reaches code that we cannot see, so it may write more than `writes`. */
  readonly escapes: boolean;
  /** The `ref`, pointer or span that it returns may point into this storage. */
  readonly returned: boolean;
}

/** What a method does to the array fields, by name, of `this`, or of the first argument of a static method. */
export interface ArrayEffects {
  /** Those that it may give another array, as a list does when it grows. */
  readonly replaces: readonly string[];
  /** Those that the `ref` or the span that it returns may point into. */
  readonly shows: readonly string[];
}

export interface MethodEffects {
  /** For an instance member of a struct. */
  readonly self: StorageEffects | undefined;
  /** For each parameter that is passed by reference. */
  readonly parameters: readonly (StorageEffects | undefined)[];
  /**
   * Whether it writes anything else that its caller can see (the heap, statics, native memory, IO). Writing objects
   * that it has just made does not count, nor does building an exception.
   */
  readonly outside: 'no' | 'yes' | 'unknown';
  readonly arrays?: ArrayEffects;
  /** Every call throws when `this`, or the first argument of a static method, is a default struct. */
  readonly throwsOnDefault?: boolean;
  /** It returns nothing but `this`, or its first argument. The snapshot of the base library does not keep this. */
  readonly handsBack?: boolean;
}
