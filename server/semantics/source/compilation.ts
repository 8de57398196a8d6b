import type { MetadataAssembly } from '../../metadata/model';
import { parse } from '../../syntax';
import type { SyntaxTree } from '../../syntax/tree';
import { findByFullName, Library } from '../library/library';
import { CoreTypes } from '../model/core-types';
import { type LackedTypes, Namespace } from '../names/namespace';
import { Imports, type Scope } from '../names/scope';
import type { Compilation, SourceFile, TypeDefinition, UnseenCode } from '../symbols';
import { File } from './file';
import { friendsIn } from './friends';
import { SourceIndex } from './type-index';

export interface CompilationInput {
  readonly name: string;
  readonly files: readonly { readonly path: string; readonly tree: SyntaxTree }[];
  /** The base library first. */
  readonly references: readonly MetadataAssembly[];
  /** Those that it refers to directly. */
  readonly projects: readonly Compilation[];
  /** What follows `global using` in directives that stand in no file. */
  readonly globalUsings: readonly string[];
  /** The assemblies that see its internals, beside those that its files name. Without a list, all do. */
  readonly friends?: readonly string[];
  readonly lackedTypes?: LackedTypes;
  readonly languageVersion: number;
  readonly unseenCode?: () => UnseenCode;
}

export function createCompilation(input: CompilationInput): Compilation {
  return new SourceCompilation(input);
}

/** Gives each compilation as it would be with other trees. Those that see none of the new trees stay as they are. */
export function recompiler(treeOf: (file: SourceFile) => SyntaxTree): (compilation: Compilation) => Compilation {
  const made = new Map<Compilation, Compilation>();
  return function recompile(compilation): Compilation {
    if (!made.has(compilation)) {
      const files = compilation.files.map((file) => ({ path: file.path, tree: treeOf(file) }));
      const projects = compilation.projects.map(recompile);
      const isSame =
        files.every(({ tree }, i) => tree === compilation.files[i].tree) &&
        projects.every((project, i) => project === compilation.projects[i]);
      const { settings } = compilation as SourceCompilation;
      made.set(compilation, isSame ? compilation : createCompilation({ ...settings, files, projects }));
    }
    return made.get(compilation)!;
  };
}

export class SourceCompilation implements Compilation {
  readonly name: string;
  readonly files: readonly File[];
  readonly projects: readonly SourceCompilation[];
  readonly languageVersion: number;
  readonly core: CoreTypes;
  /** What it was made from, without the trees: edits replace those. */
  readonly settings: CompilationInput;
  private readonly libraries: readonly Library[];
  private readonly globalUsings: readonly string[];
  private readonly foundTypes = new Map<string, TypeDefinition | undefined>();
  private knownIndex: SourceIndex | undefined;
  private knownGlobal: Namespace | undefined;
  private knownFriends: ReadonlySet<string | undefined> | undefined;
  private knownImports: Imports | undefined;
  private knownUnseenCode: UnseenCode | undefined;

  constructor(input: CompilationInput) {
    const direct = input.projects as readonly SourceCompilation[];
    this.settings = { ...input, files: [] };
    this.name = input.name;
    this.languageVersion = input.languageVersion;
    this.globalUsings = input.globalUsings;
    this.projects = [...new Set([...direct, ...direct.flatMap((project) => project.projects)])];
    this.libraries = Library.forAll(input.references);
    this.files = input.files.map(({ path, tree }) => new File(path, tree, this));
    this.core = new CoreTypes((fullName) => this.findCoreType(fullName));
  }

  get unseenCode(): UnseenCode | undefined {
    return (this.knownUnseenCode ??= this.settings.unseenCode?.());
  }

  get index(): SourceIndex {
    return (this.knownIndex ??= new SourceIndex(this.files));
  }

  get global(): Namespace {
    return (this.knownGlobal ??= new Namespace('', {
      assemblyName: this.name,
      indexes: [this, ...this.projects].map((project) => project.index),
      libraries: this.libraries,
      base: this.libraries[0],
      lackedTypes: this.settings.lackedTypes,
    }));
  }

  get hasFriends(): boolean {
    return !!this.settings.friends?.length || this.files.some(({ tree }) => friendsIn(tree).length > 0);
  }

  showsInternalsTo(assemblyName: string): boolean {
    const { friends } = this.settings;
    if (assemblyName === this.name || !friends) return true;
    this.knownFriends ??= new Set(
      [...friends, ...this.files.flatMap(({ tree }) => friendsIn(tree))].map((name) => name?.trim().toLowerCase()),
    );
    // A friend whose name we could not read may be any.
    return this.knownFriends.has(assemblyName.toLowerCase()) || this.knownFriends.has(undefined);
  }

  /** The project's `global using` directives, written or implicit. */
  globalImports(scope: Scope): Imports {
    if (!this.knownImports) {
      const text = this.globalUsings.map((directive) => `global using ${directive};`).join('\n');
      const trees = [parse(text, { defines: new Set(), dialect: false }), ...this.files.map((file) => file.tree)];
      const directives = trees.flatMap((tree) => tree.root.usings.filter((directive) => directive.isGlobal));
      this.knownImports = new Imports(directives, scope);
    }
    return this.knownImports;
  }

  findType(fullName: string): TypeDefinition | undefined {
    return findByFullName(fullName, (namespace, name) => {
      let within: Namespace | undefined = this.global;
      for (const part of namespace ? namespace.split('.') : []) within = within?.child(part);
      return within?.type(name) ?? within?.lackedType(name);
    });
  }

  /** The base library's, even where source has a polyfill: the signatures in assemblies mean that one. */
  private findCoreType(fullName: string): TypeDefinition | undefined {
    let found = this.foundTypes.get(fullName);
    if (!found) {
      found = findByFullName(fullName, (namespace, name) => this.libraries[0]?.findType(namespace, name));
      this.foundTypes.set(fullName, (found ??= this.findType(fullName)));
    }
    return found;
  }
}
