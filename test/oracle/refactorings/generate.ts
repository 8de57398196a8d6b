/** Small programs, each a crossing of two lists. All are C# 9, and each has a `Case.Run` that returns what it saw. */

export interface Case {
  name: string;
  /** A `$0` marks where to ask. */
  source: string;
}

const cross = <A, B>(as: readonly A[], bs: readonly B[]) => as.flatMap((a) => bs.map((b) => [a, b] as const));

const CELL = `
public struct Inner { public int N; public void Bump() { N++; } public int Get() { return N; } }
public struct $0Cell
{
    public int X;
    public byte B;
    public string S { get; set; }
    public Inner In;
    public int Twice { get { return X * 2; } set { X = value / 2; } }
    public void Add(int amount) => X += amount;
    public void Reset() { if (X == 0) return; X = 0; this.B++; In.Bump(); }
    public int Next(int step = 1) { X += step; return X; }
    public void Peek() { X++; Case.Seen += Case.Shared.X; }
    public void Fail() { X = 77; throw new InvalidOperationException(); }
    public override string ToString() => X + "/" + B + "/" + S + "/" + In.Get();
}
public struct Pair { public Cell Left; }
public class Box { public Cell Cell; public readonly Cell Fixed; public Cell Copy { get; set; } }`;

const PLACES = [
  ...['local', 'lent', 'Shared', 'pair.Left', 'box.Cell', 'array[i]', 'array[i++ % 2]', 'span[i]'],
  ...['Pick(array)', 'boxes[i].Cell', '(i > 0 ? ref local : ref Shared)'],
];

const OPERATIONS = [
  ...['@.X = 5;', '@.X += i + 2;', '@.X *= 1 + 2;', '@.B -= 3;', '@.B++;', '--@.X;', '@.S += 1;', '@.S ??= "s";'],
  ...['Seen = @.X++;', 'Seen = ++@.X * 2;', 'Seen = @.X = 4;', '@.X = Meddle();', '@.X += Meddle();', '@.Twice += 6;'],
  ...['@.X = local.B = 3;', '@.Add(2);', '@.Add(Meddle());', '@.X = 1; @.Reset();', 'Seen = @.Next() + 1;'],
  ...['var n = @.Next(step: 3); Seen = n;', '@.Peek();', 'try { @.Fail(); } catch (InvalidOperationException) { }'],
  ...[
    '@.In.N = 8;',
    '@.In.N += Meddle();',
    '@.In.Bump();',
    'Seen = @.In.Get();',
    'Grow(ref @.X);',
    'Seen = Read(in @.X);',
  ],
  ...['int.TryParse("12", out @.X);', '(@.X, i) = (7, 1);', 'if (i == 0) @.In.N--; else @.X--;'],
  ...['for (var k = 0; k < 3; k++, @.X += k) { }', '@ = new Cell { S = "a" + i++, X = i };'],
  ...['@ = new() { In = default, S = "a" + i++, B = 2, X = i };'],
  ...['@.X = 1; @.B = 2; @.S = "" + local.X + Shared.X; @.In = default;'],
];

const ON_COPIES = ['box.Fixed', 'box.Copy', 'list[0]'];
const CALLS = ['@.Add(2);', 'Seen = @.Next();', '@.In.Bump();'];

/** A mutable struct, and one way to change one in one kind of storage. */
export function immutableCases(): Case[] {
  return [...cross(PLACES, OPERATIONS), ...cross(ON_COPIES, CALLS)].map(([place, operation]) => {
    const name = operation.replaceAll('@', place);
    const source = `${CELL}
public static class Case
{
    public static Cell Shared;
    public static int Seen;
    static ref Cell Pick(Cell[] cells) { Seen += 100; return ref cells[1]; }
    static int Meddle() { Shared.X += 10; Shared.B += 1; return 3; }
    static void Grow(ref int n) { n += 9; }
    static int Read(in int n) => n + 1;
    public static string Run() => Work(ref Shared);
    static string Work(ref Cell lent)
    {
        var (i, local, pair, box, array) = (0, new Cell(), new Pair(), new Box(), new Cell[2]);
        Span<Cell> span = array;
        var boxes = new List<Box> { box };
        var list = new List<Cell> { local };
        ${name}
        return string.Join(" ", i, Seen, local, Shared, pair.Left, box.Cell, box.Fixed, box.Copy, array[0], array[1], list[0]);
    }
}`;
    return { name, source };
  });
}

