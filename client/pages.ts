import { commands, Disposable, EventEmitter, Uri, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { LAYOUT, RULE_TEXT, type LayoutParams, type Page, type RuleTextParams } from '../shared/messages';

const SCHEME = 'structlens';

/** Shows the server's Markdown pages beside the code. */
export class Pages {
  private readonly texts = new Map<string, string>();
  private readonly changes = new EventEmitter<Uri>();
  private readonly provider: Disposable = workspace.registerTextDocumentContentProvider(SCHEME, {
    onDidChange: this.changes.event,
    provideTextDocumentContent: (uri) => this.texts.get(uri.path) ?? 'Run the command again to see this page.',
  });

  constructor(private readonly client: LanguageClient) {}

  async showRule(given: string | undefined): Promise<void> {
    const id = given ?? (await window.showInputBox({ prompt: 'The id of a rule', placeHolder: 'SL1001' }));
    if (!id) return;
    const params: RuleTextParams = { id };
    await this.show(await this.client.sendRequest(RULE_TEXT, params), 'No rule has that id.');
  }

  async showLayout(): Promise<void> {
    const editor = window.activeTextEditor;
    if (!editor) return;
    const converter = this.client.code2ProtocolConverter;
    const params: LayoutParams = converter.asTextDocumentPositionParams(editor.document, editor.selection.active);
    await this.show(await this.client.sendRequest(LAYOUT, params), "Put the cursor on a struct's name first.");
  }

  dispose(): void {
    Disposable.from(this.provider, this.changes).dispose();
  }

  private async show(page: Page | null, ifAbsent: string): Promise<void> {
    if (!page) return void window.showInformationMessage(ifAbsent);
    const uri = Uri.from({ scheme: SCHEME, path: `/${page.title}.md` });
    this.texts.set(uri.path, page.markdown);
    this.changes.fire(uri);
    await commands.executeCommand('markdown.showPreviewToSide', uri);
  }
}
