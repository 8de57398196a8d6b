import assert from 'node:assert/strict';
import { assertWellFormed, declaredNames, findAll, messages, parseText, textOf } from './helpers';

const file = (member: string, statement: string) => `namespace N
{
    class C
    {
        ${member}
        void First()
        {
            ${statement}
            return last;
        }

        int Second() => 2;
    }

    struct S { }
}`;

function assertMembersSurvive(text: string) {
  const tree = parseText(text);
  assertWellFormed(tree);
  assert.equal(tree.problems().length, 1, messages(tree).join('; '));
  assert.deepEqual(declaredNames(tree).slice(-3), ['C.First', 'C.Second', 'S']);
  return tree;
}

function assertRestSurvives(text: string) {
  const tree = assertMembersSurvive(text);
  assert.equal(textOf(tree, findAll(tree, 'return')[0]), 'return last;');
}

describe('half-typed code gives one problem, and the rest of the file stands', () => {
  const statements = ['a.', 'var a =', 'F(a,', 'a[', 'if (a', 'if (a) {', 'foreach (var a in', 'List<int', 'a = b ?'];
  statements.push('x = "text', 'F(a => {', 'a); ', '}', 'else');
  for (const statement of statements) it(`statement ${statement}`, () => assertRestSurvives(file('', statement)));

  // These take the next statement with them.
  for (const statement of ['x = $"{a', 'x = $"{F(', 'x = new T {', 'x = a switch {']) {
    it(`statement ${statement}`, () => void assertMembersSurvive(file('', statement)));
  }

  const members = ['public int', 'int a =', 'void M(int a,', 'void M() {', 'int P { get;', 'int P =>', '}'];
  for (const member of members) {
    it(`member ${member}`, () => assertRestSurvives(file(member, '')));
  }

  it('keeps the receiver of a bare `.`, and the statement after it', () => {
    const tree = parseText(file('', 'a.b.\n            var c = 1;'));
    assert.equal(textOf(tree, findAll(tree, 'memberAccess')[0].receiver), 'a.b');
    assert.equal(textOf(tree, findAll(tree, 'localDeclaration')[0]), 'var c = 1;');
  });

  it('reports a missing `;` on its own line', () => {
    const tree = parseText(file('', 'F(a)'));
    assert.deepEqual(
      tree.problems().map((problem) => [problem.message, textOf(tree, problem)]),
      [['Expected `;`', ')']],
    );
  });
});
