using System;
using Chess;

/*readonly*/ var white = new Player("White", 1500);
/*readonly*/ var ladder = new Ladder(white, new Player("Black", 1510));

Console.WriteLine($"Before the game: rank {ladder.RankOf(white)}");
Console.WriteLine($"After a win: rank {ladder.RankOf(white.After(16))}");
Console.WriteLine($"Equal by value: {white == new Player("White", 1500)}");
