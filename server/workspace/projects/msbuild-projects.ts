import { basename, dirname, extname } from 'node:path';
import { cached, splitList, unique } from '../collections';
import type { Disk } from '../files/disk';
import { isSourceFile } from '../files/paths';
import { type Framework, frameworkSymbols, nearestFramework, newness, parseFramework, targetOf } from '../frameworks';
import { Evaluation } from '../msbuild/evaluation';
import type { Item } from '../msbuild/items';
import { ProjectFiles } from '../msbuild/project-files';
import { isTrue, splitNames } from '../msbuild/text';
import { LocalPackages } from '../packages/package-folder';
import { sharedFrameworkAssemblies } from '../packages/shared-frameworks';
import { problemFrom } from '../problem';
import { type DeclaredReferences, declaredReferences, resolvePackages } from './msbuild-references';
import { emptyProject, LATEST_NET, ourRulesAmong, type Project } from './project';
import { buildFactsOf } from './unseen-code';

/** A project file as it stands alone, before its packages are looked up. */
interface Declared {
  readonly path: string;
  readonly project: Project;
  readonly framework: Framework;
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

  constructor(
    private readonly disk: Disk,
    private readonly preferredFramework: string | undefined,
  ) {
    this.files = new ProjectFiles(disk);
    this.localPackages = new LocalPackages(disk);
  }

  /** One that cannot be read has no files, and a problem that says why. */
  read(path: string): Project {
    const { project, framework, references } = this.declare(path);
    if (!references) return project;
    const reached = this.reachedFrom(references);
    const inherited = reached.flatMap(({ packages }) => packages.filter(({ isPrivate }) => !isPrivate));
    const packages = resolvePackages(this.disk, this.localPackages, { path, framework, references }, inherited);
    const sharedFrameworks = unique([references, ...reached].flatMap((each) => each.sharedFrameworks));
    return {
      ...project,
      projectReferences: unique(references.projects),
      assemblies: unique([...references.assemblies, ...packages.assemblies]),
      optionalAssemblies: sharedFrameworks.flatMap((name) =>
        sharedFrameworkAssemblies(this.disk, name, project.target.netVersion),
      ),
      missing: packages.missing,
      problems: [...project.problems, ...packages.problems],
    };
  }

  /** The references of every project that these lead to, nearest first. */
  private reachedFrom(references: DeclaredReferences): DeclaredReferences[] {
    const reached = new Set([references]);
    for (const { projects } of reached) {
      for (const path of projects) reached.add(this.declare(path).references ?? references);
    }
    return [...reached].slice(1);
  }

  private declare(path: string): Declared {
    return cached(this.declared, path, () => {
      const base = { ...emptyProject(path, basename(path, extname(path))), folder: dirname(path) };
      try {
        const evaluation = this.evaluate(path);
        const framework = frameworkOf(evaluation);
        const references = declaredReferences(this.disk, path, evaluation);
        const project = {
          ...base,
          build: buildFactsOf(this.disk, path, evaluation, framework, references),
          ...this.describe(evaluation, framework),
          assemblyName: evaluation.property('AssemblyName') || base.assemblyName,
        };
        return { path, project, framework, references };
      } catch (error) {
        const problems = [
          problemFrom(path, 'This project is not loaded and its files are checked as loose ones', error),
        ];
        return {
          path,
          project: { ...base, isBroken: true, problems },
          framework: LATEST_FRAMEWORK,
          references: undefined,
        };
      }
    });
  }

  private evaluate(path: string): Evaluation {
    const outer = new Evaluation(this.files, path);
    const names = splitList(outer.property('TargetFrameworks'));
    if (outer.property('TargetFramework') || names.length === 0) return outer;
    return new Evaluation(
      this.files,
      path,
      new Map([['targetframework', chooseFramework(names, this.preferredFramework)]]),
    );
  }

  private describe(evaluation: Evaluation, framework: Framework): Partial<Project> {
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
    return {
      files: existing('Compile').filter(isSourceFile),
      defines: unique(defines).filter((symbol) => !isOff(symbol)),
      target: targetOf(framework, evaluation.property('LangVersion')),
      allTargets: splitList(evaluation.property('TargetFrameworks'))
        .flatMap((name) => parseFramework(name) ?? [])
        .map((each) => targetOf(each, evaluation.property('LangVersion'))),
      globalUsings: unique(evaluation.items('Using').map(usingText)),
      noWarn: ourRulesAmong(splitNames(evaluation.property('NoWarn'))),
      globalConfigs: existing('GlobalAnalyzerConfigFiles'),
      // The assemblies of a platform such as Android are seldom at hand.
      fitness: newness(framework) / (framework.platform ? 2 : 1),
      problems: evaluation.problems,
    };
  }
}

function chooseFramework(names: readonly string[], preferred = ''): string {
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

function usingText({ name, metadata }: Item): string {
  const alias = metadata.get('alias');
  return alias ? `${alias} = ${name}` : isTrue(metadata.get('static')) ? `static ${name}` : name;
}
