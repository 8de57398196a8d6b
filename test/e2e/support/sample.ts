export const SAMPLE = {
  'Particle.cs': `using System.Numerics;

public struct Particle
{
    public bool Alive;
    public double Age;
    public Vector3 Position;
    public Vector3 Velocity;

    public void Step(float seconds) { Position += Velocity * seconds; }
    public float Speed() => Velocity.Length();
}
`,
  'Emitter.cs': `using System.Collections.Generic;

public class Emitter
{
    private readonly Particle leader = new() { Alive = true };
    private readonly List<Particle> sparks = new();

    public double AgeOf(int index) => sparks[index].Age;
    public object Snapshot() => leader;

    public void Update(float seconds)
    {
        leader.Step(seconds);
    }
}
`,
  'Score.vtcs': `immutable struct Score { string Name; int Points; }

static class Scoring
{
    // A promise that is kept.
    public static pure int Total(readonly Score score, int bonus)
    {
        let total = score.Points + bonus;
        return total;
    }
}
`,
};
