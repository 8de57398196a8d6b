import { Emitter, LSPErrorCodes, ResponseError, type CancellationToken, type Connection } from 'vscode-languageserver';
import type { Settings } from '../../shared/settings';
import type { LanguageService } from '../service/api';
import type { FixService } from '../service/fix-loop';
import type { WorkspaceApi, WorkspaceOptions } from '../workspace/api';
import type { ClientProfile } from './client-profile';
import { OpenDocuments, type DocumentEvent, type OpenDocument } from './documents';
import { PendingChanges } from './pending-changes';
import { Priority, type Scheduler } from './scheduler';
import { parseSettings, toWorkspaceSettings } from './settings';
import { StatusReporter } from './status';
import { Typing } from './typing';

export type ServedWorkspace = WorkspaceApi & { readonly service: LanguageService & FixService };

/** What the server runs on. */
export interface Product {
  readonly version: string;
  /** The installed pages of the rules. */
  readonly rulesFolder: string;
  createWorkspace(options: Omit<WorkspaceOptions, 'dataFolder'>): ServedWorkspace;
}

export type Change = DocumentEvent | { readonly kind: 'disk' | 'roots' | 'settings' | 'typingStopped' };

/** Long enough to span the gap between two keys of a fast typist. */
const SETTLE_MS = 120;

/** The state that all features share, and the only way from a feature to the workspace. */
export class Session {
  readonly documents: OpenDocuments;
  readonly status: StatusReporter;
  readonly workspace: ServedWorkspace;
  readonly typing = new Typing();
  settings: Settings = parseSettings().settings;
  roots: readonly string[] = [];
  /** Goes up with every change: a result is current while this stays the same. */
  revision = 0;

  private pending = new PendingChanges();
  private hasReadDisk = false;
  private settleTimer: NodeJS.Timeout | undefined;
  private readonly changes = new Emitter<Change>();
  private readonly settles = new Emitter<void>();
  readonly onChange = this.changes.event;
  /** Changes have paused: the time for work that need not follow each key. */
  readonly onSettled = this.settles.event;

  constructor(
    readonly connection: Connection,
    readonly client: ClientProfile,
    readonly product: Product,
    readonly scheduler: Scheduler,
  ) {
    this.status = new StatusReporter(connection, !!client.extras.status);
    this.workspace = product.createWorkspace({
      settings: toWorkspaceSettings(this.settings, undefined),
      reportFault: (what, error) => this.status.fault(what, error),
    });
    this.documents = new OpenDocuments(connection);
    this.documents.onChange((event) => {
      this.pending.buffers.set(event.document.path, event.kind === 'closed' ? undefined : event.document);
      this.typing.follow(event);
      this.changed(event);
    });
  }

  setRoots(roots: readonly string[]): void {
    this.roots = this.pending.roots = roots;
    if (this.settings.references.length > 0) this.pending.settings = toWorkspaceSettings(this.settings, roots[0]);
    this.changed({ kind: 'roots' });
  }

  setSettings(settings: Settings): void {
    if (JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    const [before, after] = [this.settings, settings].map((each) => toWorkspaceSettings(each, this.roots[0]));
    if (JSON.stringify(before) !== JSON.stringify(after)) this.pending.settings = after;
    this.settings = settings;
    this.typing.stop();
    this.changed({ kind: 'settings' });
  }

  /** Lets go of the marks that were kept for a half-typed statement. */
  stopTyping(): void {
    if (this.typing.stop()) this.changed({ kind: 'typingStopped' });
  }

  /** With no list, anything may have changed. */
  diskChanged(paths?: readonly string[]): void {
    if (!this.hasReadDisk) return;
    if (paths) paths.forEach((path) => this.pending.diskPaths.add(path));
    else this.pending.isWholeDiskStale = true;
    this.changed({ kind: 'disk' });
  }

  /** Does one slice of work when its turn comes, on a workspace that knows of every change so far. */
  async run<T>(priority: Priority, work: () => T, token?: CancellationToken): Promise<T> {
    await this.scheduler.turn(priority);
    if (token?.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
    const steps = this.pending.stepsFor(this.workspace);
    this.pending = new PendingChanges();
    this.hasReadDisk = true;
    for (const step of steps) this.guard('updating the workspace', step);
    return work();
  }

  /**
   * Answers a request about a place in an open document, unless an edit has moved that place meanwhile. With
   * `outlastsEdits` it answers for the newest text instead.
   */
  async answer<T>(
    what: string,
    uri: string,
    token: CancellationToken,
    work: (document: OpenDocument, service: LanguageService) => T | undefined,
    { outlastsEdits = false } = {},
  ): Promise<T | null> {
    const document = this.documents.find(uri);
    if (!document) return null;
    const { version } = document.buffer;
    const respond = (): T | null => {
      if (this.documents.find(uri) !== document || (document.buffer.version !== version && !outlastsEdits)) {
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
      }
      return this.guard(`${what} in ${document.path}`, () => work(document, this.workspace.service)) ?? null;
    };
    return this.run(Priority.Request, respond, token);
  }

  /** A fault is reported, and the server goes on. */
  guard<T>(what: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.status.fault(what, error);
      return undefined;
    }
  }

  /** For a request to the client whose refusal changes nothing for us. */
  ask(what: string, request: PromiseLike<unknown>): void {
    request.then(undefined, (error) => this.connection.console.log(`The client refused ${what}: ${String(error)}`));
  }

  /** `onSettled` fires once no change has come for a moment from now. */
  awaitPause(): void {
    clearTimeout(this.settleTimer);
    this.settleTimer = setTimeout(() => this.settles.fire(), SETTLE_MS).unref();
  }

  private changed(change: Change): void {
    this.revision++;
    this.changes.fire(change);
    this.awaitPause();
  }
}
