import assert from 'node:assert/strict';
import { Modifier, walk, type SyntaxTree } from '../../../server/syntax';
import { findAll, messages, parseText, parseValid, textOf } from './helpers';

const dialect = { dialect: true };

function promises(tree: SyntaxTree) {
  const found: string[] = [];
  walk(tree.root, (node) => {
    if ('promise' in node && node.promise) found.push(`${node.kind} ${textOf(tree, node.promise)}`);
  });
  return found;
}

describe('the syntax of the dialect', () => {
  it('marks each promise', () => {
    const text = `immutable struct K { int A; }
      public readonly class C {
        readonly int M(readonly int a) { readonly var b = 1; let c = 2; pure int L() => 1; }
        public static pure void N() { }
      }`;
    assert.deepEqual(promises(parseValid(text, dialect)), [
      ...['type immutable', 'type readonly', 'method readonly', 'parameter readonly', 'localDeclaration readonly'],
      ...['localDeclaration let', 'localFunction pure', 'method pure'],
    ]);
  });

  it('marks the promise wherever a local is declared', () => {
    const rows = {
      'foreach (let a in all) { }': 'foreach let',
      'foreach (readonly (int A, int B) a in all) { }': 'foreach readonly',
      'foreach (let (a, b) in all) { }': 'foreach let',
      'foreach ((let a, int b) in all) { }': 'declarationExpression let',
      'let (a, (b, _)) = pair;': 'declarationExpression let',
      '(let (a, b), c) = pair;': 'declarationExpression let',
      'readonly var (a, b) = pair;': 'declarationExpression readonly',
      'for (readonly (int a, _) = pair; ; ) { }': 'declarationExpression readonly',
      '(readonly int a, int b) = pair;': 'declarationExpression readonly',
      'readonly (int A, int B) a = pair;': 'localDeclaration readonly',
      'Get(out let a);': 'declarationExpression let',
      'Get(out /*readonly*/ int a);': 'declarationExpression /*readonly*/',
      '_ = o is not readonly int a;': 'typePattern readonly',
      '_ = o is { Size: let a };': 'typePattern let',
      'switch (o) { case readonly { Size: 1 } a when b: break; }': 'recursivePattern readonly',
      'try { } catch (readonly Exception e) { }': 'catch readonly',
      '_ = (let(a, b), c);': '',
    };
    for (const [text, expected] of Object.entries(rows)) {
      assert.equal(promises(parseValid(text, dialect)).join(), expected, text);
    }
  });

  it('reads `readonly ref` as `in`, unless it is a comment', () => {
    const tree = parseValid('void M(readonly ref T a, ref readonly T b, /*readonly*/ ref T c) { }', dialect);
    assert.deepEqual(
      findAll(tree, 'parameter').map((parameter) => parameter.refKind),
      ['in', 'refReadonly', 'ref'],
    );
  });

  it("leaves a struct member's `readonly` to C#", () => {
    const tree = parseValid('struct S { readonly void M() { } }', dialect);
    assert.deepEqual([promises(tree), findAll(tree, 'method')[0].modifiers], [[], Modifier.Readonly]);
  });

  it('leaves the new words free as names', () => {
    const members =
      'pure pure(immutable immutable) { let = 1; let(a); int let = 2; var q = from a in b let c = a select c; }';
    assert.deepEqual(promises(parseValid(`class C { ${members} immutable a; pure P => a; }`, dialect)), []);
    assert.deepEqual(promises(parseValid('let a = b; class let { }', dialect)), []);
  });

  it('takes marker comments in C#, with spaces inside', () => {
    const text =
      'class C { /*pure*/ public void M(/* readonly */ int a) { /*readonly*/ var b = 1; /*read only*/ var c = 1; } }';
    const expected = ['method /*pure*/', 'parameter /* readonly */', 'localDeclaration /*readonly*/'];
    assert.deepEqual(promises(parseValid(text)), expected);
  });

  it('has no partial immutable struct, whose constructor no part could give', () => {
    assert.deepEqual(messages(parseText('immutable partial struct K { }', dialect)), [
      'An `immutable struct` cannot be `partial`',
    ]);
  });

  it('points from a keyword in C# to the comment', () => {
    const expected = '`readonly` on a local needs a .vtcs file; in C#, write `/*readonly*/`';
    assert.deepEqual(messages(parseText('readonly int a = 1;')), [expected]);
  });

  it('reports a promise that stands in the wrong place', () => {
    const problems = ['immutable class C { }', 'class C { pure int a; }', 'let a;'].map((text) =>
      parseText(text, dialect),
    );
    const expected = ['`immutable` can stand only on a struct', '`pure` can stand only on a method', 'Expected `=`'];
    assert.deepEqual(problems.flatMap(messages), expected);
  });
});
