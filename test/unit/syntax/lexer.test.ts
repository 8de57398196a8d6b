import assert from 'node:assert/strict';
import { declaredNames, findAll, messages, parseText, parseValid, textOf } from './helpers';

describe('literals', () => {
  const rows: [string, string, unknown][] = [
    ['2147483647', 'int', 2 ** 31 - 1],
    ['0x8000_0000', 'uint', 2 ** 31],
    ['4294967296', 'long', 2 ** 32],
    ['9223372036854775807', 'long', 2 ** 63],
    ['9223372036854775808', 'ulong', 2 ** 63],
    ['0b11Lu', 'ulong', 3],
    ['0x1e', 'int', 30],
    ['1e2', 'double', 100],
    ['.5F', 'float', 0.5],
    ['1_0m', 'decimal', 10],
    ["'\\x41'", 'char', 65],
    ['"a\\u0062\\e"', 'string', 'ab\x1b'],
    ['@"a""\\"', 'string', 'a"\\'],
    ['"a"u8', 'utf8', 'a'],
    ['""""a"""b""""', 'string', 'a"""b'],
    ['"""\n    a\n     b\n    """', 'string', 'a\n b'],
  ];
  for (const [text, kind, value] of rows) {
    it(JSON.stringify(text), () => {
      const [literal] = findAll(parseValid(`x = ${text};`), 'literal');
      assert.deepEqual([literal.literalKind, literal.value], [kind, value]);
    });
  }

  it('names what is wrong with one', () => {
    const problems = ['"\\q"', "'ab'", '99999999999999999999', '"a\n'].map((text) =>
      messages(parseText(`x = ${text};`)),
    );
    const expected = ['Invalid escape sequence', 'Expected one character', 'The number is too large'];
    assert.deepEqual(problems.flat(), [...expected, 'Expected a closing `"`']);
  });
});

describe('identifiers', () => {
  it('drops `@`, escapes and a byte order mark, and takes letters of any script', () => {
    const tree = parseValid('\ufeffclass @class { int \\u0061b, größe, 𝑥; }');
    assert.deepEqual(declaredNames(tree), ['class', 'class.ab', 'class.größe', 'class.𝑥']);
  });
});

describe('the preprocessor', () => {
  const active = (text: string, ...defines: string[]) => declaredNames(parseValid(text, { defines })).join();

  it('takes the first branch that holds', () => {
    const text = '#if A && !B\nclass X;\n#elif (B || C) == true // why\nclass Y;\n#else\nclass Z;\n#endif';
    assert.deepEqual([active(text, 'A'), active(text, 'A', 'B'), active(text)], ['X', 'Y', 'Z']);
  });

  it('follows `#define` and `#undef`, in active text only', () => {
    assert.equal(active('#undef A\n#define B\n#if A\n#undef B\n#endif\n#if B\nclass X;\n#endif', 'A'), 'X');
  });

  it('lexes nothing in inactive text, and counts its `#if`s', () => {
    const tree = parseValid('#if A\n/* "\n#if B\n#else\n#endif\n#endif\nclass X;');
    assert.deepEqual(
      tree.inactiveRegions.map((span) => textOf(tree, span)),
      ['/* "\n#if B\n#else\n#endif\n'],
    );
  });

  it('sees no directive in a string or a comment', () => {
    assert.equal(active('/*\n#if A\n*/ class X { string s = @"\n#if A\n"; }'), 'X,X.s');
  });

  it('allows the directives of a file-based program', () => {
    assert.equal(active('#!/bin/env dotnet\n#:package A@1\nclass X;'), 'X');
  });

  it('lists warning pragmas', () => {
    const { pragmas } = parseValid('#pragma warning disable A1, 2 // B3\n#pragma warning restore');
    assert.deepEqual(
      pragmas.map(({ disable, ids }) => [disable, ids]),
      [
        [true, ['A1', '2']],
        [false, []],
      ],
    );
  });

  it('takes the ids of a pragma up to a semicolon or a comment', () => {
    const { pragmas } = parseValid('#pragma warning disable A1; B2\n#pragma warning restore A1 /* C3 */');
    assert.deepEqual(
      pragmas.map(({ ids }) => ids),
      [['A1'], ['A1']],
    );
  });

  it('reports what does not pair up', () => {
    const expected = ['`#endif` has no `#if`', 'Unknown directive', 'Invalid condition'];
    assert.deepEqual(messages(parseText('#endif\n#wat\n#if A &&\n#endif')), expected);
    assert.deepEqual(messages(parseText('#if A')), ['Expected `#endif` for this `#if`']);
  });
});
