/** Programs with an everyday lost write. Each is the body of a class, with what its `Run` returns once it is repaired. */

export const PRELUDE = `using System; using System.Collections; using System.Collections.Generic; using System.Linq;
interface ICounter { void Bump(); }
struct Cell : ICounter
{
    public int Id, N;
    public Cell(int id) { Id = id; N = 0; }
    public void Bump() { N++; }
    public bool Tick() { return ++N > Id; }
    public override string ToString() => Id + ":" + N;
}
struct Hidden : ICounter { public int N; void ICounter.Bump() { N++; } }
struct Pair { public Cell Right { get; set; } }
class Body { public Cell Position { get; set; } }
class Mesh
{
    Cell[] own = { new Cell(1), new Cell(2), new Cell(3) };
    public int Writes;
    public Cell[] Points { get { return own.ToArray(); } set { own = value.ToArray(); Writes++; } }
    public int Count => own.Length;
}
class Store
{
    readonly Dictionary<int, Cell> cells = new Dictionary<int, Cell> { [1] = new Cell(1) };
    public bool TryGet(int id, out Cell cell) => cells.TryGetValue(id, out cell);
    public Cell GetCell(int id) => cells[id];
    public void Set(int id, Cell cell) => cells[id] = cell;
    public void SetCell(int id, in Cell cell) => cells[id] = cell;
}
readonly struct RefRW<T>
{
    readonly T[] all;
    public RefRW(T[] all) { this.all = all; }
    public ref readonly T ValueRO => ref all[0];
    public ref T ValueRW => ref all[0];
}
class World
{
    public List<Cell> list = new List<Cell> { new Cell(0), new Cell(1), new Cell(2) };
    public Cell[] array = { new Cell(0), new Cell(1), new Cell(2) };
    public Dictionary<int, Cell> map = new Dictionary<int, Cell> { [0] = new Cell(0), [1] = new Cell(1) };
    public SortedDictionary<int, Cell> sorted = new SortedDictionary<int, Cell> { [0] = new Cell(0), [1] = new Cell(1) };
    public List<Pair> pairs = new List<Pair> { new Pair() };
    public Body body = new Body();
    public Mesh mesh = new Mesh();
    public Store store = new Store();
    public int fired;
    public static string Show(IEnumerable<Cell> cells) => string.Join(" ", cells);
}
`;

type Program = readonly [members: string, result: string];

const run = (code: string, shown: string, result: string, members = ''): Program => [
  `public object Run() { Change(); return ${shown}; }\nvoid Change()\n{\n    ${code}\n}\n${members}`,
  result,
];
const onList = (code: string, result: string, members?: string) => run(code, 'Show(list)', result, members);
const onArray = (code: string, result: string) => run(code, 'Show(array)', result);
const onMap = (code: string, result: string) => run(code, 'Show(map.Values)', result);
const onMesh = (code: string, result: string) => run(code, 'Show(mesh.Points) + " in " + mesh.Writes', result);
const HURT = 'static void Hurt(Cell cell) { cell.N++; }';

