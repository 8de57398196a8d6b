import type { Output } from './terminal';

const QUIET_MS = 700;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line on a terminal, which appears only once a run has taken a while. */
export class Progress {
  private nextDraw: number;
  private isDrawn = false;

  constructor(
    private readonly output: Output,
    private readonly now: () => number = Date.now,
  ) {
    this.nextDraw = now() + QUIET_MS;
  }

  show(activity: string, done: number, total: number): void {
    if (!this.output.isTerminal || this.now() < this.nextDraw) return;
    this.nextDraw = this.now() + REDRAW_MS;
    this.isDrawn = true;
    this.output.write(`${ERASE_LINE}${activity} ${done} of ${total} files`);
  }

  clear(): void {
    if (this.isDrawn) this.output.write(ERASE_LINE);
    this.isDrawn = false;
  }
}
