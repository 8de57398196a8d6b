import assert from 'node:assert/strict';
import { Fixture } from '../../support/fixture';
import { checkFix, checkNoFix, checkRules } from '../../support/harness';

const TYPES = `
struct Cursor
{
    public int X;
    public Cursor[] Kids;
    public int Auto { get; set; }
    public int this[int i] { get => Kids[i].X; set => Kids[i].X = value; }
    public int Peek() => X;
    public void Advance() => Step();
    void Step() { X++; }
    public void Tell() { Kids[0].X++; }
    [System.Diagnostics.CodeAnalysis.UnscopedRef] public ref int Slot => ref X;
}
class Box { public Cursor Inner; }
static class Tools
{
    public static void Set(out int a) => a = 0;
    public static int Read(ref int a) => a;
    public static int Look(in Cursor a) => a.X;
    public static void Reset(this ref Cursor a) => a = default;
}`;

const dialect = (code: string) => `//- Test.vtcs\n${code}\n//- Types.cs\n${TYPES}`;
const inMethod = (code: string) => dialect(`unsafe class C { void M() {\n${code}\n} }`);

describe('SL4001 readonly-variable-written', () => {
  it('reports every kind of assignment', () => {
    checkRules(
      'SL4',
      inMethod(`
      readonly int a = 1; [|a|] = 2; //~ a is assigned, but a is a readonly local.
      let b = 1; [|b|]++; //~ b is declared with let
      readonly var c = "";  [|c|] ??= "c";
      let d = 1; ([|d|], _) = (1, 2);
      let e = 1; Action f = () => [|e|] += 1;
      let g = 1; void Local() => [|g|]--;
      for (let i = 0; i < 2; [|i|]++) { }
      int free = a + b; free++;`),
    );
  });

  it('covers every place where a local is declared', () => {
    checkRules(
      'SL1001,SL1003,SL4',
      inMethod(`
        foreach (let a in new Cursor[1]) {|SL4001:a.Advance()|};
        foreach (let (b, c) in new (int, int)[1]) Tools.Read(ref {|SL4001:c|});
        let (d, e) = (1, 2); {|SL4001:d|}++;
        (readonly int f, int g) = (1, 2); g++; {|SL4001:f|} = 3;
        readonly (int h, int i) = (1, 2); {|SL4001:i|}--;
        Tools.Set(out let j); Tools.Set(out {|SL4001:j|});
        if (new object() is readonly Cursor k) {|SL4001:k.X|} = 1;
        if ("" is { Length: let l }) {|SL4001:l|} = 1;
        try { } catch (readonly Exception m) { {|SL4001:m|} = null; }`),
    );
  });

  it('reports a writable reference once, whether or not it is written through', () => {
    checkRules(
      'SL4',
      inMethod(`
      let a = 1; Tools.Set(out [|a|]); //~ a is passed by reference
      let b = 1; Tools.Read(ref [|b|]);
      let c = 1; ref int alias = ref [|c|]; alias = 2;
      let d = new Cursor(); [|d|].Reset();
      let e = new Cursor(); Tools.Look(in e); ref readonly var view = ref e;`),
    );
  });

  it("freezes a struct's fields, and no object", () => {
    checkRules(
      'SL4',
      inMethod(`
      let a = new Cursor(); [|a.X|] = 1;
      let b = new Cursor(); [|b.Auto|] = 1; //~ b.Auto is assigned
      let c = (1, Name: ""); [|c.Name|] = "";
      let d = new Cursor(); d.Kids[0].X = 1; d[0] = 1; d.Tell(); d.Peek();
      let box = new Box(); box.Inner.X = 1; box.Inner.Advance();
      let list = new List<int>(); list.Add(1);
      let cells = new int[1].AsSpan(); cells[0] = 1; cells.Clear();`),
    );
  });

  it('reports a member that writes the struct, with the way to the write', () => {
    checkRules(
      'SL4',
      `//- Test.vtcs
      struct S { int n; public void Go() => {|related:Step()|}; void Step() { {|related:n++|}; } }
      class C
      {
          S M(readonly S {|related:s|}) { [|s.Go()|]; return s; } //~ Go changes n in s, but s is a readonly parameter.
          int N(List<int> all) { let walker = all.GetEnumerator(); [|walker.MoveNext()|]; return walker.Current; }
      }`,
    );
  });

  it('sees a write through a pointer or a ref result', () => {
    checkRules(
      'SL4',
      inMethod(`
      let a = 1; int* p = &a; [|*p|] = 2; //~ a is changed through *p
      let b = new Cursor(); [|b.Slot|] = 2;
      let c = 1; int* q = &c; int read = *q;`),
    );
  });

  it('covers every kind of parameter', () => {
    checkRules(
      'SL4',
      dialect(`class C(readonly int size)
      {
          void Grow() => [|size|]++;
          Func<int, int> f = (readonly int a) => [|a|]++;
          int this[readonly int i] => [|i|]++;
      }`),
    );
  });

  it('speaks for `readonly ref`, in place of the rules for `in`', () => {
    checkRules(
      'SL1001,SL1003,SL4',
      dialect(`class C
      {
          void A(readonly ref Cursor a) { {|SL4001:a.Advance()|}; }
          void B(readonly ref Cursor b) { {|SL4001:b.X|} = 1; }
          void D(in Cursor d) { {|SL1001:d.Advance()|}; A(new Cursor()); }
      }`),
    );
  });

  it('speaks alone of a change that nobody reads', () => {
    const source = inMethod('var all = new List<Cursor>(); let a = all[0]; a.X = 1;');
    const rules = new Fixture(source).service.check('Test.vtcs').map((finding) => finding.rule);
    assert.deepEqual(rules, ['SL4001']);
  });

  it('lets `using` dispose, and is silent on unknown types', () => {
    checkRules(
      'SL4',
      inMethod('using let walker = new List<int>().GetEnumerator(); let thing = Missing(); thing.Go();'),
    );
  });

  it('checks marker comments in C#', () => {
    checkRules(
      'SL4',
      'class C { void M(/*readonly*/ int a, /*readonly*/ ref int b) { /* readonly */ int c = [|a|]++; [|b|] = [|c|] = 0; } }',
    );
  });

  it('removes the promise', () => {
    checkFix('SL4', "Remove 'readonly' from 'a'", inMethod('readonly int a = 1; a++;'), inMethod('int a = 1; a++;'));
    checkFix('SL4', "Declare 'a' with 'var'", inMethod('let a = 1; a++;'), inMethod('var a = 1; a++;'));
    checkFix(
      'SL4',
      "Remove 'readonly' from 'a'",
      inMethod('void F(readonly ref int a) => a++; int b = 0; F(b);'),
      inMethod('void F(ref int a) => a++; int b = 0; F(ref b);'),
    );
    checkFix('SL4', "Remove '/*readonly*/' from 'a'", '/*readonly*/ int a = 1; a++;', 'int a = 1; a++;');
  });
});

