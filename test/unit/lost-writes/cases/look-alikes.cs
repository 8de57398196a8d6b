// Code that changes a copy, or seems to, and is right as it stands.
using System;
using System.Buffers;
using System.Collections;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Threading;
using System.Threading.Tasks;

namespace LookAlikes
{
    public struct Query
    {
        private int limit;
        private string order;
        public Query Take(int count) { limit = count; return this; }
        public Query By(string key) { order = key; return this; }
        public string Build() { order ??= "id"; return $"{order} {limit}"; }
    }

    public struct Scope : IDisposable
    {
        private SemaphoreSlim gate;
        public Scope(SemaphoreSlim taken) { gate = taken; gate.Wait(); }
        public void Dispose() { Interlocked.Exchange(ref gate, null)?.Release(); }
    }

    public struct Lines : IEnumerable<string>, IEnumerator<string>
    {
        private string[] all;
        private int index;
        public Lines(string[] lines) { all = lines; index = -1; }
        public string Current => all[index];
        object IEnumerator.Current => Current;
        public bool MoveNext() => ++index < all.Length;
        public void Reset() { index = -1; }
        public void Dispose() { index = all.Length; }
        public Lines GetEnumerator() { index = -1; return this; }
        IEnumerator<string> IEnumerable<string>.GetEnumerator() => GetEnumerator();
        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }

    public struct Shared
    {
        private sealed class State { public int Count; }
        private State state;
        public static Shared Create() => new Shared { state = new State() };
        public void Bump() { state ??= new State(); state.Count++; }
    }

    public struct Pen
    {
        public StringBuilder Text;
        public int Depth;
        public void Line(string line) { Text.Append(' ', Depth).AppendLine(line); }
    }

    public struct Header { public int Size; public int Flags; }

    public static class Runner
    {
        public static int Count<T>(T items) where T : IEnumerator<string>
        {
            int count = 0;
            while (items.MoveNext()) count++;
            items.Dispose();
            return count;
        }

        public static bool IsEmpty(IEnumerator<string> items) => !items.MoveNext();
    }

    public sealed unsafe class Native
    {
        [DllImport("native")] private static extern void Send(ref Header header);
        [DllImport("native")] private static extern void Post(Header* header);

        public static void Go(Header header, Span<byte> target)
        {
            header.Size = 8;
            Send(ref header);
            header.Flags = 1;
            Post(&header);
            header.Flags = 2;
            MemoryMarshal.Write(target, in header);
        }

        public static long Bits(Header header)
        {
            header.Flags = 0;
            return Unsafe.As<int, long>(ref header.Size);
        }

        public static byte[] Bytes(Header header)
        {
            var view = MemoryMarshal.AsBytes(MemoryMarshal.CreateSpan(ref header, 1));
            header.Size = view.Length;
            return view.ToArray();
        }
    }

    public sealed class Uses
    {
        private static readonly Query Base = new Query().Take(10);
        private readonly Shared shared = Shared.Create();
        private readonly Lines lines = new Lines(new[] { "a" });
        private readonly SemaphoreSlim gate = new(1);
        private readonly Pen pen = new Pen { Text = new StringBuilder() };
        private readonly List<int> numbers = new();
        private readonly ReadOnlySequence<byte> bytes;
        private readonly JsonElement json;
        private readonly TaskAwaiter awaiter;
        private readonly AsyncLocal<Header> ambient = new();
        private readonly BigInteger big;
        private readonly Guid id;
        private readonly Matrix4x4 matrix;
        private readonly ArraySegment<int> segment;
        private readonly KeyValuePair<int, Header> pair;

        private Scope Lock() => new Scope(gate);

        public async Task<string> All()
        {
            shared.Bump();
            foreach (string line in lines) pen.Line(line);
            using (Lock()) await Task.Yield();
            var scope = Lock();
            try { await Task.Delay(1).ConfigureAwait(false); }
            finally { scope.Dispose(); }
            var second = Lock();
            using (second) awaiter.GetResult();
            Lock().Dispose();
            Runner.Count(lines);
            foreach (var part in bytes) Console.Write(part.Length);
            foreach (var item in json.EnumerateArray()) Console.Write(item);
            foreach (int n in segment) Console.Write(n);
            var (_, header) = pair;
            Console.Write(json.EnumerateObject().Count() + header.Size + $"{big}{id}{matrix.GetDeterminant()}");
            if (Runner.IsEmpty(lines.GetEnumerator())) return null;
            return Base.By("name").Take(3).Build();
        }

        public int First()
        {
            var cursor = numbers.GetEnumerator();
            cursor.MoveNext();
            int first = cursor.Current;
            cursor.Dispose();
            return first;
        }

        public bool HasTwo()
        {
            var cursor = numbers.GetEnumerator();
            cursor.MoveNext();
            return cursor.MoveNext();
        }

        public static void Indented(Pen pen, string[] body)
        {
            pen.Depth++;
            foreach (string line in body) pen.Line(line);
            pen.Depth--;
        }

        public void Raise()
        {
            var header = ambient.Value;
            header.Flags |= 1;
            ambient.Value = header;
            Debug.Assert(header.Flags != 0);
        }

        public static IEnumerable<Header> Growing(Header header)
        {
            while (true)
            {
                yield return header;
                header.Size *= 2;
            }
        }

        public static Func<int> Ticker(Header header) => () => header.Size++;

        public static Action Printer(Header header) => () => { Console.Write(header.Size); header.Size++; };

        public static int Depth(Header header, int n)
        {
            header.Size++;
            return n == 0 ? header.Size : Depth(header, n - 1);
        }

        public static string Kind(Header header)
        {
            header.Flags &= 3;
            return header switch { { Flags: 0 } => "plain", _ => $"{header.Size}" };
        }

        public static bool Same(Header a, Header b)
        {
            a.Flags = b.Flags = 0;
            return a.Equals(b);
        }

        public static void Check(Header header)
        {
            header.Size -= 8;
            if (header.Size < 0) throw new ArgumentException("short");
        }
    }
}
