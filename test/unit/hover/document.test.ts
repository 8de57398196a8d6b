import assert from 'node:assert/strict';
import { code, diagram, list, paragraph, render, table } from '../../../server/service/document';

describe('rendering text for people', () => {
  it('escapes all markup outside code', () => {
    const { markdown, plain } = render([
      paragraph('# *a* [b](c) <i> $(zap) http://x `*kept*`', '_lead_'),
      list(['- 1']),
    ]);
    assert.equal(markdown, '**\\_lead\\_** \\# \\*a\\* \\[b\\](c) \\<i\\> \\$(zap) http\\://x `*kept*`\n\n- \\- 1');
    assert.equal(plain, '_lead_ # *a* [b](c) <i> $(zap) http://x *kept*\n\n- - 1');
  });

  it('keeps backticks, bars and line breaks from ending code, a cell or a block', () => {
    assert.deepEqual(render([paragraph(code('a`b\n\nc'))]), { markdown: '`` a`b c ``', plain: 'a`b c' });
    assert.equal(render([table([{ title: 'x' }], [[code('a|b')]])]).markdown, '| x |\n| :-- |\n| `a\\|b` |');
    assert.equal(render([diagram(['```'])]).markdown, '````text\n```\n````');
  });
});
