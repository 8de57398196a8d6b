import path from 'node:path';
import type { SourceFile } from '../../../server/semantics';
import type { Service } from '../../../server/service';
import { Workspace } from '../../../server/workspace';
import type { Project } from '../../../server/workspace/projects/project';
import { SNAPSHOT_PATH } from '../../support/library';

export interface LoadedFolder {
  root: string;
  projects: readonly Project[];
  targets: readonly string[];
  textOf(path: string): string | undefined;
  sourceFile(path: string): SourceFile;
  service: Service;
  workspace: Workspace;
}

/** Loads a folder as `structlens check` does, so that Roslyn can be given the same projects. */
export function loadFolder(root: string): LoadedFolder {
  const workspace = new Workspace({
    dataFolder: path.dirname(SNAPSHOT_PATH),
    settings: {},
    reportFault(what, error) {
      throw new Error(what, { cause: error });
    },
  });
  workspace.load([root]);
  const { service } = workspace;
  return {
    root,
    service,
    workspace,
    projects: workspace.projects(),
    targets: workspace.targets(),
    textOf: (file) => service.textOf(file),
    sourceFile: (file) => service.sourceFile(file)!,
  };
}
