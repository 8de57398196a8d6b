import assert from 'node:assert/strict';
import { checkFix, checkNoFix, checkRules, findingsOf } from '../../support/harness';
import { FRAMEWORK } from './structs';

const CELL = 'struct Cell { public int X, Y; }\n';
const USER = '\nclass Test { object all = new HashSet<Cell>(); }';
const check = (members: string, types = CELL) => checkRules('SL2006', `${types}class Test {\n${members}\n}`);
const hasUnsafeFix = (struct: string) => findingsOf('SL2006', struct + USER)[0].fixes[0].isSafe === false;

describe('SL2006 default-equality-key', () => {
  it('reports each way to make a table', () => {
    check(`
      Dictionary<Cell, int> a = [|new Dictionary<Cell, int>()|]; //~ Cell does not implement IEquatable<Cell>
      HashSet<Cell> b = [|new(16)|];
      HashSet<Cell> c = [|[]|];
      object d = [|new System.Collections.Concurrent.ConcurrentDictionary<Cell, int>()|];
      object e = [|new HashSet<Cell>(comparer: null)|];
      object f = [|new HashSet<(int, Cell)>()|]; //~ part of its (int, Cell) key
      object Set(Cell[] all) => [|all.ToHashSet()|];
      object Map(int[] all) => [|all.ToDictionary(n => new Cell { X = n })|];
      object Once(Cell[] all) => [|all.Distinct()|];`);
  });

  it('is silent with a comparer, on a value, and in a list', () => {
    check(`
      object Given(IEqualityComparer<Cell> comparer, Cell[] all) => (new HashSet<Cell>(comparer), all.Distinct(comparer));
      object a = new Dictionary<int, Cell>(), b = new List<Cell>(), c = new SortedDictionary<Cell, int>();
      object Map(Cell[] all) => all.ToDictionary(cell => cell.X);
      object Merge(Dictionary<int, int> a, Dictionary<int, int> b) => a.Union(b);
      object Open<T>() => new HashSet<T>();`);
  });

  it('is silent on keys that compare without a box', () => {
    check(
      'object[] all = { new HashSet<Own>(), new HashSet<Own?>(), new HashSet<Rec>(), new HashSet<(int, Own)>(), new HashSet<DayOfWeek>(), new HashSet<Guid>() };',
      'struct Own : IEquatable<Own> { public bool Equals(Own other) => true; public override int GetHashCode() => 0; } record struct Rec(int X);\n',
    );
    checkRules('SL2006', `struct Cell : IMissing { }${USER}`, { invalid: true });
  });
});