export const PROGRAMS: Readonly<Record<string, Program>> = {
  'a pair, by a call': onMap('foreach (var pair in map) pair.Value.Bump();', '0:1 1:1'),
  'a pair, by an assignment': onMap(
    'foreach (var pair in map) { pair.Value.N = 2; pair.Value.N += pair.Key; }',
    '0:2 1:3',
  ),
  'a pair, through a local': onMap('foreach (var pair in map) { var cell = pair.Value; cell.N++; }', '0:1 1:1'),
  'filtered pairs': onMap('foreach (var pair in map.Where(p => p.Key > 0)) pair.Value.Bump();', '0:0 1:1'),
  'a pair that is then removed': onMap(
    'foreach (var pair in map.ToList()) { pair.Value.N++; if (pair.Value.N > pair.Key) map.Remove(pair.Key); }',
    '1:1',
  ),
  'a deconstructed pair': onMap('foreach (var (key, cell) in map) cell.N = key + 1;', '0:1 1:2'),
  values: onMap('foreach (var cell in map.Values) cell.Bump();', '0:1 1:1'),
  'a list of values': onMap('foreach (Cell cell in map.Values.ToList()) { cell.N = 4; }', '0:4 1:4'),
  keys: onMap('foreach (var key in map.Keys) map[key].Bump();', '0:1 1:1'),
  'keys, through a local': onMap('foreach (var key in map.Keys) { var cell = map[key]; cell.N++; }', '0:1 1:1'),
  'a sorted dictionary': run('foreach (var cell in sorted.Values) cell.Bump();', 'Show(sorted.Values)', '0:1 1:1'),

  Find: onList('list.Find(c => c.Id == 1).Bump();', '0:0 1:1 2:0'),
  'Find with no match': onList('var cell = list.Find(c => c.Id == 9); cell.N++;', '0:0 1:0 2:0'),
  'Find into a local': onList('var cell = list.Find(c => c.Id == 1); cell.N++;', '0:0 1:1 2:0'),
  'First with a test': onList('list.First(c => c.Id > 0).N = 5;', '0:0 1:5 2:0'),
  'First with a delegate': onList(
    'Func<Cell, bool> test = c => c.Id > 0; var cell = list.First(test); cell.Bump();',
    '0:0 1:1 2:0',
  ),
  First: onList('list.First().Bump();', '0:1 1:0 2:0'),
  Last: onList('var cell = list.Last(); cell.N = 3;', '0:0 1:0 2:3'),
  'Where and Last': onList('list.Where(c => c.Id < 2).Last().Bump();', '0:0 1:1 2:0'),
  'FirstOrDefault in an array': onArray('var cell = array.FirstOrDefault(c => c.Id == 2); cell.N++;', '0:0 1:0 2:1'),
  'a loop over Where': onList('foreach (var cell in list.Where(c => c.Id != 1)) cell.Bump();', '0:1 1:0 2:1'),
  'a loop over Where in an array': onArray(
    'foreach (var cell in array.Where(c => !(c.Id > 0))) cell.N = 7;',
    '0:7 1:0 2:0',
  ),
  'ForEach over FindAll': onList('list.FindAll(c => c.Id > 0).ForEach(cell => cell.Bump());', '0:0 1:1 2:1'),

  'TryGet with a setter': run('if (store.TryGet(1, out var cell)) cell.N++;', 'store.GetCell(1)', '1:1'),
  'a getter with a setter': run('var cell = store.GetCell(1); cell.N += 2;', 'store.GetCell(1)', '1:2'),
  'a call on what a getter gave': run('store.GetCell(fired++ + 1).Bump();', 'store.GetCell(1) + " " + fired', '1:1 1'),
  'a value that is added when it is missing': onMap(
    'if (!map.TryGetValue(7, out var cell)) { cell = new Cell(); cell.Id = 7; map.Add(7, cell); } cell.N = 1;',
    '0:0 1:0 7:1',
  ),
  GetValueOrDefault: onMap('var cell = map.GetValueOrDefault(1); cell.N++;', '0:0 1:1'),
  ValueRO: onArray('var handle = new RefRW<Cell>(array); handle.ValueRO.Bump();', '0:1 1:0 2:0'),
  'a copy of ValueRO': onArray(
    'var handle = new RefRW<Cell>(array); var cell = handle.ValueRO; cell.N++;',
    '0:1 1:0 2:0',
  ),

  'a parameter that is given an element': onList('Hurt(list[1]); Hurt(list[2]);', '0:0 1:1 2:1', HURT),
  'a parameter that is given a loop variable': onList(
    'foreach (var cell in list) { Hurt(cell); Hurt(cell); }',
    '0:2 1:2 2:2',
    HURT,
  ),
  'a parameter that is given a copy': onList('var cell = list[0]; Hurt(cell);', '0:1 1:0 2:0', HURT),
  'a parameter that is also given a new value': onList(
    'Hurt(new Cell()); if (fired == 0) Hurt(list[0]);',
    '0:1 1:0 2:0',
    HURT,
  ),
  'a parameter that is passed on': onList(
    'Outer(list[1]);',
    '0:0 1:1 2:0',
    `static void Outer(Cell cell) => Hurt(cell); ${HURT}`,
  ),
  'a receiver that is given a property': run('Hurt(body.Position);', 'body.Position', '0:1', HURT),

  'an explicit implementation': run('((ICounter)hidden).Bump();', 'hidden.N', '1', 'Hidden hidden;'),
  'an enumerator that is reset': run(
    'items = list.GetEnumerator(); items.MoveNext(); items.MoveNext(); ((IEnumerator)items).Reset(); items.MoveNext();',
    'items.Current',
    '0:0',
    'List<Cell>.Enumerator items;',
  ),
  'a box in a local': run('ICounter counter = hidden; counter.Bump();', 'hidden.N', '1', 'Hidden hidden;'),

  'a second copy in a local': run('var pair = pairs[0]; pair.Right.Bump();', 'pairs[0].Right', '0:1'),
  'a second copy in a loop variable': run('foreach (var pair in pairs) pair.Right.N = 2;', 'pairs[0].Right', '0:2'),
  'a second copy in a parameter': run(
    'Move(pairs[0]);',
    'pairs[0].Right',
    '0:1',
    'void Move(Pair pair) { pair.Right.Bump(); }',
  ),

  'neighbouring changes': run(
    'body.Position.Id = 4;\n    body.Position.N = body.Position.Id;\n    body.Position.Bump();',
    'body.Position',
    '4:5',
  ),
  'changes with a reader between': run(
    'body.Position.Id = 4; body.Position.N = Peek();',
    'body.Position',
    '4:4',
    'int Peek() => body.Position.Id;',
  ),
  'an array that is copied on each read': onMesh(
    'for (int i = 0; i < mesh.Points.Length; i++) mesh.Points[i].N = mesh.Points[i].Id;',
    '1:1 2:2 3:3 in 1',
  ),
  'such an array in nested loops': onMesh(
    'for (int k = 0; k < 2; k++) for (int i = 0; i < mesh.Count; i++) { mesh.Points[i].Bump(); }',
    '1:2 2:2 3:2 in 1',
  ),
  'an element of such an array in a local': onMesh(
    'for (int i = 0; i < 3; i++) { var cell = mesh.Points[i]; cell.N = 1; }',
    '1:1 2:1 3:1 in 1',
  ),
  'such an array in a loop that returns': onMesh(
    'for (int i = 0; i < 9; i++) { if (i == 2) return; mesh.Points[i].N = 1; }',
    '1:1 2:1 3:0 in 1',
  ),
  'a loop over a snapshot': onList('foreach (var cell in list.ToArray()) cell.Bump();', '0:1 1:1 2:1'),
  'a loop over such an array': onMesh('foreach (var cell in mesh.Points) cell.N = 2;', '1:2 2:2 3:2 in 1'),
  'such an array in a local': onMesh(
    'var points = mesh.Points; for (int i = 0; i < 3; i++) points[i].N = 3;',
    '1:3 2:3 3:3 in 1',
  ),

  'a change in the test of a removal': onList(
    'for (int i = 0; i < list.Count; i++) { var cell = list[i]; if (cell.Tick()) list.RemoveAt(i--); }',
    '1:1 2:1',
  ),
  'a change in a test that leaves': onList(
    'foreach (var cell in list) { if (cell.Id > 0 && cell.Tick()) continue; fired++; }',
    '0:0 1:1 2:1',
  ),
  'a change that is read, and then a removal': onList(
    'for (int i = 0; i < list.Count; i++) { var cell = list[i]; cell.N++; if (cell.N > cell.Id) list.RemoveAt(i--); }',
    '1:1 2:1',
  ),
  'changes on both sides of a removal': onList(
    'for (int i = 2; i >= 0; i--) { var cell = list[i]; cell.N++; if (cell.N > cell.Id) { Kill(i); continue; } cell.N += 10; }',
    '1:11 2:11',
    'void Kill(int i) => list.RemoveAt(i);',
  ),
  'a change that is read in a loop': onList(
    'foreach (var cell in list) { cell.Bump(); if (cell.N > cell.Id) fired++; }',
    '0:1 1:1 2:1',
  ),
  'a change that is returned': onList(
    'Step(1);',
    '0:0 1:1 2:0',
    'bool Step(int i) { var cell = list[i]; return cell.Tick(); }',
  ),
  'a gap that is filled from the end': onArray(
    'int count = 3; for (int i = count - 1; i >= 0; i--) { var cell = array[i]; cell.N++; if (cell.N > cell.Id) array[i] = array[--count]; fired += cell.N; }',
    '2:1 1:1 2:1',
  ),
};
