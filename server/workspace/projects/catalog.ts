import { basename, dirname } from 'node:path';
import { cached } from '../collections';
import { foldersInRepository, isShadowFile, isUnityProject } from '../files/discovery';
import type { Disk, Entry } from '../files/disk';
import { foldersUpFrom, isAssemblyDefinition, isProjectFile, isSolutionFile } from '../files/paths';
import { projectsInSolution } from '../msbuild/solution';
import { MsBuildProjects } from './msbuild-projects';
import type { Project } from './project';
import { readUnityPackages, readUnityProject } from './unity-projects';

const MARKERS = [isProjectFile, isSolutionFile, isAssemblyDefinition];

/** The projects that have been found so far, and the search for the one that a file belongs to. */
export class Catalog {
  readonly projects = new Map<string, Project>();
  private readonly msbuild: MsBuildProjects;
  private readonly claimed = new Set<string>();
  private readonly unityFolders = new Set<string>();
  private readonly markers = new Map<string, Entry[]>();
  private readonly searchPaths = new Map<string, string[]>();

  constructor(
    private readonly disk: Disk,
    preferredFramework: string | undefined,
  ) {
    this.msbuild = new MsBuildProjects(disk, preferredFramework);
  }

  isClaimed(file: string): boolean {
    return this.claimed.has(file);
  }

  /** Adds a `.csproj` and all that it refers to. */
  addProject(path: string): Project {
    const known = this.projects.get(path);
    if (known) return known;
    const project = this.msbuild.read(path);
    this.addWithReferences(project);
    const double = this.msbuild.doubleForSearches(project);
    if (double) this.addWithReferences(double);
    return project;
  }

  /** Adds a project that nobody asked for by name, unless Unity wrote it: the assets that it mirrors are more current. */
  addFoundProject(path: string): void {
    if (!isUnityProject(this.disk, dirname(path))) this.addProject(path);
  }

  /** Looks for the projects of these files: in Unity, in the folders above, then in the solutions there. */
  addOwnersOf(files: readonly string[]): void {
    const unclaimed = (): string[] => files.filter((file) => !this.claimed.has(file));
    for (const file of unclaimed()) this.addUnityProjectAbove(file);
    for (const file of unclaimed()) this.searchAbove(file, isProjectFile, (path) => this.addFoundProject(path));
    const packages = new Set(unclaimed().flatMap((file) => this.unityPackageOf(file) ?? []));
    if (packages.size > 0) this.add(readUnityPackages(this.disk, [...packages]));
    const solutions = new Set<string>();
    for (const file of unclaimed()) {
      this.searchAbove(file, isSolutionFile, (path) => {
        if (!solutions.has(path)) this.addFoundSolution(path);
        solutions.add(path);
      });
    }
  }

  /** The project in the nearest folder above a file, whether or not it lists the file. */
  neighbourOf(file: string): Project | undefined {
    for (const folder of this.searchPath(file)) {
      const projects = this.filesIn(folder, isProjectFile).flatMap((path) => this.projects.get(path) ?? []);
      if (projects.length > 0)
        return projects.filter((project) => !project.isBroken).sort((a, b) => b.fitness - a.fitness)[0];
    }
    return undefined;
  }

  addWithReferences(project: Project): void {
    this.add([project]);
    for (const id of project.projectReferences) {
      const variant = this.msbuild.variant(id);
      if (!variant) this.addProject(id);
      else if (!this.projects.has(id)) this.addWithReferences(variant);
    }
  }

  private add(projects: readonly Project[]): void {
    for (const project of projects) {
      if (!this.projects.has(project.id)) this.projects.set(project.id, project);
      for (const file of project.files) this.claimed.add(file);
    }
  }

  /** A solution that is only searched may be faulty without harm. */
  private addFoundSolution(path: string): void {
    let projects: string[];
    try {
      projects = projectsInSolution(this.disk, path);
    } catch {
      return;
    }
    for (const project of projects.flatMap((each) => this.disk.findFile(each) ?? [])) this.addFoundProject(project);
  }

  private addUnityProjectAbove(file: string): void {
    const folder = foldersUpFrom(dirname(file)).find((above) => isUnityProject(this.disk, above));
    if (!folder || this.unityFolders.has(folder)) return;
    this.unityFolders.add(folder);
    // Only the project files that Unity writes say where the engine is installed.
    const written = this.filesIn(folder, isProjectFile);
    const sample = written.find((path) => basename(path) === 'Assembly-CSharp.csproj') ?? written.at(0);
    const engine = (sample ? this.msbuild.read(sample).assemblies : []).filter((path) =>
      /^Unity(Engine|Editor)\b/.test(basename(path)),
    );
    this.add(readUnityProject(this.disk, folder, engine));
  }

  /** The folder to search for assembly definitions, when one of them covers this file. */
  private unityPackageOf(file: string): string | undefined {
    const folders = this.searchPath(file);
    const nearest = folders.findIndex((folder) => this.filesIn(folder, isAssemblyDefinition).length > 0);
    if (nearest < 0 || foldersUpFrom(file).some((folder) => this.unityFolders.has(folder))) return undefined;
    return (
      folders
        .slice(nearest)
        .find((folder) => this.disk.child(folder, 'package.json') || basename(folder) === 'Assets') ?? folders[nearest]
    );
  }

  private searchAbove(file: string, isWanted: (name: string) => boolean, add: (path: string) => void): void {
    for (const folder of this.searchPath(file)) {
      if (this.claimed.has(file)) return;
      this.filesIn(folder, isWanted).forEach(add);
    }
  }

  /** A project outside a file's repository is not its project. */
  private searchPath(file: string): string[] {
    const folder = dirname(file);
    return cached(this.searchPaths, folder, () => foldersInRepository(this.disk, folder) ?? foldersUpFrom(folder));
  }

  private filesIn(folder: string, isWanted: (name: string) => boolean): string[] {
    const markers = cached(this.markers, folder, () =>
      this.disk
        .list(folder)
        .filter((entry) => !entry.isFolder && !isShadowFile(entry) && MARKERS.some((isMarker) => isMarker(entry.name))),
    );
    return markers.filter(({ name }) => isWanted(name)).map(({ path }) => path);
  }
}
