// Sample.dll is built from this file by `npx tsx test/oracle/assemblies/build-sample.ts`.
// A comment `//= …` gives the effects of the member on its line, as `describeEffects` words them.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Threading;

[assembly: InternalsVisibleTo("Friend")]

namespace Sample;

public struct Counter
{
    public int Count;
    public int Limit;
    public int Auto { get; set; } //= set_Auto: writes Auto; outside no
    public int Next => ++Count; //= get_Next: writes Count; outside no
    public event Action Changed; //= add_Changed: writes Changed
    public void Step() => Count++; //= writes Count; outside no
    public bool IsFull() => Count >= Limit; //= nothing; outside no
    public void StepTwice() { Step(); Step(); } //= writes Count
    public void Reset() => this = default; //= clears *
    public void Replace(Counter other) => this = other; //= writes *
    public void Forget() => Limit = 0; //= clears Limit
    public void ThroughAlias(bool first) { ref int n = ref first ? ref Count : ref Limit; n = 1; } //= writes Count Limit
    public void ThroughArgument() => Helpers.Increment(ref Limit); //= writes Limit
    public int OnlyLent() => Helpers.Peek(ref Limit); //= nothing
    public void ThroughResult() => Helpers.Second(ref Count, ref Limit) = 3; //= writes Limit
    public void ThroughOut() => int.TryParse("1", out Count); //= writes Count
    public void Atomically() => Interlocked.Increment(ref Count); //= writes Count
    public Counter OnCopy() { var copy = this; copy.Step(); return copy; } //= nothing; outside no
    public void Ping(int n) { if (n > 0) Pong(n - 1); } //= writes Limit
    public void Pong(int n) { Ping(n); if (n == 3) Limit = n; } //= writes Limit
    public void InFinally(Action work) { try { work(); } finally { Count++; } } //= writes Count; outside unknown
    public void InCatch(Action work) { try { work(); } catch (Exception e) when (e.HResult > Limit) { Count++; } } //= writes Count
    public void InSwitch(int n) { switch (n) { case 0: return; case 1: Limit = 4; break; case 2: throw new Exception(); } } //= writes Limit
    public void Lend(Helpers.Visitor visit) => visit(ref Count); //= escapes; outside unknown
    public unsafe void Pinned() { fixed (int* p = &Limit) *p = 2; } //= writes Limit
    public void Beside() => Unsafe.Add(ref Count, 1) = 2; //= writes *
    public readonly void Sneak() => Unsafe.AsRef(in Count)++; //= writes Count
    public void ThroughSpan() => MemoryMarshal.CreateSpan(ref Count, 2)[1] = 5; //= writes *
    [System.Diagnostics.CodeAnalysis.UnscopedRef] public ref int Slot() => ref Count; //= returned
    public async System.Threading.Tasks.Task Later() { await System.Threading.Tasks.Task.Yield(); Count++; } //= nothing
    public IEnumerable<int> Sequence() { yield return Count++; } //= nothing
}

public struct Holder
{
    Counter inner;
    SpinLock gate;
    List<int>.Enumerator cursor;
    List<int> list;
    Counter[] array;
    string text;
    int hash;
    bool started;
    static int total;
    public void StepInner() => inner.Step(); //= writes inner
    public bool AskInner() => inner.IsFull(); //= nothing
    public void Lock() { bool taken = false; gate.Enter(ref taken); } //= writes gate
    public bool Advance() => cursor.MoveNext(); //= writes cursor
    public int Current() => cursor.Current; //= nothing; outside no
    public void AddToList() => list.Add(1); //= nothing; outside yes
    public void StepElement() => array[0].Step(); //= nothing; outside yes
    public void CountAll() => total++; //= nothing; outside yes
    public string Text() => text ??= hash.ToString(); //= initialises text
    public int Hash() { if (hash == 0) hash = text.Length; return hash; } //= initialises hash
    public void Start() { if (!started) started = true; } //= writes started
    public void Overwrite() { if (text != null) text = "x"; } //= writes text
    public void Close() { if (list != null) list.Clear(); list = null; } //= clears list; outside yes
    public int[] Made() { var made = new int[2]; made[0] = hash; return made; } //= nothing; outside no
    public int Checked(int n) => n >= 0 ? n : throw new ArgumentException(Environment.CurrentDirectory); //= nothing; outside no
    public Func<int> Cached() => () => 1; //= nothing; outside no
    public void Print() => Console.WriteLine(hash); //= nothing; outside yes
    public Counter[] Copy => (Counter[])array.Clone();
    public Counter[] Shared => array;
    public Counter[] Kept => array ??= new Counter[1];
}

public unsafe struct Buffers
{
    public fixed byte Bytes[8];
    public Four Inline;
    public byte* Native;
    public void SetByte(int i) => Bytes[i] = 1; //= writes Bytes
    public void SetInline(int i) => Inline[i] = 1; //= writes Inline
    public int GetInline(int i) => Inline[i]; //= nothing
    public void FillInline() => ((Span<int>)Inline).Fill(1); //= writes Inline
    public void SetNative(int i) => Native[i] = 1; //= nothing; outside yes
}

[InlineArray(4)]
public struct Four { int element; }

public ref struct Writer
{
    Span<byte> rest;
    ref int written;
    public void Put(byte value) => rest[0] = value; //= nothing; outside yes
    public void Skip() => rest = rest.Slice(1); //= writes rest; outside no
    public void Note() => written++; //= nothing; outside yes
}

public struct Wrapper<T> where T : IEnumerator
{
    T item;
    public bool Advance() => item.MoveNext(); //= escapes
    public string Name() => item.ToString(); //= nothing
}

[StructLayout(LayoutKind.Explicit, Size = 16, Pack = 2)]
public struct Overlay
{
    [FieldOffset(0)] public long Whole;
    [FieldOffset(4)] public int High;
}

public enum Mode : byte { Off, On = 7 }

public interface IShape<out T> { T Area { get; } }

public sealed class Shapes : IShape<string>
{
    public const double Scale = 1.5;
    public (int Width, (int, dynamic Tag) More) Size;
    string IShape<string>.Area => "";
    public string Name { get; init; }
    public ref readonly Overlay this[int row, in Overlay at] => ref at;
    public void Each<T>(out T a, ref readonly int b, int[,] c = null, params T[] rest) where T : unmanaged => a = default;
}

public static class Helpers
{
    public delegate void Visitor(ref int value);
    public static void Increment(ref int value) => value++; //= value writes *; outside no
    public static int Peek(ref int value) => value; //= value nothing
    public static ref int Second(ref int a, ref int b) => ref b; //= a nothing; b returned
    public static void Bump(this ref Counter counter) => counter.Step(); //= counter writes Count

    extension(ref Counter counter)
    {
        public void Raise() => counter.Limit++;
    }
}
