import { basename, dirname, extname } from 'node:path';
import { cached, splitList, unique } from '../collections';
import { parseCodePage } from '../files/code-pages';
import type { Disk } from '../files/disk';
import { isInside, isSourceFile } from '../files/paths';
import {
  dottedVersion,
  type Framework,
  frameworkIdentifier,
  frameworkSymbols,
  nearestFramework,
  newness,
  parseFramework,
  targetOf,
} from '../frameworks';
import { Evaluation, type MissingImport } from '../msbuild/evaluation';
import type { Item } from '../msbuild/item';
import { ProjectFiles } from '../msbuild/project-files';
import { HAS_UNREAD_SDK } from '../msbuild/sdks';
import { isTrue, splitNames } from '../msbuild/text';
import { LocalPackages } from '../packages/package-folder';
import { sharedFrameworkAssemblies } from '../packages/shared-frameworks';
import { problemFrom } from '../problem';
import { absentSubmodules, traceToFolders } from './absent-folders';
import { relyOnImplicitUsings } from './implicit-usings';
import { type DeclaredReferences, declaredReferences, resolvePackages } from './msbuild-references';
import { emptyProject, LATEST_NET, type MissingReference, ourRulesAmong, type Project } from './project';
import { buildFactsOf } from './unseen-code';
import { filesBuiltFromXaml } from './xaml';

/** A project file under one framework, before its packages are looked up. */
interface Declared {
  readonly path: string;
  readonly project: Project;
  readonly framework: Framework;
  /** Of a project that builds for several frameworks: all of their names, and that of this one. */
  readonly frameworkNames: readonly string[];
  readonly frameworkName?: string;
  readonly missingImports: readonly MissingImport[];
  /** The source files that it lists and that do not exist. */
  readonly missingSources: readonly string[];
  /** Absent when the file cannot be read. */
  readonly references: DeclaredReferences | undefined;
}

export const LATEST_FRAMEWORK: Framework = { family: 'core', version: LATEST_NET * 100, platform: '' };
/** What MSBuild takes for a project that has no SDK and names no version. */
const OLD_PROJECT_FRAMEWORK: Framework = { family: 'framework', version: 400, platform: '' };

/** Turns `.csproj` files into projects. */
export class MsBuildProjects {
  private readonly files: ProjectFiles;
  private readonly localPackages: LocalPackages;
  private readonly declared = new Map<string, Declared>();
  private readonly ids = new Map<string, string>();
  private readonly variants = new Map<string, Project>();

  constructor(
    private readonly disk: Disk,
    private readonly preferredFramework: string | undefined,
  ) {
    this.files = new ProjectFiles(disk);
    this.localPackages = new LocalPackages(disk);
  }

