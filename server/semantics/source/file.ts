import { lastStartingBy } from '../../syntax';
import type { Declaration, NamespaceDeclaration, NameSyntax, Span, UsingDirective } from '../../syntax/ast';
import type { SyntaxTree } from '../../syntax/tree';
import type { BoundBody } from '../bound';
import type { Definition } from '../model/definition';
import type { Origin } from '../model/members';
import { type FileEnvironment, Imports, NamespaceScope } from '../names/scope';
import type { MethodSymbol, SourceFile } from '../symbols';
import type { SourceCompilation } from './compilation';
import { topLevelMethod } from './top-level';

/** A declaration by its place in its file, which holds across edits to bodies. */
export class Site<T extends Declaration> {
  private readonly index: number;

  constructor(
    readonly file: File,
    node: T,
  ) {
    this.index = node.index;
  }

  get node(): T {
    return this.file.tree.declarations[this.index] as T;
  }

  origin(nameSpan: (node: T) => Span): Origin<T> {
    return { file: this.file, syntax: () => this.node, nameSpan: () => nameSpan(this.node) };
  }
}

export function nameParts(name: NameSyntax): string[] {
  if (name.kind === 'name') return [name.text];
  return name.kind === 'qualifiedName' ? [...nameParts(name.left), name.name.text] : [name.name.text];
}

export class File implements SourceFile {
  /** Dropped, never cleared: a cleared map's old table would carry the next bodies into the old generation. */
  private bodies: Map<MethodSymbol, BoundBody> | undefined;
  /** By the position of the declaration among the file's namespace declarations, so that they outlive the tree. */
  private readonly scopes = new Map<string, NamespaceScope>();
  private knownEnvironment: FileEnvironment | undefined;
  private knownTypes: readonly Definition[] | undefined;
  private knownMethods: readonly MethodSymbol[] | undefined;

  constructor(
    readonly path: string,
    public tree: SyntaxTree,
    readonly compilation: SourceCompilation,
  ) {}

  get environment(): FileEnvironment {
    const { core, global, languageVersion } = this.compilation;
    return (this.knownEnvironment ??= { file: this, core, global, languageVersion });
  }

  get types(): readonly Definition[] {
    const withNested = (type: Definition): Definition[] =>
      type.parts.some((part) => part.file === this) ? [type, ...type.nestedTypes.flatMap(withNested)] : [];
    return (this.knownTypes ??= this.compilation.index.typesOf(this).flatMap(withNested));
  }

  get methods(): readonly MethodSymbol[] {
    if (!this.knownMethods) {
      const declared = this.types.flatMap(({ table }) => [
        ...table.initializers,
        ...table.methods,
        ...table.properties.flatMap(({ getter, setter }) => [getter ?? [], setter ?? []].flat()),
      ]);
      const { topLevel } = this.tree.root;
      const all = topLevel ? [topLevelMethod(new Site(this, topLevel)), ...declared] : declared;
      const placed = all.filter((method) => method.hasBody).map((method) => ({ method, at: method.location }));
      this.knownMethods = placed
        .filter(({ at }) => at?.file === this)
        .sort((a, b) => a.at!.start - b.at!.start)
        .map(({ method }) => method);
    }
    return this.knownMethods;
  }

  bodyOf(method: MethodSymbol, bind: () => BoundBody): BoundBody {
    let body = this.bodies?.get(method);
    if (!body) {
      body = bind();
      (this.bodies ??= new Map()).set(method, body);
    }
    return body;
  }

  replaceBodies(tree: SyntaxTree): void {
    this.tree = tree;
    this.bodies = undefined;
  }

  releaseBodies(): void {
    this.bodies = undefined;
    this.tree.releaseBodies();
  }

  /** The innermost namespace declaration around an offset, or else the top of the file. */
  namespaceScopeAt(offset: number): NamespaceScope {
    let scope = this.scopeFor('', () => this.topScope());
    let key = '';
    for (let { members } = this.tree.root; ;) {
      const at = lastStartingBy(members, offset);
      const declaration = members[at];
      if (declaration?.kind !== 'namespace' || offset > declaration.end) return scope;
      const outer = scope;
      key += `/${at}`;
      scope = this.scopeFor(key, () => this.innerScope(outer, declaration));
      members = declaration.members;
    }
  }

  private scopeFor(key: string, make: () => NamespaceScope): NamespaceScope {
    let scope = this.scopes.get(key);
    if (!scope) this.scopes.set(key, (scope = make()));
    return scope;
  }

  private topScope(): NamespaceScope {
    const written = this.tree.root.usings.filter((directive) => !directive.isGlobal);
    return new NamespaceScope(this.environment, undefined, this.compilation.global, (bare) => [
      new Imports(written, bare),
      this.compilation.globalImports(bare),
    ]);
  }

  private innerScope(outer: NamespaceScope, declaration: NamespaceDeclaration): NamespaceScope {
    const usings: readonly UsingDirective[] = declaration.usings;
    const parts = nameParts(declaration.name);
    return parts.reduce((parent, part, i) => {
      const namespace = parent.namespace.child(part) ?? parent.namespace;
      const isInnermost = i === parts.length - 1 && usings.length > 0;
      return new NamespaceScope(this.environment, parent, namespace, (bare) =>
        isInnermost ? [new Imports(usings, bare)] : [],
      );
    }, outer);
  }
}
