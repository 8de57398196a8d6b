using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Threading.Tasks;

namespace Corpus;

static class Extensions
{
    public static void Nudge(this ref Point point) => point.X++;
    public static int Peek(this in Point point) => point.X;
    public static T Twice<T>(this T item) where T : struct, IMovable => item;
    public static void Describe(this object item) { }
    public static void Move(this Point point, int times) { }
    public static Shelf<Size>.Cursor GetEnumerator(this Size size) => default;
    public static TaskAwaiter<Size> GetAwaiter(this Point point) => default;
    public static void Deconstruct(this Size size, out Point anchor, out float width) => (anchor, width) = (size.Anchor, 0);

    extension(Size size)
    {
        public Point Corner => size.Anchor;
        public Size Scaled(float by) => size;
        public static Size Unit => new() { Width = 1 };
    }

    extension<T>(Shelf<T> shelf)
    {
        public T Last => shelf[shelf.Count - 1];
        public TOut Fold<TOut>(Func<T, TOut> fold) => shelf.Map(fold);
    }
}

class PointShelf : Shelf<Point>
{
    Tagged<Size> tagged;
    public override Point First() { items[0].Move(); tagged.Item.Move(); tagged.Tag.Grow(); return base.First(); }
    public override TOut Map<TOut>(Func<Point, TOut> map) => base.Map(map);
}

static class Generics
{
    static T Either<T>(T a, T b) => a;
    static TOut Pipe<TIn, TMid, TOut>(TIn a, Func<TIn, TMid> f, Func<TMid, TOut> g) => g(f(a));
    static Size Measure(Point point) => default;
    static T Sum<T>(T a) where T : INumber<T> => T.Abs(a + T.One);

    static void Constraints<T, TShelf, TSame>(T item, TShelf shelf, TSame same)
        where T : struct, IMovable, IEquatable<T> where TShelf : Shelf<T> where TSame : TShelf
    {
        item.Move(); item.Steps++; item.Equals(item); item.Equals(1); item.ToString();
        shelf[0].Move(); same.First().Move(); default(T).Move(); new T().Move();
        T? maybe = item;
        maybe.Value.Move(); maybe?.Move();
    }

    static void Inference(Point point, Point? maybe, PointShelf shelf, Span<byte> bytes)
    {
        Either(point, point).Move(); Either(point, maybe).GetValueOrDefault(); Either(1, 2.0).ToString();
        Either(point, default).Move(); Either(new Cat(), new Animal()).Home.Move(); Sum(1f).ToString();
        Pipe(point, p => p.Flipped, p => (Size)p).Grow(); Pipe(point, Measure, s => s.Anchor).Move();
        Pipe(point, p => { if (p.X > 0) return 1; return 2L; }, n => n).ToString();
        shelf.Map(p => p.Flipped).Move(); shelf.First().Move(); shelf.Added += p => p.Move();
        Unsafe.As<Point, Size>(ref point).Grow(); Unsafe.Add(ref point, 1).Move(); Unsafe.AsRef(in point).Move();
        MemoryMarshal.Cast<byte, Point>(bytes)[0].Move(); MemoryMarshal.GetReference(bytes).ToString();
        Vector.Dot(Vector<float>.One, Vector<float>.Zero).ToString(); (Vector3.One * 2).Length();
    }

    static void Extending(Point point, Size size, Shelf<Size> shelf, Point[] array)
    {
        point.Nudge(); point.Peek(); point.Twice().Move(); point.Describe(); point.Move(2); Extensions.Nudge(ref point);
        size.Corner.Move(); size.Scaled(2).Grow(); Size.Unit.Grow(); shelf.Last.Grow(); shelf.Fold(s => s.Anchor).Move();
        foreach (var each in size) each.Grow();
        var (anchor, width) = size;
        anchor.Move(); width.ToString(); array.AsSpan(1)[0].Move(); array.Contains(point);
    }

    static void Library(List<Point> list, Dictionary<string, Size> sizes, ConcurrentDictionary<int, Point> shared)
    {
        list.Where(p => p.X > 0).Select((p, i) => (p, i)).First().p.Move();
        list.GroupBy(p => p.Flipped).ToDictionary(g => g.Key, g => g.Count()).Keys.Max().Move();
        list.Sum(p => p.X).ToString(); list.Sum(p => p.X * 0.5).ToString(); list.Max(p => p.Flipped).Move();
        list.Aggregate(new Size(), (s, p) => s).Grow(); list.Zip(sizes.Values).Last().Second.Grow();
        list.OrderBy(p => p.X).ThenBy(p => p.Y).SelectMany(p => sizes, (p, pair) => pair.Value).Single().Grow();
        list.Sort((a, b) => a.CompareTo(b)); list.ConvertAll(Measure)[0].Grow(); list.GetEnumerator().Current.Move();
        list.Select(p => new { p.X, Where = p }).First().Where.Move();
        if (sizes.TryGetValue("", out var found)) found.Grow();
        foreach (var (name, size) in sizes) size.Anchor.Move(name.Length);
        shared.GetOrAdd(1, key => new Point(key, key)).Move(); CollectionsMarshal.AsSpan(list)[0].Move();
        var query = from p in list let f = p.Flipped where f.X > p.Y orderby f.Y select f;
        query.First().Move();
        var joined = from p in list join s in sizes.Values on p.X equals s.Anchor.X group s by p into g select g.Key;
        joined.First().Move();
    }

    static async Task Awaiting(Task<Point> task, ValueTask<Size> value, IAsyncEnumerable<Point> stream, Point point)
    {
        (await task).Move(); (await value.ConfigureAwait(false)).Grow(); (await point).Grow();
        (await Task.Run(async () => await task)).Move(); (await Task.WhenAll(task, task))[0].Move();
        await foreach (var each in stream) each.Move();
    }
}
