// Entities kept as structs in collections, as a game's update loop has them.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;

namespace Arcade
{
    public struct Cooldown
    {
        public float Left;
        public float Length;
        public bool IsReady => Left <= 0;
        public void Tick(float dt) { Left = MathF.Max(0, Left - dt); }
        public bool TryFire() { if (Left > 0) return false; Left = Length; return true; }
    }

    public struct Enemy
    {
        public string Name;
        public int Health;
        public bool Alive;
        public Vector2 Position, Velocity;
        public Cooldown Gun;
        public List<string> Tags;
        public void Move(float dt) { Position += Velocity * dt; }
        public void Hurt(int amount) { Health -= amount; Console.WriteLine($"{Name} is hit"); }
        public bool Strike(int amount) { Health -= amount; return Health <= 0; }
        public void Kill() { Alive = false; Console.WriteLine($"{Name} dies"); }
        public void Tag(string tag) { Tags.Add(tag); }
    }

    public struct Dice
    {
        private uint state;
        public Dice(uint seed) { state = seed; }
        public uint Next() { state ^= state << 13; state ^= state >> 17; return state ^= state << 5; }
    }

    public sealed class World
    {
        private readonly List<Enemy> enemies = new List<Enemy>();
        private readonly Dictionary<int, Enemy> byId = new Dictionary<int, Enemy>();
        private readonly Enemy[] pool = new Enemy[64];
        private readonly Enemy template = new Enemy { Health = 10 };
        private readonly Dice fixedDice = new Dice(1);
        private Dice dice = new Dice(2);
        private int score;

        public Enemy Boss { get; private set; }

        public void Step(float dt)
        {
            foreach (var enemy in enemies) enemy.Move(dt); // BUG
            foreach (var enemy in enemies) enemy.Tag("seen");
            foreach (var enemy in enemies.Where(e => e.Alive)) enemy.Hurt(1); // BUG
            foreach (var pair in byId) pair.Value.Move(dt); // BUG
            foreach (var enemy in byId.Values) enemy.Gun.Tick(dt); // BUG
            for (int i = 0; i < pool.Length; i++) pool[i].Gun.Tick(dt);
            Array.ForEach(pool, enemy => enemy.Move(dt)); // BUG
            enemies.Find(e => e.Alive).Kill(); // BUG
            Boss.Gun.Tick(dt); // BUG
        }

        public void Blast()
        {
            foreach (var enemy in enemies)
            {
                if (enemy.Strike(5)) score++; // BUG
            }
        }

        public int CountFrail()
        {
            int frail = 0;
            foreach (var enemy in enemies)
            {
                var trial = enemy;
                if (trial.Strike(5)) frail++;
            }
            return frail;
        }

        public bool WouldDie(int id, int damage)
        {
            var enemy = byId[id];
            return enemy.Strike(damage);
        }

        public bool TryFire(int index)
        {
            var gun = pool[index].Gun;
            return gun.TryFire(); // BUG
        }

        public void Cull()
        {
            for (int i = enemies.Count - 1; i >= 0; i--)
            {
                var enemy = enemies[i];
                enemy.Health--;
                if (enemy.Health <= 0)
                {
                    enemy.Kill();
                    enemies.RemoveAt(i);
                    continue;
                }
                enemies[i] = enemy;
            }
        }

        public void Poison()
        {
            for (int i = 0; i < enemies.Count; i++)
            {
                var enemy = enemies[i];
                enemy.Health -= 2; // BUG
                if (enemy.Health <= 0) enemy.Alive = false;
            }
        }

        public void Bounce(int i)
        {
            var enemy = enemies[i];
            enemy.Position += enemy.Velocity;
            enemies[i] = enemy;
            if (enemy.Position.X > 100) enemy.Velocity.X = -enemy.Velocity.X; // BUG
        }

        public void Nudge(Vector2 by)
        {
            var position = Boss.Position;
            position += by; // BUG
        }

        public void Heal(int id)
        {
            if (!byId.TryGetValue(id, out var enemy)) return;
            enemy.Health = 10; // BUG
            Console.WriteLine($"{enemy.Name} is healed");
        }

        public void Spawn(int count)
        {
            var enemy = template;
            for (int i = 0; i < count; i++)
            {
                enemies.Add(enemy);
                enemy.Position.X += 2;
            }
        }

        public Vector2 Predict(int i, float dt)
        {
            var ghost = enemies[i];
            for (int step = 0; step < 8; step++) ghost.Move(dt);
            return ghost.Position;
        }

        public IEnumerable<Enemy> Healed() => enemies.Select(enemy => { enemy.Health = 10; return enemy; });

        public uint Loot() => fixedDice.Next(); // BUG

        public uint RollTwice() => Roll(dice) + Roll(dice);

        private static uint Roll(Dice dice) => dice.Next() % 6; // BUG

        public uint PeekRoll()
        {
            var copy = dice;
            return copy.Next();
        }

        public static uint Noise(uint seed)
        {
            var dice = new Dice(seed);
            dice.Next();
            return dice.Next();
        }

        public void Ambush() { Punish(pool[0]); }

        private static void Punish(Enemy enemy)
        {
            enemy.Hurt(3); // BUG
        }

        public static float FlatDistance(Vector3 a, Vector3 b)
        {
            a.Y = 0;
            b.Y = 0;
            return Vector3.Distance(a, b);
        }
    }
}
