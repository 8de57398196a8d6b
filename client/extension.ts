import { commands, type ExtensionContext } from 'vscode';
import { LanguageClient, type ClientCapabilities, type StaticFeature } from 'vscode-languageclient/node';
import type { ClientExtras } from '../shared/messages';
import { SECTION } from '../shared/settings';
import { Pages } from './pages';
import { StatusItem } from './status-item';
import { toggleHints } from './toggle-hints';
import { WorkspaceCheck } from './workspace-check';

const EXTRAS: ClientExtras = {
  pictures: true,
  status: true,
  hoverShowsFindings: true,
  ruleLink: 'command:structlens.explainRule?%22{id}%22',
};

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = (client = createClient(context));
  const status = new StatusItem(server);
  const pages = new Pages(server);
  const check = new WorkspaceCheck(server);
  context.subscriptions.push(
    status,
    pages,
    check,
    commands.registerCommand('structlens.restart', () => (server.isRunning() ? server.restart() : server.start())),
    commands.registerCommand('structlens.checkWorkspace', () => check.run()),
    commands.registerCommand('structlens.toggleHints', toggleHints),
    commands.registerCommand('structlens.showLayout', () => pages.showLayout()),
    commands.registerCommand('structlens.explainRule', (id?: string) => pages.showRule(id)),
    commands.registerCommand('structlens.showStatus', () => status.showDetails()),
  );
  await server.start();
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}

function createClient(context: ExtensionContext): LanguageClient {
  const documentSelector = ['csharp', 'vtcs'].flatMap((language) =>
    ['file', 'untitled'].map((scheme) => ({ language, scheme })),
  );
  // The server runs on the editor's own Node, over stdio.
  const server = { module: context.asAbsolutePath('dist/structlens.js'), args: ['lsp'] };
  const created = new LanguageClient(SECTION, 'structlens', server, { documentSelector });
  created.registerFeature(announceExtras());
  return created;
}

function announceExtras(): StaticFeature {
  return {
    fillClientCapabilities(capabilities: ClientCapabilities) {
      capabilities.experimental = { ...capabilities.experimental, structlens: EXTRAS };
    },
    initialize() {},
    getState: () => ({ kind: 'static' }),
    clear() {},
  };
}
