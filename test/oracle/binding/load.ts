import fs from 'node:fs';
import path from 'node:path';
import { createCompilation, type Compilation, type SourceFile } from '../../../server/semantics';
import type { ProjectInput } from '../../../server/service/api';
import { parse } from '../../../server/syntax';
import { baseLibrary } from '../../support/library';

export interface LoadedFolder {
  root: string;
  projects: readonly (ProjectInput & { referencePaths(): readonly string[] })[];
  targets: readonly string[];
  textOf(path: string): string | undefined;
  sourceFile(path: string): SourceFile;
}

/** Takes all the C# under a folder as one project. */
export function loadFolder(root: string): LoadedFolder {
  const names = fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.cs'));
  const files = names.sort().map((name) => path.join(root, name));
  const textOf = (file: string) => fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  const project = {
    id: root,
    assemblyName: 'All',
    files,
    defines: [],
    target: { languageVersion: 14, netVersion: 10, hasStandard21: true },
    globalUsings: [],
    references: () => [baseLibrary()].flat(),
    referencePaths: () => [],
    projectReferences: [],
  };
  let compilation: Compilation | undefined;
  const compile = () =>
    (compilation ??= createCompilation({
      name: project.assemblyName,
      files: files.map((file) => ({ path: file, tree: parse(textOf(file), { defines: new Set(), dialect: false }) })),
      references: project.references(),
      projects: [],
      globalUsings: [],
      languageVersion: 14,
    }));
  return {
    root,
    projects: [project],
    targets: files,
    textOf,
    sourceFile: (file) => compile().files[files.indexOf(file)],
  };
}
