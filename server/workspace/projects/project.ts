import type { Target } from '../../fixes/fix';
import type { Framework } from '../frameworks';
import type { Problem } from '../problem';
import type { BuildFacts } from './unseen-code';

export interface MissingReference {
  readonly name: string;
  /** `packagesConfig` is a file of a package that an old project names by its path. */
  readonly kind: 'package' | 'packagesConfig' | 'framework' | 'submodule' | 'file';
  /** In the project's own file. */
  readonly line: number | undefined;
  /** Where a file was expected. */
  readonly path?: string;
  /** Set when the whole folder that it lies in is absent. */
  readonly folder?: AbsentFolder;
}

export interface AbsentFolder {
  readonly path: string;
  /** The line of `.gitmodules` that lists it, or else an import that leads into it. */
  readonly namedAt: Pick<Problem, 'path' | 'line'>;
}

/** One compilation, however it was declared. Plain data, so that two readings of it can be compared. */
export interface Project {
  /** The path of the file that declares it, where there is one. */
  readonly id: string;
  readonly assemblyName: string;
  /** Absent for loose files. */
  readonly folder?: string;
  readonly files: readonly string[];
  /** That of its files which are not Unicode, where it declares one that we can read. */
  readonly codePage?: number;
  readonly defines: readonly string[];
  readonly target: Target;
  /** Of a project that builds for several frameworks, all of them. Fixes must suit each. */
  readonly allTargets?: readonly Target[];
  /** The one that it is read under comes first. Empty for loose files, which get the newest. */
  readonly frameworks: readonly Framework[];
  /** The assemblies that the project file lets see its internals. */
  readonly friends: readonly string[];
  readonly globalUsings: readonly string[];
  readonly projectReferences: readonly string[];
  /** Paths of the assemblies that it names. */
  readonly assemblies: readonly string[];
  /** Paths of libraries that it may use. Those that turn out not to be .NET assemblies are passed over. */
  readonly optionalAssemblies: readonly string[];
  readonly missing: readonly MissingReference[];
  /** It is compiled as Unity would compile it. */
  readonly usesUnity: boolean;
  /** Our rules among those that it turns off. */
  readonly noWarn: readonly string[];
  readonly globalConfigs: readonly string[];
  /** Of the projects that share a file from outside their folders, the highest checks it. */
  readonly fitness: number;
  /** Absent where there is no project file. */
  readonly build?: BuildFacts;
  /** Its files lie in a project's folder, but that project does not compile them. */
  readonly isUnlisted?: boolean;
  /** Its file could not be read. */
  readonly isBroken?: boolean;
  readonly problems: readonly Problem[];
}

export const LATEST_LANGUAGE = 14;
export const LATEST_NET = 10;

/** The base for every kind of project. */
export function emptyProject(id: string, assemblyName: string): Project {
  return {
    id,
    assemblyName,
    files: [],
    defines: [],
    target: { languageVersion: LATEST_LANGUAGE, netVersion: LATEST_NET, hasStandard21: true },
    frameworks: [],
    friends: [],
    globalUsings: [],
    projectReferences: [],
    assemblies: [],
    optionalAssemblies: [],
    missing: [],
    usesUnity: false,
    noWarn: [],
    globalConfigs: [],
    fitness: 0,
    problems: [],
  };
}

export function ourRulesAmong(ids: readonly string[]): string[] {
  return ids.map((id) => id.toUpperCase()).filter((id) => /^SL\d{4}$/.test(id));
}
