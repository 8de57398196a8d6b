import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/fixes/edit/text';
import { Fixture } from '../../support/fixture';

/** The marks are the references to what is at the cursor. */
function checkReferences(source: string) {
  const fixture = new Fixture(`//- A.vtcs\n${source}`);
  const found = fixture.service.references(fixture.cursor.path, fixture.cursor.offset)!;
  fixture.assertNoFault();
  const show = ({ path, start, end }: { path: string; start: number; end: number }) => `${path} ${start}-${end}`;
  assert.deepEqual(found.map(show).sort(), fixture.files.flatMap(({ marks }) => marks.map(show)).sort());
}

/** All files' new texts, or the reason for the refusal. */
function renamed(source: string, newName: string): string {
  const fixture = new Fixture(`//- A.vtcs\n${source}`);
  const result = fixture.service.rename(fixture.cursor.path, fixture.cursor.offset, newName)!;
  fixture.assertNoFault();
  if ('refusal' in result) return result.refusal;
  return fixture.files
    .map(({ path, text }) =>
      applyEdits(
        text,
        result.edits.filter((edit) => edit.path === path),
      ),
    )
    .join('');
}

describe('references in .vtcs', () => {
  const rows = {
    'a local, and not its namesakes':
      'class C { int n; void M() { { let [|n$0|] = 1; _ = this.n + [|n|]; Func<int> f = () => [|n|]; } { int n; } } }',
    'a type, in every position and across projects': `class [|$0Unit|] { [|Unit|]() { } ~[|Unit|]() { } public const int N = 1; }
      //- B.cs project=App
      using U = [|Unit|];
      class B : List<[|Unit|][]> { [|Unit|] Unit; object M(U u) => (u is [|Unit|], Unit, [|Unit|].N, nameof([|Unit|].N)); }`,
    'a method, with its overrides and what it implements': `interface I { void [|Go|](); }
      class A { public virtual void [|$0Go|]() { } public void Go(int n) { } }
      class B : A, I { public override void [|Go|]() => base.[|Go|](); Action M(I i) { i.[|Go|](); Go(1); return [|Go|]; } }`,
    'a member of an immutable struct, also as its constructor has it':
      'immutable struct K { int [|$0N|]; K M() => new K([|N|]: 1) with { [|N|] = this is { [|N|]: 1 } ? 1 : 2 }; }',
    "a record's parameter and its property": 'record R(int [|$0N|]) { int M() => new R([|N|]: [|N|]).[|N|]; }',
    'a constant in patterns, attributes and defaults':
      'class C { const int [|$0N|] = 1; [A(P = [|N|])] void M(int a = [|N|]) { switch (a) { case [|N|]: case > C.[|N|]: break; } } }',
    'a type parameter of a partial type':
      'partial class C<[|$0T|]> where [|T|] : class { }\n//- B.cs\npartial class C<[|T|]> { [|T|] t; void M<T>(T a) { } }',
    'an attribute, with and without its suffix':
      'class [|TagAttribute|] : Attribute { } [[|$0Tag|]] class A { } [[|TagAttribute|]] class B { }',
    'a member in half-typed code':
      'class C { void [|Go|](int a) { } void M() { [|$0Go|](\n} void N(C c) { c.[|Go|]\n} }',
  };
  for (const [name, source] of Object.entries(rows)) it(name, () => checkReferences(source));
});

describe('rename in .vtcs', () => {
  const rows = [
    [
      'class A { public int $0N; }\n//- B.cs\nclass B { int M(A a) => a.N; }',
      'Size',
      'class A { public int Size; }\nclass B { int M(A a) => a.Size; }',
    ],
    [
      'class $0TagAttribute : Attribute { } [Tag] class A { }',
      'MarkAttribute',
      'class MarkAttribute : Attribute { } [Mark] class A { }',
    ],
    [
      'class A { int M(int $0a) => new { a }.a + (a, 1).a; }',
      'b',
      'class A { int M(int b) => new { a = b }.a + (a: b, 1).a; }',
    ],
    ['class A { void M(int $0a) => M(a: a); }', '@class', 'class A { void M(int @class) => M(@class: @class); }'],
    ['class A { void $0M() { } void N(int a) { } }', 'N', 'class A { void N() { } void N(int a) { } }'],
    [
      '/// <see cref="A.M(int)"/> M\nclass A { void $0M(int a) { } }',
      'N',
      '/// <see cref="A.N(int)"/> M\nclass A { void N(int a) { } }',
    ],
    [
      'class A {\n/// <param name="a">a</param>\nvoid M(int $0a) { }\n#if X\nint a;\n#endif\n}',
      'b',
      'class A {\n/// <param name="b">a</param>\nvoid M(int b) { }\n#if X\nint a;\n#endif\n}',
    ],
  ];
  for (const [source, name, expected] of rows)
    it(JSON.stringify(source), () => assert.equal(renamed(source, name), expected));

  const refusals: [string, string, RegExp][] = [
    ['class A { int $0a, b; }', 'b', /'b' is taken, at A.vtcs:1/],
    ['class A { int $0a; }', 'A', /taken/],
    ['class $0A { } class B { }', 'B', /taken/],
    ['class A { void M(int a) { { int $0b; } } }', 'a', /taken/],
    ['class A { int n; void M() { n++; int $0b; } }', 'n', /taken/],
    ['class A { int $0a; int M(int b) => a + b; }', 'b', /'a' at A.vtcs:1 would then mean something else/],
    ['class A { void $0M(int a) { } void N(long a) => N(1); }', 'N', /would then mean/],
    ['class A { int $0a; int M(Missing m) => m.a; }', 'b', /what the name means at A.vtcs:1 is not known/],
    ['class A { public int $0a; int M(dynamic d) => d.a; }', 'b', /is not known/],
    ['class A { int $0a;\n#if X\nint M() => a;\n#endif\n}', 'b', /#if leaves out, at A.vtcs:3/],
    ['class A { public override string $0ToString() => ""; }', 'Show', /a member of 'Object', in a library/],
    ['class A : Missing { public void $0Go() { } }', 'Run', /not wholly known/],
    ['class A { int M(string s) => s.$0Length; }', 'Size', /not declared in your code/],
    ['class A { public void $0Deconstruct(out int a, out int b) => (a, b) = this; }', 'Split', /without spelling it/],
    ['class A { public int $0Count => 1; int this[int i] => this[^1]; }', 'Size', /without spelling it/],
    [
      'class A { public int $0a; }\n//- B.g.cs\nclass B { int M(A x) => x.a; }',
      'b',
      /generated or excluded file, at B.g.cs:1/,
    ],
    ['class A { void M() { var $0a = Math.Abs(1); } }', 'Math', /taken/],
    ['class A { object M(bool $0a) => Missing.None; }', 'Missing', /taken/],
    ['class A { int $0a; void M() { a++; int n; } }', 'n', /taken/],
    ['class A { int $0a; }', 'class', /is a keyword/],
    ['class A { int $0a; }', '1 a', /is not a name/],
    ['class A { int P { set { int $0a; } } }', 'value', /meaning of its own/],
  ];
  for (const [source, name, reason] of refusals) {
    it(`refuses ${name} in ${JSON.stringify(source)}`, () => assert.match(renamed(source, name), reason));
  }
});
