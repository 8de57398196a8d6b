using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using System.Text;
using System.Threading.Tasks;

namespace Corpus;

struct Picker
{
    public void Number(int a) { }
    public void Number(uint a) { }
    public void Number(long a) { }
    public void Number(float a) { }
    public void Number(double a) { }
    public void Number(object a) { }
    public void Small(byte a) { }
    public void Small(long a) { }
    public void Passing(Point p) { }
    public void Passing(in Point p) { }
    public void Alias(ref Point p) { }
    public void Alias(out Size s) => s = default;
    public void Look(ref readonly Point p) { }
    public void Many(int a) { }
    public void Many(int a, int b = 0, string name = "") { }
    public void Many(params int[] all) { }
    public void Many(params ReadOnlySpan<int> all) { }
    public void Specific<T>(T a) { }
    public void Specific<T>(List<T> a) { }
    public void Specific(Point a) { }
    public void Constrained<T>(T a) where T : struct { }
    public void Constrained<T>(T a, int unused = 0) where T : class { }
    public void Lifted(int? a) { }
    public void Lifted(object a) { }
    public void Run(Action a) { }
    public void Run(Func<int> a) { }
    public void Run(Func<long> a) { }
    public void Run(Func<Task> a) { }
    public void View(ReadOnlySpan<Point> a) { }
    public void View(IEnumerable<Point> a) { }
    public void Favoured(int a) { }
    [OverloadResolutionPriority(1)] public void Favoured(long a) { }
    public void Day(DayOfWeek day) { }
    public void Day(object day) { }
}

class Animal
{
    public Point Home;
    public virtual void Feed(int amount) { }
    public virtual Animal Copy() => this;
    public void Hidden(int a) { }
    protected static Size Pen;
}

class Cat : Animal
{
    public new Size Home;
    public override void Feed(int amount) => base.Feed(amount);
    public void Feed(double amount) => Home.Grow();
    public override Cat Copy() => this;
    public new void Hidden(int a) { base.Home.Move(); Pen.Grow(); }
}

static class Overloads
{
    const int Seven = 7;

    static void Numbers(Picker p, byte b, short s, char c, ulong u, uint n, decimal m)
    {
        p.Number(b); p.Number(s); p.Number(c); p.Number(u); p.Number(m); p.Number(b + b); p.Number(n + 1);
        p.Number(n + s); p.Number(-n); p.Number(3000000000); p.Number(1f * 2); p.Number(1 / 2.0); p.Number(n >> 1);
        p.Number(b > 0 ? b : 1L); p.Number(null); p.Number(sizeof(int)); p.Number((nint)1);
        p.Small(Seven); p.Small(Seven * 100); p.Small(b); p.Small(s);
        p.Favoured(1); p.Day(0); p.Day(1); p.Day(DayOfWeek.Monday + 1); p.Number(DayOfWeek.Friday - DayOfWeek.Monday);
        p.Lifted(1); p.Lifted(null); p.Lifted(1L);
        Math.Max(b, s).CompareTo(1); Math.Max(n, 1).CompareTo(1); Math.Abs(c).ToString(); Math.Round(m, 2).ToString();
    }

    static void Arguments(Picker p, Point point, List<Point> list, Point[] array)
    {
        p.Passing(point); p.Passing(in point); p.Passing((1, 2)); p.Look(in point); p.Look(ref point);
        p.Alias(ref point); p.Alias(out var size); size.Grow();
        p.Many(1); p.Many(1, 2); p.Many(1, 2, 3); p.Many(); p.Many(name: "", a: 1); p.Many(new[] { 1 }); p.Many([1, 2]);
        p.Specific(point); p.Specific(list); p.Specific(array); p.Specific<Point>(point);
        p.Constrained(point); p.Constrained(list);
        p.View(array); p.View(list); p.View([point]);
        p.Run(() => { }); p.Run(() => 1); p.Run(() => 1L); p.Run(async () => await Task.Yield()); p.Run(point.Move);
        new StringBuilder().Append('a').Append(point.X).Append(point).Append($"{point.Y}").AppendLine();
        Console.WriteLine($"{point.X}"); Console.WriteLine("{0}", point); string.Join(",", list).Trim();
    }

    static void Inheritance(Cat cat, Animal animal, Point point, Size size)
    {
        cat.Feed(1); animal.Feed(1); cat.Hidden(1); ((Animal)cat).Hidden(1);
        cat.Copy().Home.Grow(); animal.Copy().Home.Move();
        point.Equals(point); point.Equals(null); point.ToString(); point.GetHashCode(); size.ToString(); size.GetType();
        point[0].ToString(); point["x"].ToString();
        (point + point).Move(); (point - point).Grow(); (-point).Grow(); ((Size)point).Grow(); (point + (1, 2)).Move();
        (DateTime.Now - DateTime.Today).Negate(); (DateTime.Now - TimeSpan.Zero).AddDays(1);
    }
}
