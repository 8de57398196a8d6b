import { checkFix, checkRules } from '../../support/harness';

describe('SL4002 immutable-type-written', () => {
  it('reports writes to an immutable struct from any file, and nothing else does', () => {
    checkRules(
      'SL1001,SL1003,SL4',
      `//- Key.vtcs
      immutable struct {|related:Key|}
      {
          string Name; int Rating;
          static int made;
          public Key(string name) { Name = name; Rating = made++; }
          public void Reset() { Promote(); {|SL4002:this|} = default; }
          public void Promote() { {|SL4002:Rating|}++; } //~ Rating is assigned, but Key is an immutable struct.
      }
      //- Use.cs project=App
      class C
      {
          void M(ref Key key, Key[] keys)
          {
              {|SL4002:key.Name|} = "";
              int.TryParse("", out {|SL4002:keys[0].Rating|});
              key = new Key(key.Name, key.Rating + 1);
          }
      }`,
    );
  });

  it('takes an automatic property of an immutable struct as a public member of its constructor', () => {
    checkRules(
      'SL4',
      `//- Key.vtcs
      immutable struct Key { int Id; string Name { get; set; } }
      class C { void M(ref Key key) { let made = new Key(1, ""); key = made; [|key.Name|] = made.Name; } }`,
    );
  });

  it('lets a readonly class write only while it is constructed', () => {
    checkRules(
      'SL4',
      `//- Test.vtcs
      struct Counter { public int N; public void Bump() => N++; public int Peek() => N; }
      readonly class C(int seed)
      {
          int count = 1; Counter counter; List<int> items = new(); static int made;
          public int Size { get; set; }
          public int Fixed { get; }
          public int Late { get; init; }
          public event Action Changed;
          public C(C other) : this(0)
          {
              count = Size = Fixed = Late = 2; counter.Bump();
              [|other.count|] = 3;
              Action later = () => [|count|]++;
          }
          void M()
          {
              [|Size|] += 1;
              ([|Size|], made) = (1, 2);
              [|counter.N|] = 1;
              [|counter.Bump()|]; //~ Bump changes N in counter, but C is a readonly class.
              [|seed|]++;
              items.Add(counter.Peek());
              Changed += M;
          }
      }`,
    );
  });

  it('allows an object initializer where `set` can become `init`', () => {
    const source = (size: string) => `//- Test.vtcs
      readonly class C { public int Raw; public int Size { get; set; } public int Late { get; init; } }
      class D { C c = new C { [|Raw|] = 1, ${size} = 2, Late = 3 }; }`;
    checkRules('SL4', source('Size'));
    checkRules('SL4', source('[|Size|]'), { target: { netVersion: 0 } });
  });

  it('lets `with` and initializers in .vtcs set the members of an immutable struct', () => {
    checkRules(
      'SL1003,SL4',
      `//- Key.vtcs
      immutable struct Key { int Id; string Name { get; set; } readonly int Fixed; }
      class Holder { public Key Key; }
      class C
      {
          Key A(Key key) => key with { Id = 1, Name = "" };
          Key B() => new() { Id = 1 };
          object D() => new Holder { Key = { {|SL4002:Id|} = 1 } };
          Key E(Key key) => key with { {|SL1003:Fixed|} = 1 };
      }
      //- Plain.cs
      class Plain { Key key = new Key { {|SL4002:Id|} = 1 }; }`,
      { target: { languageVersion: 9, netVersion: 0 } },
    );
  });

  it('holds for every part of a partial class, and for a marker comment', () => {
    checkRules(
      'SL4',
      '/*readonly*/ partial class C { }\n//- Other.cs\npartial class C { int n; void M() => [|n|]++; }',
    );
  });

  it('leaves a field that is `readonly` anyway to the rules of C#', () => {
    checkRules(
      'SL1003,SL4',
      '//- Test.vtcs\nreadonly class C { readonly (int A, int B) n; void M() => {|SL1003:n.A|}++; }',
    );
  });

  it('removes the promise of a class', () => {
    const members = 'class C { int n; void M() => n++; }';
    checkFix(
      'SL4',
      "Remove 'readonly' from 'C'",
      `//- A.vtcs\npublic readonly ${members}`,
      `//- A.vtcs\npublic ${members}`,
    );
  });

  it('writes out what `immutable` stood for', () => {
    const comparer = 'global::System.Collections.Generic.EqualityComparer<int>.Default';
    const before = 'immutable struct K\n{\n    int N;\n    void M() => N++;\n}\n';
    const after = `struct K : global::System.IEquatable<K>
{
    public int N;
    void M() => N++;

    public K(int N) { this.N = N; }
    public bool Equals(K other) => ${comparer}.Equals(this.N, other.N);
#nullable disable
    public override bool Equals(object obj) => obj is K other && Equals(other);
#nullable restore
    public override int GetHashCode() { unchecked { int hash = 17; hash = hash * -1521134295 + ${comparer}.GetHashCode(this.N!); return hash; } }
    public static bool operator ==(K left, K right) => left.Equals(right);
    public static bool operator !=(K left, K right) => !left.Equals(right);
}
`;
    checkFix('SL4', "Remove 'immutable' from 'K'", `//- A.vtcs\n${before}`, { 'A.vtcs': after });
  });
});
