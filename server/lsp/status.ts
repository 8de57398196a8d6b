import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import { STATUS, type Status, type StatusProblem, type Unknown } from '../../shared/messages';
import { withQuotes } from '../../shared/plain-text';
import { withoutLinks } from '../../shared/pop-up';
import { describeUnknown } from '../../shared/unknown-text';

type ProblemSource = 'settings' | 'workspace' | 'faults';

/** Tells the user what is going on and what went wrong, each thing once. */
export class StatusReporter {
  private readonly problems: Record<ProblemSource, readonly StatusProblem[]> = {
    settings: [],
    workspace: [],
    faults: [],
  };
  private readonly faulted = new Set<string>();
  private state: Status['state'] = 'indexing';
  private files = 0;
  private unknown: Unknown | undefined;
  private lastSent = '';

  constructor(
    private readonly connection: Connection,
    private readonly clientWantsStatus: boolean,
  ) {}

  setState(state: Status['state']): void {
    this.state = state;
    this.send();
  }

  setWorkspace(files: number, problems: readonly StatusProblem[]): void {
    this.files = files;
    for (const { message, uri } of this.replace('workspace', problems)) {
      this.connection.console.warn(uri ? `${uri}: ${message}` : message);
    }
  }

  setUnknown(unknown: Unknown | undefined): void {
    const [before, now] = [this.unknown, unknown].map((each) => each && withQuotes(describeUnknown(each).join(' ')));
    if (now && now !== before) this.connection.console.info(now);
    this.unknown = unknown;
    this.send();
  }

  setSettingsProblems(messages: readonly string[]): void {
    const problems = messages.map((message): StatusProblem => ({ message, kind: 'setting' }));
    for (const { message } of this.replace('settings', problems)) {
      this.connection.console.warn(message);
      this.show(withoutLinks(message));
    }
  }

  /** Every fault is logged the first time. Only the first of all interrupts the user. */
  fault(what: string, error: unknown): void {
    if (this.faulted.has(what)) return;
    this.faulted.add(what);
    const message = `Internal error (${what})`;
    this.connection.console.error(`${message}: ${error instanceof Error ? error.stack : String(error)}`);
    if (this.faulted.size === 1) this.show('structlens met an internal error and goes on. Its log has the details.');
    this.replace('faults', [...this.problems.faults, { message, kind: 'fault' }]);
  }

  /** Returns those that are new. */
  private replace(source: ProblemSource, given: readonly StatusProblem[]): StatusProblem[] {
    const problems = given.map((problem) => ({ ...problem, message: withQuotes(problem.message) }));
    const known = new Set(this.problems[source].map((problem) => JSON.stringify(problem)));
    this.problems[source] = problems;
    this.send();
    return problems.filter((problem) => !known.has(JSON.stringify(problem)));
  }

  private show(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }

  private send(): void {
    if (!this.clientWantsStatus) return;
    const { state, files, unknown } = this;
    const status: Status = { state, files, problems: Object.values(this.problems).flat(), unknown };
    const text = JSON.stringify(status);
    if (text === this.lastSent) return;
    this.lastSent = text;
    void this.connection.sendNotification(STATUS, status);
  }
}
