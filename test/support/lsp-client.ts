import { spawn, type SpawnOptionsWithoutStdio } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import {
  createMessageConnection,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionContext,
  type Diagnostic,
  type InitializeParams,
  type InitializeResult,
  type InlayHint,
  type Hover,
  type Position,
  type TextDocumentEdit,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

export const BUILT_ENTRY = join(__dirname, '../../dist/structlens.js');

/** A client that takes pushed findings and can do everything else. */
export const FULL: ClientCapabilities = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true },
    hover: { contentFormat: ['markdown', 'plaintext'] },
  },
  workspace: {
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    inlayHint: { refreshSupport: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
  window: { workDoneProgress: true },
  experimental: { structlens: { status: true } },
};

export const PULLING: ClientCapabilities = {
  ...FULL,
  textDocument: { ...FULL.textDocument, diagnostic: {} },
  workspace: { ...FULL.workspace, diagnostics: { refreshSupport: true } },
};

/** Resolves to the first truthy value of `probe`. */
export async function until<T>(probe: () => T | Promise<T>, what: () => string, timeoutMs = 60_000) {
  const end = Date.now() + timeoutMs;
  for (let pause = 1; ; pause = Math.min(pause * 2, 100)) {
    const value = await probe();
    if (value) return value;
    if (Date.now() > end) throw new Error(`Timed out waiting for ${what()}`);
    await delay(pause);
  }
}

/** Drives the built server over stdio, as an editor does. */
export class LspClient {
  readonly process;
  readonly connection;
  /** Every notification and request from the server, in order. */
  readonly received: { method: string; params }[] = [];
  readonly documents = new Map<string, TextDocument>();
  /** The answer to `workspace/configuration`. */
  settings: unknown = null;
  readonly stdout: Buffer[] = [];
  private stderr = '';

  constructor(
    args = [BUILT_ENTRY, 'lsp', '--stdio'],
    command = process.execPath,
    options: SpawnOptionsWithoutStdio = {},
  ) {
    this.process = spawn(command, args, options);
    this.process.stdout.on('data', (data) => this.stdout.push(data));
    this.process.stderr.on('data', (data) => (this.stderr += data));
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification((method, params) => void this.received.push({ method, params }));
    this.connection.onUnhandledProgress((params) => this.received.push({ method: '$/progress', params }));
    this.connection.onRequest((method, params) => {
      this.received.push({ method, params });
      return method === 'workspace/configuration' ? [this.settings] : null;
    });
    this.process.on('close', () => this.connection.dispose());
    this.connection.listen();
  }

  async initialize(params: Partial<InitializeParams>): Promise<InitializeResult> {
    const base = { processId: process.pid, rootUri: null, capabilities: FULL };
    const result = await this.request<InitializeResult>('initialize', { ...base, ...params });
    this.notify('initialized', {});
    return result;
  }

  /** Resolves to the exit code. */
  async stop(): Promise<number | null> {
    if (this.process.exitCode !== null) return this.process.exitCode;
    const exited = once(this.process, 'exit');
    await this.connection.sendRequest('shutdown');
    this.notify('exit', {});
    return (await exited)[0];
  }

  request<T>(method: string, params: object): Promise<T> {
    return this.connection.sendRequest<T>(method, params);
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  all(method: string) {
    return this.received.filter((message) => message.method === method).map((message) => message.params);
  }

  until<T>(probe: () => T | Promise<T>) {
    return until(probe, () => `${probe}\nLast received: ${JSON.stringify(this.received.slice(-4))}\n${this.stderr}`);
  }

  open(uri: string, text: string, languageId = 'csharp'): void {
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
  }

  close(uri: string): void {
    this.documents.delete(uri);
    this.notify('textDocument/didClose', { textDocument: { uri } });
  }

  text(uri: string): string {
    return this.documents.get(uri)!.getText();
  }

  /** Where `needle` first stands. */
  position(uri: string, needle: string): Position {
    return this.rangeOf(uri, needle).start;
  }

  /** One incremental change. */
  edit(uri: string, { range, newText }: TextEdit): void {
    const document = this.documents.get(uri)!;
    const contentChanges = [{ range, text: newText }];
    TextDocument.update(document, contentChanges, document.version + 1);
    this.notify('textDocument/didChange', { textDocument: { uri, version: document.version }, contentChanges });
  }

  replace(uri: string, needle: string, newText: string): void {
    this.edit(uri, { range: this.rangeOf(uri, needle), newText });
  }

  /** To open documents. */
  apply({ changes, documentChanges }: WorkspaceEdit): void {
    const versioned = (documentChanges as TextDocumentEdit[])?.map((each) => [each.textDocument.uri, each.edits]);
    for (const [uri, edits] of (versioned ?? Object.entries(changes!)) as [string, TextEdit[]][]) {
      this.replace(uri, this.text(uri), TextDocument.applyEdits(this.documents.get(uri)!, edits));
    }
  }

  configure(settings: unknown): void {
    this.settings = settings;
    this.notify('workspace/didChangeConfiguration', { settings: null });
  }

  diskChanged(...uris: string[]): void {
    this.notify('workspace/didChangeWatchedFiles', { changes: uris.map((uri) => ({ uri, type: 2 })) });
  }

  /** The findings last pushed, if they are for the current version. */
  published(uri: string): Diagnostic[] | undefined {
    const last = this.all('textDocument/publishDiagnostics').findLast((params) => params.uri === uri);
    return last?.version === this.documents.get(uri)?.version ? last?.diagnostics : undefined;
  }

  /** Waits until the pushed errors and warnings are of exactly these rules. */
  async expect(uri: string, ...rules: string[]): Promise<Diagnostic[]> {
    const current = () => this.published(uri)?.filter(({ severity }) => severity! <= 2);
    await this.until(
      () =>
        current()
          ?.map(({ code }) => code)
          .join() === rules.join(),
    );
    return current()!;
  }

  pull(uri: string, previousResultId?: string) {
    type Report = { kind: string; resultId: string; items: Diagnostic[] };
    return this.request<Report>('textDocument/diagnostic', { textDocument: { uri }, previousResultId });
  }

  hover(uri: string, needle: string): Promise<Hover | null> {
    return this.request('textDocument/hover', { textDocument: { uri }, position: this.position(uri, needle) });
  }

  hints(uri: string): Promise<InlayHint[]> {
    return this.request('textDocument/inlayHint', { textDocument: { uri }, range: this.rangeOf(uri, this.text(uri)) });
  }

  actions(uri: string, needle: string, context: Partial<CodeActionContext> = {}): Promise<CodeAction[]> {
    const params = {
      textDocument: { uri },
      range: this.rangeOf(uri, needle),
      context: { diagnostics: [], ...context },
    };
    return this.request('textDocument/codeAction', params);
  }

  private rangeOf(uri: string, needle: string) {
    const document = this.documents.get(uri)!;
    const start = document.getText().indexOf(needle);
    if (start < 0) throw new Error(`No "${needle}" in ${uri}`);
    return { start: document.positionAt(start), end: document.positionAt(start + needle.length) };
  }
}
