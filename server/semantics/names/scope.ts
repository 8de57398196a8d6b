import type { TypeSyntax, UsingDirective } from '../../syntax/ast';
import type { CoreTypes } from '../model/core-types';
import { metadataName } from '../model/definition';
import type { NamedType, SourceFile, Type, TypeDefinition, TypeParameter } from '../symbols';
import { instantiate, NONE, UNKNOWN } from '../types';
import type { ExtensionMember, Namespace } from './namespace';
import { findNestedType, resolveTypeOrNamespace } from './resolve';

/** What all scopes of a file share. */
export interface FileEnvironment {
  readonly file: SourceFile;
  readonly core: CoreTypes;
  readonly global: Namespace;
  readonly languageVersion: number;
}

/** Where the names of types and namespaces are looked up. */
export interface Scope {
  readonly environment: FileEnvironment;
  readonly namespaceScope: NamespaceScope;
  find(name: string, args: readonly Type[]): Type | Namespace | undefined;
}

/** Adds type parameters and, inside a type's braces, its nested types. */
export class InnerScope implements Scope {
  readonly environment: FileEnvironment;
  readonly namespaceScope: NamespaceScope;

  constructor(
    private readonly parent: Scope,
    private readonly typeParameters: readonly TypeParameter[],
    private readonly definition?: TypeDefinition,
  ) {
    this.environment = parent.environment;
    this.namespaceScope = parent.namespaceScope;
  }

  find(name: string, args: readonly Type[]): Type | Namespace | undefined {
    if (args.length === 0) for (const parameter of this.typeParameters) if (parameter.name === name) return parameter;
    return (this.definition && findNestedType(this.definition.type, name, args)) ?? this.parent.find(name, args);
  }
}

/** A list of `using` directives, resolved. */
export class Imports {
  readonly namespaces: Namespace[] = [];
  readonly staticTypes: NamedType[] = [];
  private readonly aliases = new Map<string, TypeSyntax>();

  /** `scope` is that of the directives' targets, which do not see each other. */
  constructor(
    directives: readonly Pick<UsingDirective, 'alias' | 'isStatic' | 'target'>[],
    private readonly scope: Scope,
  ) {
    for (const { alias, isStatic, target } of directives) {
      if (alias) {
        this.aliases.set(alias.text, target);
        continue;
      }
      const resolved = resolveTypeOrNamespace(target, scope);
      if (resolved.kind === 'namespace' && !this.namespaces.includes(resolved)) this.namespaces.push(resolved);
      else if (resolved.kind === 'named' && isStatic) this.staticTypes.push(resolved);
    }
  }

  alias(name: string): Type | Namespace | undefined {
    const target = this.aliases.get(name);
    return target && resolveTypeOrNamespace(target, this.scope);
  }

  /** `unknown` when two of them have such a type. */
  type(name: string, arity: number, file: SourceFile): TypeDefinition | typeof UNKNOWN | undefined {
    const key = metadataName(name, arity);
    const found: TypeDefinition[] = [];
    for (const namespace of this.namespaces) {
      const type = namespace.type(key, file);
      if (type) found.push(type);
    }
    for (const { args, definition } of this.staticTypes) {
      const type = args.length === 0 && definition.nestedType(name, arity);
      if (type) found.push(type);
    }
    return found.length > 1 ? UNKNOWN : found[0];
  }
}

/** What a name means before type arguments are applied. */
type Meaning = TypeDefinition | Type | Namespace | null;

/** The inside of one namespace declaration, or the top of a file. */
export class NamespaceScope implements Scope {
  readonly namespaceScope = this;
  private readonly meanings = new Map<string, Meaning>();
  private readonly extensionsByName = new Map<string, readonly (readonly ExtensionMember[])[]>();
  private knownImports: readonly Imports[] | undefined;

  /**
   * `makeImports` gives the written directives before the global ones. Code that compiles has no clash between them,
   * and a loose file's guessed global usings must not cause one.
   */
  constructor(
    readonly environment: FileEnvironment,
    readonly parent: NamespaceScope | undefined,
    readonly namespace: Namespace,
    private readonly makeImports: (bare: Scope) => readonly Imports[] = () => NONE,
  ) {}

  get imports(): readonly Imports[] {
    return (this.knownImports ??= this.makeImports(new NamespaceScope(this.environment, this.parent, this.namespace)));
  }

  find(name: string, args: readonly Type[]): Type | Namespace | undefined {
    const meaning = this.meaningOf(name, args.length) ?? this.lackedType(metadataName(name, args.length));
    return meaning?.kind === 'type' ? instantiate(meaning, args) : meaning;
  }

  private lackedType(name: string): TypeDefinition | undefined {
    let found = this.namespace.lackedType(name);
    for (const { namespaces } of this.imports) for (const each of namespaces) found ??= each.lackedType(name);
    return found ?? this.parent?.lackedType(name);
  }

  private meaningOf(name: string, arity: number): Meaning {
    const key = metadataName(name, arity);
    let meaning = this.meanings.get(key);
    if (meaning === undefined) {
      meaning = this.findHere(name, arity) ?? this.parent?.meaningOf(name, arity) ?? null;
      this.meanings.set(key, meaning);
    }
    return meaning;
  }

  private findHere(name: string, arity: number): Meaning | undefined {
    const { file } = this.environment;
    const declared = this.namespace.type(metadataName(name, arity), file);
    if (declared) return declared;
    const other = arity === 0 ? (this.namespace.child(name) ?? this.aliasHere(name)) : undefined;
    if (other) return other;
    for (const imports of this.imports) {
      const imported = imports.type(name, arity, file);
      if (imported) return imported;
    }
    return undefined;
  }

  private aliasHere(name: string): Type | Namespace | undefined {
    for (const imports of this.imports) {
      const target = imports.alias(name);
      if (target) return target;
    }
    return undefined;
  }

  alias(name: string): Type | Namespace | undefined {
    return this.aliasHere(name) ?? this.parent?.alias(name);
  }

  /** The extension members of that name, in groups that are tried one after another. */
  extensions(name: string): readonly (readonly ExtensionMember[])[] {
    let groups = this.extensionsByName.get(name);
    if (!groups) {
      const imported = this.imports.flatMap(({ namespaces, staticTypes }) => [
        ...namespaces.flatMap((namespace) => namespace.extensions(name)),
        ...staticTypes.flatMap((type) => type.definition.extensionsNamed(name)),
      ]);
      const own = [this.namespace.extensions(name), [...new Set(imported)]].filter((group) => group.length > 0);
      groups = [...own, ...(this.parent?.extensions(name) ?? NONE)];
      this.extensionsByName.set(name, groups);
    }
    return groups;
  }
}
