import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { parseSettings, toWorkspaceSettings } from '../../../server/lsp/settings';
import { FILES, GAME, useServers } from './setup';

describe('reading settings', () => {
  it('takes nested and dotted keys, with or without the section', () => {
    const forms = [{ hints: { box: false } }, { 'hints.box': false }, { 'structlens.hints.box': false }];
    for (const form of [...forms, { structlens: forms[0], other: 1 }]) {
      const { settings, problems } = parseSettings(form);
      assert.deepEqual([settings['hints.box'], settings['hints.copy'], problems], [false, true, []]);
    }
  });

  it('lets a later source win, and takes null and empty tables as unset', () => {
    const { settings, problems } = parseSettings({ pointerBytes: 4, largeStructBytes: 1 }, null, {
      largeStructBytes: 2,
      defines: {},
      severities: [],
      hints: null,
    });
    assert.deepEqual([settings.pointerBytes, settings.largeStructBytes, settings.defines, problems], [4, 2, [], []]);
  });

  it('names each bad value and keeps its default', () => {
    const bad = { pointerBytes: 6, largeStructBytes: -1, defines: 'A', severities: { SL1001: 'loud' }, hint: 1 };
    const { settings, problems } = parseSettings({ ...bad, trace: { server: 'off' } });
    assert.deepEqual(settings, parseSettings().settings);
    assert.equal(problems.length, 5);
    assert.equal(problems[0], '`structlens.pointerBytes` must be one of 4, 8, not 6, so it is ignored.');
    assert.equal(problems[4], '`structlens.hint` is not a known setting, so it is ignored.');
  });

  it('finds relative references from the first root', () => {
    const { settings } = parseSettings({ references: ['lib/A.dll'] });
    assert.deepEqual(toWorkspaceSettings(settings, resolve('/game')).references, [resolve('/game/lib/A.dll')]);
  });
});

describe('settings over LSP', () => {
  const start = useServers();

  it('applies severities live', async () => {
    const { client, open } = await start();
    const game = open('Game.cs');
    const expected = { error: '1', suggestion: '3', silent: '', warning: '2', none: '' };
    for (const [severity, marks] of Object.entries(expected)) {
      client.configure({ severities: { SL1001: severity } });
      await client.until(
        () =>
          client
            .published(game)
            ?.map((each) => each.severity)
            .join() === marks,
      );
    }
  });

  it('takes settings from initialize, and as a client sends them', async () => {
    const files = { ...FILES, 'Game.cs': `#if ON\n${GAME}#endif\n` };
    const { client, open } = await start(files, { capabilities: {}, initializationOptions: { defines: ['ON'] } });
    const game = open('Game.cs');
    await client.expect(game, 'SL1001');
    client.notify('workspace/didChangeConfiguration', {
      settings: { structlens: { defines: ['OFF'], checkInactiveCode: false } },
    });
    await client.expect(game);
  });

  it("passes over other servers' settings", async () => {
    const { client, open } = await start(FILES, { capabilities: {} });
    client.notify('workspace/didChangeConfiguration', { settings: { csharp: { solution: 'A.sln' } } });
    await client.expect(open('Game.cs'), 'SL1001');
    assert.deepEqual(client.all('window/showMessage'), []);
  });

  it('leaves out excluded files', async () => {
    const { client, open } = await start();
    const game = open('Game.cs');
    await client.expect(game, 'SL1001');
    client.configure({ exclude: ['**/Game.cs'] });
    await client.expect(game);
  });

  it('changes the size of pointers, and turns hover off', async () => {
    const { client, open } = await start({ 'A.cs': 'struct Names { string a, b, c; }' });
    const uri = open('A.cs');
    const size = async () => /\d+ B/.exec(JSON.stringify(await client.hover(uri, 'Names')))?.[0];
    assert.equal(await size(), '24 B');
    client.configure({ pointerBytes: 4 });
    await client.until(async () => (await size()) === '12 B');
    client.configure({ hover: { enabled: false } });
    await client.until(async () => (await client.hover(uri, 'Names')) === null);
  });

  it('tells of a bad setting once, and goes on', async () => {
    const { client, open } = await start();
    client.configure({ pointerBytes: 3 });
    client.configure({ pointerBytes: 3, severities: { SL1001: 'error' } });
    const game = open('Game.cs');
    await client.until(() => client.published(game)?.[0].severity === 1);
    assert.equal(client.all('window/showMessage').length, 1);
    assert.match(client.all('structlens/status').at(-1).problems[0].message, /pointerBytes/);
  });
});
