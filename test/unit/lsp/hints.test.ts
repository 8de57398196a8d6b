import assert from 'node:assert/strict';
import { useServers } from './setup';

const FILES = {
  'Body.cs': 'public struct Body { public long A, B, C, D, E; public long Sum() => A + B; }',
  'World.cs': `class World
{
    readonly Body sun;
    System.Collections.Generic.List<Body> all;
    long First() => all[0].A;
    long Sum() => sun.Sum();
    object Boxed() => sun;
}`,
};

describe('keeping inlay hints current', () => {
  const start = useServers();

  it('keeps to the range that is asked for', async () => {
    const { client, open } = await start(FILES);
    const range = { start: { line: 5, character: 0 }, end: { line: 6, character: 0 } };
    const params = { textDocument: { uri: open('World.cs') }, range };
    const hints = await client.request<{ position }[]>('textDocument/inlayHint', params);
    assert.deepEqual(
      hints.map(({ position }) => position.line),
      [5],
    );
  });

  it('asks for a refresh when a setting changes', async () => {
    const { client, open } = await start(FILES);
    const world = open('World.cs');
    assert.equal((await client.hints(world)).length, 3);
    client.configure({ hints: { enabled: false } });
    await client.until(() => client.all('workspace/inlayHint/refresh').length);
    assert.deepEqual(await client.hints(world), []);
  });

  it('follows an unsaved edit to the struct', async () => {
    const { client, open } = await start(FILES);
    const [world, body] = [open('World.cs'), open('Body.cs')];
    assert.equal((await client.hints(world))[0].label, 'copy 40 B');
    const refreshes = client.all('workspace/inlayHint/refresh').length;
    client.replace(body, 'E;', 'E, F;');
    await client.until(() => client.all('workspace/inlayHint/refresh').length > refreshes);
    assert.equal((await client.hints(world))[0].label, 'copy 48 B');
  });
});
