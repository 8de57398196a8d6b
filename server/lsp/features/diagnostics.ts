import { DocumentDiagnosticReportKind, type DocumentDiagnosticReport } from 'vscode-languageserver';
import { Checker, marksIn, type CheckResult } from '../checker';
import type { OpenDocument } from '../documents';
import type { Feature, FeatureSetup } from '../feature';
import { Priority } from '../scheduler';
import type { Session } from '../session';
import { pathOf } from '../uris';

const { Full, Unchanged } = DocumentDiagnosticReportKind;

/** An edited file is checked at once, and the other open files when typing pauses. */
export const diagnostics: Feature = (session) =>
  (session.client.pullsDiagnostics ? answerPulls : push)(session, new Checker(session));

function push(session: Session, checker: Checker): FeatureSetup {
  const { connection, documents } = session;
  const published = new WeakMap<OpenDocument, CheckResult>();

  function publish(document: OpenDocument, result: CheckResult | undefined): void {
    const last = published.get(document);
    if (!result || (last?.id === result.id && last.version === result.version)) return;
    published.set(document, result);
    void connection.sendDiagnostics({ uri: document.buffer.uri, version: result.version, diagnostics: result.items });
  }

  documents.onChange(({ kind, document }) => {
    if (kind === 'closed') void connection.sendDiagnostics({ uri: document.buffer.uri, diagnostics: [] });
    else void checker.check(document, Priority.Edited).then((result) => publish(document, result));
  });
  session.onSettled(() => void checker.checkEach(documents.all(), publish));
  return {};
}

function answerPulls(session: Session, checker: Checker): FeatureSetup {
  const { connection, documents } = session;
  /** The result that the client has, or has been told to fetch. */
  const known = new WeakMap<OpenDocument, string>();

  async function refreshIfStale(): Promise<void> {
    let isStale = false;
    const pulled = documents.all().filter((document) => known.has(document));
    await checker.checkEach(pulled, (document, { id }) => {
      isStale ||= known.get(document) !== id;
      known.set(document, id);
    });
    if (isStale) session.ask('to refresh findings', connection.languages.diagnostics.refresh());
  }

  connection.languages.diagnostics.on(async (params, token): Promise<DocumentDiagnosticReport> => {
    const path = pathOf(params.textDocument.uri);
    const document = documents.at(path);
    if (!document)
      return { kind: Full, items: await session.run(Priority.OpenFiles, () => marksIn(session, path), token) };
    const result = await checker.check(
      document,
      document === documents.all()[0] ? Priority.Edited : Priority.OpenFiles,
      token,
    );
    if (!result) return { kind: Full, items: [] };
    const resultId = result.id;
    known.set(document, resultId);
    return resultId === params.previousResultId
      ? { kind: Unchanged, resultId }
      : { kind: Full, resultId, items: result.items };
  });
  session.onSettled(() => void refreshIfStale());
  return {
    capabilities: {
      diagnosticProvider: { identifier: 'structlens', interFileDependencies: true, workspaceDiagnostics: false },
    },
  };
}
