/** The most urgent first. */
export enum Priority {
  /** Sending a result that is ready. */
  Reply,
  /** The findings of a file that was just opened or edited. */
  Edited,
  Request,
  /** The findings of the other open files. */
  OpenFiles,
  Background,
}

/** A message takes up to this many turns of the event loop to get from the pipe to its handler, or back. */
const QUIET_TURNS = 3;

/**
 * Hands out turns for synchronous work. A turn begins only once the messages that have arrived are handled, so a
 * burst of edits is checked once and a cancellation overtakes its request, with no timer to wait for.
 */
export class Scheduler {
  private readonly waiting: (() => void)[][] = Array.from({ length: Priority.Background + 1 }, () => []);
  private quietTurns = 0;
  private isStarted = false;
  private isTicking = false;

  /** No turn is given before this. */
  start(): void {
    this.isStarted = true;
    this.keepTicking();
  }

  noteMessage(): void {
    this.quietTurns = 0;
  }

  turn(priority: Priority): Promise<void> {
    return new Promise((resolve) => {
      this.waiting[priority].push(resolve);
      this.keepTicking();
    });
  }

  private mostUrgent(): (() => void)[] | undefined {
    return this.waiting.find((queue) => queue.length > 0);
  }

  private keepTicking(): void {
    if (this.isTicking || !this.isStarted || !this.mostUrgent()) return;
    this.isTicking = true;
    setImmediate(() => this.tick());
  }

  private tick(): void {
    this.isTicking = false;
    if (++this.quietTurns > QUIET_TURNS) {
      this.quietTurns = 0;
      this.mostUrgent()?.shift()?.();
    }
    this.keepTicking();
  }
}
