import assert from 'node:assert/strict';
import type { MarkupContent } from 'vscode-languageserver-protocol';
import { FILES, useServers } from '../lsp/setup';

describe('hover over LSP', () => {
  const start = useServers();
  const textOf = (hover) => (hover.contents as MarkupContent).value;

  it('answers for a type, an expression and a member, and for nothing else', async () => {
    const { client, open } = await start();
    const uri = open('Game.cs');
    await client.expect(uri, 'SL1001');
    const type = await client.hover(uri, 'Counter');
    assert.deepEqual(type!.range, { start: { line: 2, character: 21 }, end: { line: 2, character: 28 } });
    assert.equal((type!.contents as MarkupContent).kind, 'markdown');
    assert.match(textOf(type), /^\*\*`Counter`\*\* 4 B, aligned to 4, no padding\n\n```text\n0 {2}AAAA\n```/);
    assert.match(textOf(type), /\| `List<Counter>` \| 4,152 B \|/);
    assert.match(textOf(await client.hover(uri, 'score.Bump')), /^\*\*Read-only storage\.\*\* `score` is read-only/);
    assert.match(
      textOf(await client.hover(uri, 'Bump')),
      /^`Bump` writes, in `Counter`:\n\n- `Value`\n\nHere it runs on a copy/,
    );
    assert.equal(await client.hover(uri, 'Play'), null);
  });

  it('follows an edit to another file', async () => {
    const { client, open } = await start();
    const [game, counter] = [open('Game.cs'), open('Counter.cs')];
    await client.expect(game, 'SL1001');
    client.replace(counter, 'public int Value;', 'public int Value; long total;');
    assert.match(textOf(await client.hover(game, 'Counter')), /16 B, aligned to 8, 4 B of padding/);
  });

  it('sends plain text to a client that takes no Markdown', async () => {
    const { client, open } = await start(FILES, { capabilities: {} });
    const { contents } = (await client.hover(open('Counter.cs'), 'Counter'))!;
    assert.equal((contents as MarkupContent).kind, 'plaintext');
    assert.match((contents as MarkupContent).value, /^Counter 4 B, aligned to 4/);
  });

  it('keeps names with Markdown characters as text', async () => {
    const source = `struct __Bold__<_T_> { public _T_ _a_; public unsafe int** _b_; public void _Set_() { _b_ = null; } }
      class Use { void M(System.Collections.Generic.Dictionary<string, __Bold__<int>> map) { map["\`[x](command:y)|<b>"]._Set_(); } }`;
    const { client, open } = await start({ 'Odd.cs': source });
    const uri = open('Odd.cs');
    for (const [needle, name] of [
      ['__Bold__<int>', '`int** _b_`'],
      ['["', '[x](command:y)|<b>'],
      ['_Set_();', '`_Set_`'],
    ]) {
      const markdown = textOf(await client.hover(uri, needle));
      assert.ok(markdown.includes(name), markdown);
      assert.doesNotMatch(markdown.replace(/```text[^`]*```|`[^`\n]+`/g, ''), /[_<>[\]`]/);
    }
  });
});
