import { type Compilation, scopeAt, type SourceFile } from '../semantics';
import { resolveTypeOrNamespace } from '../semantics/names/resolve';
import { parse, type SyntaxTree } from '../syntax';
import type { CompilationUnit, NamespaceDeclaration, UsingDirective } from '../syntax/ast';

/** What a `using` directive names. */
export interface Import {
  readonly name: string;
  readonly isResolved: boolean;
}

const globalImports = new WeakMap<Compilation, readonly Import[]>();

/** The directives that hold in a file: its own, and its project's global ones, written or `implicit`. */
export function importsOf(file: SourceFile, implicit: readonly string[]): Import[] {
  const { compilation } = file;
  let shared = globalImports.get(compilation);
  if (!shared) {
    const text = implicit.map((directive) => `global using ${directive};`).join('');
    const trees = [parse(text, { defines: new Set(), dialect: false }), ...compilation.files.map(({ tree }) => tree)];
    globalImports.set(compilation, (shared = trees.flatMap((tree) => writtenIn(tree, true, file))));
  }
  return [...writtenIn(file.tree, false, file), ...shared];
}

/** Global directives mean the same at the top of any file, so `file` need not be the tree's. */
function writtenIn(tree: SyntaxTree, isGlobal: boolean, file: SourceFile): Import[] {
  return directivesIn(tree.root)
    .filter((directive) => directive.isGlobal === isGlobal)
    .map(({ target }) => ({
      name: tree.text.slice(target.start, target.end).replace(/\s+|^global::/g, ''),
      isResolved: resolveTypeOrNamespace(target, scopeAt(file, isGlobal ? -1 : target.start)).kind !== 'unknown',
    }));
}

function directivesIn({ usings, members }: CompilationUnit | NamespaceDeclaration): UsingDirective[] {
  return [...usings, ...members.flatMap((member) => (member.kind === 'namespace' ? directivesIn(member) : []))];
}
