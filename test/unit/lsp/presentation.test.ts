import assert from 'node:assert/strict';
import picomatch from 'picomatch';
import type { MarkupContent } from 'vscode-languageserver-protocol';
import { FULL, type LspClient } from '../../support/lsp-client';
import { structlens } from '../cli/support';
import { COUNTER, FILES, GAME, useServers } from './setup';

/** Whether a watcher for changes, and not only for new and deleted files, covers the path. */
const watches = (client: LspClient, path: string) =>
  client
    .all('client/registerCapability')
    .flatMap(({ registrations }) => registrations.flatMap(({ registerOptions }) => registerOptions?.watchers ?? []))
    .some(({ globPattern, kind }) => kind === undefined && picomatch.isMatch(path, globPattern, { dot: true }));

describe('what an editor shows', () => {
  const start = useServers();

  it('has the reason once in a hover that holds the finding, and no backtick in plain text', async () => {
    const capabilities = { ...FULL, experimental: { structlens: { hoverShowsFindings: true } } };
    const { client, open } = await start(FILES, { capabilities });
    const uri = open('Game.cs');
    const [{ message, relatedInformation }] = await client.expect(uri, 'SL1001');
    const plain = [message, ...relatedInformation!.map((each) => each.message)].join('\n');
    const hover = async (needle: string) => ((await client.hover(uri, needle))!.contents as MarkupContent).value;
    for (const needle of ['Bump', 'score.Bump']) {
      assert.equal((plain + (await hover(needle))).match(/is a readonly field/g)!.length, 1, needle);
    }
    assert.match(await hover('score.Value'), /is a readonly field/);
    assert.match(plain, /^'Bump' changes 'Value'/);
    assert.doesNotMatch(plain + (await client.actions(uri, 'Bump')).map(({ title }) => title).join(), /`/);
  });

  it('leaves SL1003 to the C# server when asked, except in the dialect, and keeps its fixes', async () => {
    const text = 'class Game { Counter Score { get; set; } void Play() { Score.Value = 1; } }';
    const { client, open } = await start({
      'Counter.cs': COUNTER,
      'Game.cs': text,
      'Other.vtcs': text.replace('Game', 'Other'),
    });
    const [plain, dialect] = [open('Game.cs'), open('Other.vtcs')];
    await client.expect(plain, 'SL1003');
    const fixes = async () => (await client.actions(plain, 'Score.Value')).filter(({ kind }) => kind === 'quickfix');
    const titles = (await fixes()).map(({ title }) => title);
    client.configure({ hideCompilerErrors: true });
    await client.expect(plain);
    assert.deepEqual(
      (await fixes()).map(({ title, diagnostics }) => [title, diagnostics]),
      titles.map((title) => [title, undefined]),
    );
    await client.expect(dialect, 'SL1003');
  });

  it('follows the baseline that .editorconfig names, and still offers the fixes of old findings', async () => {
    const { client, folder, open } = await start({ ...FILES, '.editorconfig': '[*]\nstructlens_baseline = old.txt' });
    const uri = open('Game.cs');
    await client.expect(uri, 'SL1001');
    await client.until(() => client.all('structlens/status').at(-1)?.problems[0]?.message.includes('baseline'));
    await client.until(() => watches(client, 'old.txt'));
    await structlens(folder.root, 'check --write-baseline old.txt');
    client.diskChanged(folder.uri('old.txt'));
    await client.expect(uri);
    assert.ok((await client.actions(uri, 'Bump')).some(({ isPreferred }) => isPreferred));
    client.replace(uri, 'return', 'score.Bump(); return');
    await client.expect(uri, 'SL1001');
  });

  it("follows Unity's settings and manifest", async () => {
    const settings = 'ProjectSettings/ProjectSettings.asset';
    const { client, folder, open } = await start({
      'Assets/Counter.cs': COUNTER,
      'Assets/Game.cs': GAME.replace('private readonly', '\n#if STRICT\nreadonly\n#endif\n'),
      [settings]: '',
    });
    const uri = open('Assets/Game.cs');
    const isPlain = () =>
      client.published(uri)?.some(({ code, message }) => code === 'SL1001' && !`${message}`.includes('STRICT'));
    await client.until(() => isPlain() === false);
    for (const path of [
      settings,
      'ProjectSettings/ProjectVersion.txt',
      'Packages/manifest.json',
      'Packages/packages-lock.json',
    ]) {
      assert.ok(watches(client, path), path);
    }
    folder.write(settings, '  scriptingDefineSymbols:\n    Standalone: STRICT\n');
    client.diskChanged(folder.uri(settings));
    await client.until(isPlain);
  });
});
