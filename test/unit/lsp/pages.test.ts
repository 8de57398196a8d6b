import assert from 'node:assert/strict';
import type { Page } from '../../../shared/messages';
import { FILES, useServers } from './setup';

const PAIR = {
  'Pair.cs': `struct __Pair__<T> { public byte _tag_; public T Item; }
class User { /* 😀 */ __Pair__<long> pair; int count; }`,
};

describe('pages over LSP', () => {
  const start = useServers();

  it('gives the layout of the struct at the cursor', async () => {
    const { client, open } = await start(PAIR);
    const uri = open('Pair.cs');
    const layoutAt = (needle: string) =>
      client.request<Page>('structlens/layout', { textDocument: { uri }, position: client.position(uri, needle) });
    const { title, markdown } = await layoutAt('__Pair__<long>');
    assert.equal(title, '__Pair__<long>');
    assert.match(markdown, /16 B[^]*_tag_/);
    assert.equal(await layoutAt('count'), null);
  });

  it("gives a rule's text by its id or name", async () => {
    const { client } = await start(FILES);
    const title = async (id: string) => (await client.request<Page>('structlens/ruleText', { id }))?.title;
    const ids = ['SL1001', ' sl1001 ', 'mutable-struct-in-readonly', 'SL1', 'nothing'];
    assert.deepEqual(await Promise.all(ids.map(title)), ['SL1001', 'SL1001', 'SL1001', undefined, undefined]);
  });
});
