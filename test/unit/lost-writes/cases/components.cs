// An entity system, a grid and a few state machines.
using System;
using System.Collections.Generic;
using System.Numerics;

namespace Components
{
    public interface ISystem { void Update(float dt); }

    public struct Health { public int Points; public void Hurt(int by) { Points -= by; } }
    public record struct Slot(int Item, int Amount);

    public struct Tween : ISystem
    {
        public float Time;
        public Action Done;
        public void Update(float dt) { Time += dt; if (Time >= 1) Done?.Invoke(); }
    }

    public struct Tile
    {
        public bool Seen;
        public int Cost;
        public Health Wall;
    }

    public struct Entity
    {
        public Store World;
        public int Id;
        public string Name { get => World.Names[Id]; set => World.Names[Id] = value; }
        public ref Health Health => ref World.Healths[Id];
        public void Destroy() { World.Names.Remove(Id); }
    }

    public sealed class Store
    {
        public readonly Dictionary<int, string> Names = new();
        public readonly Health[] Healths = new Health[16];
        private readonly Dictionary<Type, object> singles = new();
        private readonly Tile[] tiles = new Tile[256];

        public T Get<T>() where T : struct => (T)singles[typeof(T)];
        public void Set<T>(T value) where T : struct => singles[typeof(T)] = value;
        public ref Tile At(int x, int y) => ref tiles[y * 16 + x];
        public Tile TileOrDefault(int i) => i < tiles.Length ? tiles[i] : default;
        public bool TryTile(int i, out Tile tile) { tile = TileOrDefault(i); return i < tiles.Length; }
        public Span<Tile> Row(int y) => tiles.AsSpan(y * 16, 16);
    }

    public sealed class Game
    {
        private readonly Store store = new();
        private readonly List<ISystem> systems = new();
        private readonly List<Tween> tweens = new();
        private readonly List<Slot> slots = new();
        private readonly Queue<Tile> open = new();
        private Tween fade;
        private Tween? shake;
        private event Action<float> Ticked;

        public void Fight(Entity target)
        {
            store.Get<Health>().Hurt(1); // BUG
            var lost = store.Get<Health>();
            lost.Points--; // BUG
            var kept = store.Get<Health>();
            kept.Points--;
            store.Set(kept);
            target.Name = "hit";
            target.Health.Hurt(1);
            target.Destroy();
            var health = target.Health;
            health.Hurt(1); // BUG
        }

        public void Explore(int i)
        {
            store.At(0, 0).Seen = true;
            var tile = store.At(1, 1);
            tile.Seen = true; // BUG
            store.TileOrDefault(i).Wall.Hurt(1); // BUG
            if (store.TryTile(i, out var found)) found.Cost = 2; // BUG
            foreach (var each in store.Row(0)) each.Wall.Hurt(1); // BUG
            foreach (ref var each in store.Row(0)) each.Wall.Hurt(1);
        }

        public void Relax()
        {
            var tile = open.Dequeue();
            tile.Cost++;
            if (tile.Cost < 9) open.Enqueue(tile);
        }

        public void Animate(float dt)
        {
            foreach (var system in systems) system.Update(dt);
            foreach (var tween in tweens) tween.Update(dt); // BUG
            shake?.Update(dt); // BUG
            if (shake is Tween running) running.Update(dt); // BUG
            Run(fade, dt); // BUG
            RunInPlace(ref fade, dt);
            Ticked += fade.Update; // BUG
            Ticked += step => fade.Update(step);
            systems.Add(new Tween());
        }

        private static void Run(ISystem system, float dt) => system.Update(dt);

        private static void RunInPlace<T>(ref T system, float dt) where T : ISystem => system.Update(dt);

        public bool Stack(int item)
        {
            for (int i = 0; i < slots.Count; i++)
            {
                var slot = slots[i];
                if (slot.Item != item) continue;
                slot.Amount++; // BUG
                return true;
            }
            return false;
        }

        public void Use(int i)
        {
            var slot = slots[i];
            slot.Amount--;
            if (slot.Amount == 0) slots.RemoveAt(i);
            else slots[i] = slot;
        }

        public void Spend(int i)
        {
            var slot = slots[i];
            slot.Amount--; // BUG
            if (slot.Amount == 0) slot.Item = 0;
        }

        public void Swap(int i, int j)
        {
            var (a, b) = (slots[i], slots[j]);
            (a.Amount, b.Amount) = (b.Amount, a.Amount);
            (slots[i], slots[j]) = (a, b);
        }

        public void Split(int i)
        {
            var half = slots[i];
            half.Amount /= 2;
            slots.Add(half);
        }

        public static void Exchange(Slot a, Slot b)
        {
            (a.Amount, b.Amount) = (b.Amount, a.Amount); // BUG
        }

        public static int Steps(Vector2 at, Vector2 by)
        {
            int steps = 0;
            while (at.X < 100) { at += by; steps++; }
            return steps;
        }

        public static Matrix4x4 Flatten(Matrix4x4 matrix)
        {
            matrix.Translation = Vector3.Zero;
            return matrix;
        }

        public static bool Falls(Vector2 at, Vector2 speed)
        {
            for (int i = 0; i < 10; i++)
            {
                speed.Y -= 1;
                at += speed;
                if (at.Y < 0) return true;
            }
            return false;
        }

        public Tile Cleaned
        {
            set { value.Seen = false; store.At(0, 0) = value; }
        }

        public Tile Late
        {
            set { store.At(0, 0) = value; value.Seen = false; } // BUG
        }
    }

    public sealed class Spawner
    {
        private readonly Health health;

        public Spawner(Health start)
        {
            health = start;
            start.Points = 100; // BUG
        }
    }
}
