import type { MetadataAssembly, MetadataType, MetadataTypeParameter, TypeSignature } from '../../metadata/model';
import { specialNamed } from '../model/core-types';
import { Definition } from '../model/definition';
import { TypeParameter } from '../model/members';
import type * as S from '../symbols';
import { arrayOf, DYNAMIC, FUNCTION_POINTER, instantiate, NONE, pointerTo, UNKNOWN } from '../types';
import { libraryMembers } from './members';

/** The type parameters that a signature's indices refer to. */
export interface Generics {
  readonly ofType: readonly S.TypeParameter[];
  readonly ofMethod: readonly S.TypeParameter[];
}

/** By base library, since an assembly's `int` is that of the base library beside it. */
const families = new WeakMap<MetadataAssembly, WeakMap<MetadataAssembly, Library>>();

/** Splits a full name, and finds the nested types in it below what `findTopLevel` gives. */
export function findByFullName(
  fullName: string,
  findTopLevel: (namespace: string, name: string) => S.TypeDefinition | undefined,
): S.TypeDefinition | undefined {
  const [outer, ...nested] = fullName.split('+');
  const dot = outer.lastIndexOf('.');
  let found = findTopLevel(outer.slice(0, Math.max(dot, 0)), outer.slice(dot + 1));
  for (const part of nested) {
    const [name, arity = '0'] = part.split('`');
    found = found?.nestedType(name, Number(arity));
  }
  return found;
}

/** The symbols of one assembly. All compilations share them, so that `List<int>` is the same type in every project. */
export class Library {
  private readonly definitions = new Map<MetadataType, Definition>();
  private readonly resolved = new Map<string, S.TypeDefinition | undefined>();
  private readonly typeNames = new Map<string, ReadonlySet<string>>();
  private knownNamespaces: NamespaceTree | undefined;
  /** Where the types that its signatures name are looked for. */
  private readonly peers = new Set<Library>();

  private constructor(readonly assembly: MetadataAssembly) {}

  static forAll(references: readonly MetadataAssembly[]): readonly Library[] {
    if (references.length === 0) return NONE;
    const libraries = families.get(references[0]) ?? new WeakMap<MetadataAssembly, Library>();
    families.set(references[0], libraries);
    const all = references.map((assembly) => {
      let library = libraries.get(assembly);
      if (!library) libraries.set(assembly, (library = new Library(assembly)));
      return library;
    });
    // The base library refers to nothing else, and must not keep every other assembly alive.
    for (const library of all.slice(1)) for (const peer of all) library.peers.add(peer);
    return all;
  }

  get namespaces(): NamespaceTree {
    return (this.knownNamespaces ??= namespaceTree(this.assembly.namespaces));
  }

  typeNamesIn(namespace: string): ReadonlySet<string> {
    let names = this.typeNames.get(namespace);
    if (!names) this.typeNames.set(namespace, (names = new Set(this.assembly.typeNames(namespace))));
    return names;
  }

  findType(namespace: string, name: string): Definition | undefined {
    const type = this.assembly.findType(namespace, name);
    return type && this.definitionOf(type);
  }

  definitionOf(type: MetadataType, containingType?: Definition): Definition {
    let definition = this.definitions.get(type);
    if (!definition) this.definitions.set(type, (definition = this.define(type, containingType)));
    return definition;
  }

  resolve(signature: TypeSignature, generics: Generics): S.Type {
    switch (signature.kind) {
      case 'named': {
        const definition = this.named(signature.name);
        if (definition?.allTypeParameters.length !== signature.args.length) return UNKNOWN;
        const args = signature.args.map((arg) => this.resolve(arg, generics));
        return instantiate(definition, args, signature.tupleNames);
      }
      case 'array':
        return arrayOf(this.resolve(signature.element, generics), signature.rank);
      case 'pointer':
        return pointerTo(this.resolve(signature.element, generics));
      case 'typeParameter':
        return generics.ofType[signature.index] ?? UNKNOWN;
      case 'methodTypeParameter':
        return generics.ofMethod[signature.index] ?? UNKNOWN;
      case 'functionPointer':
        return FUNCTION_POINTER;
      default:
        return signature.kind === 'dynamic' ? DYNAMIC : UNKNOWN;
    }
  }

  typeParameters(declared: readonly MetadataTypeParameter[], generics: () => Generics): readonly S.TypeParameter[] {
    if (declared.length === 0) return NONE;
    return declared.map((parameter) => {
      const bounds = (): S.Type[] => parameter.constraintTypes.map((bound) => this.resolve(bound, generics()));
      return new TypeParameter(
        parameter.name,
        parameter.variance,
        () => parameter.constraint,
        bounds,
        parameter.allowsRefStruct,
      );
    });
  }

  private named(fullName: string): S.TypeDefinition | undefined {
    let definition = this.resolved.get(fullName);
    if (!definition) {
      definition = findByFullName(fullName, (namespace, name) => this.findAmongPeers(namespace, name));
      this.resolved.set(fullName, definition);
    }
    return definition;
  }

  /** The first public type of that name, as source code would see it; failing that, a hidden one. */
  private findAmongPeers(namespace: string, name: string): Definition | undefined {
    const own = this.findType(namespace, name);
    let hidden = own;
    for (const peer of this.peers) {
      if (!peer.namespaces.has(namespace)) continue;
      if (own && peer !== this && peer.assembly.name === this.assembly.name) continue;
      const found = peer.findType(namespace, name);
      if (found?.accessibility === 'public') return found;
      hidden ??= found;
    }
    return hidden;
  }

  private define(type: MetadataType, containingType: Definition | undefined): Definition {
    const generics = (): Generics => ({ ofType: definition.allTypeParameters, ofMethod: NONE });
    const isInSystem = type.namespace === 'System' && !containingType;
    const definition: Definition = new Definition({
      name: type.name,
      namespace: containingType?.namespace ?? type.namespace,
      typeKind: type.kind,
      accessibility: type.accessibility,
      containingType,
      special: isInSystem ? specialNamed(type.name, type.typeParameters.length) : undefined,
      isStatic: type.isStatic,
      isAbstract: type.isAbstract,
      isSealed: type.isSealed,
      isReadonly: type.isReadonly,
      isRefLike: type.isRefLike,
      typeParameters: this.typeParameters(type.typeParameters, generics),
      assembly: this.assembly,
      hasRealFields: () => type.hasRealFields,
      bases: () => ({
        baseType: type.baseType && this.resolve(type.baseType, generics()),
        interfaces: type.interfaces.map((signature) => this.resolve(signature, generics())),
      }),
      members: (self) => libraryMembers(this, type, self),
      nestedTypes: (self) => type.nestedTypes.map((nested) => this.definitionOf(nested, self)),
      attributes: () => type.attributes,
      layout: () => type.layout,
    });
    return definition;
  }
}

/** Each namespace, those that only hold others too, with the names of its children. */
export type NamespaceTree = ReadonlyMap<string, readonly string[]>;

export function namespaceTree(namespaces: Iterable<string>): NamespaceTree {
  const tree = new Map<string, string[]>([['', []]]);
  const add = (name: string): string[] => {
    if (!tree.has(name)) {
      const dot = name.lastIndexOf('.');
      tree.set(name, []);
      add(name.slice(0, Math.max(dot, 0))).push(name.slice(dot + 1));
    }
    return tree.get(name)!;
  };
  for (const name of namespaces) add(name);
  return tree;
}
