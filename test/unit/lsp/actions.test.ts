import assert from 'node:assert/strict';
import type { TextDocumentEdit } from 'vscode-languageserver-protocol';
import { COUNTER, FILES, useServers } from './setup';

const FIX_ALL = 'source.fixAll.structlens';

/** Two safe fixes, and a lost write, whose repair is not safe. */
const MIXED = `public struct Width { readonly int value; public Width(int v) { value = v; } public int Get() => value; }
public struct Depth { readonly int value; public Depth(int v) { value = v; } public int Get() => value; }
${FILES['Game.cs']}`;

const SIGNATURE = {
  'Counter.cs': COUNTER,
  'Tools.cs': 'public static class Tools { public static void Poke(in Counter c) { c.Bump(); } }',
  'User.cs': '// 😀\r\nclass User { Counter own; /* é😀 */ void Run() { Tools.Poke(in own); } }',
};

describe('code actions over LSP', () => {
  const start = useServers();

  it('offers a preferred fix with a versioned edit, which ends the finding', async () => {
    const { client, open } = await start();
    const game = open('Game.cs');
    client.replace(game, 'Play', 'Run');
    const warnings = await client.expect(game, 'SL1001');
    const preferred = (await client.actions(game, 'Bump')).filter((action) => action.isPreferred);
    assert.deepEqual(
      preferred.map(({ kind, diagnostics }) => ({ kind, diagnostics })),
      [{ kind: 'quickfix', diagnostics: warnings }],
    );
    const [{ textDocument }] = preferred[0].edit!.documentChanges as TextDocumentEdit[];
    assert.deepEqual(textDocument, { uri: game, version: 2 });
    client.apply(preferred[0].edit!);
    assert.match(client.text(game), /private Counter score/);
    await client.expect(game);
  });

  it('gives a bare client plain changes, with nothing to resolve', async () => {
    const { client, open, capabilities } = await start(FILES, { capabilities: {} });
    const game = open('Game.cs');
    assert.equal((capabilities.codeActionProvider as { resolveProvider }).resolveProvider, undefined);
    const actions = await client.actions(game, 'Bump');
    assert.ok(actions.length > 1);
    for (const { edit } of actions)
      assert.deepEqual([Object.keys(edit!.changes!), edit!.documentChanges], [[game], undefined]);
  });

  it('edits callers in files that are not open', async () => {
    const { client, open, folder } = await start(SIGNATURE);
    const tools = open('Tools.cs');
    const { edit } = (await client.actions(tools, 'Bump')).find((action) => action.isPreferred)!;
    const versions = (edit!.documentChanges as TextDocumentEdit[]).map(({ textDocument: it }) => [it.uri, it.version]);
    assert.deepEqual(Object.fromEntries(versions), { [tools]: 1, [folder.uri('User.cs')]: null });
    const user = open('User.cs');
    client.apply(edit!);
    assert.equal(client.text(user), SIGNATURE['User.cs'].replace('in own', 'ref own'));
    await client.expect(tools);
  });

  it('offers the fix of a silent finding, which has no mark', async () => {
    const { client, open } = await start(FILES, { initializationOptions: { severities: { SL1001: 'silent' } } });
    const game = open('Game.cs');
    await client.expect(game);
    const [first] = await client.actions(game, 'Bump', { only: ['quickfix'] });
    assert.deepEqual([first.isPreferred, first.diagnostics], [true, undefined]);
  });

  it('keeps to the kinds that are asked for', async () => {
    const { client, open } = await start({ ...FILES, 'Game.cs': MIXED });
    const game = open('Game.cs');
    const kinds = async (...only: string[]) => [
      ...new Set((await client.actions(game, 'Bump', { only })).map(({ kind }) => kind)),
    ];
    assert.deepEqual(await kinds('quickfix'), ['quickfix']);
    for (const only of ['source', 'source.fixAll', FIX_ALL]) assert.deepEqual(await kinds(only), [FIX_ALL]);
    assert.deepEqual(await kinds('source.fixAll.other', 'source.organizeImports', 'quick'), []);
  });

  it('applies all safe fixes as one versioned edit, and no unsafe one', async () => {
    const { client, open } = await start({ ...FILES, 'Game.cs': MIXED });
    const game = open('Game.cs');
    const [{ edit }, ...others] = await client.actions(game, 'public', { only: [FIX_ALL] });
    const documents = (edit!.documentChanges as TextDocumentEdit[]).map(({ textDocument }) => textDocument);
    assert.deepEqual([documents, others], [[{ uri: game, version: 1 }], []]);
    client.apply(edit!);
    assert.equal(client.text(game), MIXED.replaceAll('public struct', 'public readonly struct'));
    assert.deepEqual(await client.actions(game, 'public', { only: [FIX_ALL] }), []);
  });

  it("fixes all of one rule in the file, also where the fixes want one name, and keeps the editor's text", async () => {
    const source = (body: string, field: string) => `using System.Collections.Generic;
class Game { ${field}Counter own; void Run(List<Counter> all) { ${body} own.Bump(); } }`;
    const before = source('all[0].Bump(); all[1].Bump();', 'readonly ');
    const { client, open } = await start({ 'Counter.cs': COUNTER, 'Game.cs': before });
    const game = open('Game.cs');
    const fixAllAt = async (needle: string) =>
      (await client.actions(game, needle)).filter(({ title }) => title.startsWith('Fix all'));
    assert.deepEqual(await fixAllAt('own.Bump'), []);
    const [first] = await fixAllAt('all[0]');
    assert.deepEqual([first.title, first.kind], ['Fix all SL1002 in this file', 'quickfix']);
    assert.deepEqual(await fixAllAt('all[1]'), [first]);
    client.apply(first.edit!);
    const change = (name: string, i: number) => `var ${name} = all[${i}]; ${name}.Bump(); all[${i}] = ${name};`;
    assert.equal(client.text(game), source(`${change('counter', 0)} ${change('counterCopy', 1)}`, 'readonly '));
    await client.expect(game, 'SL1001');
  });

  it('lists fix-all beside a safe fix when the user asks, for editors with no menu of source actions', async () => {
    const { client, open } = await start({ ...FILES, 'Game.cs': MIXED });
    const game = open('Game.cs');
    const isListed = async (needle: string, triggerKind: 1 | 2) =>
      (await client.actions(game, needle, { triggerKind })).some(({ kind }) => kind === FIX_ALL);
    assert.deepEqual(
      [await isListed('Width', 1), await isListed('Width', 2), await isListed('Bump', 1)],
      [true, false, false],
    );
  });
});
