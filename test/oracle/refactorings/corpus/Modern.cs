using System;
using System.Collections.Generic;

var stats = new Stats(1, 2) { Mana = 5 };
stats.Health -= 3;
var team = new[] { stats, stats with { Health = 9 } };
team[1].Mana++;
team[1].Health += team[1].Mana;
Console.WriteLine(team[0] + " " + team[1]);

var item = new Item { Name = "rope" };
item.Use();
item.Tags.Add("long");
var other = item with { Uses = 7, Name = "cord" };
Console.WriteLine($"{item.Uses} {other.Uses} {other.Name} {other.Tags.Count} {default(Item).Uses}");

var mark = new Mark { Line = 1 };
mark.Line++;
mark.Down();
Console.WriteLine(mark);

var turn = new Turn { A = 1, B = 2 };
Turn.Swap(in turn, out turn);
Console.WriteLine(turn.A + " " + turn.B + " " + (turn is { A: 2 }));

record struct Stats(int Health, int Mana);

record struct Mark
{
    public int Line { get; set; }
    public int Column;
    public void Down() { Line++; Column = 0; }
}

struct Item
{
    public string Name = "";
    public int Uses { get; set; } = 3;
    public readonly List<string> Tags = new();

    public Item() { }

    public void Use() => Uses--;
}

struct Turn
{
    public int A, B;

    public static void Swap(in Turn from, out Turn to)
    {
        to.A = from.B;
        to.B = from.A;
    }
}
