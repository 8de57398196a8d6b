using System;
using System.Collections.Generic;

// Runs a case for every value of its two flags, and prints the lines that went wrong and those that went well.
public static class Probe
{
    static readonly SortedSet<int> bad = new(), good = new();
    static int stamp, line;

    public static int Next() => ++stamp;
    public static int Last => stamp;
    public static void Judge(bool isGood, [System.Runtime.CompilerServices.CallerLineNumber] int at = 0) => (isGood ? good : bad).Add(at);
    public static void Start([System.Runtime.CompilerServices.CallerLineNumber] int at = 0) => line = at;

    public static void Run(string name, Action<bool, bool> run)
    {
        bad.Clear();
        good.Clear();
        line = 0;
        for (int flags = 0; flags < 4; flags++)
        {
            try { run((flags & 1) != 0, (flags & 2) != 0); }
            catch (Exception) when (line > 0) { bad.Add(line); }
        }
        Console.WriteLine($"{name};{string.Join(",", bad)};{string.Join(",", good)}");
    }
}

public struct Cell
{
    public int X, Y;
    public void Set(int x) { X = x; }
}

// A collection of the user's own. It is always full, so each Add moves it.
public class Pool
{
    Cell[] cells = new Cell[2];
    int count = 2;
    public ref Cell this[int i] => ref cells[i];
    public Span<Cell> All => cells.AsSpan(0, count);
    public void Prepare() { if (cells == null) cells = new Cell[2]; }
    public int Add(int value)
    {
        if (count == cells.Length)
        {
            var larger = new Cell[count + 1];
            Array.Copy(cells, larger, count);
            cells = larger;
        }
        count++;
        return value;
    }
}

public class Resource
{
    int returns;
    public void Return() { if (++returns > 1) Probe.Judge(false); }
}

public struct Lease : IDisposable
{
    Resource resource;
    public Lease(Resource resource) { this.resource = resource; }
    public void Forget() { resource = null; }
    public void Dispose() { if (resource == null) return; resource.Return(); resource = null; }
}

public struct Ticket : IDisposable
{
    readonly Resource resource;
    bool isDone;
    public Ticket(Resource resource) { this.resource = resource; }
    public void Forget() { isDone = true; }
    public void Dispose() { if (!isDone) { isDone = true; resource?.Return(); } }
}

public struct Bag
{
    public List<int> Items;
    int count;
    public static Bag Make() => new Bag { Items = new List<int> { 1 } };
    public bool IsOpen => Items != null;
    public void Open() { Items = new List<int>(); }
    public void Add(int item) { count++; Items.Add(item); }
    public void AddLazily(int item) { Items ??= new List<int>(); Items.Add(item); }
    public void AddIf(bool wanted) { if (wanted) Add(1); }
    public void Check() { if (!IsOpen) throw new InvalidOperationException(); }
    public int Size => Items?.Count ?? 0;
    public int Last => count == 0 ? -1 : Items[Items.Count - 1];
}
