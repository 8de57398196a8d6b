import { checkRules } from '../../support/harness';

const inTest = (types: string, members: string) => `${types}\nclass Test {\n${members}\n}`;

describe('SL2005 for boxes that no cast shows', () => {
  const TYPES = `interface IShape { int Area(); int Twice() => Area() * 2; } struct Square : IShape { public int Area() => 1; }`;
  const check = (members: string) => checkRules('SL2005', inTest(TYPES, members));

  it('reports a struct enumerator behind an interface', () => {
    check(`
      readonly IEnumerable<int> field = new List<int>();
      readonly HashSet<int> set = new();
      IEnumerable<int> Shown => set;
      void Field() { foreach (var n in [|field|]) { } } //~ boxes the enumerator of field (40 B on the heap), a List<int>
      void Getter() { foreach (var n in [|Shown|]) { } } //~ a HashSet<int>
      void Local() { ICollection<int> all = set; foreach (var n in [|all|]) { } }
      void Given(IEnumerable<int> all) { foreach (var n in [|all|]) { } }
      void Giver() => Given(set);
      void Usual(IReadOnlyDictionary<int, int> all) { foreach (var pair in [|all|]) { } } //~ when that is a Dictionary<int, int>`);
  });

  it('is silent where no struct is known to be behind it', () => {
    check(`
      readonly IList<int> array = new int[2];
      IEnumerable<int> Made() { yield return 1; }
      void Run(IEnumerable<int> any, List<int> plain)
      {
          foreach (var n in any) { } foreach (var n in plain) { } foreach (var n in array) { }
          foreach (var n in Made()) { } foreach (var n in plain.Where(n => n > 0)) { }
      }`);
  });

  it('reports default members, casts of elements and tuples', () => {
    check(`
      int Default<T>(T shape) where T : IShape => [|shape|].Twice() + shape.Area(); //~ leaves Twice to its interface
      int Class<T>(T shape) where T : class, IShape => shape.Twice();
      object Cast(Square[] all) => [|all.Cast<object>()|]; //~ Each Square
      object Kept(string[] names, object[] all) => names.Cast<object>().Concat(all.Cast<Square>().Select(s => ""));
      void Each(List<Square> all) { foreach (IShape shape in [|all|]) { } }
      (IShape, int) Tuple((Square, int) pair) => [|pair|]; //~ The Square in pair is boxed
      (object, int) Literal(Square square) => ([|square|], 1);
      (long, object) Widened((int, string) pair) => pair;`);
  });
});

describe('SL2006 beyond tables', () => {
  const TYPES = `
    struct Tag { public string Name; }
    record struct Entry(Tag Tag);
    record Own(Tag Tag) { public virtual bool Equals(Own other) => true; public override int GetHashCode() => 0; }
    struct Half : IEquatable<Half> { public int X; public bool Equals(Half other) => X == other.X; }
    struct Typed { public int X; public bool Equals(Typed other) => X == other.X; }`;
  const check = (members: string) => checkRules('SL2006', inTest(TYPES, members));

  it('reports searches', () => {
    check(`
      void Run(List<Tag> list, Tag[] array, IList<Tag> any, Queue<Tag> queue, Dictionary<int, Tag> map, Tag tag)
      {
          [|list.Contains(tag)|]; //~ Contains boxes each Tag that it compares
          [|list.IndexOf(tag)|]; [|list.Remove(tag)|]; [|any.Contains(tag)|]; [|queue.Contains(tag)|];
          [|Array.IndexOf(array, tag)|]; [|array.Contains(tag)|]; [|list.SequenceEqual(array)|]; [|map.ContainsValue(tag)|];
      }`);
  });

  it('reports single comparisons, through records and tuples too', () => {
    check(`
      void Run(Tag a, Entry entry, (int, Tag) pair, List<Entry> all)
      {
          [|a.Equals(a)|]; [|Equals(a, a)|]; [|a.GetHashCode()|]; [|EqualityComparer<Tag>.Default.Equals(a, a)|];
          var comparer = [|EqualityComparer<Tag>.Default|];
          _ = [|entry == entry|]; //~ part of the Entry
          [|Nullable.Equals<Tag>(a, a)|]; [|entry.Equals(entry)|]; [|pair.Equals(pair)|]; [|all.Contains(entry)|];
      }`);
  });

  it('reports a missing GetHashCode only where a hash is taken', () => {
    check(`
      object set = [|new HashSet<Half>()|]; //~ Half does not override GetHashCode
      bool Run(List<Half> all, Half half) => all.Contains(half) && half.Equals(half);`);
  });

  it('is silent where no default equality runs', () => {
    check(`
      void Run(List<Tag> list, HashSet<Tag> set, Dictionary<int, Tag> map, List<Own> own, IEqualityComparer<Tag> comparer, Tag tag, Typed typed, object other)
      {
          list.Contains(tag, comparer); list.Find(each => true); list.FindLast(each => true); list.RemoveAt(0); set.Contains(tag); set.Remove(tag);
          map.Remove(1); own.Contains(null); typed.Equals(typed); tag.Equals(other); "a".Contains('a');
      }`);
  });
});

