import assert from 'node:assert/strict';
import { applyEdits, insert, replace } from '../../../server/fixes/edit/text';
import type { Fix, TextEdit } from '../../../server/fixes/fix';
import type { Rule, RuleContext } from '../../../server/rules/rule';
import { fixUntilSettled } from '../../../server/service/fix-loop';
import { Fixture, type FixtureOptions } from '../../support/fixture';

const CELL =
  '//- Cell.cs\npublic struct Cell { public int N; public void Bump() { N++; } public int Next() => ++N; }\n';

function fix(source: string, allowsUnsafe = true, options?: FixtureOptions) {
  const fixture = new Fixture(source, options);
  const groups = fixUntilSettled(fixture.service, {
    paths: fixture.paths,
    wants: (id, severity) => id.startsWith('SL1') && severity !== 'silent',
    allowsUnsafe,
    setText: (path, text) => fixture.setText(path, text),
  });
  fixture.assertNoFault();
  return { groups, text: fixture.texts.get('Test.cs') };
}

/** A rule that always offers these edits. */
function offering(edits: (context: RuleContext) => TextEdit[]): FixtureOptions {
  const checkFile = (context: RuleContext) => {
    const offer: Fix = { title: 'Edit', isSafe: true, edits: edits(context) };
    context.report({ span: { start: 0, end: 0 }, message: 'Here.', fixes: () => [offer] });
  };
  const rule: Rule = { id: 'SL1999', name: 'probe', severity: 'warning', docs: { summary: '', why: '' }, checkFile };
  return { rules: [rule] };
}

describe('fixing until nothing changes', () => {
  it('applies an edit that two findings share once', () => {
    const { text } = fix(`class A { readonly Cell c; void M() { c.Bump(); } void N() { c.Bump(); } }\n${CELL}`);
    assert.equal(text, 'class A { Cell c; void M() { c.Bump(); } void N() { c.Bump(); } }\n');
  });

  it('gives the locals of two fixes in one method different names', () => {
    const { text } = fix(`class A { void M(List<Cell> a) { a[0].Bump(); a[1].Bump(); } }\n${CELL}`);
    assert.equal(
      text,
      'class A { void M(List<Cell> a) { var cell = a[0]; cell.Bump(); a[0] = cell; var cellCopy = a[1]; cellCopy.Bump(); a[1] = cellCopy; } }\n',
    );
  });

  it('goes on to the copy that a fix lays bare', () => {
    const { text } = fix(
      `struct S { public Cell P { get; set; } } class A { void M(S[] all) { var s = all[0]; s.P.Bump(); } }\n${CELL}`,
    );
    assert.match(text!, /ref var s = ref all\[0\]; var p = s.P; p.Bump\(\); s.P = p;/);
  });

  it('leaves unsafe fixes unless asked, and manual ones and broken files always', () => {
    const lost = 'class A { readonly Cell c; void M() { c.Bump(); } }\n';
    assert.deepEqual(fix(lost + CELL, false).groups, []);
    assert.deepEqual(fix(`class B { int x = ; } ${lost}${CELL}`).groups, []);
    assert.deepEqual(fix(`class A { int M(in Cell c = default) { c.Bump(); return c.N; } }\n${CELL}`).groups, []);
  });

  it('ties the files of one fix together', () => {
    const { groups } = fix(`class A { public void M(in Cell c) { c.Bump(); } }
//- B.cs\nclass B { Cell c; void M(A a) { a.M(c); } }
//- C.cs\nclass C { readonly Cell c; void M() { c.Bump(); } }\n${CELL}`);
    assert.deepEqual(groups.map(({ changes }) => changes.map(({ path }) => path)).sort(), [
      ['B.cs', 'Test.cs'],
      ['C.cs'],
    ]);
  });

  it('refuses a result that does not parse or does not settle', () => {
    const problemWith = (text: string) =>
      fix(
        'class A { }',
        true,
        offering(({ file }) => [insert(file, 0, text)]),
      ).groups[0].problem;
    assert.deepEqual(['}', ' '].map(problemWith), ['the fixed text would not parse', 'its fixes do not settle']);
  });
});

describe('applying edits', () => {
  const file = new Fixture('abcd').service.sourceFile('Test.cs')!;

  it('keeps the order of insertions, and puts them before a replacement', () => {
    assert.equal(
      applyEdits('abcd', [replace(file, { start: 1, end: 3 }, 'X'), insert(file, 1, '1'), insert(file, 1, '2')]),
      'a12Xd',
    );
  });

  it('refuses edits that overlap', () => {
    assert.throws(() => applyEdits('abcd', [replace(file, { start: 0, end: 3 }, ''), insert(file, 1, 'x')]), /overlap/);
  });
});
