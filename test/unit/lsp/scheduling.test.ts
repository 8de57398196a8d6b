import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import {
  CancellationTokenSource,
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { serve } from '../../../server/lsp/server';
import type { ServedWorkspace } from '../../../server/lsp/session';
import { until } from '../../support/lsp-client';

/** Runs the server in this process on a stand-in workspace, so that a test can act in the middle of its work. */
async function start(service: object, targets: string[] = []) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const nothing = () => {};
  const workspace = {
    ...{ load: nothing, setBuffer: nothing, diskChanged: nothing, targets: () => targets, problems: () => [] },
    service: { preload: nothing, check: () => [], isDraft: () => false, catchUpOnHeat: () => 'none', ...service },
  } as unknown as ServedWorkspace;
  serve((options) => createConnection(new StreamMessageReader(up), new StreamMessageWriter(down), options), {
    version: '0',
    rulesFolder: '/',
    createWorkspace: () => workspace,
  });
  const connection = createMessageConnection(down, up);
  const received: Record<string, { version; uri; message }[]> = {};
  connection.onNotification((method, params) => void (received[method] ??= []).push(params as never));
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, capabilities: {} });
  /** Lies in the pipe at once, as a message does that was sent while the server was busy. */
  const send = (method: string, params: object) => {
    const body = JSON.stringify({ jsonrpc: '2.0', method, params });
    up.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  };
  return {
    connection,
    received,
    begin: () => send('initialized', {}),
    open: (uri: string) =>
      send('textDocument/didOpen', { textDocument: { uri, languageId: 'csharp', version: 1, text: '' } }),
    edit: (uri: string, version: number) =>
      send('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text: `${version}` }] }),
    published: (count: number) =>
      until(
        () =>
          received['textDocument/publishDiagnostics']?.length >= count && received['textDocument/publishDiagnostics'],
        () => 'findings',
      ),
  };
}

const hoverIn = (uri: string) => ({ textDocument: { uri }, position: { line: 0, character: 0 } });

function busy(ms: number) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

describe("the order of the server's work", () => {
  it('checks a burst of edits once', async () => {
    let checks = 0;
    const editor = await start({ check: () => (checks++, []) });
    editor.begin();
    editor.open('untitled:a');
    for (let version = 2; version <= 50; version++) editor.edit('untitled:a', version);
    assert.deepEqual(
      (await editor.published(1)).map(({ version }) => version),
      [50],
    );
    assert.equal(checks, 1);
  });

  it('drops a result when the document was edited during the check', async () => {
    let checks = 0;
    const editor = await start({ check: () => (++checks === 1 && editor.edit('untitled:a', 2), []) });
    editor.begin();
    editor.open('untitled:a');
    assert.deepEqual(
      (await editor.published(1)).map(({ version }) => version),
      [2],
    );
  });

  it('checks a file that is opened during indexing before it goes on', async () => {
    const log: string[] = [];
    const preload = (path: string) => {
      log.push(path);
      if (path === '/2') editor.open('untitled:a');
      busy(10);
    };
    const editor = await start({ preload, check: (path: string) => (log.push(path), []) }, ['/1', '/2', '/3']);
    editor.begin();
    await until(
      () => log.includes('/3'),
      () => 'indexing',
    );
    assert.deepEqual(log.slice(0, 4), ['/1', '/2', 'untitled:a', '/3']);
  });

  it('does no work for a request that is cancelled or overtaken by an edit', async () => {
    let hovers = 0;
    const editor = await start({ hover: () => void hovers++ });
    editor.open('untitled:a');
    const source = new CancellationTokenSource();
    const cancelled = editor.connection.sendRequest('textDocument/hover', hoverIn('untitled:a'), source.token);
    const overtaken = editor.connection.sendRequest('textDocument/hover', hoverIn('untitled:a'));
    source.cancel();
    await editor.connection.sendRequest('structlens/ruleText', { id: 'SL0001' });
    editor.edit('untitled:a', 2);
    editor.begin();
    await Promise.all([assert.rejects(cancelled, { code: -32800 }), assert.rejects(overtaken, { code: -32801 })]);
    assert.equal(hovers, 0);
  });

  it('still completes a word that the user has gone on typing', async () => {
    const editor = await start({ completions: () => [{ kind: 'variable', name: 'strength', detail: 'int' }] });
    editor.open('untitled:a');
    const asked = editor.connection.sendRequest('textDocument/completion', hoverIn('untitled:a'));
    await editor.connection.sendRequest('structlens/ruleText', { id: 'SL0001' });
    editor.edit('untitled:a', 2);
    editor.begin();
    assert.deepEqual(
      (await asked).map(({ label }) => label),
      ['strength'],
    );
  });

  it('stops a check of the workspace when it is cancelled', async () => {
    const source = new CancellationTokenSource();
    const targets = Array.from({ length: 100 }, (_, index) => `/${index}`);
    let checks = 0;
    const editor = await start({ check: () => (checks++, source.cancel(), busy(10), []) }, targets);
    editor.begin();
    await assert.rejects(editor.connection.sendRequest('structlens/checkWorkspace', {}, source.token), {
      code: -32800,
    });
    assert.ok(checks < 5, `${checks} files were checked`);
  });

  it('reports a fault once, and goes on with the rest', async () => {
    const fail = () => assert.fail('broken');
    const editor = await start({ check: (path: string) => (path === 'untitled:bad' ? fail() : []), hover: fail });
    editor.begin();
    editor.open('untitled:bad');
    await editor.published(1);
    editor.edit('untitled:bad', 2);
    editor.open('untitled:good');
    await editor.published(3);
    assert.equal(await editor.connection.sendRequest('textDocument/hover', hoverIn('untitled:good')), null);
    const logged = editor.received['window/logMessage'].map(({ message }) => /\((.*?)\).*broken/.exec(message)![1]);
    assert.deepEqual(logged, ['checking untitled:bad', 'hover in untitled:good']);
    assert.equal(editor.received['window/showMessage'].length, 1);
  });
});
