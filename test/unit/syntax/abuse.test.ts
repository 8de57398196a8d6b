import assert from 'node:assert/strict';
import { MAX_NESTING } from '../../../server/syntax';
import { Random } from '../../oracle/support/random';
import { assertWellFormed, declaredNames, findAll, parseText, parseValid } from './helpers';
import { mutate, samples } from './mutate';

function assertSurvives(text: string, dialect: boolean) {
  try {
    assertWellFormed(parseText(text, { dialect }));
  } catch (error) {
    throw new Error(`On this text:\n${text}`, { cause: error });
  }
}

describe('the parser under abuse', () => {
  it('yields a sound tree for text cut at either end', () => {
    const random = new Random(1);
    for (const text of samples) {
      for (let cut = 0; cut < text.length; cut += 1 + random.below(12)) {
        assertSurvives(text.slice(0, cut), false);
        assertSurvives(text.slice(cut), true);
      }
    }
  });

  it('yields a sound tree for mutated tokens', () => {
    const random = new Random(2);
    for (let i = 0; i < 1500; i++)
      assertSurvives(mutate(random.pick(samples), random, 1 + random.below(20)), i % 2 === 0);
  });

  it('yields a sound tree for noise', () => {
    const random = new Random(3);
    const noise = () => String.fromCharCode(random.below(random.below(20) === 0 ? 0x10000 : 128));
    for (let i = 0; i < 300; i++) assertSurvives(Array.from({ length: 200 }, noise).join(''), i % 2 === 0);
  });
});

describe('the limits of the parser', () => {
  const inMethod = (code: string) => `class C { void M() { ${code} } void Next() { } }`;

  const chains = [
    ['binary', 10_000, (n: number) => `x = a${' + a'.repeat(n)};`],
    ['invocation', 10_000, (n: number) => `a${'.b()'.repeat(n)};`],
    ['if', 10_000, (n: number) => `${'if (a) b(); else '.repeat(n)};`],
    ['literal', 100_000, (n: number) => `int[] a = { ${'1, '.repeat(n)} };`],
  ] as const;
  for (const [kind, count, code] of chains) {
    it(`takes ${count} ${kind} nodes in a row`, () => {
      assert.equal(findAll(parseValid(inMethod(code(count))), kind).length, count);
    });
  }

  const nests: Record<string, (depth: number) => string> = {
    parentheses: (n) => `x = ${'('.repeat(n)}a${')'.repeat(n)};`,
    blocks: (n) => '{'.repeat(n) + '}'.repeat(n),
    lambdas: (n) => `F(${'a => '.repeat(n)}a);`,
    conditionals: (n) => `x = ${'a ? b : '.repeat(n)}c;`,
    'type arguments': (n) => `${'A<'.repeat(n)}B${'>'.repeat(n)} x;`,
    patterns: (n) => `x = a is ${'{ A: '.repeat(n)}1${' }'.repeat(n)};`,
    'unary operators': (n) => `x = ${'!'.repeat(n)}a;`,
    strings: (n) => `x = ${'$"{'.repeat(n)}a${'}"'.repeat(n)};`,
  };
  for (const [name, code] of Object.entries(nests)) {
    it(`takes nested ${name} up to the limit, and gives up on that body alone past it`, () => {
      parseValid(inMethod(code(MAX_NESTING - 10)));
      const tree = parseText(inMethod(code(20_000)));
      assert.deepEqual(
        tree.problems().map((problem) => problem.isLimit),
        [true],
      );
      assert.deepEqual(declaredNames(tree), ['C', 'C.M', 'C.Next']);
    });
  }

  it('gives up on types that nest too deep', () => {
    const tree = parseText(`${'class A { '.repeat(5000)}${'}'.repeat(5000)} class B { }`);
    assert.deepEqual(
      tree.problems().map((problem) => problem.isLimit),
      [true],
    );
    assert.equal(declaredNames(tree).at(-1), 'B');
  });
});
