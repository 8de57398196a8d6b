import type { Unknown, UnknownProject } from '../../../shared/messages';
import type { Service } from '../../service';
import type { BodySample, Statistics } from '../../service/statistics';
import { groupBy } from '../collections';
import type { Plan } from '../projects/plan';
import type { Project } from '../projects/project';
import { type Cause, causesIn, largest } from './causes';

/** Up to this share, the unknown accesses of a project are not worth a word. */
const TOLERATED_SHARE = 0.05;
/** Of a project's sampled files, about so many characters are bound, and no fewer than one body in `WIDEST_STRIDE`. */
const SAMPLED_CHARACTERS = 60_000;
const WIDEST_STRIDE = 16;
/** The files that import something in vain are sampled apart, and more densely. */
const SUSPECT_CHARACTERS = 200_000;

interface Count {
  readonly project: Project;
  readonly accesses: number;
  readonly unknownAccesses: number;
  readonly causes: readonly Cause[];
}

/** Estimates how much of each project is unknown. Counting binds bodies, so only some bodies of some files are counted. */
export class Census {
  private readonly filesByProject: ReadonlyMap<Project | undefined, readonly string[]>;
  private readonly counted = new Map<string, Statistics>();
  private readonly bodySamples = new Map<string, BodySample>();
  /** Spread evenly over each project's files. */
  readonly sample: ReadonlySet<string>;

  constructor(
    private readonly plan: Plan,
    private readonly service: Pick<Service, 'statistics' | 'textOf' | 'lacksImport'>,
    /** `Infinity` counts every body. */
    private readonly mostFilesOfProject: number,
  ) {
    this.filesByProject = groupBy(plan.targets, (path) => plan.owners.get(path));
    this.sample = new Set([...this.filesByProject.values()].flatMap((files) => spreadOver(files, mostFilesOfProject)));
  }

  /** Counts a file, if it is in the sample. That costs least while its bodies are still bound. */
  visit(path: string): Statistics | undefined {
    const statistics = this.sample.has(path) ? this.service.statistics(path, this.bodySampleOf(path)) : undefined;
    if (statistics) this.counted.set(path, statistics);
    return statistics;
  }

  /** Absent when every project is known well enough. `counted` is what the visits gave, if another census made them. */
  result(counted: ReadonlyMap<string, Statistics> = this.counted): Unknown | undefined {
    const counts = [...this.filesByProject].flatMap(([project, files]) =>
      project ? this.count(project, files, counted) : [],
    );
    const lacking = counts
      .filter(({ accesses, unknownAccesses }) => unknownAccesses > TOLERATED_SHARE * accesses)
      .sort((a, b) => b.unknownAccesses - a.unknownAccesses);
    if (lacking.length === 0) return undefined;
    const describe = (count: Count): UnknownProject => ({
      name: nameOf(count.project),
      share: shareOf([count]),
      causes: largest(count.causes),
    });
    return {
      share: shareOf(counts),
      causes: largest(lacking.flatMap(({ causes }) => causes)),
      projects: lacking.map(describe),
    };
  }

  private bodySampleOf(path: string): BodySample {
    if (!this.bodySamples.has(path)) {
      const files = this.filesByProject.get(this.plan.owners.get(path))!.filter((each) => this.sample.has(each));
      const isComplete = this.mostFilesOfProject === Infinity;
      // What is unknown often lies in a few large files, such as those of a platform layer. A thin sample would miss it.
      for (const [isSuspect, alike] of groupBy(files, (each) => !isComplete && this.service.lacksImport(each))) {
        const characters = alike.reduce((total, each) => total + (this.service.textOf(each)?.length ?? 0), 0);
        const wanted = Math.floor(characters / (isSuspect ? SUSPECT_CHARACTERS : SAMPLED_CHARACTERS));
        const stride = isComplete ? 1 : Math.min(Math.max(wanted, 1), WIDEST_STRIDE);
        alike.forEach((each, index) => this.bodySamples.set(each, { stride, first: index % stride }));
      }
    }
    return this.bodySamples.get(path)!;
  }

  private count(project: Project, files: readonly string[], all: ReadonlyMap<string, Statistics>): Count {
    const byPath = new Map(files.filter((path) => all.has(path)).map((path) => [path, all.get(path)!]));
    const counted = [...byPath.values()].map(({ stride, accesses, unknownAccesses }) => ({
      accesses: stride * accesses,
      unknownAccesses: stride * unknownAccesses,
    }));
    const sampled = files.filter((path) => this.sample.has(path));
    const scale = files.length / sampled.length;
    return {
      project,
      accesses: scale * sum(counted, 'accesses'),
      unknownAccesses: scale * sum(counted, 'unknownAccesses'),
      causes: causesIn(project, this.plan.projects, byPath).map((each) => ({ ...each, weight: scale * each.weight })),
    };
  }
}

function nameOf({ assemblyName, isUnlisted }: Project): string {
  return isUnlisted ? `${assemblyName}'s unlisted files` : assemblyName;
}

type Accesses = Pick<Statistics, 'accesses' | 'unknownAccesses'>;

function sum(counts: readonly Accesses[], key: keyof Accesses): number {
  return counts.reduce((total, count) => total + count[key], 0);
}

function shareOf(counts: readonly Accesses[]): number {
  return Number((sum(counts, 'unknownAccesses') / sum(counts, 'accesses')).toFixed(4));
}

function spreadOver(files: readonly string[], most: number): readonly string[] {
  if (files.length <= most) return files;
  return Array.from({ length: most }, (_, index) => files[Math.floor(((index + 0.5) * files.length) / most)]);
}
