import assert from 'node:assert/strict';
import {
  CompletionItemKind,
  SymbolKind,
  type CompletionItem,
  type DocumentSymbol,
  type Location,
  type SymbolInformation,
} from 'vscode-languageserver-protocol';
import { FULL } from '../../support/lsp-client';
import { COUNTER, useServers } from '../lsp/setup';

const CODE = `class Game
{
    int Play()
    {
        let score = new Counter();
        return score.Value;
    }
}
`;
const FILES = {
  'Counter.cs': COUNTER,
  'Game.vtcs': CODE,
  'Plain.cs': CODE.replace('Game', 'Plain').replace('let', 'var'),
};

describe('the dialect, through the protocol', () => {
  const start = useServers();

  async function session(name: string, textDocument = {}) {
    const capabilities = { ...FULL, textDocument: { ...FULL.textDocument, ...textDocument } };
    const started = await start(FILES, { capabilities });
    const { client } = started;
    const uri = started.open(name);
    const ask = <T>(method: string) =>
      client.request<T>(`textDocument/${method}`, { textDocument: { uri }, position: client.position(uri, 'Value') });
    return { ...started, uri, ask };
  }

  it('shows a broken promise and a syntax error as they are typed, and takes the fix', async () => {
    const { client, uri } = await session('Game.vtcs');
    client.replace(uri, 'return', 'score.Bump(); return');
    await client.expect(uri, 'SL4001');
    const [fix] = await client.actions(uri, 'Bump');
    assert.equal(fix.title, "Declare 'score' with 'var'");
    client.apply(fix.edit!);
    await client.expect(uri);
    client.replace(uri, 'Value;', 'Value');
    await client.expect(uri, 'SL0001');
  });

  it('gives definition, hover, completion and a flat outline', async () => {
    const { client, folder, uri, ask, capabilities } = await session('Game.vtcs');
    assert.deepEqual(capabilities.completionProvider, { triggerCharacters: ['.'] });
    const range = { start: { line: 2, character: 15 }, end: { line: 2, character: 20 } };
    assert.deepEqual(await ask<Location[]>('definition'), [{ uri: folder.uri('Counter.cs'), range }]);
    assert.match(JSON.stringify(await client.hover(uri, 'score')), /```vtcs\\nreadonly Counter score\\n```/);
    const [first, second] = (await ask<CompletionItem[]>('completion')).sort((a, b) =>
      a.sortText! < b.sortText! ? -1 : 1,
    );
    assert.deepEqual([first.label, first.kind, second.label], ['Bump', CompletionItemKind.Method, 'Value']);
    const symbols = await ask<SymbolInformation[]>('documentSymbol');
    assert.deepEqual(
      symbols.map(({ name, containerName }) => [name, containerName]),
      [
        ['Game', undefined],
        ['Play()', 'Game'],
      ],
    );
  });

  it('finds references, renames across files, and says why it will not', async () => {
    const { client, folder, uri, ask } = await session('Game.vtcs');
    const place = { textDocument: { uri }, position: client.position(uri, 'Value') };
    const files = async (includeDeclaration: boolean) =>
      (await client.request<Location[]>('textDocument/references', { ...place, context: { includeDeclaration } })).map(
        (each) => each.uri,
      );
    assert.ok((await files(true)).includes(folder.uri('Plain.cs')));
    assert.equal((await files(true)).length - (await files(false)).length, 1);
    assert.equal((await ask<unknown[]>('documentHighlight')).length, 1);
    const edit = JSON.stringify(await client.request('textDocument/rename', { ...place, newName: 'Total' }));
    for (const name of Object.keys(FILES)) assert.ok(edit.includes(folder.uri(name)), name);
    await assert.rejects(
      client.request('textDocument/rename', { ...place, newName: 'Bump' }),
      /'Bump' is taken, at Counter.cs/,
    );
  });

  it('gives signatures, symbols, folds and colours', async () => {
    const { client, uri, ask } = await session('Game.vtcs');
    const symbols = await client.request<SymbolInformation[]>('workspace/symbol', { query: 'ply' });
    assert.deepEqual(
      symbols.map(({ name, location }) => [name, location.uri]),
      [['Play()', uri]],
    );
    assert.deepEqual(await ask('foldingRange'), [
      { startLine: 0, endLine: 6 },
      { startLine: 2, endLine: 5 },
    ]);
    const { data } = await ask<{ data: number[] }>('semanticTokens/full');
    assert.deepEqual([data.length / 5, data.slice(0, 3)], [6, [0, 6, 4]]);
    client.replace(uri, 'score.Value', 'System.Math.Clamp(1, Value');
    assert.match(
      JSON.stringify(await ask('signatureHelp')),
      /"activeParameter":1,"parameters":\[\{"label":"\w+ value"/,
    );
  });

  it('registers for .vtcs alone, and nests the outline, where the client can', async () => {
    const dynamic = { dynamicRegistration: true };
    const documentSymbol = { ...dynamic, hierarchicalDocumentSymbolSupport: true };
    const { client, ask, capabilities } = await session('Game.vtcs', {
      documentSymbol,
      definition: dynamic,
      completion: dynamic,
    });
    const [game] = await ask<DocumentSymbol[]>('documentSymbol');
    assert.deepEqual([game.kind, game.children![0].name], [SymbolKind.Class, 'Play()']);
    assert.equal(capabilities.completionProvider, undefined);
    const registrations = client.all('client/registerCapability').flatMap((params) => params.registrations);
    const { registerOptions } = registrations.find(({ method }) => method === 'textDocument/completion');
    assert.deepEqual(registerOptions.documentSelector, [{ language: 'vtcs' }, { pattern: '**/*.vtcs' }]);
  });

  it('offers none of these for .cs', async () => {
    const { client, uri, ask } = await session('Plain.cs');
    const methods = [
      'definition',
      'completion',
      'documentSymbol',
      'references',
      'prepareRename',
      'foldingRange',
      'semanticTokens/full',
    ];
    for (const method of methods) assert.equal(await ask(method), null, method);
    assert.doesNotMatch(JSON.stringify(await client.hover(uri, 'Play')), /Plain\.Play/);
  });
});
