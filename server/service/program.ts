import { Analysis } from '../analysis';
import type { Target } from '../fixes/fix';
import { createCompilation, type Compilation, type SourceFile } from '../semantics';
import type { SyntaxTree } from '../syntax/tree';
import type { ProjectInput } from './api';
import type { Sources } from './sources';

interface Project {
  readonly input: ProjectInput;
  readonly defines: ReadonlySet<string>;
  /** Those that it refers to directly. They form no cycle. */
  readonly references: Project[];
  /** Those that refer to it directly. */
  readonly users: Project[];
  built: { readonly compilation: Compilation; readonly files: ReadonlyMap<string, SourceFile> } | undefined;
}

export interface FileVersion {
  readonly defines: ReadonlySet<string>;
  file(): SourceFile | undefined;
}

function reachable(start: Project, next: (project: Project) => readonly Project[]): Project[] {
  const found = new Set([start]);
  for (const project of found) for (const other of next(project)) found.add(other);
  return [...found];
}

function link(inputs: readonly ProjectInput[]): Project[] {
  const projects = inputs.map((input): Project => ({
    input,
    defines: new Set(input.defines),
    references: [],
    users: [],
    built: undefined,
  }));
  const byId = new Map(projects.map((project) => [project.input.id, project]));
  for (const project of projects) {
    const above = new Set(reachable(project, (other) => other.users));
    for (const id of project.input.projectReferences) {
      const reference = byId.get(id);
      // A reference that would close a cycle is dropped.
      if (!reference || above.has(reference)) continue;
      project.references.push(reference);
      reference.users.push(project);
    }
  }
  return projects;
}

/** The projects with their compilations, each made when first needed and kept until a declaration changes. */
export class Program {
  private readonly projects: readonly Project[];
  private readonly projectsByPath = new Map<string, Project[]>();
  private readonly owners = new WeakMap<Compilation, Project>();
  private current: Analysis | undefined;

  constructor(
    readonly inputs: readonly ProjectInput[],
    private readonly sources: Sources,
  ) {
    this.projects = link(inputs);
    for (const project of this.projects) {
      for (const path of new Set(project.input.files)) {
        const others = this.projectsByPath.get(path);
        if (others) others.push(project);
        else this.projectsByPath.set(path, [project]);
      }
    }
  }

  /** Takes over the compilations of projects that are the same objects as before, with all that they refer to. */
  inherit(previous: Program): void {
    const oldProjects = new Map(previous.projects.map((project) => [project.input, project]));
    const isSame = ({ input, references }: Project): boolean => {
      const old = oldProjects.get(input)?.references;
      return old?.length === references.length && old.every((other, index) => other.input === references[index].input);
    };
    for (const project of this.projects) {
      if (!reachable(project, (other) => other.references).every(isSame)) continue;
      project.built = oldProjects.get(project.input)!.built;
      if (project.built) this.owners.set(project.built.compilation, project);
    }
  }

  get analysis(): Analysis {
    return (this.current ??= new Analysis({
      compilationsSeeing: (compilation) => this.compilationsSeeing(compilation),
      versionsOf: ({ path }) => this.versionsOf(path).flatMap((version) => version.file() ?? []),
    }));
  }

  get fileCount(): number {
    return this.projectsByPath.size;
  }

  has(path: string): boolean {
    return this.projectsByPath.has(path);
  }

  /** Parses the file for each of its projects, and binds nothing. */
  preload(path: string): void {
    for (const project of this.projectsByPath.get(path) ?? []) this.sources.get(path)?.treeFor(project.defines);
  }

  /** The first project that has the file, which checks it. */
  ownerOf(path: string): ProjectInput | undefined {
    return this.projectsByPath.get(path)?.[0].input;
  }

  /** The file's tree in its first project. It builds no compilation. */
  treeOf(path: string): SyntaxTree | undefined {
    const project = this.projectsByPath.get(path)?.[0];
    return project && this.sources.get(path)?.treeFor(project.defines);
  }

  /** The file in each of its projects. A compilation is built only when its file is asked for. */
  versionsOf(path: string): FileVersion[] {
    return (this.projectsByPath.get(path) ?? []).map((project) => ({
      defines: project.defines,
      file: () => this.build(project).files.get(path),
    }));
  }

  /** The file as its first project sees it. */
  file(path: string): SourceFile | undefined {
    const project = this.projectsByPath.get(path)?.[0];
    return project && this.build(project).files.get(path);
  }

  /** What all the projects and frameworks that compile the file have. */
  targetOf(file: SourceFile): Target {
    const targets = this.projectsByPath
      .get(file.path)!
      .flatMap(({ input }) => [input.target, ...(input.allTargets ?? [])]);
    return {
      languageVersion: Math.min(...targets.map((target) => target.languageVersion)),
      netVersion: Math.min(...targets.map((target) => target.netVersion)),
      hasStandard21: targets.every((target) => target.hasStandard21),
      hasAnnotations: targets[0].hasAnnotations,
    };
  }

  /** Takes in the file's new text. */
  update(path: string): void {
    for (const project of this.projectsByPath.get(path) ?? []) {
      if (!project.built) continue;
      const file = project.built.files.get(path);
      const tree = this.sources.get(path)?.treeFor(project.defines);
      if (file && tree?.declaresSameAs(file.tree)) {
        file.replaceBodies(tree);
        this.current?.bodiesChanged(file);
      } else {
        for (const user of reachable(project, (other) => other.users)) user.built = undefined;
        this.current = undefined;
      }
    }
  }

  releaseBodiesOf(path: string): void {
    for (const { built } of this.projectsByPath.get(path) ?? []) built?.files.get(path)?.releaseBodies();
  }

  releaseBodiesExcept(kept: ReadonlySet<string>): void {
    for (const project of this.projects) {
      for (const file of project.built?.compilation.files ?? []) {
        if (!kept.has(file.path)) file.releaseBodies();
      }
    }
  }

  private compilationsSeeing(compilation: Compilation): readonly Compilation[] {
    return reachable(this.owners.get(compilation)!, (other) => other.users).map((user) => this.build(user).compilation);
  }

  private build(project: Project): NonNullable<Project['built']> {
    if (project.built) return project.built;
    const { input, defines } = project;
    const compilation = createCompilation({
      name: input.assemblyName,
      files: [...new Set(input.files)].flatMap((path) => {
        const tree = this.sources.get(path)?.treeFor(defines);
        return tree ? [{ path, tree }] : [];
      }),
      references: [...input.references()],
      projects: reachable(project, (other) => other.references)
        .slice(1)
        .map((reference) => this.build(reference).compilation),
      globalUsings: [...input.globalUsings],
      languageVersion: input.target.languageVersion,
      friends: input.friends,
      lackedTypes: input.lackedTypes,
      unseenCode: input.unseenCode,
    });
    this.owners.set(compilation, project);
    return (project.built = { compilation, files: new Map(compilation.files.map((file) => [file.path, file])) });
  }
}
