import type { RuleOptions, Severity } from '../rules/rule';
import type { Finding } from '../service/api';
import type { BaselineFile } from './config/baseline-file';
import type { Project } from './projects/project';
import type { Census } from './unknown/census';

/** What the command line's flags or the editor's settings say. `.editorconfig` goes above `severities` and `options`. */
export interface WorkspaceSettings {
  readonly defines?: readonly string[];
  /** Paths of assemblies that every project refers to. */
  readonly references?: readonly string[];
  /** Which of several target frameworks to take, instead of the newest. */
  readonly targetFramework?: string;
  /** Whether to check the code that `#if` leaves out, as is done by default. */
  readonly checkInactiveCode?: boolean;
  /** Globs of files to leave out. */
  readonly exclude?: readonly string[];
  /** A folder that those globs start at, besides the roots. */
  readonly excludeFrom?: string;
  /** The path of a baseline, or `false` for none, in place of what `.editorconfig` says. */
  readonly baseline?: string | false;
  /** A project as a running build describes it, in place of what its file says. */
  readonly project?: Project;
  readonly severities?: Readonly<Record<string, Severity>>;
  readonly options?: Partial<RuleOptions>;
}

export interface WorkspaceOptions {
  /** The folder that holds the base library's snapshot. */
  readonly dataFolder: string;
  readonly settings: WorkspaceSettings;
  reportFault(what: string, error: unknown): void;
}

/** Connects the disk and the editor's buffers to a service. All paths are absolute. */
export interface WorkspaceApi {
  /**
   * Finds the projects and files under these files, folders, projects or solutions, and hands them to the service.
   * A file is loaded with the project that it belongs to. No source file is parsed yet.
   */
  load(roots: readonly string[]): void;
  /** The source files under the roots: those to check. */
  targets(): readonly string[];
  /** SL0002 for what could not be used so far: files, projects, assemblies, settings. */
  problems(): readonly Finding[];
  /** Those that are in force for the targets. */
  baselines(): readonly BaselineFile[];
  /** Begins a count of what is unknown in the targets, from at most so many files of each project. */
  census(mostFilesOfProject: number): Census;
  /** Changes whenever the projects are worked out anew, which outdates a census. */
  readonly generation: number;
  updateSettings(settings: WorkspaceSettings): void;
  /** Opens or updates a buffer, which then goes before the disk. It may lie outside the roots, or have no file. */
  setBuffer(path: string, text: string, isDialect?: boolean): void;
  closeBuffer(path: string): void;
  /** These files or folders were created, changed or deleted. With no list, looks at everything again. */
  diskChanged(paths?: readonly string[]): void;
  /**
   * Replaces a file atomically, keeping its encoding, byte-order mark and mode. Throws an error that names the cause,
   * and leaves the file whole, when it has changed since it was read or cannot be written.
   */
  writeFile(path: string, text: string): void;
}
