import { dirname, relative } from 'node:path';
import type { Finding } from '../../server/service/api';
import { Workspace } from '../../server/workspace';
import type { WorkspaceSettings } from '../../server/workspace/api';
import { Disk } from '../../server/workspace/files/disk';
import { withSlashes } from '../../server/workspace/files/paths';
import { makePlan, type Plan } from '../../server/workspace/projects/plan';
import type { Project } from '../../server/workspace/projects/project';
import { SNAPSHOT_PATH } from './library';
import { Folder } from './lsp-folder';

/** An SDK-style project with these elements in it. */
export const csproj = (body = '', properties = '<TargetFramework>net10.0</TargetFramework>') =>
  `<Project Sdk="Microsoft.NET.Sdk">\n<PropertyGroup>${properties}</PropertyGroup>\n${body}\n</Project>\n`;

export const COUNTER = 'public struct Counter { public int N; public void Add() { N++; } public int Peek() => N; }\n';
/** Loses a write on its third line, if `Counter` is known. */
export const USER = 'class User {\n  readonly Counter counter;\n  void Run() { counter.Add(); }\n}\n';

/** Files on disk, seen through a workspace. Paths going in and coming out start at the folder. */
export class DiskWorkspace extends Folder {
  private opened: Workspace | undefined;

  get workspace(): Workspace {
    return this.opened ?? this.open();
  }

  open(roots = [''], settings: WorkspaceSettings = {}): Workspace {
    const reportFault = (_what: string, error: unknown) => {
      throw error;
    };
    this.opened = new Workspace({ dataFolder: dirname(SNAPSHOT_PATH), settings, reportFault });
    this.opened.load(roots.map((root) => this.path(root)));
    return this.opened;
  }

  plan(roots = [''], settings: WorkspaceSettings = {}): Plan {
    const disk = new Disk();
    const textOf = (path: string) => disk.readIfAny(path);
    return makePlan({ disk, roots: roots.map((root) => this.path(root)), openFiles: [], settings, textOf });
  }

  /** The project that a file is checked in. */
  ownerOf(name: string, settings: WorkspaceSettings = {}): Project {
    return this.plan([''], settings).owners.get(this.path(name))!;
  }

  names(paths: readonly string[]): string[] {
    return paths.map((path) => withSlashes(relative(this.root, path))).sort();
  }

  targets(): string[] {
    return this.names(this.workspace.targets());
  }

  /** The lost writes and syntax errors, as `A.cs:3 SL1001`. */
  findings(): string[] {
    const wants = (id: string, severity: string) => /^SL[01]/.test(id) && ['warning', 'error'].includes(severity);
    const { workspace } = this;
    const findings = workspace.targets().flatMap((path) => workspace.service.check(path, { wants }));
    return findings.map((finding) => `${this.placeOf(finding)} ${finding.rule}`);
  }

  /** As `A.csproj:3 The message.` */
  problems(): string[] {
    return this.workspace.problems().map((problem) => `${this.placeOf(problem)} ${problem.message}`);
  }

  private placeOf({ path, start }: Finding): string {
    return `${this.names([path])[0]}:${start.line + 1}`;
  }
}

/** Call it in a `describe`. It gives a maker of folders that are removed after each test. */
export function useFolders(): (files?: Record<string, string>) => DiskWorkspace {
  const made: DiskWorkspace[] = [];
  afterEach(() => made.splice(0).forEach((folder) => folder.remove()));
  return (files) => made[made.push(new DiskWorkspace(files)) - 1];
}
