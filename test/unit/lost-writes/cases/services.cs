// Counters, locks and state machines inside long-lived objects.
using System;
using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.Collections.Specialized;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Threading;
using System.Threading.Tasks;
using System.Threading.Tasks.Sources;

namespace Services
{
    public struct Stats
    {
        public long Count, Sum;
        public void Record(long value) { Count++; Sum += value; }
        public void Merge(in Stats other) { Count += other.Count; Sum += other.Sum; }
        public double Mean => Count == 0 ? 0 : (double)Sum / Count;
    }

    public struct Bucket
    {
        private int tokens;
        public bool TryTake() { if (tokens == 0) return false; tokens--; return true; }
    }

    public struct Latch
    {
        private int held;
        public void Enter() { while (Interlocked.CompareExchange(ref held, 1, 0) != 0) Thread.Yield(); }
        public void Exit() { Volatile.Write(ref held, 0); }
    }

    public struct Ring<T>
    {
        private readonly T[] items;
        private int head;
        public Ring(int size) { items = new T[size]; head = 0; }
        public void Push(T item) { items[head] = item; head = (head + 1) % items.Length; }
        public ref T At(int index) => ref items[index];
    }

    public struct SmallList
    {
        private int[] items;
        public int Count;

        public void Add(int item)
        {
            if (items == null || Count == items.Length) Array.Resize(ref items, Count * 2 + 4);
            items[Count++] = item;
        }

        public void Clear() { items = null; Count = 0; }
    }

    public sealed class Server
    {
        private readonly ConcurrentDictionary<string, Stats> routes = new();
        private readonly Dictionary<string, Bucket> buckets = new();
        private readonly Dictionary<string, (int Hits, int Misses)> tallies = new();
        private readonly Dictionary<int, SmallList> groups = new();
        private readonly ThreadLocal<Stats> perThread = new();
        private readonly Lazy<Stats> lazy = new();
        private readonly LinkedList<Stats> windows = new();
        private readonly Ring<Stats> recent = new(8);
        private readonly Latch latch;
        private readonly BitVector32 flags;
        private readonly ManualResetValueTaskSourceCore<int> core;
        private readonly CancellationToken token;
        private readonly ImmutableArray<int> ports = ImmutableArray<int>.Empty;
        private readonly ValueTask<int> pending;
        private readonly Memory<byte> memory;
        private readonly DictionaryEntry entry;
        private Stats total;

        public void Observe(string route, long millis)
        {
            routes.GetOrAdd(route, _ => default).Record(millis); // BUG
            routes.AddOrUpdate(route, default(Stats), (_, old) => { old.Record(millis); return old; });
            perThread.Value.Record(millis); // BUG
            lazy.Value.Record(millis); // BUG
            windows.Last.Value.Record(millis); // BUG
            windows.Last.ValueRef.Record(millis);
            recent.At(0).Record(millis);
            recent.Push(total); // BUG
            groups[0].Add(1); // BUG
            ports.Add(80); // BUG
            core.SetResult(1); // BUG
            core.Reset(); // BUG
            token.ThrowIfCancellationRequested();
            memory.Span.Fill(0);
            Console.WriteLine(flags[1] + " " + pending.Result + entry.Key);
        }

        public void Empty(int id)
        {
            groups[id].Clear(); // BUG
        }

        public void Guarded(Action work)
        {
            latch.Enter(); // BUG
            try { work(); }
            finally { latch.Exit(); } // BUG
        }

        public bool Admit(string user)
        {
            if (!buckets.TryGetValue(user, out var bucket)) return false;
            return bucket.TryTake(); // BUG
        }

        public bool AdmitAndKeep(string user)
        {
            var bucket = buckets[user];
            bool isAdmitted = bucket.TryTake();
            buckets[user] = bucket;
            return isAdmitted;
        }

        public void Hit(string key)
        {
            if (!tallies.TryGetValue(key, out var tally)) tallies[key] = tally = (0, 0);
            tally.Hits++; // BUG
        }

        public void Group(int id, int member)
        {
            if (!groups.TryGetValue(id, out var list))
            {
                list = new SmallList();
                groups.Add(id, list);
            }
            list.Add(member); // BUG
        }

        public void Forgotten(Dictionary<string, Stats> map, string key)
        {
            var slot = CollectionsMarshal.GetValueRefOrAddDefault(map, key, out _);
            slot.Record(1); // BUG
            ref var real = ref CollectionsMarshal.GetValueRefOrAddDefault(map, key, out _);
            real.Record(1);
        }

        public Stats Sum(IEnumerable<Stats> parts) => parts.Aggregate(new Stats(), (sum, part) => { sum.Merge(part); return sum; });

        public double MeanWith(long value)
        {
            var all = total;
            all.Record(value);
            return all.Mean;
        }

        public void Spread(Stats[] shards)
        {
            Parallel.ForEach(shards, shard => shard.Record(1)); // BUG
            Parallel.For(0, shards.Length, i => shards[i].Record(1));
            shards.ToList()[0].Record(1); // BUG
            foreach (var (shard, i) in shards.Select((s, i) => (s, i))) shard.Record(i); // BUG
        }

        public async Task TimeAsync(Stats stats, Func<Task> work)
        {
            await work();
            stats.Record(1); // BUG
        }

        public async Task TimeTotalAsync(Func<Task> work)
        {
            await work();
            total.Record(1);
        }

        public Stats Drain()
        {
            var drained = total;
            total = default;
            drained.Sum /= 2;
            return drained;
        }

        public static void Skip(List<int>.Enumerator cursor, int count)
        {
            for (int i = 0; i < count; i++) cursor.MoveNext(); // BUG
        }

        public static int Second(List<int>.Enumerator cursor)
        {
            cursor.MoveNext();
            cursor.MoveNext();
            return cursor.Current;
        }

        public static void Finish(DefaultInterpolatedStringHandler text, List<string> into)
        {
            text.AppendLiteral(".");
            into.Add(text.ToStringAndClear());
        }

        public static int Digest(HashCode seed, int value)
        {
            seed.Add(value);
            return seed.ToHashCode();
        }
    }
}
