import { cached } from '../collections';
import { isInside } from '../files/paths';
import type { Project } from './project';

/**
 * A file that several projects share is checked in the first of them. This puts first the project whose folder holds
 * the file most closely, and among equals the fittest, then the largest.
 */
export function inCheckingOrder(projects: readonly Project[]): Project[] {
  const ranked = projects.toSorted(
    (a, b) => b.fitness - a.fitness || b.files.length - a.files.length || (a.id < b.id ? -1 : 1),
  );
  const closeness = ({ folder }: Project, file: string): number =>
    folder && isInside(file, folder) ? folder.length : 0;
  const best = new Map<string, Project>();
  for (const project of ranked) {
    for (const file of project.files) {
      const rival = cached(best, file, () => project);
      if (rival !== project && closeness(project, file) > closeness(rival, file)) best.set(file, project);
    }
  }

  const seen = new Set<Project>();
  const ordered: Project[] = [];
  const place = (project: Project | undefined): void => {
    if (!project || seen.has(project)) return;
    seen.add(project);
    for (const file of project.files) place(best.get(file));
    ordered.push(project);
  };
  ranked.forEach(place);
  return ordered;
}
