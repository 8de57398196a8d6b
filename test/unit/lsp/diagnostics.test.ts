import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { FULL, PULLING } from '../../support/lsp-client';
import { COUNTER, FILES, GAME, useServers } from './setup';

describe('findings over LSP', () => {
  const start = useServers();

  it('shows a warning that comes and goes with edits', async () => {
    const { client, open, capabilities } = await start();
    assert.equal((capabilities.textDocumentSync as { change: number }).change, 2);
    const game = open('Game.cs');
    const [warning] = await client.expect(game, 'SL1001');
    assert.deepEqual(warning.range.start, client.position(game, 'score.Bump'));
    assert.deepEqual([warning.severity, warning.source], [2, 'structlens']);
    client.replace(game, 'readonly ', '');
    await client.expect(game);
    client.replace(game, 'private ', 'private readonly ');
    await client.expect(game, 'SL1001');
    client.close(game);
    await client.expect(game);
  });

  it("leads to the write in another file, and to the rule's page", async () => {
    const { client, open, folder } = await start();
    const [{ relatedInformation, codeDescription }] = await client.expect(open('Game.cs'), 'SL1001');
    const { uri, range } = relatedInformation!.at(-1)!.location;
    assert.deepEqual([uri, range.start.line], [folder.uri('Counter.cs'), 3]);
    assert.match(readFileSync(new URL(codeDescription!.href), 'utf8'), /SL1001/);
  });

  it("updates other open files after an unsaved edit to a struct's method, and when it is discarded", async () => {
    const { client, open } = await start();
    const [game, counter] = [open('Game.cs'), open('Counter.cs')];
    await client.expect(game, 'SL1001');
    client.replace(counter, 'Value++;', '');
    await client.expect(game);
    const order = client.all('textDocument/publishDiagnostics').slice(-2);
    assert.deepEqual(
      order.map(({ uri }) => uri),
      [counter, game],
    );
    client.close(counter);
    await client.expect(game, 'SL1001');
  });

  it('completes the check of a long file when typing pauses', async () => {
    const { client, open } = await start({ 'Long.cs': `${GAME}${COUNTER}/*${' '.repeat(10_000)}*/` });
    const long = open('Long.cs');
    await client.expect(long, 'SL1001');
    client.replace(long, 'Value++;', '');
    await client.expect(long);
    client.replace(long, 'Bump() {', 'Bump() { Value++;');
    await client.expect(long, 'SL1001');
  });

  it('counts columns in UTF-16 units, with any line end', async () => {
    const text = GAME.replace('score.Bump', '/* 😀é */ score.Bump').replaceAll('\n', '\r\n');
    const { client, open } = await start({ ...FILES, 'Game.cs': text });
    const game = open('Game.cs');
    client.replace(game, 'é', '𝒳𝒴');
    const [{ range }] = await client.expect(game, 'SL1001');
    assert.deepEqual(range.start, client.position(game, 'score.Bump'));
  });

  it('shows syntax errors in the dialect only', async () => {
    const { client, open } = await start({ 'A.cs': 'class A { int x = ; }', 'B.vtcs': 'class B { int x = ; }' });
    const [plain, dialect] = [open('A.cs'), open('B.vtcs')];
    client.open('untitled:1', 'class C { int x = ; }', 'vtcs');
    assert.equal((await client.expect(dialect, 'SL0001'))[0].severity, 1);
    await client.expect('untitled:1', 'SL0001');
    await client.expect(plain);
  });

  it('leaves out related information for a client that refuses it', async () => {
    const capabilities = { textDocument: { publishDiagnostics: { relatedInformation: false } } };
    const { client, open } = await start(FILES, { capabilities });
    assert.equal((await client.expect(open('Game.cs'), 'SL1001'))[0].relatedInformation, undefined);
  });

  it('pushes to a client that can pull but not refresh', async () => {
    const { client, open, capabilities } = await start(FILES, {
      capabilities: { ...PULLING, workspace: FULL.workspace },
    });
    assert.equal(capabilities.diagnosticProvider, undefined);
    await client.expect(open('Game.cs'), 'SL1001');
  });

  it('answers pulls, asks for a refresh when another file changes the answer, and never pushes', async () => {
    const { client, open, capabilities } = await start(FILES, { capabilities: PULLING });
    assert.ok(capabilities.diagnosticProvider);
    const [game, counter] = [open('Game.cs'), open('Counter.cs')];
    const first = await client.pull(game);
    assert.deepEqual(
      first.items.map(({ code }) => code),
      ['SL1001'],
    );
    assert.equal((await client.pull(game, first.resultId)).kind, 'unchanged');
    client.replace(counter, 'Value++;', '');
    await client.until(() => client.all('workspace/diagnostic/refresh').length);
    assert.deepEqual((await client.pull(game, first.resultId)).items, []);
    client.close(game);
    await client.pull(counter);
    assert.deepEqual(client.all('textDocument/publishDiagnostics'), []);
  });

  it('answers a pull for a file that is not open', async () => {
    const { client, folder } = await start(FILES, { capabilities: PULLING });
    assert.equal((await client.pull(folder.uri('Game.cs'))).items[0].code, 'SL1001');
    assert.deepEqual((await client.pull(folder.uri('Missing.cs'))).items, []);
  });

  it('checks the whole workspace on request, unsaved edits included', async () => {
    const { client, open, folder } = await start({ ...FILES, 'Other.cs': GAME.replace('Game', 'Other') });
    client.replace(open('Game.cs'), 'readonly ', '');
    const report = await client.request<{ files; items }>('structlens/checkWorkspace', { workDoneToken: 'check' });
    assert.equal(report.files, 3);
    assert.deepEqual(
      report.items.map(({ uri }) => uri),
      [folder.uri('Other.cs')],
    );
    await client.until(() =>
      client.all('$/progress').find(({ token, value }) => token === 'check' && value.kind === 'end'),
    );
  });

  it('passes over documents in other languages', async () => {
    const { client, open, folder } = await start();
    client.open(folder.uri('notes.md'), COUNTER + GAME, 'markdown');
    await client.expect(open('Game.cs'), 'SL1001');
    assert.equal(client.published(folder.uri('notes.md')), undefined);
    assert.equal(await client.hover(folder.uri('notes.md'), 'Counter'), null);
  });
});
