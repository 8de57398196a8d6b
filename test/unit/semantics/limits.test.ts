import assert from 'node:assert/strict';
import { type BoundNode, displayType, forEachBoundChild, typeNameAt } from '../../../server/semantics';
import { compile } from '../../support/compile';
import { nodesIn } from './probe';

function depthOf(node: BoundNode): number {
  let deepest = 0;
  forEachBoundChild(node, (child) => (deepest = Math.max(deepest, depthOf(child))));
  return deepest + 1;
}

function bind(statements: string) {
  const [file] = compile(`class C { C Next() => this; void M(int n, int[] all) { ${statements} } }`).files;
  const { block } = file.methods[1].body!;
  const last = block.statements.at(-1)!;
  const type = last.kind === 'declaration' ? displayType(last.variable.type) : undefined;
  return { file, type, depth: depthOf(block) };
}

describe('large code', () => {
  const chains = { int: `n${' + n'.repeat(10_000)}`, C: `this${'.Next()'.repeat(10_000)}` };
  for (const [expected, chain] of Object.entries(chains)) {
    it(`cuts a chain of 10,000 links that gives ${expected}`, () => {
      const { type, depth } = bind(`var x = ${chain};`);
      assert.equal(type, expected);
      assert.ok(depth < 250, `${depth} levels`);
    });
  }

  it('flattens an else-if ladder', () => assert.ok(bind('if (n > 0) n++; else '.repeat(5000) + 'n--;').depth < 10));

  it('binds an initializer of 100,000 elements', () => {
    assert.equal(bind(`var x = new[] { ${'1, '.repeat(100_000)} };`).type, 'int[]');
  });

  it('binds each of 30 nested lambdas once in the end, whatever the overloads try', () => {
    const overloads = 'int F(Func<int, int> f) => 0; int F(Func<string, int> f) => 0; int F(Func<long, int> f) => 0;';
    const nested = Array.from({ length: 30 }, (_, i) => `F(a${i} => `).join('') + '1' + ')'.repeat(30);
    const [file] = compile(`class C { ${overloads} int M() => ${nested}; }`).files;
    assert.equal(nodesIn(file).filter((node) => node.kind === 'lambda').length, 30);
  });
});

describe('the name of a type at a place', () => {
  it('is as short as the scope allows', () => {
    const source = `namespace A { class Outer<T> { public struct Inner {} } }
      namespace B { class C { A.Outer<(int X, System.Text.Rune?)>.Inner[] field; List<C> list; } }`;
    const compilation = compile(source);
    const names = compilation
      .findType('B.C')!
      .fields.map(({ type, location }) => typeNameAt(type, location!.file, location!.start));
    assert.deepEqual(names, ['A.Outer<(int X, System.Text.Rune?)>.Inner[]', 'List<C>']);
  });
});
