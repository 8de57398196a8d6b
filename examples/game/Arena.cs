namespace Game;

// This compiles, and has five bugs.
public sealed class Arena
{
    private readonly List<Enemy> enemies = [];
    private readonly Enemy[] bosses = new Enemy[2];
    private readonly Cooldown reload;
    private readonly HashCode replayHash = new();

    public Arena() => reload.Start(2); // Fine: a constructor works on the field itself.

    public void Update(float seconds)
    {
        reload.Tick(seconds);

        for (var i = 0; i < enemies.Count; i++)
        {
            var enemy = enemies[i];
            enemy.Position += enemy.Velocity * seconds;
        }
    }

    public void Fire(int target)
    {
        if (!reload.IsReady) return; // Fine: it only reads.

        bosses[0].Hit(1); // Fine: an array gives the element itself.
        enemies[target].Hit(10);
    }

    public void Record(int input) => replayHash.Add(input);

    public DateTime NextWave(DateTime now)
    {
        now.AddMinutes(5);
        return now;
    }
}
