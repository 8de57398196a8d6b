import { qualify } from '../../metadata/signatures';
import { type Member, Modifier } from '../../syntax/ast';
import type { Library, NamespaceTree } from '../library/library';
import type { Definition } from '../model/definition';
import type { MethodSymbol, PropertySymbol, SourceFile, TypeDefinition } from '../symbols';
import { NONE } from '../types';
import { isFriendOf } from './friends';

export type ExtensionMember = MethodSymbol | PropertySymbol;

/** The top-level types that one project declares. */
export interface TypeIndex {
  readonly namespaces: NamespaceTree;
  /** By metadata name. Loose files may well declare one name twice. */
  typesIn(namespace: string): ReadonlyMap<string, readonly Definition[]> | undefined;
  isFileLocal(type: Definition): boolean;
}

/** The metadata names of a namespace's types that the bundled base library has and a project's framework does not. */
export type LackedTypes = (namespace: string) => ReadonlySet<string> | undefined;

/** All that a compilation can see, the nearest first. */
export interface Sources {
  readonly assemblyName: string;
  readonly indexes: readonly TypeIndex[];
  readonly libraries: readonly Library[];
  readonly base: Library | undefined;
  readonly lackedTypes: LackedTypes | undefined;
}

function sharedFolders(a: string, b: string): number {
  let folders = 0;
  for (let i = 0; i < a.length && a[i] === b[i]; i++) if (a[i] === '/' || a[i] === '\\') folders++;
  return a === b ? Infinity : folders;
}

function visibleIn(file: SourceFile | undefined, index: TypeIndex, types: readonly Definition[]): Definition[] {
  return types.filter((type) => !index.isFileLocal(type) || type.parts[0].file === file);
}

/** Of several types with one name, the one declared nearest to `file`. With a tie there is none. */
function nearest(types: readonly Definition[], file: SourceFile | undefined): Definition | undefined {
  if (types.length <= 1 || !file) return types[0];
  const scores = types.map((type) => Math.max(...type.parts.map((part) => sharedFolders(part.file.path, file.path))));
  const best = Math.max(...scores);
  return scores.indexOf(best) === scores.lastIndexOf(best) ? types[scores.indexOf(best)] : undefined;
}

/** The sources that have types directly in one namespace. Most names that are looked for are in none. */
interface Holdings {
  readonly declared: readonly {
    readonly index: TypeIndex;
    readonly types: ReadonlyMap<string, readonly Definition[]>;
  }[];
  readonly referenced: readonly { readonly library: Library; readonly names: ReadonlySet<string> }[];
}

/** A namespace as one compilation sees it: its own part, its projects' and its assemblies'. */
export class Namespace {
  readonly kind = 'namespace';
  private readonly children = new Map<string, Namespace>();
  private childNames: ReadonlySet<string> | undefined;
  private holdings: Holdings | undefined;
  private readonly extensionsByName = new Map<string, readonly ExtensionMember[]>();
  private containers: readonly TypeDefinition[] | undefined;

  /** `sources` holds only those that have this namespace. */
  constructor(
    readonly fullName: string,
    private readonly sources: Sources,
  ) {}

  child(name: string): Namespace | undefined {
    if (!(this.childNames ??= this.findChildNames()).has(name)) return undefined;
    return this.children.get(name) ?? this.addChild(name);
  }

  allChildren(): Namespace[] {
    return [...(this.childNames ??= this.findChildNames())].map((name) => this.child(name)!);
  }

  /** The metadata names of its types, also of those that `type` does not give to this project. */
  typeNames(): string[] {
    const { declared, referenced } = (this.holdings ??= this.findHoldings());
    return [...declared.flatMap(({ types }) => [...types.keys()]), ...referenced.flatMap(({ names }) => [...names])];
  }

  private findChildNames(): ReadonlySet<string> {
    const { indexes, libraries } = this.sources;
    return new Set([...indexes, ...libraries].flatMap(({ namespaces }) => namespaces.get(this.fullName) ?? NONE));
  }

  private addChild(name: string): Namespace {
    const fullName = qualify(this.fullName, name);
    const child = new Namespace(fullName, {
      ...this.sources,
      indexes: this.sources.indexes.filter((index) => index.namespaces.has(fullName)),
      libraries: this.sources.libraries.filter((library) => library.namespaces.has(fullName)),
    });
    this.children.set(name, child);
    return child;
  }

  /** The type that a metadata name means in `file`. */
  type(name: string, file?: SourceFile): Definition | undefined {
    const { declared, referenced } = (this.holdings ??= this.findHoldings());
    for (const { index, types } of declared) {
      const namesakes = types.get(name);
      const visible = namesakes && visibleIn(file, index, namesakes);
      if (!visible?.length) continue;
      const found = nearest(visible, file);
      if (!found || this.canSee(found)) return found;
    }
    for (const { library, names } of referenced) {
      const type = names.has(name) && !this.isLacked(library, name) && library.findType(this.fullName, name);
      if (type && this.canSee(type)) return type;
    }
    return undefined;
  }

  /**
   * A type that the project's framework lacks. It counts only where a name means nothing else: code that builds then
   * has it from a package, as .NET Framework has `Span<T>` from System.Memory.
   */
  lackedType(name: string): Definition | undefined {
    const { base } = this.sources;
    return base && this.isLacked(base, name) ? base.findType(this.fullName, name) : undefined;
  }

  private isLacked(library: Library, name: string): boolean {
    return library === this.sources.base && !!this.sources.lackedTypes?.(this.fullName)?.has(name);
  }

  private findHoldings(): Holdings {
    const { fullName, sources } = this;
    return {
      declared: sources.indexes.flatMap((index) => {
        const types = index.typesIn(fullName);
        return types ? { index, types } : [];
      }),
      referenced: sources.libraries
        .map((library) => ({ library, names: library.typeNamesIn(fullName) }))
        .filter(({ names }) => names.size > 0),
    };
  }

  private canSee(type: TypeDefinition): boolean {
    return type.accessibility === 'public' || isFriendOf(type, this.sources.assemblyName);
  }

  extensions(name: string): readonly ExtensionMember[] {
    let found = this.extensionsByName.get(name);
    if (!found) {
      found = NONE;
      for (const container of (this.containers ??= this.extensionContainers())) {
        const more = container.extensionsNamed(name);
        if (more.length > 0) found = [...found, ...more];
      }
      this.extensionsByName.set(name, found);
    }
    return found;
  }

  extensionContainers(): TypeDefinition[] {
    const declared = this.sources.indexes.flatMap((index) =>
      [...(index.typesIn(this.fullName)?.values() ?? [])].flat(),
    );
    const referenced = this.sources.libraries.flatMap((library) =>
      library.assembly.extensionContainers(this.fullName).map((type) => library.definitionOf(type)),
    );
    return [...declared.filter(declaresExtensions), ...referenced].filter((type) => this.canSee(type));
  }
}

/** By its syntax, so that the members of other static classes need no symbols. */
function declaresExtensions(type: Definition): boolean {
  const isExtension = (member: Member): boolean =>
    member.kind === 'method'
      ? ((member.parameters[0]?.modifiers ?? 0) & Modifier.This) !== 0
      : member.kind === 'type' && member.keyword === 'extension';
  return type.isStatic && type.parts.some(({ syntax }) => syntax.members.some(isExtension));
}
