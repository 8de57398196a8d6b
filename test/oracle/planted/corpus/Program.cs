using System;

// Each scene is the site of one kind of plant, and prints what its write has kept.
static class Program
{
    static void Main()
    {
        Console.WriteLine($"RefLocal.cs {new RefLocal().Run()}");
        Console.WriteLine($"RefParameter.cs {new RefParameter().Run()}");
        Console.WriteLine($"WriteBack.cs {new WriteBack().Run()}");
        Console.WriteLine($"Field.cs {new Field().Run()}");
        Console.WriteLine($"Assigned.cs {new Assigned().Run()}");
        Console.WriteLine($"Loop.cs {new Loop().Run()}");
        Console.WriteLine($"Class.cs {new Class().Run()}");
        Console.WriteLine($"Decoys.cs {new Decoys().Run()}");
    }
}
