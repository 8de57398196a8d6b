import assert from 'node:assert/strict';
import { lowered } from '../../unit/dialect/lowered';
import { compilePrograms, describeErrors, outputOf } from '../support/dotnet';

const FORMS = `using System;
using System.Collections.Generic;

immutable struct Key { string Name; int Rating; public pure int Twice() => Rating * 2; }
public immutable struct Pair<T> : IComparable<Pair<T>> where T : class
{
    [Obsolete] T other, @class;
    private (int A, int B) obj;
    double hash { get; set; }
    static int made = 1;
    public int CompareTo(Pair<T> that) => made;
}
immutable struct Empty { }
immutable struct Own : IEquatable<Own>
{
    int Value;
    public Own(int value) { Value = Math.Abs(value); }
    public bool Equals(Own that) => Value % 2 == that.Value % 2;
}
unsafe immutable struct Address { byte* At; }
readonly class Shelf
{
    List<int> items = new List<int>();
    public int Size { get; set; }
    public readonly int Count(readonly ref Key key, readonly int extra) { let n = items.Count; return n + key.Twice() + extra; }
}

static unsafe class Program
{
    static void Main()
    {
        let key = new Key(Rating: 2, Name: null);
        readonly var keys = new HashSet<Key> { key, new Key(null, 2), new Key("a", 2) };
        Console.Write($"{keys.Count} {key != default} {key.Equals((object)key)} ");
        Console.Write($"{new Pair<string>("a", "b", (1, 2), 3) == new Pair<string>("a", "b", (1, 2), 4)} ");
        Console.Write($"{new Empty() == default} {new Own(-1) == new Own(3)} {new Address(null) == default} ");
        Console.Write(new Shelf { Size = 1 }.Count(key, 1));
    }
}`;

const CONDITIONAL = `#if ALL
immutable struct Extra { int A; }
#endif
immutable struct Key
{
    int A;
#if WIDE
    long B;
#endif
}
class C
{
#if WIDE
    Key key = new Key(1, 2);
#else
    Key key = new Key(1);
#endif
    static void Main() => Show();
    static void Show([System.Runtime.CompilerServices.CallerLineNumber] int line = 0) => System.Console.Write(line);
}`;

const COPIES = `immutable struct Point { int X; int Y; string Tag { get; set; } }
immutable struct Box<T> { T Item; Point At; }
static class Program
{
    static Point Move(ref Point p) => p = new Point(9, 9, "moved");
    static int Say(int n) { System.Console.Write(n); return n; }
    static void Main()
    {
        var p = new Point { Y = Say(1), X = Say(2) };
        let q = p with { X = Move(ref p).X + 1, Tag = "q" };
        Point? r = new() { X = 3, };
#if LATE
        r = r.Value with { Y = 4 };
#endif
        System.Console.Write($" {q.X} {q.Y} {q.Tag} {p.Tag} {r.Value.X} {r.Value.Y} ");
        System.Console.Write((new Box<string> { Item = "a" } with { At = q with { Y = 5 } }).At.Y);
    }
}`;

describe('lowered code, in the compiler', () => {
  it('copies an immutable struct as `with` and initializers do, in C# 9 and under any symbols', () => {
    const source = lowered(COPIES, { target: { languageVersion: 9, netVersion: 0 } });
    const results = compilePrograms(
      [[], ['LATE']].map((defines) => ({ source, defines, languageVersion: '9', run: true })),
    );
    assert.deepEqual(
      results.map(({ errors, output }) => describeErrors(errors) || output),
      ['12 10 1 q moved 3 0 5', '12 10 1 q moved 3 4 5'],
    );
  });

  it("runs no constructor or initializer of the user's for a copy", () => {
    const source = lowered(`
      var (a, b) = (new A(1, 2), new B("xy"));
      System.Console.Write($"{(a with { X = 5 }).Id} {(b with { Extra = 1 }).Size} {A.Made}");
      immutable struct A { public static int Made; int X; int Id = ++Made; }
      immutable struct B(string name) { int Size = name.Length; int Extra; }`);
    assert.equal(outputOf(source), '2 2 1');
  });

  it('compiles as C# 9, and behaves as the dialect says', () => {
    const [result] = compilePrograms([{ source: lowered(FORMS), languageVersion: '9', run: true }]);
    assert.equal(describeErrors(result.errors), '');
    assert.equal(result.output, '2 True True False True True True 5');
  });

  it('holds, with its line numbers, under symbols that it was not lowered with', () => {
    const source = lowered(CONDITIONAL);
    const results = compilePrograms([[], ['WIDE'], ['ALL']].map((defines) => ({ source, defines, run: true })));
    for (const { errors, output } of results) assert.deepEqual([describeErrors(errors), output], ['', '18']);
  });
});
