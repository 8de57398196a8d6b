import { checkRules } from '../../support/harness';

describe('SL3005 class-could-be-struct', () => {
  const POINT = 'public int X, Y; public Point(int x) { X = x; } public int Sum => X + Y; public void Move() { X++; }';
  const check = (name, code, members = '') =>
    checkRules(
      'SL3005',
      `class ${name}\n { ${POINT} ${members} } class Use { List<Point> list = new(); Point[] all = new Point[9]; ${code} }`,
    );

  it('tells the bytes saved per element', () => {
    check(
      '[|Point|] //~ as a struct of 8 B it would save 24 B per element of List<Point>',
      'int Run() { list.Add(new Point(1) { Y = 2 }); var p = list[0]; foreach (var q in all) p = q; return p.Sum + list.Sum(e => e.X); }',
    );
  });

  it('allows changes in place in an array that holds the only reference', () => {
    check('[|Point|]', 'void Run() { all[0] = new Point(1); all[0].X = 2; all[0].Move(); }');
    check('Point', 'void Run() { all[1] = all[0]; all[0].Move(); }');
  });

  for (const code of [
    'bool M() => all[0] == all[1];',
    'bool M() => all[0] != null;',
    'bool M() => all[0] is null;',
    'int M() => all[0]?.X ?? 0;',
    'void M() => all[0] = null;',
    'void M() => list.Add(null);',
    'Point M() => default;',
    'Point? maybe;',
    'void M(Point p = null) { }',
    'Point M() => list.FirstOrDefault();',
    'void M() => list.Remove(all[0]);',
    'bool M() => ReferenceEquals(all[0], all[1]);',
    'int M() => all[0].GetHashCode();',
    'object M() => all[0];',
    'Point M(object o) => o as Point;',
    'void M() { lock (all[0]) { } }',
    'HashSet<Point> seen;',
    'WeakReference<Point> weak;',
    'void M() => list[0].X = 1;',
    'void M() { foreach (var p in all) p.Move(); }',
    'class Point3() : Point(0) { }',
  ]) {
    it(`is silent beside ${code}`, () => void check('Point', code));
  }

  it('is silent for a class that is large, linked, or in no array or list', () => {
    check('Point', '', 'decimal a, b;');
    check('Point', '', 'Point next;');
    checkRules('SL3005', 'class Point { public int X; } class Use { Point only = new(); }');
  });

  it('looks into files that never name the class', () => {
    checkRules(
      'SL3005',
      `class Point { public int X; } class Map { public Point[] Corners; }
      //- Use.cs
      class Use { bool M(Map map) => map.Corners[0] == null; }`,
    );
  });
});

describe('SL3006 shallow-readonly', () => {
  it('reports visible fields of mutable classes and arrays', () => {
    checkRules(
      'SL3006',
      `class Settings { public int Level { get; set; } }
      class Derived : Settings { }
      class Tally { int count; public void Add() => count++; }
      class Log { readonly List<string> lines = new(); public void Write(string line) => lines.Add(line); }
      static class Shared
      {
          public static readonly Settings [|Defaults|] = new(); //~ can change its Settings through Level
          internal static readonly Derived [|Inherited|] = new();
          public static readonly Tally [|Hits|] = new(); //~ through Add
          public static readonly Log [|Lines|] = new(); //~ through Write
          public static readonly List<int> [|Primes|] = new(); //~ through Add
          public static readonly Queue<int> [|Jobs|] = new();
          public static readonly HashSet<int> [|Seen|] = new();
          public static readonly IList<int> [|Sizes|] = new List<int>();
          public static readonly int[] [|Powers|] = { 1, 2 }; //~ assign the elements
      }`,
    );
  });

  it('is silent for private fields, values and immutable classes', () => {
    checkRules(
      'SL3006',
      `using System.Collections.Immutable; using System.Collections.ObjectModel; using System.Text.RegularExpressions;
      record Unit(string Name);
      class Memo { readonly Dictionary<int, int> known = new(); public int Square(int n) => known[n] = n * n; }
      class Lazy2 { string text; public string Text() => text ??= "x"; public void Print() => Console.WriteLine(1); }
      class Shared
      {
          static readonly List<int> hidden = new();
          public readonly List<int> PerInstance = new();
          public static readonly System.Numerics.Vector2 Origin;
          public static readonly string Name = "x";
          public static readonly object Gate = new();
          public static readonly Unit Metre = new("m");
          public static readonly Memo Squares = new();
          public static readonly Lazy2 Cached = new();
          public static readonly Version Current = new(1, 0);
          public static readonly Regex Word = new("a");
          public static readonly Type Own = typeof(Shared);
          public static readonly Func<int> Answer = () => 42;
          public static readonly IReadOnlyList<int> View = hidden;
          public static readonly ReadOnlyCollection<int> Wrapped = hidden.AsReadOnly();
          public static readonly ImmutableList<int> Fixed = ImmutableList<int>.Empty;
          public static readonly int[] None = new int[0], Nothing = [], Empty = Array.Empty<int>();
      }`,
    );
  });
});

describe('SL3007 many-writers', () => {
  it('counts methods, accessors and lambdas, in every file', () => {
    checkRules(
      'SL3007',
      `class Player
      {
          public int [|health|]; //~ health is assigned from 4 methods: Hit, Health, Later and 1 more
          public void Hit() { {|related:health|}--; health--; }
          public int Health { set => health = value; }
          public Action Later() => () => health += 1;
      }
      //- Trap.cs
      class Trap { void Spring(Player player) { {|related:player.health|} = 0; } }`,
    );
  });

  it('does not count reads, construction or other fields of that name', () => {
    checkRules(
      'SL3007',
      `struct Cell
      {
          public int value;
          public Cell(int v) { value = v; }
          void A() => value = 1;
          void B() => value = 2;
          void C() => value = 3;
          int Read() => value;
          static Cell Make() => new Cell { value = 1 };
          static Cell Build() { Cell cell; cell.value = 1; return cell; }
          static void Give(out Cell cell) { cell.value = 1; }
      }
      class Other { int value; void D() => value = 4; }`,
    );
  });
});
