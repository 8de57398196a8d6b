import { basename, dirname, extname } from 'node:path';
import { cached, splitList, unique } from '../collections';
import { parseCodePage } from '../files/code-pages';
import type { Disk } from '../files/disk';
import { isSourceFile } from '../files/paths';
import { type Framework, frameworkSymbols, nearestFramework, newness, parseFramework, targetOf } from '../frameworks';
import { Evaluation, type MissingImport } from '../msbuild/evaluation';
import type { Item } from '../msbuild/item';
import { ProjectFiles } from '../msbuild/project-files';
import { HAS_UNREAD_SDK } from '../msbuild/sdks';
import { isTrue, splitNames } from '../msbuild/text';
import { problemFrom } from '../problem';
import { absentSubmodules } from './absent-folders';
import { relyOnImplicitUsings } from './implicit-usings';
import { type DeclaredReferences, declaredReferences } from './msbuild-references';
import { emptyProject, LATEST_NET, ourRulesAmong, type Project } from './project';
import { buildFactsOf } from './unseen-code';
import { filesBuiltFromXaml } from './xaml';

/** A project file under one framework, before its packages are looked up. */
export interface Declared {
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

/** Evaluates each `.csproj` once for each framework that it is needed under. */
export class DeclaredProjects {
  private readonly files: ProjectFiles;
  private readonly declared = new Map<string, Declared>();

  constructor(
    private readonly disk: Disk,
    private readonly preferredFramework: string | undefined,
  ) {
    this.files = new ProjectFiles(disk);
  }

  /** Under the framework that a project for `user` would get. */
  declareFor(path: string, user: Framework): Declared {
    const original = this.declare(path);
    const name = nearestFramework(user, original.frameworkNames);
    return !name || name === original.frameworkName ? original : this.declare(path, name);
  }

  /** With no `wanted` framework, under the newest or the one that the settings prefer. */
  declare(path: string, wanted = ''): Declared {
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
