using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using static Corpus.Outer.Inner;
using Pair = (Corpus.Point Left, Corpus.Size Right);
using Points = System.Collections.Generic.List<Corpus.Point>;

namespace Corpus;

[InlineArray(4)]
struct Quad { Point first; }

unsafe struct Packet { public fixed int Words[4]; public Point* Next; public delegate*<Point> Make; }

ref struct Lens(ref Point target)
{
    public ref Point Target = ref target;
    public void Dispose() => Target.Move();
}

partial class Outer
{
    static Point hidden;
    public static class Inner { public static Size Shared; public static void Reach() => hidden.Move(); }
    partial void Later(Point point);
}

partial class Outer
{
    partial void Later(Point point) => Later(hidden.Flipped);
}

file struct Private { public void Touch() { } }

class Primary(Point start) : Wrapper(start.Flipped)
{
    readonly Size size = (Size)start.Flipped;
    public Point Kept { get => field.Flipped; set => field = value.Flipped; } = Point.Origin.Flipped;
    public Primary() : this(Point.Origin) => size.Grow();
    void Use() => start.Move();
}

class Wrapper(Point point) { public Point Point { get; set; } = point; public Points All { get; } = []; }

class Expressions
{
    // A member with its type's name: `Point.Origin` means the type, `Point.Move` the field.
    Point Point;
    Size Size { get; set; }
    Func<Point, Size> measure;

    void Names(Points points, Pair pair)
    {
        Point.Move(); Point.Origin.Move(); Size.Grow(); Shared.Grow(); Reach(); global::Corpus.Point.Origin.Move();
        points[0].Move(); pair.Left.Move(); pair.Item2.Grow(); new Private().Touch(); measure(Point).Grow();
        Local(Point).Move(); Generic(Size).Grow();
        Point Local(Point Size) => Size.Flipped;
        static T Generic<T>(T item) => item;
        var natural = (Point p) => p.Flipped;
        natural(Point).Move();
        Func<int, int> group = Math.Abs;
        Action bound = Point.Move;
    }

    void Tuples(Point point, Size size)
    {
        var named = (point, Other: size, point.X);
        named.point.Move(); named.Other.Grow(); named.X.ToString();
        var wide = (1, 2, 3, 4, 5, 6, 7, Eighth: point, size);
        wide.Eighth.Move(); wide.Item9.Grow();
        var (x, y) = point;
        x.ToString(); y.ToString();
        ((var a, _), Size b) = ((point, 1), size);
        a.Move(); b.Grow();
    }

    void Nullables(Point? maybe, Wrapper wrapper, Point[] array, int? count)
    {
        maybe?.Flipped.Move(); maybe.Value.Move(); (maybe ?? default).Move(); (maybe?.X).GetValueOrDefault();
        wrapper?.All?[0].Move(); array?[0].Move(); (maybe + maybe).Value.Move(); (count * 2L).Value.ToString();
        (wrapper?.Point ?? throw new Exception()).Move(); wrapper!.Point.Move(); (maybe ??= new Point()).Move();
        wrapper?.Point = Point.Flipped;
    }

    void Patterns(object thing, Reading reading, Point[] array, Label label)
    {
        if (thing is Point { X: > 0, Flipped.Y: var y } point) point.Move(y);
        if (reading is (var at, _) { Column: 1 }) at.Move();
        if (array is [var head, .. var tail]) tail[head.X].Move();
        if (thing is not Size size) return;
        size.Grow();
        (thing switch { Point p => p, Reading r => r.At, _ => default }).Move();
        switch (thing) { case Label(_, var inner) when inner.Width > 0: inner.Grow(); break; }
        (reading with { At = Point }).At.Move(); label.Size.Grow(); (thing as Point?)?.Move();
        ((IMovable)thing).Twice(); (thing is null ? new() : Point).Move();
    }

    void Elements(Point[,] grid, Point[][] jagged, Span<Point> span, Points list, Quad quad, string text, Shelf<Size> shelf)
    {
        grid[0, 1].Move(); jagged[0][^1].Move(); jagged[0][1..][0].Move(); span[^1].Move(); span[1..].Clear();
        list[^1].Move(); quad[0].Move(); quad[1..][0].Move(); text[1..][0].ToString(); shelf[^1].Grow();
        grid.GetLength(0); jagged.Length.ToString(); new[] { Point, default }[0].Move(); "a"u8.Slice(1);
        foreach (ref var each in span) each.Move();
        foreach (var each in grid) each.Move();
        foreach (var each in quad) each.Move();
        foreach (ref var each in shelf) each.Grow();
        var wrapper = new Wrapper(Point) { Point = new() { X = 1, [0] = 2 }, All = { Point.Flipped } };
        var sizes = new Dictionary<int, Size> { [Point.X] = new() { Anchor = { X = 1 } } };
        using var lens = new Lens(ref Point);
        lens.Target.Move();
        (stackalloc Point[2]).Slice(1)[0].Move();
    }

    unsafe void Pointers(Packet* packet, Packet local, Point[] array)
    {
        packet->Next->Move(); (*packet).Next[1].Move(); (packet + 1)->Words[0].ToString(); local.Words[1]++;
        (&local)->Next->Move(); (packet - packet).ToString();
        var scratch = stackalloc Point[2];
        scratch->Move();
        fixed (Point* first = array) first[0].Move();
    }
}
