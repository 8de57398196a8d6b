import { dirname, isAbsolute } from 'node:path';
import { Service } from '../service';
import type { FileConfig, Finding } from '../service/api';
import type { WorkspaceApi, WorkspaceOptions, WorkspaceSettings } from './api';
import { unique } from './collections';
import type { BaselineFile } from './config/baseline-file';
import { Configuration } from './config/configuration';
import { Disk } from './files/disk';
import { Documents } from './files/documents';
import { isInside } from './files/paths';
import { ProjectInputs } from './inputs';
import { asFindings, type Problem } from './problem';
import { usesUnity } from './projects/loose';
import { makePlan, type Plan } from './projects/plan';
import type { Project } from './projects/project';
import { isInPackageCache } from './projects/unity-projects';
import { References } from './references';
import { Census } from './unknown/census';

/** All that is worked out from one look at the disk. */
interface View {
  readonly disk: Disk;
  readonly plan: Plan;
  readonly configuration: Configuration;
  /** Those that were open at the time. */
  readonly openFiles: readonly string[];
  assemblies?: readonly string[];
  baselines?: readonly BaselineFile[];
  settingProblems?: readonly Problem[];
}

export class Workspace implements WorkspaceApi {
  readonly service: Service;
  generation = 0;
  roots: readonly string[] = [];
  private readonly documents: Documents = new Documents((path) => this.view?.plan.owners.get(path)?.codePage);
  private readonly dialectBuffers = new Map<string, boolean | undefined>();
  private readonly references: References;
  private readonly inputs: ProjectInputs;
  private settings: WorkspaceSettings;
  private view: View;

  constructor({ dataFolder, settings, reportFault }: WorkspaceOptions) {
    this.settings = settings;
    this.references = new References(dataFolder);
    this.inputs = new ProjectInputs(this.references);
    this.view = this.look();
    this.service = new Service({
      readFile: (path) => this.documents.textOf(path),
      configFor: (path) => this.configFor(path),
      isDialect: (path) => this.dialectBuffers.get(path),
      reportFault,
    });
  }

  load(roots: readonly string[]): void {
    this.roots = roots;
    this.reload();
  }

  targets(): readonly string[] {
    return this.view.plan.targets;
  }

  projects(): readonly Project[] {
    return this.view.plan.projects;
  }

  problems(): readonly Finding[] {
    const { view, documents, references } = this;
    const { plan, configuration } = view;
    const onDisk = (paths: readonly string[]): string[] => paths.filter((path) => isAbsolute(path));
    const buffers = [...documents.buffers.keys()];
    // The server asks at every keystroke.
    view.assemblies ??= unique(plan.projects.flatMap((project) => project.assemblies));
    view.settingProblems ??= configuration.problemsFor(onDisk(plan.targets));
    // Packages ship native libraries among their assemblies, and the compiler passes over them too.
    const assemblies = [
      ...(this.settings.references ?? []),
      ...view.assemblies.filter((path) => !references.isNative(path)),
    ];
    const problems = unique([
      ...plan.problems,
      ...assemblies.flatMap((path) => references.problemOf(path) ?? []),
      ...view.settingProblems,
      ...configuration.problemsFor(onDisk(buffers)),
      ...documents.unreadable().flatMap((problem) => (plan.targets.includes(problem.path) ? problem : [])),
    ]);
    return asFindings(problems, (path) => configuration.configFor(path));
  }

  baselines(): readonly BaselineFile[] {
    return (this.view.baselines ??= this.view.configuration.baselinesFor(this.targets()));
  }

  /** The folders to watch, in order to hear of every change that matters. */
  foldersRead(): string[] {
    return unique([
      ...this.view.disk.foldersRead(),
      ...this.projects().flatMap(({ files }) => files.map((file) => dirname(file))),
    ]);
  }

  census(mostFilesOfProject: number): Census {
    return new Census(this.view.plan, this.service, mostFilesOfProject);
  }

  updateSettings(settings: WorkspaceSettings): void {
    if (JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    this.settings = settings;
    this.reload();
  }

  setBuffer(path: string, text: string, isDialect?: boolean): void {
    const isOtherLanguage = this.dialectBuffers.get(path) !== isDialect;
    this.dialectBuffers.set(path, isDialect);
    if (this.documents.setBuffer(path, text) || isOtherLanguage) this.service.fileChanged(path);
    if (!this.view.plan.owners.has(path) || this.switchesEngine(path)) this.reload();
  }

  closeBuffer(path: string): void {
    if (!this.dialectBuffers.delete(path)) return;
    this.documents.closeBuffer(path);
    this.service.fileChanged(path);
    const { openFiles, plan } = this.view;
    const mayLeave =
      openFiles.includes(path) && (!plan.targets.includes(path) || this.documents.textOf(path) === undefined);
    if (mayLeave || this.switchesEngine(path)) this.reload();
  }

  diskChanged(paths?: readonly string[]): void {
    const mayHaveChanged = (path: string): boolean => paths?.some((changed) => isInside(path, changed)) ?? true;
    const mayHaveNewEntries = (folder: string): boolean =>
      mayHaveChanged(folder) || (paths ?? []).some((changed) => isInside(changed, folder));
    const changed = this.documents.refresh(mayHaveChanged);
    for (const path of changed) this.service.fileChanged(path);
    if (
      changed.some((path) => this.switchesEngine(path)) ||
      this.view.disk.isOutdated(mayHaveChanged, mayHaveNewEntries)
    ) {
      this.reload();
    }
  }

  writeFile(path: string, text: string): void {
    this.documents.write(path, text);
    this.service.fileChanged(path);
  }

  /** A file's bytes, and those that `writeFile` would put in their place. */
  rewritten(path: string, text: string): { before: Buffer; after: Buffer } {
    return this.documents.rewritten(path, text);
  }

  /** A file that is left out is treated as a generated one: it gives declarations, but takes no findings and no edits. */
  private configFor(path: string): FileConfig {
    const config = this.view.configuration.configFor(path);
    return this.view.plan.isExcluded(path) || isInPackageCache(path) ? { ...config, isGenerated: true } : config;
  }

  /** Whether a loose file has begun or ceased to use Unity, which changes how it and its companions are compiled. */
  private switchesEngine(path: string): boolean {
    const before = this.view.plan.unityUse.get(path);
    return before !== undefined && before !== usesUnity(this.documents.textOf(path));
  }

  private reload(): void {
    this.generation++;
    this.view = this.look();
    // A file may now be in a project with another code page.
    for (const path of this.documents.refresh(() => false)) this.service.fileChanged(path);
    this.service.setProjects(this.inputs.update(this.view.plan.projects, this.settings, this.view.disk));
  }

  private look(): View {
    const { roots, settings, documents } = this;
    const openFiles = [...documents.buffers.keys()];
    const disk = new Disk(openFiles.filter((path) => isAbsolute(path)));
    const plan = makePlan({ disk, roots, openFiles, settings, textOf: (path) => documents.textOf(path) });
    const projectOf = (path: string): Project | undefined =>
      plan.owners.get(path) ?? plan.projects.find(({ id }) => id === path);
    return { disk, plan, configuration: new Configuration(disk, settings, projectOf), openFiles };
  }
}
