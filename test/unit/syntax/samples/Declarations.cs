#define LOCAL
extern alias Other;
global using static System.Math;
using System;
using Pair = (int Left, int Right);
using unsafe Cells = int*[];

[assembly: CLSCompliant(false), Marker(Name = "a")]

namespace Outer.Inner
{
    using Map = System.Collections.Generic.Dictionary<string, int?[]>;

    public delegate ref readonly T Pick<in K, [Marker] T>(scoped ref K key, params ReadOnlySpan<T> rest) where T : struct;

    [Flags]
    internal enum Sides : byte { None, [Obsolete] Left = 1 << 0, Right = Left << 1, }

    public interface IShape<out T> where T : class?, IComparable<T>, new()
    {
        static abstract T operator +(T a, T b);
        T Item { get; }
        void Draw() { }
    }

    public readonly record struct Point(int X, [property: Marker] int Y = 0) : IShape<Point>;

    file sealed record Named<T>(string Name) : Base(Name, 2), IDisposable where T : allows ref struct
    {
        public required string Title { get; init; } = "none";
        void IDisposable.Dispose() => Title.ToString();
    }

    public unsafe ref partial struct Buffer
    {
        private fixed byte bytes[16], more[2 * 4];
        private readonly ref readonly int first;
        private delegate* unmanaged[Cdecl]<ref int, void> callback;
        const int Small = 1, Large = Small < 2 ? 3 : 4;
        static readonly Map table = Make<string, int, long>(), spare = new() { ["a"] = null };

        public readonly ref int this[int row, in Index column] => ref *(int*)0;

        public int Size
        {
            readonly get => field;
            private set { field = value; }
        }

        public void operator +=(int step) { }
        public static Buffer operator checked -(Buffer a) => a;
        public static int operator >>>(Buffer a, int b) => b >>> 1;
        public static bool operator true(Buffer a) => false;
        public static explicit operator checked int(Buffer a) => 0;
    }

    public abstract partial class Widget(int id) : global::Outer.Base(id)
    {
        public event Action<int> Moved, Sized = delegate { };
        event EventHandler IClick.Clicked { add { } remove => Forget(value); }
        protected internal volatile (int, string Name)[] rows = { (1, "a") };

        static Widget() { }
        public Widget() : this(id: 1) { }
        public partial Widget(string name);
        ~Widget() => Close();

        public partial int Count { get; }
        [return: Marker<int>]
        protected abstract T? Find<T>(out T found, ref readonly T seed, __arglist) where T : default;
        int IList<int[]>.this[int i] { get { return i; } }

        public
#if LOCAL && !(DEBUG || TRACE)
            async Task
#elif OTHER
            " is not lexed
#else
            void
#endif
            Run() { }
    }

    static class Extensions
    {
        extension<T>(ref T value) where T : struct
        {
            public bool IsDefault => value.Equals(default);
        }

        extension(string)
        {
            public static string Blank() => "";
        }

        public static void Clear(this ref Point point) => point = default;
    }
}
