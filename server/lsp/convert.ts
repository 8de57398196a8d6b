import { join } from 'node:path';
import {
  DiagnosticSeverity,
  MarkupKind,
  TextDocumentEdit,
  type Diagnostic,
  type MarkupContent,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { withQuotes } from '../../shared/plain-text';
import type { Fix } from '../fixes/fix';
import type { Severity } from '../rules/rule';
import type { Finding, RichText } from '../service/api';
import type { Span } from '../syntax/ast';
import type { Session } from './session';
import { uriOf } from './uris';

const SEVERITIES: Partial<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  suggestion: DiagnosticSeverity.Information,
};

export function leavesMark(severity: Severity): boolean {
  return severity in SEVERITIES;
}

export function toSpan(buffer: TextDocument, range: Range): Span {
  return { start: buffer.offsetAt(range.start), end: buffer.offsetAt(range.end) };
}

export function toRange(buffer: TextDocument, span: Span): Range {
  return { start: buffer.positionAt(span.start), end: buffer.positionAt(span.end) };
}

export function toMarkup({ client }: Session, text: RichText): MarkupContent {
  return client.takesMarkdown
    ? { kind: MarkupKind.Markdown, value: text.markdown }
    : { kind: MarkupKind.PlainText, value: text.plain };
}

export function toDiagnostic(session: Session, finding: Finding): Diagnostic {
  // Such a client prints the notes right below the message.
  const isRepeat = (note: string): boolean =>
    !!session.client.extras.hoverShowsFindings && finding.message.includes(note);
  const related = finding.related.map(({ path, start, end, message }) => ({
    location: { uri: session.documents.uriOf(path), range: { start, end } },
    message: isRepeat(message) ? 'The cause is here' : withQuotes(message),
  }));
  return {
    range: { start: finding.start, end: finding.end },
    severity: SEVERITIES[finding.severity],
    code: finding.rule,
    codeDescription: { href: ruleLink(session, finding.rule) },
    source: 'structlens',
    message: withQuotes(finding.message),
    relatedInformation: session.client.takesRelatedInformation && related.length > 0 ? related : undefined,
  };
}

function ruleLink({ client, product }: Session, id: string): string {
  return client.extras.ruleLink?.replace('{id}', id) ?? uriOf(join(product.rulesFolder, `${id}.md`));
}

/** The text that the service's offsets refer to, whether or not the file is open. */
export function bufferOf({ documents, workspace }: Session, path: string): TextDocument {
  return documents.at(path)?.buffer ?? TextDocument.create(uriOf(path), '', 0, workspace.service.textOf(path) ?? '');
}

export function toWorkspaceEdit(session: Session, fix: Fix): WorkspaceEdit {
  const files = [...new Set(fix.edits.map((edit) => edit.path))].map((path) => {
    const buffer = bufferOf(session, path);
    const edits = fix.edits
      .filter((edit) => edit.path === path)
      .map((edit): TextEdit => ({ range: toRange(buffer, edit), newText: edit.newText }));
    return { uri: buffer.uri, version: session.documents.at(path) ? buffer.version : null, edits };
  });
  return session.client.takesVersionedEdits
    ? { documentChanges: files.map(({ uri, version, edits }) => TextDocumentEdit.create({ uri, version }, edits)) }
    : { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) };
}
