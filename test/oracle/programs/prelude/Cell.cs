public interface ICell
{
    int Count { get; set; }
    int Ticket { get; }
    int Recorded { get; }
    void Bump();
    void Record();
    int Read();
    void BumpByDefault() => Bump();
}

public struct Part
{
    public int Value;
    public void Raise() => Value++;
}

/// <summary>The struct that most cases change, with a member for each way to write it, or only seem to.</summary>
public struct Cell : ICell, IDisposable
{
    public int N;
    public int Other;
    public string Label;
    public Part Part;
    public int[] Items = new int[1];
    public List<int> Log = [];

    public Cell() { }

    public static Cell One => new() { N = 1, Other = 1 };

    public void Bump() => N++;
    public void BumpIfSmall() { if (N < 100) N += 2; }
    public void BumpThroughTwo() => BumpThroughOne();
    void BumpThroughOne() { this.Bump(); }
    public void Ping(int depth) { if (depth > 0) Pong(depth - 1); }
    void Pong(int depth) { if (depth > 0) Ping(depth); else N++; }
    public void BumpPart() => Part.Raise();
    public void BumpBySetter() => Count = 3;
    public void Replace() => this = One;
    public void Put<T>(T value) => N = value is null ? 0 : 1;
    public void BumpInFinally() { try { Probe.Nothing(); } finally { N++; } }
    public void BumpByDeconstruction() => (N, _) = (1, Other);
    public void BumpAndRecord() { N++; Items[0]++; }

    public void BumpByRef() => Helpers.Raise(ref N);
    public void BumpByRefThis() => Helpers.Raise(ref this);
    public void BumpByOut() => int.TryParse("1", out N);
    public void BumpAtomically() => Interlocked.Increment(ref N);
    public int ReadByRef() => Helpers.Look(ref this) + Volatile.Read(ref N);

    public void BumpByAlias() { ref int alias = ref N; alias++; }
    public void BumpByEitherAlias() { ref int alias = ref Probe.Always ? ref N : ref Items[0]; alias++; }
    public unsafe void BumpByPointer() { fixed (int* pointer = &N) *pointer += 1; }
    public void BumpBySpan() => MemoryMarshal.CreateSpan(ref N, 1)[0]++;
    public readonly void BumpByForce() => Unsafe.AsRef(in N)++;
    public int ReadByAlias() { ref int alias = ref N; return alias; }
    [UnscopedRef] public ref int Slot => ref N;

    public int Next() => ++N;
    public int Ticket => ++N;
    public string Cached => Label ??= "made";
    public int Count { get => N; set => N = value; }
    public int Auto { get; set; }
    public int Clamped { get; set => field = Math.Min(value, 9); }
    public int this[int index] { get => N; set => N = value; }
    public void operator +=(int amount) => N += amount;
    public static Cell operator ++(Cell cell) => cell with { N = cell.N + 1 };

    public event Action Changed;
    public event Action Counted { add => N++; remove { } }
    public event Action Logged { add => Items[0]++; remove { } }
    public readonly bool HasListeners => Changed != null;

    public void Record() => Items[0]++;
    public void RecordInLog() => Log.Add(1);
    public void RecordByAlias() { ref int alias = ref Items[0]; alias++; }
    public int Recorded { get => Items[0]; set => Items[0] = value; }
    public readonly int RecordedReadonly { get => Items[0]; set => Items[0] = value; }
    public ref int RecordSlot => ref Items[0];

    public int Read() => N;
    public readonly int ReadReadonly() => N;
    public int ReadThroughTwo() => Read() + Count;
    public Cell Bumped() { var copy = this; copy.N++; return copy; }

    public void Apply(int amount) => N += amount;
    public void Apply(long amount) => Probe.Use(N + amount > 0);
    public void Apply(string text) => Items[0] += text.Length;
    public void Apply(object anything) => N++;
    public void Apply(params int[] amounts) => Probe.Use(amounts.Length);

    public IEnumerator<int> GetEnumerator() { N++; return Enumerable.Empty<int>().GetEnumerator(); }
    public void Deconstruct(out int first, out int second) { first = ++N; second = Other; }
    public void Dispose() => N++;
}

/// <summary>A class behind the same interface, which no copy can harm.</summary>
public sealed class CellObject : ICell
{
    int recorded;
    public int Count { get; set; }
    public int Ticket => ++Count;
    public int Recorded => recorded;
    public void Bump() => Count++;
    public void Record() => recorded++;
    public int Read() => Count;
}

public static class Helpers
{
    public static void Raise(ref int number) => number++;
    public static void Raise(ref Cell cell) => cell.N++;
    public static void Raise(Cell cell) => Probe.Use(cell.N);
    public static void Fill(out int number) => number = 1;
    public static int Look(ref Cell cell) => cell.N;
    public static int LookIn(in Cell cell) => cell.N;
    public static void Drive<T>(ref T cell) where T : ICell => cell.Bump();

    public static void BumpExtension(this ref Cell cell) => cell.Bump();
    public static void BumpGeneric<T>(this ref T cell) where T : struct, ICell => cell.Bump();
    public static int ReadIn(this in Cell cell) => cell.N;
    public static int ReadCopy(this Cell cell) { cell.N++; return cell.N; }
    public static void RecordExtension(this Cell cell) => cell.Items[0]++;

    extension(ref Cell cell)
    {
        public void BumpBlock() => cell.N++;
        public int Extended { get => cell.N; set => cell.N = value; }
    }
}