  /** The project that its own files are checked in. One that cannot be read has no files, and a problem that says why. */
  read(path: string): Project {
    const declared = this.declare(path);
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
    const declared = this.declare(project.id);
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
    const original = this.declare(path);
    const declared = this.declareFor(path, user);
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
      for (const path of references?.projects ?? []) reached.add(this.declareFor(path, start.framework));
    }
    return [...reached].slice(1);
  }

  private declareFor(path: string, user: Framework): Declared {
    const original = this.declare(path);
    const name = nearestFramework(user, original.frameworkNames);
    return !name || name === original.frameworkName ? original : this.declare(path, name);
  }

  /** With no `wanted` framework, under the newest or the one that the settings prefer. */
  private declare(path: string, wanted = ''): Declared {
    return cached(this.declared, JSON.stringify([path, wanted]), () => {
      const base = { ...emptyProject(path, basename(path, extname(path))), folder: dirname(path) };
      try {
        const outer = new Evaluation(this.files, path);
        const frameworkNames = outer.property('TargetFramework') ? [] : splitList(outer.property('TargetFrameworks'));
        const frameworkName = chooseFramework(frameworkNames, wanted || this.preferredFramework);
        const globals = new Map(frameworkName ? [['targetframework', frameworkName]] : []);
        const first = frameworkName ? new Evaluation(this.files, path, globals) : outer;
        const evaluation = this.needsImplicitUsings(path, first)
          ? new Evaluation(this.files, path, globals.set('implicitusings', 'enable'))
          : first;
        const framework = frameworkOf(evaluation);
        const references = declaredReferences(this.disk, path, evaluation);
        const project = {
          ...base,
          build: buildFactsOf(this.disk, path, evaluation, framework, references),
          ...this.describe(path, evaluation, framework),
          assemblyName: evaluation.property('AssemblyName') || base.assemblyName,
        };
        return {
          path,
          project,
          framework,
          frameworkNames,
          frameworkName,
          missingImports: evaluation.missingImports,
          missingSources: evaluation
            .items('Compile')
            .flatMap((item) => (this.disk.findFile(item.path) ? [] : item.path)),
          references,
        };
      } catch (error) {
        const problems = [
          problemFrom(path, 'This project is not loaded and its files are checked as loose ones', error),
        ];
        return {
          path,
          project: { ...base, isBroken: true, problems },
          framework: LATEST_FRAMEWORK,
          frameworkNames: [],
          missingImports: [],
          missingSources: [],
          references: undefined,
        };
      }
    });
  }

  /** Whether an import that we could not read must have turned them on. */
  private needsImplicitUsings(path: string, evaluation: Evaluation): boolean {
    if (evaluation.property('ImplicitUsings') || !isTrue(evaluation.property('UsingMicrosoftNETSdk'))) return false;
    const lacksImports =
      evaluation.missingImports.length + evaluation.problems.length > 0 ||
      isTrue(evaluation.property(HAS_UNREAD_SDK)) ||
      // An import from it may stand behind an `Exists`.
      absentSubmodules(this.disk, dirname(path)).length > 0;
    return (
      lacksImports &&
      relyOnImplicitUsings(
        this.disk,
        evaluation.items('Compile').map((item) => item.path),
      )
    );
  }

  private describe(path: string, evaluation: Evaluation, framework: Framework): Partial<Project> {
    const existing = (type: string): string[] =>
      unique(evaluation.items(type).flatMap((item) => this.disk.findFile(item.path) ?? []));
    const hasImplicitSymbols =
      isTrue(evaluation.property('UsingMicrosoftNETSdk')) &&
      !isTrue(evaluation.property('DisableImplicitFrameworkDefines'));
    const isOff = (symbol: string): boolean =>
      symbol === 'TRACE' && isTrue(evaluation.property('DisableDiagnosticTracing'));
    const defines = [
      ...splitNames(evaluation.property('DefineConstants')),
      ...(hasImplicitSymbols ? frameworkSymbols(framework) : []),
    ];
    const frameworks = splitList(evaluation.property('TargetFrameworks')).flatMap((name) => parseFramework(name) ?? []);
    const files = existing('Compile').filter(isSourceFile);
    return {
      files: unique([...files, ...filesBuiltFromXaml(this.disk, dirname(path), evaluation, files)]),
      codePage: parseCodePage(evaluation.property('CodePage')),
      defines: unique(defines).filter((symbol) => !isOff(symbol)),
      target: {
        ...targetOf(framework, evaluation.property('LangVersion')),
        hasAnnotations: /^(enable|annotations)$/i.test(evaluation.property('Nullable').trim()),
      },
      allTargets: frameworks.map((each) => targetOf(each, evaluation.property('LangVersion'))),
      frameworks: [framework, ...frameworks],
      friends: friendsOf(evaluation),
      globalUsings: unique(evaluation.items('Using').map(usingText)),
      noWarn: ourRulesAmong(splitNames(evaluation.property('NoWarn'))),
      globalConfigs: existing('GlobalAnalyzerConfigFiles'),
      // The assemblies of a platform such as Android are seldom at hand.
      fitness: newness(framework) / (framework.platform ? 2 : 1),
      problems: evaluation.problems,
    };
  }
}

/** It only lends its declarations: the original checks the files, and speaks of what is missing. */
function variantOf(project: Project, id: string, projectReferences: readonly string[]): Project {
  return { ...project, id, projectReferences, folder: undefined, fitness: -1, missing: [], problems: [] };
}

function chooseFramework(names: readonly string[], preferred = ''): string | undefined {
  const wanted = parseFramework(preferred);
  return (
    names.find((name) => name.toLowerCase() === preferred.toLowerCase()) ??
    (wanted && nearestFramework(wanted, names)) ??
    names.toSorted((a, b) => newness(parseFramework(b)) - newness(parseFramework(a)))[0]
  );
}

function frameworkOf(evaluation: Evaluation): Framework {
  const identifier = evaluation.property('TargetFrameworkIdentifier') || '.NETFramework';
  return (
    parseFramework(evaluation.property('TargetFramework')) ??
    parseFramework(identifier + evaluation.property('TargetFrameworkVersion')) ??
    (isTrue(evaluation.property('UsingMicrosoftNETSdk')) ? LATEST_FRAMEWORK : OLD_PROJECT_FRAMEWORK)
  );
}

function friendsOf(evaluation: Evaluation): string[] {
  const attributes = evaluation.items('AssemblyAttribute').filter(({ name }) => name.includes('InternalsVisibleTo'));
  return [
    ...evaluation.items('InternalsVisibleTo').map(({ name }) => name),
    ...attributes.map(({ metadata }) => metadata.get('_parameter1') ?? ''),
  ].map((name) => name.split(',')[0]);
}

function usingText({ name, metadata }: Item): string {
  const alias = metadata.get('alias');
  return alias ? `${alias} = ${name}` : isTrue(metadata.get('static')) ? `static ${name}` : name;
}
