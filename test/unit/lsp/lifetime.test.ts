import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { LspClient } from '../../support/lsp-client';
import { useServers } from './setup';

describe("the server's life", () => {
  const start = useServers();

  it('writes nothing but the protocol to stdout', async () => {
    const { client, open } = await start();
    const game = open('Game.cs');
    await client.expect(game, 'SL1001');
    await client.stop();
    let rest = Buffer.concat(client.stdout).toString('latin1');
    assert.ok(rest.length > 0);
    while (rest) {
      const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(rest) ?? assert.fail(rest);
      assert.equal(JSON.parse(rest.substr(header.length, +length)).jsonrpc, '2.0');
      rest = rest.slice(header.length + +length);
    }
  });

  it('goes on after messages that it cannot use', async () => {
    const { client, open, folder } = await start();
    await assert.rejects(client.request('no/such', {}), { code: -32601 });
    await assert.rejects(client.request('structlens/ruleText', {}), { code: -32602 });
    client.notify('textDocument/didChange', {
      textDocument: { uri: folder.uri('No.cs'), version: 2 },
      contentChanges: [{ text: '' }],
    });
    const game = open('Game.cs');
    const beyond = { textDocument: { uri: game }, position: { line: 999, character: 999 } };
    assert.equal(await client.request('textDocument/hover', beyond), null);
    await client.expect(game, 'SL1001');
  });

  it('refuses requests before `initialize` and after `shutdown`, and drops notifications', async () => {
    const client = new LspClient();
    const exited = once(client.process, 'exit');
    const hover = () => client.hover('untitled:1', 'S');
    client.open('untitled:1', 'struct S { int n; }');
    await assert.rejects(hover(), { code: -32002 });
    await assert.rejects(client.connection.sendRequest('shutdown'), { code: -32002 });
    await client.initialize({});
    assert.equal(await hover(), null);
    await assert.rejects(client.initialize({}), { code: -32600 });
    await client.connection.sendRequest('shutdown');
    await assert.rejects(hover(), { code: -32600 });
    client.notify('exit', {});
    assert.deepEqual(await exited, [0, null]);
  });

  it('exits when its input ends', async () => {
    const client = new LspClient();
    await client.initialize({ capabilities: {} });
    const exited = once(client.process, 'exit');
    await client.request('structlens/checkWorkspace', {});
    client.process.stdin.end();
    assert.deepEqual(await exited, [1, null]);
  });

  it("exits when the client's process does", async () => {
    const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    const client = new LspClient();
    await client.initialize({ processId: editor.pid });
    const exited = once(client.process, 'exit');
    editor.stdin.end();
    assert.deepEqual(await exited, [1, null]);
  });
});
