import { basename, dirname, isAbsolute } from 'node:path';
import { FORMER_RULES } from '../../rules/heirs';
import { DEFAULT_OPTIONS, type RuleOptions, type Severity } from '../../rules/rule';
import type { FileConfig } from '../../service/api';
import type { WorkspaceSettings } from '../api';
import { cached, unique } from '../collections';
import type { Disk } from '../files/disk';
import { foldersUpFrom, isDialectFile, pathBelow, withSlashes } from '../files/paths';
import { type Problem, problemFrom } from '../problem';
import type { Project } from '../projects/project';
import { type BaselineFile, readBaseline } from './baseline-file';
import { type ConfigFile, parseConfigFile, type Section } from './config-file';
import type { Assignment } from './keys';

const GLOBAL_CONFIG = '.globalconfig';
/** The compiler's level for a file named `.globalconfig`. Others have 0. */
const DEFAULT_GLOBAL_LEVEL = 100;

/** Works out each file's configuration. From weak to strong: settings, global files, `.editorconfig`, `NoWarn`. */
export class Configuration {
  private readonly files = new Map<string, ConfigFile>();
  private readonly baselines = new Map<string, BaselineFile>();
  private readonly resolved = new Map<string, FileConfig>();
  private readonly foldersAbove = new Map<string, { editorConfigs: string[]; globalConfigs: string[] }>();

  constructor(
    private readonly disk: Disk,
    private readonly settings: WorkspaceSettings,
    private readonly projectOf: (path: string) => Project | undefined,
  ) {}

  configFor(path: string): FileConfig {
    return cached(this.resolved, path, () => {
      const project = this.projectOf(path);
      const assignments = isAbsolute(path) ? this.assignmentsFor(path, project) : [];
      const baseline = this.settings.baseline ?? assignments.findLast((each) => each.kind === 'baseline')?.value;
      return {
        ...applyAll(this.settings, assignments, project?.noWarn ?? []),
        baseline: baseline ? this.baselineAt(baseline).baseline : undefined,
      };
    });
  }

  /** What is wrong in the files that configure these. */
  problemsFor(paths: readonly string[]): Problem[] {
    return [
      ...this.filesFor(paths).flatMap((file) => file.problems),
      ...this.baselinesFor(paths).flatMap((file) => file.problem ?? []),
    ];
  }

  /** The baselines that the settings or the configuration of these files name. */
  baselinesFor(paths: readonly string[]): BaselineFile[] {
    const { baseline } = this.settings;
    if (baseline !== undefined) return baseline ? [this.baselineAt(baseline)] : [];
    const named = this.filesFor(paths)
      .flatMap(({ globals, sections }) => [...globals, ...sections.flatMap((section) => section.assignments)])
      .flatMap((assignment) => (assignment.kind === 'baseline' && assignment.value) || []);
    return unique(named).map((path) => this.baselineAt(path));
  }

  private baselineAt(path: string): BaselineFile {
    return cached(this.baselines, path, () => readBaseline(this.disk, this.disk.findFile(path) ?? path));
  }

  private filesFor(paths: readonly string[]): ConfigFile[] {
    const folders = unique(paths.map((path) => dirname(path))).map((folder) => this.configsAbove(folder));
    const projects = unique(paths.flatMap((path) => this.projectOf(path) ?? []));
    const used = [
      ...folders.flatMap(({ editorConfigs }) => editorConfigs).map((file) => this.read(file, false)),
      ...[...folders, ...projects].flatMap(({ globalConfigs }) => globalConfigs).map((file) => this.read(file, true)),
    ];
    return unique(used);
  }

  private assignmentsFor(path: string, project: Project | undefined): Assignment[] {
    const { editorConfigs, globalConfigs } = this.configsAbove(dirname(path));
    const levelOf = (file: string): number =>
      this.read(file, true).globalLevel ?? (basename(file) === GLOBAL_CONFIG ? DEFAULT_GLOBAL_LEVEL : 0);
    const globals = unique([...globalConfigs, ...(project?.globalConfigs ?? [])]).sort(
      (a, b) => levelOf(a) - levelOf(b),
    );
    return [
      ...globals.flatMap((file) => {
        const config = this.read(file, true);
        // The sections of a global file name absolute paths.
        return [...config.globals, ...matching(config.sections, withSlashes(path).replace(/^\//, ''))];
      }),
      ...editorConfigs.flatMap((file) => matching(this.read(file, false).sections, pathBelow(dirname(file), path))),
    ];
  }

  /** Farthest first. */
  private configsAbove(folder: string): { editorConfigs: string[]; globalConfigs: string[] } {
    return cached(this.foldersAbove, folder, () => {
      const named = (name: string): string[] =>
        foldersUpFrom(folder).flatMap((above) => this.disk.child(above, name)?.path ?? []);
      const editorConfigs = named('.editorconfig');
      const root = editorConfigs.findIndex((file) => this.read(file, false).isRoot);
      return {
        editorConfigs: editorConfigs.slice(0, root < 0 ? undefined : root + 1).reverse(),
        globalConfigs: named(GLOBAL_CONFIG).reverse(),
      };
    });
  }

  private read(path: string, isGlobal: boolean): ConfigFile {
    return cached(this.files, path, () => {
      try {
        return parseConfigFile(path, this.disk.read(path), isGlobal);
      } catch (error) {
        return {
          ...parseConfigFile(path, '', isGlobal),
          problems: [problemFrom(path, 'These settings are ignored', error)],
        };
      }
    });
  }
}

/** What is said of `*.cs` holds for dialect files too. */
function matching(sections: readonly Section[], path: string): Assignment[] {
  const names = isDialectFile(path) ? [path, path.replace(/\.vtcs$/i, '.cs')] : [path];
  return sections.filter((section) => names.some(section.matches)).flatMap((section) => section.assignments);
}

function applyAll(
  settings: WorkspaceSettings,
  assignments: readonly Assignment[],
  noWarn: readonly string[],
): FileConfig {
  const severities = new Map<string, Severity | undefined>();
  const options = new Map<string, unknown>();
  let isGenerated: boolean | undefined;
  for (const assignment of assignments) {
    if (assignment.kind === 'severity') severities.set(assignment.rule, assignment.value);
    else if (assignment.kind === 'option') options.set(assignment.name, assignment.value);
    else if (assignment.kind === 'generated') isGenerated = assignment.value;
  }
  for (const rule of noWarn) severities.set(rule, 'none');
  const given = <T>(entries: [string, T | undefined][]): [string, T][] =>
    entries.filter((entry): entry is [string, T] => entry[1] !== undefined);
  const chosen = Object.fromEntries(
    given([...Object.entries(settings.options ?? {}), ...options]),
  ) as Partial<RuleOptions>;
  const set = new Map(given([...Object.entries(settings.severities ?? {}), ...severities]));
  for (const [heir, former] of FORMER_RULES) {
    const severity = set.get(former.id);
    if (!set.has(heir.id) && (severity === 'none' || severity === 'silent')) set.set(heir.id, severity);
  }
  return {
    severities: set,
    options: { ...DEFAULT_OPTIONS, ...chosen },
    isGenerated,
  };
}
