import { createHash } from 'node:crypto';
import type { CancellationToken, Diagnostic } from 'vscode-languageserver';
import type { Severity } from '../rules/rule';
import type { Finding } from '../service/api';
import { leavesMark, toDiagnostic } from './convert';
import { isDialectPath, type OpenDocument } from './documents';
import { Priority } from './scheduler';
import type { Session } from './session';

const SYNTAX_ERROR = 'SL0001';
const COMPILER_ERROR = 'SL1003';

export interface CheckResult {
  readonly revision: number;
  readonly version: number;
  readonly items: Diagnostic[];
  /** Equal for equal items. */
  readonly id: string;
}

/** In plain C#, the compiler's errors are for the C# server to show. No such server reads the dialect. */
export function isMarked(session: Session, path: string, rule: string, severity: Severity): boolean {
  if (!leavesMark(severity)) return false;
  if (session.documents.at(path)?.isDialect ?? isDialectPath(path)) return true;
  return rule !== SYNTAX_ERROR && !(rule === COMPILER_ERROR && session.settings.hideCompilerErrors);
}

/** The findings in a source file that an editor marks. */
export function markedFindings(session: Session, path: string): readonly Finding[] {
  const wants = (rule: string, severity: Severity): boolean => isMarked(session, path, rule, severity);
  return session.guard(`checking ${path}`, () => session.workspace.service.check(path, { wants })) ?? [];
}

export function marksIn(session: Session, path: string): Diagnostic[] {
  return markedFindings(session, path).map((finding) => toDiagnostic(session, finding));
}

/** Checks open documents, each at most once between two changes. */
export class Checker {
  private readonly results = new WeakMap<OpenDocument, CheckResult>();

  constructor(private readonly session: Session) {}

  /** The result for the document's latest version; none once it is closed. */
  async check(document: OpenDocument, priority: Priority, token?: CancellationToken): Promise<CheckResult | undefined> {
    const { session } = this;
    const isOpen = (): boolean => session.documents.at(document.path) === document;
    while (isOpen()) {
      const result = await session.run(priority, () => (isOpen() ? this.resultOf(document) : undefined), token);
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
    for (const document of documents) {
      if (this.session.revision !== revision) return;
      const result = await this.check(document, Priority.OpenFiles);
      if (result) use(document, result);
    }
  }

  private resultOf(document: OpenDocument): CheckResult {
    const { session } = this;
    const known = this.results.get(document);
    if (known?.revision === session.revision) return known;
    const items = session.typing.steadied(document, marksIn(session, document.path), (cursor) =>
      session.workspace.service.isHalfTyped(document.path, cursor),
    );
    const problems = session.workspace.problems().filter(({ path }) => path === document.path);
    items.push(...problems.map((problem) => toDiagnostic(session, problem)));
    const id = createHash('sha256').update(JSON.stringify(items)).digest('base64');
    const result = { revision: session.revision, version: document.buffer.version, items, id };
    this.results.set(document, result);
    return result;
  }
}
