import { commands, QuickPickItemKind, StatusBarAlignment, Uri, window, workspace, type QuickPickItem } from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node';
import { STATUS, type Status, type StatusProblem, type Unknown } from '../shared/messages';
import { withQuotes } from '../shared/plain-text';
import { withoutLinks } from '../shared/pop-up';
import { describeUnknown } from '../shared/unknown-text';
import { describeStatus, withoutIcons } from './status-text';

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
      ...(this.status?.unknown ? [this.choiceForUnknown(this.status.unknown)] : []),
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
    const file = uri ? Uri.parse(uri) : undefined;
    const run = (): Promise<void> => this.showInFull(message, file);
    if (!file) return { label: `$(warning) ${withoutIcons(message)}`, run };
    return { label: `$(warning) ${withoutIcons(workspace.asRelativePath(file))}`, detail: withoutIcons(message), run };
  }

  private choiceForUnknown(unknown: Unknown): Choice {
    const lines = describeUnknown(unknown).map(withQuotes);
    const [label, detail] = lines.map(withoutIcons);
    return { label: `$(info) ${label}`, detail, run: () => this.showInFull(lines.join(' '), undefined) };
  }

  /** The list cuts a long message short, and so does a pop-up that has no button. */
  private async showInFull(message: string, file: Uri | undefined): Promise<void> {
    if (!(await window.showWarningMessage(withoutLinks(message), file ? 'Open the File' : 'Show the Log'))) return;
    if (file) await commands.executeCommand('vscode.open', file);
    else this.client.outputChannel.show();
  }

  private show(status: Status | undefined): void {
    const { label, tooltip } = describeStatus((this.status = status));
    this.item.text = label;
    this.item.tooltip = tooltip;
    this.item.show();
  }
}
