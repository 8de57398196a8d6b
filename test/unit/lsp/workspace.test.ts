import assert from 'node:assert/strict';
import { renameSync, symlinkSync } from 'node:fs';
import picomatch from 'picomatch';
import { pathOf, uriOf } from '../../../server/lsp/uris';
import { COUNTER, FILES, GAME, HARMLESS_COUNTER, useServers } from './setup';

const PROJECT =
  '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>';

describe('the workspace over LSP', () => {
  const start = useServers();

  it('reports indexing as progress and status', async () => {
    const { client } = await start();
    const ready = await client.until(() => client.all('structlens/status').find(({ state }) => state === 'ready'));
    assert.deepEqual(ready, { state: 'ready', files: 2, problems: [] });
    assert.equal(client.all('structlens/status')[0].state, 'indexing');
    const kinds = () => client.all('$/progress').map(({ value }) => value.kind);
    await client.until(() => kinds().at(-1) === 'end');
    assert.equal(kinds()[0], 'begin');
  });

  it('sends a bare client nothing that it did not ask for', async () => {
    const { client, open } = await start(FILES, { capabilities: {} });
    await client.expect(open('Game.cs'), 'SL1001');
    assert.deepEqual([...new Set(client.received.map(({ method }) => method))], ['textDocument/publishDiagnostics']);
  });

  it('names a project that cannot be loaded, until it is mended', async () => {
    const { client, open, folder } = await start({ ...FILES, 'App.csproj': '<Project' });
    await client.expect(open('Game.cs'), 'SL1001');
    const problems = () => client.all('structlens/status').at(-1).problems;
    await client.until(() => problems()[0]?.uri === folder.uri('App.csproj'));
    assert.equal(client.all('window/logMessage').filter(({ message }) => message.includes('App.csproj')).length, 1);
    folder.write('App.csproj', PROJECT);
    client.diskChanged(folder.uri('App.csproj'));
    await client.until(() => problems().length === 0);
  });

  it('follows files and folders that are changed, moved, deleted and created', async () => {
    const { client, open, folder } = await start({ 'Game.cs': GAME, 'a/Counter.cs': COUNTER });
    const game = open('Game.cs');
    await client.expect(game, 'SL1001');
    renameSync(folder.path('a'), folder.path('b'));
    client.diskChanged(folder.uri('a'), folder.uri('b'));
    await client.until(() => JSON.stringify(client.published(game)).includes('/b/Counter.cs'));
    folder.write('b/Counter.cs', HARMLESS_COUNTER);
    client.diskChanged(folder.uri('b/Counter.cs'));
    await client.expect(game);
    folder.remove('b');
    folder.write('New.cs', COUNTER);
    client.diskChanged(folder.uri('b'), folder.uri('New.cs'));
    await client.expect(game, 'SL1001');
    folder.write('.editorconfig', '[*.cs]\ndotnet_diagnostic.SL1001.severity = none\n');
    client.diskChanged(folder.uri('.editorconfig'));
    await client.expect(game);
  });

  it('asks to be told of changes to sources, projects and configuration', async () => {
    const { client } = await start();
    const [{ registrations }] = await client.until(
      () => client.all('client/registerCapability').length && client.all('client/registerCapability'),
    );
    const globs = registrations[0].registerOptions.watchers.filter(({ kind }) => !kind).map((each) => each.globPattern);
    for (const path of ['a/B.cs', 'B.vtcs', 'a/A.csproj', '.editorconfig', 'a/obj/project.assets.json']) {
      assert.ok(picomatch(globs, { dot: true })(path), path);
    }
  });

  it('reads the disk again on save and open when the client does not watch it', async () => {
    const { client, open, folder } = await start({ ...FILES, 'Empty.cs': '' }, { capabilities: {} });
    const game = open('Game.cs');
    await client.expect(game, 'SL1001');
    folder.write('Counter.cs', HARMLESS_COUNTER);
    client.notify('textDocument/didSave', { textDocument: { uri: game } });
    await client.expect(game);
    folder.remove('Counter.cs');
    folder.write('Moved.cs', COUNTER);
    open('Empty.cs');
    await client.expect(game, 'SL1001');
  });

  it('serves several roots, as they come and go', async () => {
    const files = {
      'a/Game.cs': GAME,
      'a/Counter.cs': COUNTER,
      'b/Only.cs': (COUNTER + GAME).replace(/Game|Counter/g, '$&2'),
      'c/C.cs': '',
    };
    const root = (uri: string) => ({ uri, name: uri });
    const { client, open, folder } = await start(files, (at) => ({
      workspaceFolders: [root(at.uri('a')), root(at.uri('b'))],
    }));
    await client.expect(open('a/Game.cs'), 'SL1001');
    await client.expect(open('b/Only.cs'), 'SL1001');
    const indexed = (count: number) => client.until(() => client.all('structlens/status').at(-1).files === count);
    await indexed(3);
    const event = { added: [root(folder.uri('c'))], removed: [root(folder.uri('a'))] };
    client.notify('workspace/didChangeWorkspaceFolders', { event });
    await indexed(2);
  });

  it('checks a file with its project when there is no root', async () => {
    const { client, open } = await start({ ...FILES, 'App.csproj': PROJECT }, { rootUri: null });
    await client.expect(open('Game.cs'), 'SL1001');
  });

  it('goes on when a root does not exist', async () => {
    const { client, open } = await start({ 'A.cs': COUNTER + GAME }, (folder) => ({ rootUri: folder.uri('gone') }));
    await client.expect(open('A.cs'), 'SL1001');
  });

  it('serves a root that is reached through a link', async () => {
    const { client, folder } = await start({ 'real/Game.cs': GAME, 'real/Counter.cs': COUNTER }, (at) => {
      symlinkSync(at.path('real'), at.path('link'), 'junction');
      return { rootUri: at.uri('link') };
    });
    const [game, counter] = [folder.uri('link/Game.cs'), folder.uri('link/Counter.cs')];
    client.open(game, GAME);
    await client.expect(game, 'SL1001');
    client.open(counter, HARMLESS_COUNTER);
    await client.expect(game);
  });

  for (const uri of [
    'untitled:Untitled-1',
    'file:///c%3A/My%20Game/A.cs',
    'file:///C:/Game/A.cs',
    'file://server/share/A.cs',
  ]) {
    it(`answers about ${uri} in the client's spelling`, async () => {
      const { client } = await start({}, { rootUri: null });
      client.open(uri, COUNTER + GAME);
      const [{ relatedInformation }] = await client.expect(uri, 'SL1001');
      assert.deepEqual([...new Set(relatedInformation!.map(({ location }) => location.uri))], [uri]);
    });
  }
});

describe('URIs', () => {
  it('gives one path for each spelling of a drive', () => {
    assert.equal(new Set(['c%3A', 'C%3a', 'c:', 'C:'].map((drive) => pathOf(`file:///${drive}/a/B.cs`))).size, 1);
    assert.equal(uriOf(pathOf('file:///C:/a/B.cs')), 'file:///c%3A/a/B.cs');
  });

  it('keeps special characters, escaped or not', () => {
    assert.equal(pathOf('file:///a/C#/é ?.cs'), pathOf('file:///a/C%23/%C3%A9%20%3F.cs'));
    assert.equal(uriOf(pathOf('file:///a/C#/100%25.cs')), 'file:///a/C%23/100%25.cs');
    assert.equal(uriOf(pathOf('untitled:Untitled-1')), 'untitled:Untitled-1');
  });
});
