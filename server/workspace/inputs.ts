import type { ProjectInput } from '../service/api';
import type { WorkspaceSettings } from './api';
import { unique } from './collections';
import type { Disk } from './files/disk';
import type { Project } from './projects/project';
import { symbolGroupsOf } from './projects/symbol-groups';
import { unseenCodeOf } from './projects/unseen-code';
import type { References } from './references';

/** Turns projects into the service's inputs. One that has not changed stays the same object, which keeps its compilation. */
export class ProjectInputs {
  private byContent = new Map<string, ProjectInput>();

  constructor(private readonly references: References) {}

  update(projects: readonly Project[], settings: WorkspaceSettings, disk: Disk): ProjectInput[] {
    const stamps = new Map<string, string>();
    const entries = projects.map((project): [string, ProjectInput] => {
      const { id, assemblyName, files, target, allTargets, globalUsings, projectReferences } = project;
      const defines = unique([...project.defines, ...(settings.defines ?? [])]);
      const { friends, frameworks, isUnlisted } = project;
      const symbolGroups = settings.checkInactiveCode === false ? undefined : symbolGroupsOf(project);
      const declared = {
        id,
        assemblyName,
        files,
        defines,
        target,
        allTargets,
        globalUsings,
        projectReferences,
        friends,
        isUnlisted,
      };
      const assemblies = [...(settings.references ?? []), ...project.assemblies, ...project.optionalAssemblies];
      for (const path of assemblies) stamps.set(path, disk.stamp(path));
      const content = JSON.stringify([
        declared,
        frameworks,
        project.build,
        project.missing,
        !symbolGroups,
        assemblies.map((path) => [path, stamps.get(path)]),
      ]);
      const known = this.byContent.get(content);
      return [
        content,
        known ?? {
          ...declared,
          symbolGroups,
          unseenCode: () => unseenCodeOf(project),
          lackedTypes: this.references.gaps.of(frameworks.at(0)),
          references: () => this.references.referencesOf(assemblies),
        },
      ];
    });
    this.references.keepOnly(stamps);
    this.byContent = new Map(entries);
    return [...this.byContent.values()];
  }
}
