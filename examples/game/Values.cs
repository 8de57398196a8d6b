using System.Numerics;

namespace Game;

public struct Cooldown
{
    private float remaining;

    public bool IsReady => remaining <= 0;

    public void Start(float seconds) => remaining = seconds;

    public void Tick(float seconds) => remaining -= seconds;
}

public struct Enemy
{
    public Vector3 Position;
    public Vector3 Velocity;
    public Quaternion Facing;
    public int Health;

    public void Hit(int damage) => Health -= damage;

    public float DistanceTo(Vector3 point) => Vector3.Distance(Position, point);
}