describe('the action that adds a promise', () => {
  const plain = (code: string) => `class C { void M(int p) { ${code} } }\n//- Types.cs\n${TYPES}`;

  it('adds the marker to a local or parameter in C#', () => {
    checkFix(
      'SL4',
      "Mark 'a, b' as '/*readonly*/'",
      plain('int $0a = 1, b = a;'),
      plain('/*readonly*/ int a = 1, b = a;'),
    );
    checkFix(
      'SL4',
      /Mark 'p'/,
      'class C { int M(params int[] $0p) => p[0]++; }',
      'class C { int M(params /*readonly*/ int[] p) => p[0]++; }',
    );
  });

  it('adds the keyword in the dialect', () => {
    checkFix('SL4', "Declare 'a' with 'let'", inMethod('var $0a = 1;'), inMethod('let a = 1;'));
    checkFix(
      'SL4',
      "Mark 'a' as 'readonly'",
      inMethod('$0Cursor a = new(); a.Peek();'),
      inMethod('readonly Cursor a = new(); a.Peek();'),
    );
  });

  const withheld = [
    'int $0a = 1, b = 2; b++;',
    'var $0a = new Cursor(); a.Advance();',
    'int $0a; a = 1;',
    'int a = $01;',
  ];
  withheld.push('int $0a = 1; Action f = () => a++;', 'var $0a = Missing();', 'Cursor $0a = new(); a.Missing();');
  withheld.push('/*readonly*/ int $0a = 1;', 'const int $0a = 1;', 'ref int $0a = ref p;');
  for (const code of withheld)
    it(`is withheld from ${code}`, () => checkNoFix('SL4', /^Mark/, plain(code), { invalid: true }));
});
