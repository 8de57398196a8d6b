import assert from 'node:assert/strict';
import { csproj, useFolders } from '../../support/disk-workspace';
import { checkFix, checkRules } from '../../support/harness';

const inMethod = (code: string) => `//- Test.vtcs
  class Weapon { public int Damage; public Weapon Next; public void Fire(int times) { } public enum Kind { Bow } }
  class Hero { int health; void M(Weapon weapon, List<int> all) {\n${code}\n} }`;

describe('SL0004 unknown-name', () => {
  it('reports names, types and members, with the nearest spelling', () => {
    checkRules(
      'SL0004,SL0005',
      inMethod(`
        [|Wepon|] w; //~ The type Wepon is unknown; did you mean Weapon?
        [|nosuch|](); //~ The name nosuch is unknown.
        _ = [|helth|] + w.Anything; //~ did you mean health?
        weapon.Next.[|Fier|](1); //~ Weapon has no member Fier; did you mean Fire?
        _ = all.Select(n => n.[|ToStrng|]()).[|Frist|]();
        _ = new Weapon { [|Damge|] = 1, Next = { [|Nxt|] = null } };
        _ = weapon is { [|Dmage|]: 1 } || all[0] is [|Most|] || nameof(Weapon.[|Nex|]) == "";
        _ = new System.[|Txt|].StringBuilder(); //~ System has no type or namespace Txt; did you mean Text?
        { int inner; } [|inner|]++;
        [[|Obsolet|]] void F(Weapon.Kind kind = Weapon.Kind.[|Bo|]) { }`),
    );
  });

  it('reports in declarations too, and never in .cs', () => {
    const source =
      'using [|Sytem|];\n//- B.vtcs\nclass B : [|IDisposible|] { } class C<T> where T : [|Ennum|] { [|strng|] M([|U|] a) => null; }';
    checkRules('SL0004', `//- A.vtcs\n${source}\n//- C.cs\nclass D { Wepon w; int n = ""; }`, { invalid: true });
  });

  it('is silent on what C# has without a declaration', () => {
    checkRules(
      'SL0004,SL0005',
      `//- Test.vtcs
      using Pair = (int A, int B);
      using static System.Math;
      _ = args.Length;
      record R(int Size) { string Type => EqualityContract.Name; }
      record Sub(int Size) : R(Size) { protected Sub(Sub other) : base(other) { } }
      static class E { extension<T>(List<T> list) { public T Top => list[^1]; public static int Zero => nameof(list).Length; } }
      partial class C<T>(int seed) where T : unmanaged
      {
          const int Most = Least + 1, Least = 0;
          int P { get => field + seed; set => field = value; }
          partial void Hook<U>(U item);
          partial void Hook<U>(U item) { }
          [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(text))]
          string M(string text, dynamic d, Pair pair, nint n)
          {
              var (a, _) = (x: pair.A, y: new { Q = 1, text }.Q);
              d.Any(named: Abs(a)).Thing = typeof(Dictionary<,>);
              goto end;
              end: return nameof(R.Size.MaxValue) + (from c in text let u = c group u by c into g select g.Key).Count();
          }
      }`,
    );
  });

  it('is silent where an unknown base class may hide a type', () => {
    checkRules('SL0004', '//- A.vtcs\nclass C : [|Missing|] { object M() => Environment.Platform; }');
  });

  it('offers the missing `using`, for an extension too', () => {
    const options = { globalUsings: [] };
    const code = 'class C { StringBuilder text; }';
    checkFix(
      'SL0004',
      "Add 'using System.Text;'",
      `//- A.vtcs\n${code}`,
      `//- A.vtcs\nusing System.Text;\n\n${code}`,
      options,
    );
    checkRules(
      'SL0004',
      '//- A.vtcs\nclass C { int M(int[] a) => a.[|Sum|](); } //~ it needs using System.Linq;',
      options,
    );
    checkFix('SL0004', "Change to 'Weapon'", inMethod('Wepon w;'), inMethod('Weapon w;'));
  });

  describe('in a project', () => {
    const make = useFolders();
    const CODE = `class Weapon { public int Damage; }
      class Hero { void M(Weapon w, string s) { Wepon a; Other b; nosuch(); w.Damge++; s.Shout(); } }
      partial class Part { int health; void M() { helth++; Health++; Generated(); } }`;
    const reported = (files: Record<string, string>) => {
      const folder = make({ 'A.vtcs': CODE, ...files });
      const findings = folder.workspace.service.check(folder.path('A.vtcs'), { wants: (id) => id === 'SL0004' });
      const lines = (files['A.vtcs'] ?? CODE).split('\n');
      return findings.map(({ start, end }) => lines[start.line].slice(start.character, end.character)).join(' ');
    };
    const generator = '<ItemGroup><Analyzer Include="Maker.dll" /></ItemGroup>';
    const rows: [string, Record<string, string>, string][] = [
      ['with all its code in view', { 'A.csproj': csproj() }, 'Wepon Other nosuch Damge Shout helth'],
      [
        'that lacks a package',
        { 'A.csproj': csproj('<ItemGroup><PackageReference Include="Gone" Version="1.0" /></ItemGroup>') },
        'nosuch Damge helth',
      ],
      ['with a generator', { 'A.csproj': csproj(generator) }, 'Wepon nosuch Damge helth'],
      [
        'whose partial type asks a generator for members',
        {
          'A.csproj': csproj(generator),
          'A.vtcs': 'partial class Hero { [Signal] delegate void DiedEventHandler(); void Die() => Died(); }',
        },
        '',
      ],
      [
        'of loose files with a `using` that does not resolve',
        { 'A.vtcs': 'using Some.Package;\nclass A { Widget w; int n = nosuch; }' },
        'nosuch',
      ],
      [
        'that has only the profile of Unity',
        {
          'A.vtcs': 'using UnityEngine;\nclass A : MonoBehaviour { Slider s; void M(Vector3 v) { Invoke(v.nosuch); } }',
        },
        '',
      ],
    ];
    for (const [name, files, expected] of rows) it(name, () => assert.equal(reported(files), expected));
  });
});

