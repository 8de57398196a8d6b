import { Priority } from './scheduler';
import type { Session } from './session';

/** Fewer than the command line takes, since these are bound for the count alone. */
const SAMPLED_FILES = 40;

/** Tells the status how much of the code is unknown. */
export class UnknownCounter {
  private generation: number | undefined;

  constructor(private readonly session: Session) {}

  /** Counts behind all other work, unless the projects are the same as at the last count. */
  async update(): Promise<void> {
    const { workspace, status } = this.session;
    const census = await this.inBackground(() => {
      if (this.generation === workspace.generation) return undefined;
      this.generation = workspace.generation;
      return workspace.census(SAMPLED_FILES);
    });
    if (!census) return;
    const { generation } = this;
    for (const path of census.sample) {
      await this.inBackground(() => census.visit(path));
      if (workspace.generation !== generation) return;
    }
    await this.inBackground(() => status.setUnknown(census.result()));
  }

  private inBackground<T>(work: () => T): Promise<T | undefined> {
    return this.session.run(Priority.Background, () => this.session.guard('counting what is unknown', work));
  }
}
