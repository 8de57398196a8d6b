using System;
using System.Collections;
using System.Collections.Generic;

namespace Corpus;

public interface IMovable
{
    int Steps { get; set; }
    void Move();
    void Twice() { Move(); Move(); }
}

public struct Point : IMovable, IEquatable<Point>, IComparable<Point>
{
    public int X, Y;
    public static readonly Point Origin = new(0, 0);
    public Point(int x, int y) { X = x; this.Y = y; }
    public int Steps { get; set; }
    public readonly Point Flipped => new(Y, X);
    public int this[int axis] { readonly get => axis == 0 ? X : Y; set => X = value; }
    public int this[string axis] => this[axis.Length];
    public void Move() => X++;
    public readonly bool Equals(Point other) => X == other.X && Y.Equals(other.Y);
    public readonly int CompareTo(Point other) => X.CompareTo(other.X);
    public override readonly string ToString() => X.ToString() + base.ToString();
    public readonly void Deconstruct(out int x, out long y) => (x, y) = (X, Y);
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);
    public static Size operator -(Point a, Point b) => new() { Width = a.X - b.X };
    public static Size operator -(Point a) => default;
    public static implicit operator Point((int X, int Y) pair) => new(pair.X, pair.Y);
    public static explicit operator Size(Point point) => new() { Width = point.X };
}

public struct Size
{
    public float Width;
    public Point Anchor;
    public void Grow() => Width *= 2;
}

public record struct Reading(Point At, double Value)
{
    public readonly int Column => At.X;
}

public record Label(string Text, Size Size);

public class Shelf<T> : IEnumerable<T>
{
    protected T[] items = [];
    public event Action<T> Added;
    public ref T this[int index] => ref items[index];
    public int Count => items.Length;
    public virtual T First() => items[0];
    public virtual TOut Map<TOut>(Func<T, TOut> map) => map(First());
    public void Add(T item) => Added?.Invoke(item);
    public Cursor GetEnumerator() => new Cursor { Owner = this };
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => null;
    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<T>)this).GetEnumerator();

    public struct Cursor
    {
        public Shelf<T> Owner;
        int at;
        public ref T Current => ref Owner[at - 1];
        public bool MoveNext() => ++at <= Owner.Count;
    }

    public struct Tagged<TTag> { public T Item; public TTag Tag; }
}
