import {
  RequestType,
  type CancellationToken,
  type Diagnostic,
  type WorkDoneProgressParams,
} from 'vscode-languageserver';
import { CHECK_WORKSPACE, type WorkspaceReport } from '../../../shared/messages';
import { toDiagnostic } from '../convert';
import type { Feature } from '../feature';
import { marksIn } from '../checker';
import type { Session } from '../session';
import { forEachFile } from '../slices';

export const checkWorkspace: Feature = (session) => {
  const type = new RequestType<WorkDoneProgressParams | null, WorkspaceReport, void>(CHECK_WORKSPACE);
  session.connection.onRequest(type, (params, token) => checkAll(session, params, token));
  return {};
};

async function checkAll(
  session: Session,
  params: WorkDoneProgressParams | null,
  token: CancellationToken,
): Promise<WorkspaceReport> {
  session.stopTyping();
  const progress = session.connection.window.attachWorkDoneProgress(params?.workDoneToken);
  progress.begin('Checking structs', 0);
  const found = new Map<string, Diagnostic[]>();
  await forEachFile(session, Promise.resolve(progress), (path) => found.set(path, marksIn(session, path)), token);
  const files = found.size;
  for (const problem of session.workspace.problems()) {
    found.set(problem.path, [...(found.get(problem.path) ?? []), toDiagnostic(session, problem)]);
  }
  const items = [...found].map(([path, diagnostics]) => ({ uri: session.documents.uriOf(path), diagnostics }));
  return { files, items: items.filter((item) => item.diagnostics.length > 0) };
}
