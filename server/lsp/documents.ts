import { Emitter, TextDocuments, type Connection } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { pathOf, uriOf } from './uris';

export interface OpenDocument {
  readonly path: string;
  /** Always the latest version. */
  readonly buffer: TextDocument;
  readonly isDialect: boolean;
}

export interface DocumentEvent {
  readonly kind: 'opened' | 'edited' | 'closed';
  readonly document: OpenDocument;
}

/** Each editor has its own name for C#. */
const LANGUAGES = /^(csharp|c-sharp|c_sharp|cs|c#|vtcs)$/i;

export function isDialectPath(path: string): boolean {
  return /\.vtcs$/i.test(path);
}

/** The C# and dialect documents that the client has open. Others are passed over. */
export class OpenDocuments {
  private readonly byPath = new Map<string, OpenDocument>();
  /** A document keeps the path that it was opened under, even if its file is then renamed or deleted. */
  private readonly pathsByUri = new Map<string, string>();
  private readonly changes = new Emitter<DocumentEvent>();
  readonly onChange = this.changes.event;

  constructor(connection: Connection) {
    const synced = new TextDocuments(TextDocument);
    synced.onDidChangeContent(({ document }) => this.update(document));
    synced.onDidClose(({ document }) => this.close(document));
    synced.listen(connection);
  }

  at(path: string): OpenDocument | undefined {
    return this.byPath.get(path);
  }

  find(uri: string): OpenDocument | undefined {
    return this.at(this.pathOf(uri));
  }

  /** The most recently edited first. */
  all(): OpenDocument[] {
    return [...this.byPath.values()].reverse();
  }

  /** In the client's own spelling where the file is open. */
  uriOf(path: string): string {
    return this.at(path)?.buffer.uri ?? uriOf(path);
  }

  private pathOf(uri: string): string {
    return this.pathsByUri.get(uri) ?? pathOf(uri);
  }

  private update(buffer: TextDocument): void {
    const path = this.pathOf(buffer.uri);
    const isDialect = isDialectPath(path) || buffer.languageId === 'vtcs';
    if (!isDialect && !/\.cs$/i.test(path) && !LANGUAGES.test(buffer.languageId)) return;
    const known = this.at(path);
    const document = known?.buffer === buffer ? known : { path, buffer, isDialect };
    this.pathsByUri.set(buffer.uri, path);
    this.byPath.delete(path);
    this.byPath.set(path, document);
    this.changes.fire({ kind: known === document ? 'edited' : 'opened', document });
  }

  private close(buffer: TextDocument): void {
    const document = this.find(buffer.uri);
    this.pathsByUri.delete(buffer.uri);
    if (document?.buffer !== buffer) return;
    this.byPath.delete(document.path);
    this.changes.fire({ kind: 'closed', document });
  }
}
