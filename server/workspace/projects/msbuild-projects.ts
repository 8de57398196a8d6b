import { basename, dirname } from 'node:path';
import { cached, unique } from '../collections';
import type { Disk } from '../files/disk';
import { isInside } from '../files/paths';
import { dottedVersion, type Framework, frameworkIdentifier } from '../frameworks';
import { LocalPackages } from '../packages/package-folder';
import { sharedFrameworkAssemblies } from '../packages/shared-frameworks';
import { absentSubmodules, traceToFolders } from './absent-folders';
import { type Declared, DeclaredProjects } from './declared-projects';
import { resolvePackages } from './msbuild-references';
import { type MissingReference, type Project } from './project';

/** Turns `.csproj` files into projects, with their references looked up. */
export class MsBuildProjects {
  private readonly declared: DeclaredProjects;
  private readonly localPackages: LocalPackages;
  private readonly ids = new Map<string, string>();
  private readonly variants = new Map<string, Project>();

  constructor(
    private readonly disk: Disk,
    preferredFramework: string | undefined,
  ) {
    this.declared = new DeclaredProjects(disk, preferredFramework);
    this.localPackages = new LocalPackages(disk);
  }

  /** The project that its own files are checked in. One that cannot be read has no files, and a problem that says why. */
  read(path: string): Project {
    const declared = this.declared.declare(path);
    return { ...this.resolve(declared), projectReferences: this.referencesOf(declared, declared.framework) };
  }

  /** The projects that `read` gave ids for, other than the paths of project files. */
  variant(id: string): Project | undefined {
    return this.variants.get(id);
  }

  /**
   * A project that refers to variants is not among the users of the originals, so a search for the uses of their
   * members would miss it. This is its double for those searches. Absent when it needs none.
   */
  doubleForSearches(project: Project): Project | undefined {
    const declared = this.declared.declare(project.id);
    const originals = this.reachedFrom(declared).map(({ path }) => path);
    if (originals.every((path) => this.idFor(path, declared.framework) === path)) return undefined;
    return variantOf(project, `${project.id} (for searches)`, originals);
  }

  private referencesOf(declared: Declared, user: Framework): string[] {
    return unique(declared.references?.projects ?? []).map((path) => this.idFor(path, user));
  }

  /**
   * The project at a path as one that builds for `user` gets it: at its nearest framework, and with its own references
   * chosen for `user` too, since a build has one copy of each assembly. That is a variant, unless it is the original.
   */
  private idFor(path: string, user: Framework): string {
    const key = JSON.stringify([path, user]);
    const known = this.ids.get(key);
    if (known) return known;
    // What a cycle of references finds.
    this.ids.set(key, path);
    const original = this.declared.declare(path);
    const declared = this.declared.declareFor(path, user);
    const references = this.referencesOf(declared, user);
    if (declared === original && references.join() === this.referencesOf(original, original.framework).join())
      return path;
    const shape = JSON.stringify([path, declared.frameworkName, references]);
    const id = cached(
      this.ids,
      shape,
      () => `${path} (for ${frameworkIdentifier(user)} ${dottedVersion(user)}${user.platform})`,
    );
    cached(this.variants, id, () => variantOf(this.resolve(declared), id, references));
    this.ids.set(key, id);
    return id;
  }

  /** With its assemblies, and with what it lacks. */
  private resolve(declared: Declared): Project {
    const { path, project, framework, references, missingImports, missingSources } = declared;
    if (!references) return project;
    const reached = this.reachedFrom(declared).flatMap((each) => each.references ?? []);
    const inherited = reached.flatMap(({ packages }) => packages.filter(({ isPrivate }) => !isPrivate));
    const packages = resolvePackages(this.disk, this.localPackages, { path, framework, references }, inherited);
    const librariesOf = (name: string): string[] =>
      sharedFrameworkAssemblies(this.disk, name, project.target.netVersion, references.packageFolders);
    const sharedFrameworks = unique([references, ...reached].flatMap((each) => each.sharedFrameworks));
    const missingFrameworks = unique(references.sharedFrameworks)
      .filter((name) => librariesOf(name).length === 0)
      .map((name): MissingReference => ({ name, kind: 'framework', line: undefined }));
    const submodules = absentSubmodules(this.disk, dirname(path));
    // Elsewhere such a file is mostly one that the build writes.
    const sources = missingSources
      .filter((file) => submodules.some((submodule) => isInside(file, submodule.path)))
      .map((file): MissingReference => ({ name: basename(file), kind: 'file', line: undefined, path: file }));
    const lacking = traceToFolders(this.disk, submodules, missingImports, [
      ...missingFrameworks,
      ...sources,
      ...packages.missing,
    ]);
    return {
      ...project,
      assemblies: unique([...references.assemblies, ...packages.assemblies]),
      optionalAssemblies: [...references.frameworkAssemblies, ...sharedFrameworks.flatMap(librariesOf)],
      missing: lacking.missing,
      // Of `Game.FNA.csproj` and `Game.MonoGame.csproj` over the same files, the one that was restored sees more.
      fitness: project.fitness / (lacking.missing.length > 0 ? 4 : 1),
      problems: [...project.problems, ...lacking.problems, ...packages.problems],
    };
  }

  /** Every project that its references lead to, nearest first. */
  private reachedFrom(start: Declared): Declared[] {
    const reached = new Set([start]);
    for (const { references } of reached) {
      for (const path of references?.projects ?? []) reached.add(this.declared.declareFor(path, start.framework));
    }
    return [...reached].slice(1);
  }
}

/** It only lends its declarations: the original checks the files, and speaks of what is missing. */
function variantOf(project: Project, id: string, projectReferences: readonly string[]): Project {
  return { ...project, id, projectReferences, folder: undefined, fitness: -1, missing: [], problems: [] };
}
