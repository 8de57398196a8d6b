using var log = Open(args);
if (args is [var path, ..]) await Run(path);
static int Twice(int n) => n * 2;

class Bodies
{
    void Operators()
    {
        x = a + b * c - -d % e << 2 >> 1 >>> 3;
        x >>= a & b | c ^ ~d;
        x ??= a ?? b ?? throw new Exception();
        y = a < b && c > d || !e == f! != g++;
        y = F<int, List<T>>(a < b, c > d);
        y = (int)-a + (b) - c + (T)(d) + (T[])[e] + (int?)f;
        y = a ? [1] : b?[2] ?? c?.d.e();
        target?.Item[0] = items[^1..][..2];
        Slot() = checked(sizeof(int) + default(T).Size) + typeof(Dictionary<,>).Name.Length;
        (a, (var b, int c)) = (b, second: (1, 2));
        var (p, _) = point with { X = 1 };
        Try(out var found, out int? count, ref cells[0], in seed, name: nameof(List<>.Count));
    }

    void Literals()
    {
        Use(0xF_Fu, 0b1L, 1_000, .5f, 1e-3, 2m, 'a', '\'', "a\"b\e", @"a""b", "u"u8, null, true);
        Use($"a{b,5:x2}{{c}}{(d ? "e" : $"{f}")}", $@"{a}\", $$"""{ {{b}} }""");
        Use("""
            raw " text
            """);
    }

    void Creation()
    {
        int[,] grid = { { 1, 2 }, { 3, 4 } };
        Use(new int[3][], new[] { 1 }, new (int, int)[2], new { A = 1, b.C }, new(1), [1, .. rest]);
        Use(new Map(4) { [1] = { X = 2 }, Name = "a" }, new Pairs { { 1, 2 }, 3 });
        Span<int> cells = stackalloc int[4], more = stackalloc[] { 1 };
    }

    async Task Functions()
    {
        Use(x => x, (a, b) => { return a; }, static async (int a = 1) => await a, (ref x, out y) => y = x);
        Use(ref int (ref int a) => ref a, delegate (int a) { }, a ? () => b : c);
        await foreach (var (key, value) in Pairs()) await using (var s = Open()) { }
        T Local<T>(scoped ref T value) where T : struct { return value; }
        var rows = from a in left
                   join int b in right on a.Key equals b into g
                   let n = g.Count()
                   where n is > 1
                   orderby n descending, a
                   group a by n into h
                   select h.Key;
    }

    int Patterns(object o)
    {
        if (o is int i and not 0 or null && o as int? > 1) return o is T ? a : b;
        switch (o, 1)
        {
            case (string { Length: > 0, Inner.Kind: Kind.A } s, _) when s != "":
            case [1, .. var rest, (2 or 3)]:
                goto default;
            default:
                break;
        }
        return o switch { Point(var x, 0) p when x > 0 => 1, List<int> or int[] => 2, _ => 3, };
    }

    unsafe IEnumerable<int> Statements()
    {
        const int Limit = 4;
        ref readonly var first = ref (a ? ref b : ref c);
        for (int i = 0, j = 1; i < Limit; i++, j--) continue;
        foreach (ref var cell in cells) yield return cell;
        do { x--; } while (x > 0);
    again:
        while (true) if (a) goto again; else if (b) break; else ;
        try { lock (gate) unchecked { x++; } }
        catch (IOException e) when (e.Data != null) { throw; }
        catch { yield break; }
        finally { using (existing) Close(); }
        fixed (byte* p = &bytes[0], q = bytes) { *p++ = q->Value; int** r = &p; }
    }
}
