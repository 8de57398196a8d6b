using System;
using System.Collections.Generic;
using System.Linq;

public struct Vector
{
    public float X, Y; // in metres

    public Vector(float x, float y)
    {
        this.X = x;
        this.Y = y;
    }

    public float Length => (float)Math.Sqrt(Dot(ref this, ref this));

    public static float Dot(ref Vector a, ref Vector b) => a.X * b.X + a.Y * b.Y;

    public void Normalize()
    {
        var factor = 1 / Length;
        X *= factor;
        Y *= factor;
    }

    public static void Add(ref Vector a, ref Vector b, out Vector result)
    {
        result.X = a.X + b.X; // first
        result.Y = a.Y + b.Y;
    }

    public static void Diagonal(float size, out Vector result)
    {
        result.X = size;
        Console.WriteLine("half");
        result.Y = result.X;
    }

    public static Vector operator -(Vector value)
    {
        value.X = -value.X;
        value.Y = -value.Y;
        return value;
    }

    public override string ToString() => $"({X:0.00}, {Y:0.00})";
}

public struct Bounds
{
    public Vector Min;
    public Vector Max;

    public Bounds(float size)
    {
        Min.X = 0;
        Max.X = size;
        Min.Y = 0;
        Max.Y = size;
    }

    public void Include(Vector point)
    {
        if (point.X < Min.X) Min.X = point.X;
        else if (point.X > Max.X)
            Max.X = point.X;
    }
}

public struct Colour
{
    private uint packed;

    public Colour(uint rgb) { packed = rgb | 0xff000000; }

    public byte R
    {
        get { return (byte)packed; }
        set
        {
            packed = (packed & 0xffffff00) | value;
        }
    }

    public byte G { get => (byte)(packed >> 8); set => packed = (packed & 0xffff00ff) | (uint)value << 8; }

    public override string ToString() => packed.ToString("x");
}

public struct Range<T> where T : IComparable<T>
{
    public T Low { get; set; }
    public T High { get; private set; }
    internal int @checked;

    public bool Contains(T item) { @checked++; return Low.CompareTo(item) <= 0; }
    public void Widen(T item) { if (item.CompareTo(High) > 0) High = item; }
    public void Flip() => (Low, High) = (High, Low);
    public void Clear() { this = default; }
}

public static class Program
{
    static readonly Vector Up = new Vector { Y = 1 };
    static Colour tint = new Colour(0) { R = 3 };

    public static void Main()
    {
        var a = new Vector
        {
            // Across.
            X = 3,
            Y = 4, // Down.
        };
        Vector b;
        b.Y = 2;
        Console.WriteLine(b.Y);
        b.X = 1;
        Vector c;
        c.X = 5; c.Y = 6;
        Vector.Add(ref a, ref b, out a);
        Vector.Diagonal(2, out var d);
        a.Normalize();
        Up.Normalize();
        Action scale = () => c.Normalize();
        scale();
        Console.WriteLine($"{a} {-b} {c} {d} {Up} {a.Length}");

        var boxes = new[] { new Bounds(2), new Bounds(3) };
        for (var i = 0; i < boxes.Length; i++)
        {
            boxes[i].Include(new Vector(-1, 0));
            boxes[i].Max.Y += boxes[i].Max.X;
            boxes[i].Max.Normalize();
            Console.WriteLine(boxes[i].Min + " " + boxes[i].Max);
        }
        foreach (var box in boxes) Console.WriteLine(box.Max.X + box.Max.Y);

        tint.R += 4;
        tint.G = 9;
        Console.WriteLine(tint);

        var range = new Range<int> { Low = 2 };
        range.Widen(7);
        while (range.Contains(3) && range.@checked < 3) Console.WriteLine(range.@checked);
        range.Flip();
        Console.WriteLine(range.Low + " " + range.High);
        range.Clear();
        Console.WriteLine(new HashSet<Range<int>> { range, default }.Count + " " + a.Equals(b) + Up.Equals(Up));
        Console.WriteLine(string.Join(" ", new[] { 1, 2 }.Select(n => new Vector { Y = n, X = -n })));
    }
}
