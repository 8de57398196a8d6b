import assert from 'node:assert/strict';
import type { LspClient } from '../../support/lsp-client';
import { COUNTER, useServers } from './setup';

const GAME = `using System.Collections.Generic;
public class Game
{
    private readonly Counter score;
    public bool Play(List<Counter> list, int turn)
    {
        /*1*/
        score.Bump();
        var first = list[0];
        first.Value = 1;
        return list[1].Value /*2*/ turn;
    }
}
`;
const SOUND = GAME.replace('/*2*/', '<');

/** Types in place of `needle`, key by key. Gives the warnings and errors after each key, as `rule: marked text`. */
async function type(client: LspClient, uri: string, needle: string, keys: string): Promise<string[]> {
  const document = client.documents.get(uri)!;
  const start = client.text(uri).indexOf(needle);
  const seen: string[] = [];
  for (const [index, key] of [...keys].entries()) {
    const end = index === 0 ? start + needle.length : start + index;
    client.edit(uri, {
      range: { start: document.positionAt(start + index), end: document.positionAt(end) },
      newText: key,
    });
    const marks = (await client.until(() => client.published(uri))).filter(({ severity }) => severity! <= 2);
    seen.push(marks.map(({ code, range }) => `${code}: ${document.getText(range)}`).join(', '));
  }
  return seen;
}

describe('marks while the user types', () => {
  const start = useServers();
  const BOTH = 'SL1001: score.Bump(), SL1004: first.Value = 1';

  async function opened() {
    const { client, open } = await start({ 'Counter.cs': COUNTER, 'Game.cs': SOUND });
    const uri = open('Game.cs');
    await client.expect(uri, 'SL1001', 'SL1004');
    return { client, uri };
  }

  it('stay in place until the statement is whole, and then tell the truth', async () => {
    const { client, uri } = await opened();
    const keys = 'if (list[0].Value == turn) { list.Clear(); "a".Trim(); } /*1*/';
    assert.deepEqual(new Set(await type(client, uri, '/*1*/', keys)), new Set([BOTH]));
    const renamed = await type(client, uri, 'Bump', 'Bump');
    assert.ok(
      renamed.every((marks) => marks.startsWith('SL1001: score.')),
      renamed.join('\n'),
    );
    const repaired = await type(client, uri, 'return', 'list[0] = first; return');
    assert.deepEqual([repaired[3], repaired.at(-1)], [BOTH, 'SL1001: score.Bump()']);
  });

  it('show no SL1003 at the first = of ==, but do at an assignment', async () => {
    const { client, uri } = await opened();
    assert.deepEqual(await type(client, uri, '< ', '== '), [BOTH, BOTH, BOTH]);
    assert.deepEqual(await type(client, uri, '== ', '= '), [BOTH, `${BOTH}, SL1003: list[1].Value`]);
  });
});
