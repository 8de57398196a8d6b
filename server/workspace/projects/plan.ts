import { dirname, isAbsolute } from 'node:path';
import type { WorkspaceSettings } from '../api';
import { groupBy, unique } from '../collections';
import type { Disk } from '../files/disk';
import { isInside } from '../files/paths';
import type { Problem } from '../problem';
import { Catalog } from './catalog';
import { companionsOf, looseProject, unlistedProject, usesUnity } from './loose';
import { loweredOutputAmong } from './lowered';
import { missingReferenceProblems } from './missing';
import { inCheckingOrder } from './ordering';
import type { Project } from './project';
import { exclusion, select } from './selection';

export interface PlanRequest {
  readonly disk: Disk;
  readonly roots: readonly string[];
  readonly openFiles: readonly string[];
  readonly settings: WorkspaceSettings;
  textOf(path: string): string | undefined;
}

/** Which projects there are, and which of their files to check. */
export interface Plan {
  /** In the order in which they claim shared files. */
  readonly projects: readonly Project[];
  /** The project that each file is checked in. */
  readonly owners: ReadonlyMap<string, Project>;
  readonly targets: readonly string[];
  /** For each loose file, whether it used Unity. The plan holds only while that stays so. */
  readonly unityUse: ReadonlyMap<string, boolean>;
  /** With the roots, and with the projects that matter to them. */
  readonly problems: readonly Problem[];
  isExcluded(path: string): boolean;
}

export function makePlan(request: PlanRequest): Plan {
  const { disk, roots, openFiles, settings } = request;
  const catalog = new Catalog(disk, settings.targetFramework);
  if (settings.project) catalog.addWithReferences(settings.project);
  const selections = roots.map((root) => select(disk, catalog, root));
  const named = new Set(selections.flatMap((selection) => selection.named));
  const selected = unique([...named, ...selections.flatMap((selection) => selection.found)]);
  catalog.addOwnersOf(selected);
  const ofRoots = new Set(catalog.projects.values());
  catalog.addOwnersOf(openFiles.filter((file) => isAbsolute(file)));

  const files = withoutAliases(disk, catalog, selected);
  const declared = [...catalog.projects.values()];
  const unityUse = new Map<string, boolean>();
  // What an open file brings in comes last, so that it takes no file from the roots' projects.
  const all = [
    ...inCheckingOrder([...ofRoots]),
    ...inCheckingOrder(declared.filter((project) => !ofRoots.has(project))),
    ...projectsForUnclaimed(request, catalog, files, named, unityUse),
  ];
  const lowered = loweredOutputAmong(
    disk,
    all.flatMap((project) => project.files),
  );
  const projects = all.map((project) => ({ ...project, files: project.files.filter((file) => !lowered.has(file)) }));

  const matchesExclusion = exclusion(
    settings.exclude ?? [],
    [...roots.map((root) => (disk.find(root)?.isFolder ? root : dirname(root))), settings.excludeFrom ?? []].flat(),
  );
  const isExcluded = (path: string): boolean => !named.has(path) && matchesExclusion(path);
  const owners = new Map(
    projects.toReversed().flatMap((project) => project.files.map((file) => [file, project] as const)),
  );
  const targets = files.filter((file) => !lowered.has(file) && !isExcluded(file)).sort();
  const asked = new Set(selections.flatMap((selection) => selection.projects).filter((path) => !isExcluded(path)));
  const concerned = projectsConcerned(projects, owners, [...targets, ...openFiles], asked);
  const problems = [
    ...[...selections, ...concerned].flatMap((each) => each.problems),
    ...missingReferenceProblems(concerned),
  ];
  return { projects, owners, targets, unityUse, problems, isExcluded };
}

/** Those whose problems the user should hear of. The others are loaded only for their declarations, or were met in a search. */
function projectsConcerned(
  projects: readonly Project[],
  owners: Plan['owners'],
  checked: readonly string[],
  asked: ReadonlySet<string>,
): Project[] {
  const owning = new Set(checked.flatMap((file) => owners.get(file) ?? []));
  const referred = new Set([...owning].flatMap((project) => project.projectReferences));
  const isMissed = ({ id }: Project): boolean =>
    referred.has(id) || checked.some((file) => !owners.get(file)?.folder && isInside(file, dirname(id)));
  return projects.filter(
    (project) => owning.has(project) || (project.isBroken && (asked.has(project.id) || isMissed(project))),
  );
}

/** Of the paths that links give one file, keeps that which a project lists, or else the file's own. */
function withoutAliases(disk: Disk, catalog: Catalog, files: readonly string[]): string[] {
  return [...groupBy(files, (file) => disk.realPath(file))].map(
    ([real, paths]) =>
      paths.find((path) => catalog.isClaimed(path) && path === real) ??
      paths.find((path) => catalog.isClaimed(path)) ??
      paths.find((path) => path === real) ??
      paths[0],
  );
}

/** Gives a project to each selected or open file that has none. Records in `unityUse` what it saw in their text. */
function projectsForUnclaimed(
  request: PlanRequest,
  catalog: Catalog,
  files: readonly string[],
  named: ReadonlySet<string>,
  unityUse: Map<string, boolean>,
): Project[] {
  const { disk, openFiles } = request;
  const selected = new Set(files);
  const unclaimed = unique([...files, ...openFiles]).filter((file) => !catalog.isClaimed(file));
  const byNeighbour = groupBy(unclaimed, (file) => (isAbsolute(file) ? catalog.neighbourOf(file) : undefined));
  const unlisted = [...byNeighbour].flatMap(([neighbour, group]) =>
    neighbour ? [unlistedProject(neighbour, group)] : [],
  );

  // An open file that the roots do not cover is kept apart from them.
  const placeOf = (file: string): string =>
    selected.has(file) ? 'the roots' : isAbsolute(file) ? dirname(file) : file;
  const unityAssemblies = [...catalog.projects.values()]
    .filter((project) => project.usesUnity)
    .map((project) => project.id);
  const loose = [...groupBy(byNeighbour.get(undefined) ?? [], placeOf)].map(([place, group]) => {
    const lone = group.filter((file) => isAbsolute(file) && (named.has(file) || !selected.has(file)));
    const companions = [...groupBy(lone, dirname).values()].flatMap(([file]) => companionsOf(disk, file));
    const members = unique([...group, ...companions.filter((file) => !catalog.isClaimed(file))]).sort();
    for (const file of members) unityUse.set(file, usesUnity(request.textOf(file)));
    const project = looseProject(
      disk,
      `Loose files of ${place}`,
      members,
      members.some((file) => unityUse.get(file)),
    );
    return project.usesUnity ? { ...project, projectReferences: unityAssemblies } : project;
  });
  return [...unlisted, ...loose];
}
