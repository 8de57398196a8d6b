using System;
using System.Collections.Generic;
using System.Linq;
using System.Linq.Expressions;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Threading;
using System.Threading.Tasks;

interface ISized { int Size { get; set; } }

struct Sized : ISized { public int Size { get; set; } } // refused: 'ISized' needs
struct Lease : IDisposable { public bool Done; public void Dispose() { Done = true; } } // refused: signature
struct Walker { int n; public int Current => n; public bool MoveNext() => ++n < 3; public Walker GetEnumerator() => this; } // refused: signature
struct Cached { int n; public int Value => n == 0 ? n = 5 : n; } // refused: signature
struct Tally { public int Hits; } // refused: by reference
struct Aliased { public int Depth; } // refused: by reference
struct Ticker { public int Ticks; public void Tick() { Ticks++; } } // refused: delegate
struct Looped { public int Turns; public void Turn() { Turns++; } } // refused: cannot be assigned
struct Nested { public int Level; } // refused: nested initializer
struct Queried { public int Rank; } // refused: expression tree
struct Saved { public int Score { get; set; } } // refused: serializer
[StructLayout(LayoutKind.Explicit)]
struct Union { [FieldOffset(0)] public int Whole; [FieldOffset(0)] public byte Low; } // refused: overlap
[Serializable]
struct Inspected { public int Health; } // refused: attribute
[StructLayout(LayoutKind.Sequential)]
struct Native { public byte Tag; public long Payload; }
struct Clamped { public int Amount; public Clamped(int amount) { Amount = Math.Min(amount, 10); } public Clamped WithAmount(int amount) { var copy = this; copy.Amount = amount + 1; return copy; } }

class Holder { public Nested Nested; public Tally Tally; public Native Native; }
class Game { public Saved Saved { get; set; } }

static class Program
{
    static readonly Holder[] holders = { new Holder { Nested = { Level = 2 } }, new Holder() };

    static IEnumerable<long> Lazy(int i)
    {
        holders[i].Native.Payload += 1;
        holders[i].Native.Tag += 1;
        yield return holders[i].Native.Payload;
        holders[i].Native.Payload += holders[i].Native.Tag;
    }

    static async Task Later(int i)
    {
        holders[i].Native.Tag++;
        holders[i].Native.Tag++;
        holders[i].Native.Payload = await Task.FromResult(4);
        await Task.Yield();
        holders[i].Native.Payload *= holders[i].Native.Tag;
    }

    static unsafe void Pointers()
    {
        var items = stackalloc Native[2];
        items->Tag = 3;
        items[1].Payload = 4;
        items[1].Payload += items->Tag;
        var whole = &items[1];
        Console.WriteLine(sizeof(Native) + " " + ((long*)whole)[1]);
    }

    static long Guarded(Holder[] some, int i)
    {
        if (i < some.Length && some[i].Native.Tag > 0) return some[i].Native.Payload + some[i].Native.Tag;
        var named = new { holders[0].Native, holders[0].Native.Tag };
        Func<long> late = () => holders[0].Native.Payload + holders[0].Native.Tag;
        switch (i)
        {
            case 5: holders[0].Native.Tag++; holders[0].Native.Tag++; break;
            default: holders[0].Native.Tag--; break;
        }
        return named.Native.Payload + late();
    }

    static void Main()
    {
        Interlocked.Increment(ref holders[0].Tally.Hits);
        var aliased = new Aliased();
        ref int depth = ref aliased.Depth;
        depth++;
        var ticker = new Ticker();
        Action tick = ticker.Tick;
        foreach (var looped in new Looped[1]) { looped.Turn(); Console.WriteLine(looped.Turns); }
        foreach (var n in new Walker()) Console.WriteLine(n);
        Expression<Func<Queried>> query = () => new Queried { Rank = 1 };
        Console.WriteLine(JsonSerializer.Deserialize<Game>("{\"Saved\":{\"Score\":3}}").Saved.Score);
        var clamped = new Clamped(50);
        clamped.Amount += 40;
        Console.WriteLine(clamped.WithAmount(clamped.Amount).Amount + " " + new Clamped { Amount = 99 }.Amount);
        Console.WriteLine(Lazy(1).ToList()[0]);
        Later(1).Wait();
        Pointers();
        Console.WriteLine(Guarded(holders, 1) + " " + Guarded(holders, 5) + " " + aliased.Depth + " " + query);
    }
}

struct Handle
{
    uint packed;
    public static Handle Of(uint index) { Handle made; made.packed = index + 1; return made; }
    public uint Index => packed - 1;
}
