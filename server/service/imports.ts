import { type Compilation, scopeAt, type SourceFile } from '../semantics';
import { resolveTypeOrNamespace } from '../semantics/names/resolve';
import type { CompilationUnit, NamespaceDeclaration, UsingDirective } from '../syntax/ast';

/** What a `using` directive names. */
export interface Import {
  readonly name: string;
  readonly isResolved: boolean;
}

const globalImports = new WeakMap<Compilation, readonly Import[]>();

/** The directives that hold in a file: its own, and the `global using`s of its project's files. */
export function importsOf(file: SourceFile): Import[] {
  const { compilation } = file;
  let shared = globalImports.get(compilation);
  if (!shared) globalImports.set(compilation, (shared = compilation.files.flatMap((each) => writtenIn(each, true))));
  return [...writtenIn(file, false), ...shared];
}

function writtenIn(file: SourceFile, isGlobal: boolean): Import[] {
  return directivesIn(file.tree.root)
    .filter((directive) => directive.isGlobal === isGlobal)
    .map(({ target }) => ({
      name: file.tree.text.slice(target.start, target.end).replace(/\s+|^global::/g, ''),
      isResolved: resolveTypeOrNamespace(target, scopeAt(file, target.start)).kind !== 'unknown',
    }));
}

function directivesIn({ usings, members }: CompilationUnit | NamespaceDeclaration): UsingDirective[] {
  return [...usings, ...members.flatMap((member) => (member.kind === 'namespace' ? directivesIn(member) : []))];
}
