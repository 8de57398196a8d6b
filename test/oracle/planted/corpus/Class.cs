using System.Collections.Generic;

class Class
{
    sealed class Enemy { public int Hits; }

    readonly List<Enemy> enemies = [new Enemy()];

    public int Run()
    {
        var enemy = enemies[0];
        if (enemy != null) enemy.Hits++;
        return enemies[0].Hits;
    }
}
