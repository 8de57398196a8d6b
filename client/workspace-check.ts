import { commands, Disposable, languages, ProgressLocation, Uri, window, workspace } from 'vscode';
import type { CancellationToken, Progress } from 'vscode';
import { WorkDoneProgress, type LanguageClient } from 'vscode-languageclient/node';
import { CHECK_WORKSPACE, type WorkspaceReport } from '../shared/messages';
import { count } from './status-text';

/** Lists the findings of files that are not open. A file's entry goes once live findings take over, or it changes. */
export class WorkspaceCheck {
  private readonly found = languages.createDiagnosticCollection('structlens workspace');
  private readonly subscriptions: Disposable;
  private runs = 0;

  constructor(private readonly client: LanguageClient) {
    const watcher = workspace.createFileSystemWatcher('**/*', true);
    const forget = (uri: Uri): void => this.found.delete(uri);
    this.subscriptions = Disposable.from(
      this.found,
      watcher,
      watcher.onDidChange(forget),
      watcher.onDidDelete(forget),
      window.onDidChangeVisibleTextEditors((editors) =>
        editors.filter(({ document }) => isSource(document.uri)).forEach(({ document }) => forget(document.uri)),
      ),
    );
  }

  async run(): Promise<void> {
    const options = { location: ProgressLocation.Notification, title: 'Checking structs', cancellable: true };
    const report = await window.withProgress(options, (progress, token) => this.request(progress, token));
    if (!report) return;
    await this.list(report);
    const findings = report.items.reduce((sum, item) => sum + item.diagnostics.length, 0);
    void window.showInformationMessage(`structlens: ${count(findings, 'finding')} in ${count(report.files, 'file')}.`);
    if (findings > 0) await commands.executeCommand('workbench.panel.markers.view.focus');
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async request(
    progress: Progress<{ message?: string }>,
    token: CancellationToken,
  ): Promise<WorkspaceReport | undefined> {
    const workDoneToken = `check-${++this.runs}`;
    const listener = this.client.onProgress(WorkDoneProgress.type, workDoneToken, (value) => progress.report(value));
    try {
      return await this.client.sendRequest<WorkspaceReport>(CHECK_WORKSPACE, { workDoneToken }, token);
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  }

  private async list({ items }: WorkspaceReport): Promise<void> {
    this.found.clear();
    for (const item of items) {
      const uri = Uri.parse(item.uri);
      const isLive = languages.getDiagnostics(uri).some((diagnostic) => diagnostic.source === 'structlens');
      if (!isLive) this.found.set(uri, await this.client.protocol2CodeConverter.asDiagnostics(item.diagnostics));
    }
  }
}

function isSource(uri: Uri): boolean {
  return /\.(cs|vtcs)$/i.test(uri.path);
}
