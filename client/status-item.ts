import { commands, QuickPickItemKind, StatusBarAlignment, Uri, window, workspace, type QuickPickItem } from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node';
import { STATUS, type Status, type StatusProblem } from '../shared/messages';
import { describeStatus } from './status-text';

interface Choice extends QuickPickItem {
  run?(): unknown;
}

const STARTING: Status = { state: 'indexing', files: 0, problems: [] };

/** The status bar's item: indexing, and what could not be loaded. */
export class StatusItem {
  private readonly item = window.createStatusBarItem('status', StatusBarAlignment.Right);
  private status: Status | undefined;

  constructor(private readonly client: LanguageClient) {
    this.item.name = 'structlens';
    this.item.command = 'structlens.showStatus';
    client.onNotification(STATUS, (status: Status) => this.show(status));
    client.onDidChangeState(({ newState }) => {
      if (newState !== State.Running) this.show(newState === State.Starting ? STARTING : undefined);
    });
  }

  async showDetails(): Promise<void> {
    const problems = (this.status?.problems ?? []).map((problem) => this.choiceFor(problem));
    const choices: Choice[] = [
      ...problems,
      { label: '', kind: QuickPickItemKind.Separator },
      { label: 'Check the whole workspace', run: () => commands.executeCommand('structlens.checkWorkspace') },
      { label: 'Toggle copy hints', run: () => commands.executeCommand('structlens.toggleHints') },
      { label: 'Show the log', run: () => this.client.outputChannel.show() },
      { label: 'Restart the server', run: () => commands.executeCommand('structlens.restart') },
    ];
    await (await window.showQuickPick(choices, { title: 'structlens' }))?.run?.();
  }

  dispose(): void {
    this.item.dispose();
  }

  private choiceFor({ message, uri }: StatusProblem): Choice {
    // The message may quote the user's text, where `$(Name)` must not become an icon.
    const label = `$(warning) ${message.replaceAll('$(', '\\$(')}`;
    if (!uri) return { label, run: () => this.client.outputChannel.show() };
    const file = Uri.parse(uri);
    return { label, detail: workspace.asRelativePath(file), run: () => commands.executeCommand('vscode.open', file) };
  }

  private show(status: Status | undefined): void {
    const { label, tooltip } = describeStatus((this.status = status));
    this.item.text = label;
    this.item.tooltip = tooltip;
    this.item.show();
  }
}
