import assert from 'node:assert/strict';
import type { MarkupContent } from 'vscode-languageserver-protocol';
import { useServers } from '../lsp/setup';

const FILES = {
  'Game.cs': `using System.Collections.Generic;
struct __Wide__<T> { public long A, B, C, D, E; public long _peek_() => A; }
class Game
{
    readonly __Wide__<int> _held_;
    long Read(Dictionary<string, __Wide__<int>> all) => all["\`](x) <b>*é𝄞*"].A + _held_._peek_();
    object Box() => _held_;
}
`,
};

describe('inlay hints over LSP', () => {
  const start = useServers();

  it('stand after what is copied', async () => {
    const { client, open } = await start(FILES);
    const uri = open('Game.cs');
    assert.deepEqual(
      (await client.hints(uri)).map(({ label, position }) => [label, position]),
      [
        ['copy 40 B', client.position(uri, '.A +')],
        ['defensive copy 40 B', client.position(uri, '._peek_')],
        ['boxed', { line: 6, character: 26 }],
      ],
    );
  });

  it('can each be turned off', async () => {
    const { client, open } = await start(FILES);
    const uri = open('Game.cs');
    const expected = {
      copy: 'defensive copy 40 B,boxed',
      defensiveCopy: 'copy 40 B,boxed',
      box: 'copy 40 B,defensive copy 40 B',
      enabled: '',
    };
    for (const [kind, labels] of Object.entries(expected)) {
      client.configure({ hints: { [kind]: false } });
      await client.until(async () => (await client.hints(uri)).map(({ label }) => label).join() === labels);
    }
  });

  it('follow an edit', async () => {
    const { client, open } = await start(FILES);
    const uri = open('Game.cs');
    client.replace(uri, 'public long _peek_', 'long F; public readonly long _peek_');
    assert.deepEqual(
      (await client.hints(uri)).map(({ label }) => label),
      ['copy 48 B', 'boxed'],
    );
  });

  it('keep names and code as text in Markdown', async () => {
    const { client, open } = await start(FILES);
    const tooltips = (await client.hints(open('Game.cs'))).map(({ tooltip }) => tooltip as MarkupContent);
    assert.match(tooltips[0].value, /^`__Wide__<int>` \(40 B\) is copied, because `all\["'\]\(x\) <b>\*é𝄞\*"\]` is/);
    for (const { kind, value } of tooltips) {
      assert.equal(kind, 'markdown');
      assert.doesNotMatch(value.replace(/`[^`]*`/g, ''), /[_*<>[\]`]/);
    }
  });

  it('are plain for a client without Markdown', async () => {
    const { client, open } = await start(FILES, { capabilities: {} });
    const tooltip = (await client.hints(open('Game.cs')))[2].tooltip as MarkupContent;
    assert.equal(tooltip.kind, 'plaintext');
    assert.match(tooltip.value, /^__Wide__<int> \(40 B\) is boxed/);
  });
});
