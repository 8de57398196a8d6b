import { qualify } from '../../metadata/signatures';
import { type CompilationUnit, Modifier, type TypeDeclaration } from '../../syntax/ast';
import { type NamespaceTree, namespaceTree } from '../library/library';
import { addTo, type Definition, metadataName } from '../model/definition';
import type { TypeIndex } from '../names/namespace';
import { NONE } from '../types';
import { type File, nameParts, Site } from './file';
import { defineSourceType, groupParts } from './type';

/** The top-level types of a project. Building it resolves nothing. */
export class SourceIndex implements TypeIndex {
  readonly namespaces: NamespaceTree;
  private readonly byNamespace = new Map<string, Map<string, Definition[]>>();
  private readonly byFile = new Map<File, Definition[]>();
  private readonly fileLocal = new Set<Definition>();

  constructor(files: readonly File[]) {
    const sites = new Map<string, Site<TypeDeclaration>[]>();
    const declared = new Set<string>();
    const collect = (file: File, namespace: string, members: CompilationUnit['members']): void => {
      declared.add(namespace);
      for (const member of members) {
        if (member.kind === 'type') addTo(sites, namespace, new Site(file, member));
        else collect(file, nameParts(member.name).filter(Boolean).reduce(qualify, namespace), member.members);
      }
    };
    for (const file of files) collect(file, '', file.tree.root.members);
    this.namespaces = namespaceTree(declared);
    for (const [namespace, all] of sites) {
      const types = new Map<string, Definition[]>();
      this.byNamespace.set(namespace, types);
      for (const parts of groupParts(all)) {
        const type = defineSourceType(parts, namespace, undefined);
        addTo(types, metadataName(type.name, type.typeParameters.length), type);
        if (parts[0].node.modifiers & Modifier.File) this.fileLocal.add(type);
        for (const file of new Set(parts.map((part) => part.file))) addTo(this.byFile, file, type);
      }
    }
  }

  typesIn(namespace: string): ReadonlyMap<string, readonly Definition[]> | undefined {
    return this.byNamespace.get(namespace);
  }

  isFileLocal(type: Definition): boolean {
    return this.fileLocal.has(type);
  }

  /** In source order. */
  typesOf(file: File): readonly Definition[] {
    const startOf = (type: Definition): number => type.parts.find((part) => part.file === file)?.syntax.start ?? 0;
    return this.byFile.get(file)?.toSorted((a, b) => startOf(a) - startOf(b)) ?? NONE;
  }
}
