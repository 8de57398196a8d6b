import assert from 'node:assert/strict';
import type { MarkupContent } from 'vscode-languageserver-protocol';
import { FULL } from '../../support/lsp-client';
import { useServers } from '../lsp/setup';

const FILES = {
  'Log.cs': 'static class Log { static object last; public static void Note(Point point) { last = point; } }',
  'Point.cs': 'struct Point { public float X, Y, Z; }',
  'Player.cs':
    'class Player : MonoBehaviour { Point At { get; set; } float Height() => At.Y; void Update() { Log.Note(At); } }',
};

describe('costs over LSP', () => {
  const start = useServers();

  it('marks a box while a frame reaches it, and follows edits to its callers', async () => {
    const { client, open } = await start(FILES);
    const [log, player] = [open('Log.cs'), open('Player.cs')];
    const marks = (count: number) => client.until(() => client.published(log)?.length === count);
    await marks(1);
    assert.match(client.published(log)![0].message as string, /each frame: .Player.Update. → .Log.Note./);
    client.replace(player, 'Update', 'Awake');
    await marks(0);
    client.replace(player, 'Awake', 'LateUpdate');
    await marks(1);
  });

  it('shows the hint of a small copy only below hints.minimumBytes', async () => {
    const labels = async (initializationOptions: object) => {
      const { client, open } = await start(FILES, { initializationOptions });
      return (await client.hints(open('Player.cs'))).map(({ label }) => label);
    };
    assert.deepEqual([await labels({}), await labels({ hints: { minimumBytes: 12 } })], [[], ['copy 12 B']]);
  });

  it('draws a layout for a client that shows pictures', async () => {
    const capabilities = { ...FULL, experimental: { structlens: { pictures: true } } };
    const { client, open } = await start(FILES, { capabilities });
    const { value } = (await client.hover(open('Point.cs'), 'Point'))!.contents as MarkupContent;
    const [, data] = /!\[The layout of Point\]\(data:image\/svg\+xml;base64,([\w+/=]+)\)/.exec(value)!;
    assert.match(Buffer.from(data, 'base64').toString(), /^<svg .*float X.*float Z.*<\/svg>$/);
  });
});
