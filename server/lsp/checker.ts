import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CancellationToken, Diagnostic } from 'vscode-languageserver';
import type { Severity } from '../rules/rule';
import type { CheckOptions, Finding } from '../service/api';
import { leavesMark, toDiagnostic } from './convert';
import { isDialectPath, type OpenDocument } from './documents';
import { Priority } from './scheduler';
import type { Session } from './session';
import { sliceTimer } from './slices';

const SYNTAX_ERROR = 'SL0001';
const COMPILER_ERROR = 'SL1003';
/** When a document is opened, this much of the search for callers is done at once: in a small project, all of it. */
const OPENING_HEAT_STEPS = 100;
/** A step of a whole check cannot be broken off, and one that searches is long: so it waits for more than a slow key. */
const DRAFT_PAUSE_MS = 250;

export interface CheckResult {
  readonly revision: number;
  readonly version: number;
  readonly items: Diagnostic[];
  /** Equal for equal items. */
  readonly id: string;
  /** Only the edited member was checked. */
  readonly isDraft: boolean;
}

/** In plain C#, the compiler's errors are for the C# server to show. No such server reads the dialect. */
export function isMarked(session: Session, path: string, rule: string, severity: Severity): boolean {
  if (!leavesMark(severity)) return false;
  if (session.documents.at(path)?.isDialect ?? isDialectPath(path)) return true;
  return rule !== SYNTAX_ERROR && !(rule === COMPILER_ERROR && session.settings.hideCompilerErrors);
}

function optionsFor(session: Session, path: string): CheckOptions {
  return { wants: (rule, severity) => isMarked(session, path, rule, severity) };
}

/** The findings in a source file that an editor marks. For an open one it searches for no callers: see `Checker`. */
export function markedFindings(
  session: Session,
  path: string,
  how: CheckOptions = { postponesHeat: true },
): readonly Finding[] {
  const options = { ...optionsFor(session, path), ...how };
  return session.guard(`checking ${path}`, () => session.workspace.service.check(path, options)) ?? [];
}

export function marksIn(session: Session, path: string, how: CheckOptions = {}): Diagnostic[] {
  return markedFindings(session, path, how).map((finding) => toDiagnostic(session, finding));
}

/**
 * Checks open documents after each change. A keystroke gets a draft; the rest of the file, and all that takes a search of
 * the program, such as the heat of costs, waits for the pause that follows.
 */
export class Checker {
  private readonly results = new WeakMap<OpenDocument, CheckResult>();

  constructor(private readonly session: Session) {}

  /** The result for the document's latest version; none once it is closed. */
  async check(document: OpenDocument, priority: Priority, token?: CancellationToken): Promise<CheckResult | undefined> {
    const { session } = this;
    const isOpen = (): boolean => session.documents.at(document.path) === document;
    while (isOpen()) {
      const result = await session.run(
        priority,
        () => (isOpen() ? this.resultOf(document, priority === Priority.Edited) : undefined),
        token,
      );
      // Lets in the edits that arrived during the check.
      await session.scheduler.turn(Priority.Reply);
      if (isOpen() && result?.version === document.buffer.version) return result;
    }
    return undefined;
  }

  /** Gives up at the next change, which brings a round of its own. */
  async checkEach(
    documents: OpenDocument[],
    use: (document: OpenDocument, result: CheckResult) => void,
  ): Promise<void> {
    const { revision } = this.session;
    const followsDraft = documents.some((document) => this.results.get(document)?.isDraft);
    if (followsDraft) await sleep(DRAFT_PAUSE_MS, undefined, { ref: false });
    for (const document of documents) {
      if (followsDraft) await this.prepare(document, revision);
      if (this.session.revision !== revision) return;
      const result = await this.check(document, Priority.OpenFiles);
      if (result) use(document, result);
    }
    for (const document of documents) {
      if (!(await this.catchUpOnHeat(document, revision))) continue;
      this.results.delete(document);
      const result = await this.check(document, Priority.OpenFiles);
      if (result) use(document, result);
    }
  }

  /** Does the work of a whole check in short slices, so that the next keystroke need not wait for it. */
  private async prepare({ path }: OpenDocument, revision: number): Promise<void> {
    const { session } = this;
    const slice = (): boolean =>
      session.revision !== revision ||
      session.workspace.service.prepareCheck(path, optionsFor(session, path), sliceTimer());
    while (!(await session.run(Priority.OpenFiles, slice)));
  }

  /** In short slices. True when something was found out, with no change meanwhile. */
  private async catchUpOnHeat({ path }: OpenDocument, revision: number): Promise<boolean> {
    const { session } = this;
    const slice = (): string =>
      session.revision === revision ? session.workspace.service.catchUpOnHeat(path, sliceTimer()) : 'none';
    let state;
    do state = await session.run(Priority.Background, slice);
    while (state === 'more');
    return state === 'done';
  }

  private marksOf(document: OpenDocument, isTyping: boolean): Diagnostic[] {
    const { session } = this;
    const marks = marksIn(session, document.path, { postponesHeat: true, isTyping });
    if (this.results.has(document) || session.workspace.service.isDraft(document.path)) return marks;
    let steps = OPENING_HEAT_STEPS;
    const state = session.workspace.service.catchUpOnHeat(document.path, () => --steps > 0);
    return state === 'done' ? marksIn(session, document.path, { postponesHeat: true }) : marks;
  }

  private resultOf(document: OpenDocument, isTyping: boolean): CheckResult {
    const { session } = this;
    const known = this.results.get(document);
    if (known?.revision === session.revision && (isTyping || !known.isDraft)) return known;
    const items = session.typing.steadied(document, this.marksOf(document, isTyping), (cursor) =>
      session.workspace.service.isHalfTyped(document.path, cursor),
    );
    const problems = session.workspace.problems().filter(({ path }) => path === document.path);
    items.push(...problems.map((problem) => toDiagnostic(session, problem)));
    const id = createHash('sha256').update(JSON.stringify(items)).digest('base64');
    const isDraft = session.workspace.service.isDraft(document.path);
    if (isDraft) session.awaitPause();
    const result = { revision: session.revision, version: document.buffer.version, items, id, isDraft };
    this.results.set(document, result);
    return result;
  }
}
