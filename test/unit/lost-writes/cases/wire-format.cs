// Readers, writers and pooled buffers as structs.
using System;
using System.Buffers;
using System.Collections.Generic;
using System.Text.Json;
using System.Threading;

namespace Wire
{
    public ref struct Writer
    {
        private readonly Span<byte> buffer;
        public int Length;
        public Writer(Span<byte> target) { buffer = target; Length = 0; }
        public void Put(byte value) { buffer[Length++] = value; }
    }

    public struct Reader
    {
        private readonly byte[] data;
        private int position;
        public Reader(byte[] source) { data = source; position = 0; }
        public bool AtEnd => position == data.Length;
        public byte ReadByte() => data[position++];
        public void Skip(int count) { position += count; }
        public bool TryRead(out byte value) { value = AtEnd ? default : data[position++]; return value != 0; }
    }

    public struct Rented : IDisposable
    {
        private byte[] array;
        public Rented(int size) { array = ArrayPool<byte>.Shared.Rent(size); }
        public Span<byte> Span => array;

        public void Dispose()
        {
            if (array == null) return;
            ArrayPool<byte>.Shared.Return(array);
            array = null;
        }
    }

    public struct Checksum
    {
        public uint Value;
        public void Add(ReadOnlySpan<byte> bytes) { foreach (byte b in bytes) Value = Value * 31 + b; }
    }

    public static class Codec
    {
        public static int Encode(Span<byte> target)
        {
            var writer = new Writer(target);
            PutHeader(writer);
            PutBody(ref writer);
            return writer.Length;
        }

        private static void PutHeader(Writer writer)
        {
            writer.Put(0xCA); // BUG
        }

        private static void PutBody(ref Writer writer) { writer.Put(1); }

        public static void Stamp(Span<byte> target)
        {
            var writer = new Writer(target);
            writer.Put(1);
            PutTrailer(writer);
        }

        private static void PutTrailer(Writer writer)
        {
            writer.Put(2);
            writer.Put(3);
        }

        public static int Decode(byte[] data)
        {
            var reader = new Reader(data);
            if (PeekKind(reader) == 0) return Sum(reader);
            SkipHeader(reader);
            int length = ReadLength(reader);
            return length + reader.ReadByte();
        }

        private static byte PeekKind(Reader reader) => reader.ReadByte();

        private static void SkipHeader(Reader reader) => reader.Skip(4); // BUG

        private static int ReadLength(Reader reader) => reader.ReadByte(); // BUG

        private static int Sum(Reader reader)
        {
            int sum = 0;
            while (reader.TryRead(out byte next)) sum += next;
            return sum;
        }

        public static bool StartsObject(Utf8JsonReader json) => json.Read() && json.TokenType == JsonTokenType.StartObject;

        public static bool HasMore(ref Utf8JsonReader json)
        {
            var ahead = json;
            return ahead.Read();
        }

        public static uint Hash(List<byte[]> chunks)
        {
            var sum = new Checksum();
            foreach (var chunk in chunks) Feed(sum, chunk);
            return sum.Value;
        }

        private static void Feed(Checksum sum, byte[] chunk) => sum.Add(chunk); // BUG

        public static void Spin(Func<bool> isDone, SpinWait wait)
        {
            var fresh = new SpinWait();
            while (!isDone()) fresh.SpinOnce();
        }
    }

    public sealed class Channel : IDisposable
    {
        private readonly Rented scratch = new Rented(64);
        private readonly List<Rented> pages = new List<Rented>();
        private readonly Dictionary<int, List<int>.Enumerator> cursors = new Dictionary<int, List<int>.Enumerator>();
        private Reader reader;

        public byte Second()
        {
            var mark = reader;
            mark.Skip(1);
            return mark.ReadByte();
        }

        public bool Advance(int id) => cursors[id].MoveNext(); // BUG

        public void Wipe() { scratch.Span.Clear(); }

        public void Dispose()
        {
            scratch.Dispose(); // BUG
            foreach (var page in pages) page.Dispose();
            pages.Clear();
        }
    }
}