const PATHS = [
  ...['array[i].At', 'cells[cursor].At', 'cells[order[i]].At', 'span[i].At', 'node.Next.Cell.At', 'nodes[i].Cell.At'],
  ...['ring[i].At', 'array[state.Index].At', 'Current.Cell.At', 'array[lent].At', 'node.Link.Cell.At'],
];

const BETWEEN = [
  ...[
    '',
    'i++;',
    'cursor++;',
    'Advance();',
    'array = Fresh();',
    'cells = Fresh();',
    'order[0] = 1;',
    'span = span.Slice(1);',
  ],
  ...['Array.Reverse(order);', 'node = other;', 'node.Next = other;', 'node.Link = other;', 'nodes[0] = other;'],
  ...[
    'nodes.Insert(0, other);',
    'ring.Turn();',
    'ring = new Ring(Fresh());',
    'state.Step();',
    'state = new State { Index = 1 };',
  ],
  ...['Grow(ref i);', 'ref int k = ref i; k++;', 'void Local() { i++; } Local();', 'Action act = () => i++; act();'],
  ...[
    'callback();',
    'worker.Work();',
    'lent++;',
    'lent = ref order[1];',
    '(i, cursor) = (1, 1);',
    'Swap(ref node, ref other);',
  ],
  ...['array[0] = new Cell(); cells[0].At.X = 9;', 'Math.Abs(i).ToString();', 'foreach (var step in Steps()) { }'],
];

const SHAPES = [
  '@$.X += 1; @.Y += 2; # @.X += 4; @.Y += 8;',
  '@$.X += 1; for (var n = 0; n < 2; n++) { @.Y += 2; if (n == 0) { # } } @.X += 4;',
];

/** A path that is used before and after something that may, or may not, move it. */
export function aliasCases(): Case[] {
  return PATHS.flatMap((path) =>
    BETWEEN.map((between, index) => {
      const shape = SHAPES[between.startsWith('lent = ') ? 0 : (index + PATHS.indexOf(path)) % SHAPES.length];
      const name = shape.replace('$', '').replaceAll('@', path).replace('#', between);
      const source = `
public struct Point { public int X, Y; }
public struct Cell { public Point At; public override string ToString() => At.X + "," + At.Y; }
public struct State { public int Index; public void Step() => Index++; }
public struct Ring
{
    Cell[] items; int head;
    public Ring(Cell[] items) { this.items = items; head = 0; }
    public ref Cell this[int index] => ref items[(head + index) % items.Length];
    public void Turn() { head++; }
}
public class Node { public Node Next; public Node Link { get; set; } public Cell Cell; }
public interface IWorker { void Work(); }
public class Case : IWorker
{
    readonly List<Cell[]> arrays = new List<Cell[]>();
    readonly Node[] all = { new Node(), new Node(), new Node() };
    Cell[] cells; int cursor;
    Node Current => all[cursor];
    Cell[] Fresh() { arrays.Add(new Cell[3]); return arrays[arrays.Count - 1]; }
    void Advance() { if (cursor == 0) cursor = 1; }
    void IWorker.Work() => Advance();
    IEnumerable<int> Steps() { Advance(); yield return 1; }
    static void Grow(ref int n) { n++; }
    static void Swap<T>(ref T a, ref T b) { var t = a; a = b; b = t; }
    public static string Run() { var it = new Case(); return it.Work(ref it.cursor, it.Advance, it); }
    string Work(ref int lent, Action callback, IWorker worker)
    {
        var (i, array, order, node, other, state) = (0, Fresh(), new[] { 0, 1 }, all[0], all[1], new State());
        (cells, node.Next, node.Link, other.Next, other.Link) = (Fresh(), all[2], all[2], all[0], all[0]);
        Span<Cell> span = Fresh();
        var ring = new Ring(Fresh());
        var nodes = new List<Node> { node, other };
        ${shape.replace('$', '$$0').replaceAll('@', path).replace('#', between)}
        return string.Join(" ", arrays.SelectMany(each => each).Concat(all.Select(each => each.Cell)));
    }
}`;
      return { name, source };
    }),
  );
}