describe('generating equality', () => {
  it('adds the interface, the methods and the operators', () => {
    const before = `struct Cell
{
    public int X;
    public float Weight { get; set; }
    object other;
}`;
    const after = `struct Cell : IEquatable<Cell>
{
    public int X;
    public float Weight { get; set; }
    object other;

    public readonly bool Equals(Cell other) =>
        X == other.X &&
        Weight.Equals(other.Weight) &&
        object.Equals(this.other, other.other);

    public override readonly bool Equals(object obj) => obj is Cell other && Equals(other);

    public override readonly int GetHashCode() => HashCode.Combine(X, Weight, this.other);

    public static bool operator ==(Cell left, Cell right) => left.Equals(right);

    public static bool operator !=(Cell left, Cell right) => !left.Equals(right);
}`;
    assert.ok(!checkFix('SL2006', "Generate equality for 'Cell'", before + USER, after + USER).isSafe);
  });

  it("follows the file's style, and uses only what an old framework has", () => {
    const user = '\r\nclass Test { object all = new System.Collections.Generic.HashSet<Cell<int>>(); }';
    const before = 'struct Cell<T> where T : struct {\r\n\tT item;\r\n\tstring name; // shown\r\n}';
    const comparer = 'System.Collections.Generic.EqualityComparer<T>.Default';
    const after = `struct Cell<T> : System.IEquatable<Cell<T>> where T : struct {
\tT item;
\tstring name; // shown

\tpublic bool Equals(Cell<T> other) =>
\t\t${comparer}.Equals(item, other.item) &&
\t\tname == other.name;

\tpublic override bool Equals(object obj) => obj is Cell<T> other && Equals(other);

\tpublic override int GetHashCode() {
\t\tunchecked {
\t\t\tint hash = 17;
\t\t\thash = hash * 31 + ${comparer}.GetHashCode(item);
\t\t\thash = hash * 31 + (name?.GetHashCode() ?? 0);
\t\t\treturn hash;
\t\t}
\t}

\tpublic static bool operator ==(Cell<T> left, Cell<T> right) => left.Equals(right);

\tpublic static bool operator !=(Cell<T> left, Cell<T> right) => !left.Equals(right);
}`.replaceAll('\n', '\r\n');
    checkFix('SL2006', /equality/, before + user, after + user, { ...FRAMEWORK, globalUsings: [] });
  });

  it('handles empty, wide, nested and annotated structs', () => {
    assert.ok(hasUnsafeFix('struct Cell { }'));
    assert.ok(hasUnsafeFix('readonly struct Cell { readonly int a, b, c, d, e, f, g, h, hash, @class; }'));
    assert.ok(
      hasUnsafeFix(
        'struct Inner { int n; } struct Cell { Inner inner; Guid id; int? count; float? weight; int[] all; }',
      ),
    );
    const [{ fixes }] = findingsOf('SL2006', `#nullable enable\n${CELL}${USER}`);
    assert.match(fixes[0].edits[1].newText, /Equals\(object\? obj\)/);
  });

  const HASH = 'public override int GetHashCode() => X;';

  it('adds only what is missing when the old Equals already defers to it', () => {
    const members = `public int X, Y; public bool Equals(Cell c) => X == c.X; public override bool Equals(object o) => o is Cell c && Equals(c); ${HASH}
      public static bool operator ==(Cell a, Cell b) => a.Equals(b); public static bool operator !=(Cell a, Cell b) => !(a == b);`;
    const fix = checkFix(
      'SL2006',
      /equality/,
      `struct Cell { ${members} }${USER}`,
      `struct Cell : IEquatable<Cell> { ${members} }${USER}`,
    );
    assert.ok(!fix.isSafe);
    assert.ok(
      hasUnsafeFix(`struct Cell { public int X, Y; public override bool Equals(object o) => o is Cell c && this == c; ${HASH}
      public static bool operator ==(Cell a, Cell b) => a.X == b.X; public static bool operator !=(Cell a, Cell b) => !(a == b); }`),
    );
  });

  it('is offered, as unsafe, when other keys could become equal', () => {
    assert.ok(
      hasUnsafeFix(
        `struct Cell { public int X, Y; public override bool Equals(object o) => o is Cell c && X == c.X; ${HASH} }`,
      ),
    );
    assert.ok(hasUnsafeFix(`struct Cell { public int X, Y; public bool Equals(Cell c) => X == c.X; ${HASH} }`));
    assert.ok(hasUnsafeFix('struct Cell { public int X, Y; public bool Equals(in Cell c) => X == c.X; }'));
    assert.ok(
      hasUnsafeFix('struct Cell { public int X; public static implicit operator Cell(int x) => new Cell { X = x }; }'),
    );
  });

  for (const [what, struct] of Object.entries({
    'a fixed buffer': 'unsafe struct Cell { fixed int all[4]; }',
    'an Equals whose hash cannot be told': 'struct Cell { int x, y; public bool Equals(Cell c) => x == c.x; }',
    'a pointer': 'unsafe struct Cell { int* first; }',
    'a captured parameter': 'struct Cell(int x) { public int X => x; }',
    'fields that #if leaves out': 'struct Cell { int x;\n#if WIDE\nint y;\n#endif\n}',
  })) {
    it(`is not offered with ${what}`, () => checkNoFix('SL2006', undefined, struct + USER));
  }
});
