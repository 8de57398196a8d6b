import assert from 'node:assert/strict';
import { ancestorsAt, LineMap } from '../../../server/syntax';
import { findAll, parseText, parseValid, textOf } from './helpers';

describe('a syntax tree', () => {
  it('keeps a parsed body until it is released', () => {
    const tree = parseValid('class C { void M() { a(); } }');
    const body = findAll(tree, 'method')[0].body!;
    const { node } = body;
    assert.equal(body.node, node);
    tree.releaseBodies();
    assert.notEqual(body.node, node);
    assert.deepEqual(body.node, node);
  });

  const original = 'class C { const int A = 1; int b = 2; int P => 3; void M(int p) { a(); } }';
  const edits = [
    ['a();', 'if (b) { c(); }', true],
    ['= 2', '= F(4)', true],
    ['class C', '// note\nclass  C', true],
    ['= 1', '= 2', false],
    ['int p', 'long p', false],
    ['int p', '/*readonly*/ int p', false],
    ['=> 3', '=> field', false],
  ] as const;
  for (const [from, to, expected] of edits) {
    it(`declares ${expected ? 'the same' : 'something else'} when ${from} becomes ${JSON.stringify(to)}`, () => {
      assert.equal(parseText(original).declaresSameAs(parseText(original.replace(from, to))), expected);
    });
  }

  it('finds its tokens, comments and names', () => {
    const tree = parseValid('a(/* b */ "c", @d); // e');
    assert.deepEqual(
      tree.tokens({ start: 1, end: 14 }).map((token) => token.text),
      ['(', '"c"', ','],
    );
    assert.deepEqual(
      tree.comments().map((span) => textOf(tree, span)),
      ['/* b */', '// e'],
    );
    assert.deepEqual(
      ['a', 'b', 'c', 'd'].filter((name) => tree.mentions(name)),
      ['a', 'd'],
    );
  });

  it('finds the nodes around a position', () => {
    const kinds = ancestorsAt(parseValid('F(ab?.c);'), { start: 3, end: 3 }).map((node) => node.kind);
    assert.deepEqual(kinds.slice(-4), ['invocation', 'argument', 'conditionalAccess', 'name']);
  });
});

describe('a line map', () => {
  it('knows every kind of line break, and clamps', () => {
    const lines = new LineMap('a\r\nbc\rd\n');
    assert.deepEqual(lines.position(4), { line: 1, character: 1 });
    assert.deepEqual(lines.position(99), { line: 3, character: 0 });
    assert.deepEqual([lines.offset(0, 9), lines.offset(2, 0), lines.offset(9, 0)], [1, 6, 8]);
  });
});
