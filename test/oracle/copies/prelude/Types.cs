// The types that the generated cases use.
using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;

interface IThing
{
    int Poke();
    int Level { get; }
}

struct Cell : IThing, IDisposable
{
    public int X, Y;
    public int Auto { get; set; }
    public int Level => X;
    public readonly int Marked => X;
    public int this[int i] => X + i;
    public int Length => 2;
    public event Action Changed { add { } remove { } }
    public int Poke() => X++;
    public int Peek() => X;
    public readonly int Look() => X;
    public List<int>.Enumerator GetEnumerator() => default;
    public void Dispose() { }
    public override string ToString() => "";
    public override readonly int GetHashCode() => X;
}

readonly struct Frozen : IThing
{
    public readonly int X;
    public int Level => X;
    public int Poke() => X;
}

record struct Record(int X) : IThing
{
    public int Level => X;
    public int Poke() => X++;
}

enum Mode { Off, On }

[InlineArray(2)]
struct Row<T> { T first; }

struct Outer<T>
{
    public T Field;
    public readonly T Fixed;
    public T Property { get; set; }
}

class Holder<T>
{
    public T Field;
    public readonly T Fixed;
    public static T Shared;
    public static readonly T SharedFixed;
    public ref T Reference => ref Field;
    public ref readonly T View => ref Field;
    public T Get() => Field;
}

static class Helpers
{
    // Stands between a variable's declaration and its use, so that the pair does not look like a temporary.
    public static void Gap() { }
    public static void Take(object value) { }
    public static void TakeThing(IThing value) { }
    public static void TakeAll(params object[] values) { }
    public static void TakeAny<T>(T value) { }
    public static void Lend<T>(in T value) { }
    public static int OnThing(this IThing value) => 0;
    public static int OnValue(this Cell value) => 0;
    public static int OnView(this in Cell value) => 0;
}