describe('SL0005 type-mismatch', () => {
  it('reports a value with no conversion', () => {
    checkRules(
      'SL0005',
      inMethod(`
        int a = [|"one"|]; //~ string has no implicit conversion to int.
        health = [|1.5|]; weapon = [|all|];
        if ([|health|]) { }
        Weapon.Kind kind = 0; byte small = 200; long wide = health; object any = weapon; IEnumerable<int> some = all;
        _ = new int[1][wide];
        Func<int> f = () => [|null|];`),
    );
  });

  it('reports a call that no overload takes', () => {
    checkRules(
      'SL0005',
      inMethod(`
        weapon.[|Fire|]("twice"); //~ Fire takes (int times), and cannot be called here with (string).
        weapon.[|Fire|](tims: 2);
        _ = Math.[|Max|](1); //~ No overload of Max takes (int).
        _ = new [|Weapon|](1);
        Action fire = [|weapon.Fire|];
        _ = all.[|Where|]();`),
    );
  });

  it('is silent where a type is not wholly known', () => {
    checkRules(
      'SL0005',
      `//- Test.vtcs
      class Derived : Missing { void M() { IDisposable d = this; Take(this); Take(new Missing()); } void Take(int n) { } }
      class Text { string M(bool b, Uri u) => "" + (b ? u : "1"); }
      partial class Part { void M() { M(1); int n = this; } }`,
    );
  });
});

describe('SL4004 misplaced-form', () => {
  it('names what cannot be lowered', () => {
    checkRules(
      'SL0004,SL4',
      `//- Test.vtcs
      class C
      {
          [|let|] field = 1; //~ here the type must be written
          [|readonly|] int Size => 1;
          async void A([|readonly|] ref int n) { }
          Func<int> B(readonly ref int n) { let a = 1, [|b|] = 2; let c = [|null|]; return () => [|n|]; }
      }
      immutable struct S { int N; event Action [|Changed|]; }
      class D : {|SL0004:Missing|} { object M(dynamic d) => ([|Fetch() with { N = 1 }|], Fetch() with { Other = d.let }); }`,
    );
  });
});
