/** A small Unity game with a cost of each sort, a lost write, and a struct of ten fields. */
export const GAME = {
  'Unit.cs': `using UnityEngine;

public struct Unit
{
    public bool Alive;
    public double Health;
    public byte Team;
    public Vector3 Position;
    public Vector3 Velocity;
    public short Level;
    public long Experience;
    public bool Selected;
    public float Range;
    public int Target;

    public bool IsHurt() => Health < 50;
    public void Heal(double amount) { Health += amount; }
}
`,
  'Cell.cs': `public struct Cell
{
    public bool Blocked;
    public int X, Y;
    public byte Cost;
}
`,
  'Battle.cs': `using System.Collections.Generic;
using UnityEngine;

public class Battle : MonoBehaviour
{
    readonly List<Unit> units = new List<Unit>();
    readonly List<Cell> visited = new List<Cell>();
    readonly HashSet<Cell> walls = new HashSet<Cell>();
    readonly IReadOnlyList<Cell> route = new List<Cell>();
    readonly Unit hero;
    Mesh ground;

    void Update()
    {
        hero.Heal(1);
        for (int i = 0; i < units.Count; i++)
        {
            if (units[i].Alive && units[i].Team == 1) Walk();
        }
    }

    void LateUpdate()
    {
        float top = 0;
        for (int i = 0; i < ground.vertices.Length; i++) top = Mathf.Max(top, ground.vertices[i].y);
    }

    void Walk()
    {
        foreach (Cell cell in route)
        {
            if (visited.Contains(cell) || walls.Contains(cell)) return;
        }
    }
}
`,
};