describe('SL2002 for a property that makes an array', () => {
  const TYPES = `class Mesh { List<int> all = new(); int[] kept; public int[] Points => all.ToArray(); public int[] Ends => new[] { 1, 2 }; public int[] Kept => kept; }`;
  const check = (code: string) =>
    checkRules('SL2002', inTest(TYPES, `void Run(Mesh mesh, Mesh[] all, int sum) { ${code}\n }`));

  it('is reported once for a loop', () => {
    check('for (int i = 0; i < [|mesh.Points|].Length; i++) sum += mesh.Points[i]; //~ reads it 2 times');
    check('foreach (var each in all) while (sum < 9) sum += [|each.Ends|][0];');
  });

  for (const [what, code] of Object.entries({
    'outside a loop': 'sum = mesh.Points[0] + mesh.Points[1];',
    'as what a foreach goes through': 'foreach (int n in mesh.Points) sum += n;',
    'on another object each pass':
      'foreach (var each in all) sum += each.Points[0]; for (int i = 0; i < 2; i++) sum += all[i].Points[0];',
    'on a variable that the loop assigns': 'while (sum < 9) { sum += mesh.Points[0]; mesh = all[sum]; }',
    'for a stored array': 'while (sum < 9) sum += mesh.Kept[0];',
    'for a lost write': 'while (sum < 9) mesh.Points[0] = 1;',
  })) {
    it(`is silent ${what}`, () => void check(code));
  }
});

describe('SL2003 where `in` would not help', () => {
  const TYPES = `using System.Runtime.CompilerServices; using System.Runtime.Intrinsics;
    struct Big { public double A, B, C, D, E, F; } struct Wide { public Vector256<float> X, Y; }`;
  const check = (members: string) => checkRules('SL2003', inTest(TYPES, members));

  for (const [what, members] of Object.entries({
    'a SIMD type':
      'float A(Vector512<float> v) => v[0]; float B(System.Numerics.Matrix4x4 m) => m.M11; float C(Wide w) => w.X[0];',
    'a flag given by number':
      '[MethodImpl(256)] double A(Big b) => b.A; [MethodImpl((MethodImplOptions)0x300)] double B(Big b) => b.A;',
    'a flag given by a constant':
      'const MethodImplOptions Fast = MethodImplOptions.AggressiveInlining; [MethodImpl(Fast)] double A(Big b) => b.A;',
    'a loop that stores':
      'void Fill(Big b, double[] all) { for (int i = 0; i < all.Length; i++) all[i] = b.A * i + b.B / b.C; }',
  })) {
    it(`is silent on ${what}`, () => void check(members));
  }

  it('still reports a parameter beside a loop, or in one that stores nothing', () => {
    check(`
      void Fill(Big [|b|], double[] all) { double a = b.A; for (int i = 0; i < all.Length; i++) all[i] = a; }
      double Sum(Big [|b|], double[] all) { double sum = 0; foreach (var n in all) sum += n * b.A; return sum; }`);
  });
});
