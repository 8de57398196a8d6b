import { fixes, withholds } from './support';

const BY_REF = "Pass 'cell' by 'ref'";

describe('passing a parameter by ref', () => {
  it('changes overrides, implementations and callers, in other files and projects', () => {
    fixes(
      'SL1001',
      BY_REF,
      `//- Api.cs
-public interface IMover { void Move(int by, in Cell cell); }
-public class Mover { public virtual void Move(int by, in Cell cell) { cell.Bump(); } }
+public interface IMover { void Move(int by, ref Cell cell); }
+public class Mover { public virtual void Move(int by, ref Cell cell) { cell.Bump(); } }
//- Heirs.cs
 public class Heir : Mover, IMover { }
-public class Other : IMover { void IMover.Move(int by, in Cell it) { } }
+public class Other : IMover { void IMover.Move(int by, ref Cell it) { } }
 public class Stranger { public void Move(int by, in Cell cell) { } }
//- App.cs project=App
 class Fast : Mover
 {
-    public override void Move(int by, in Cell cell) { base.Move(by, in cell); }
-    void Run(IMover mover, Cell[] cells) { mover.Move(cell: cells[0], by: 1); new Stranger().Move(1, cells[0]); }
+    public override void Move(int by, ref Cell cell) { base.Move(by, ref cell); }
+    void Run(IMover mover, Cell[] cells) { mover.Move(cell: ref cells[0], by: 1); new Stranger().Move(1, cells[0]); }
 }`,
    );
  });

  it('changes a by-value parameter, a local function and an extension', () => {
    fixes(
      'SL1004',
      BY_REF,
      `
-class Host { public Cell kept; void Raise(Cell cell) { cell.Bump(); } void Run() { Raise(kept); } }
+class Host { public Cell kept; void Raise(ref Cell cell) { cell.Bump(); } void Run() { Raise(ref kept); } }`,
    );
    fixes(
      'SL1004',
      BY_REF,
      `
-class Host { public Cell kept; void Run() { Raise(kept); void Raise(Cell cell) { cell.Bump(); } } }
+class Host { public Cell kept; void Run() { Raise(ref kept); void Raise(ref Cell cell) { cell.Bump(); } } }`,
    );
    fixes(
      'SL1004',
      BY_REF,
      `
-static class Cells { public static Cell kept; static void Raise(this Cell cell) { cell.Bump(); } static void Run() { kept.Raise(); Raise(kept); } }
+static class Cells { public static Cell kept; static void Raise(this ref Cell cell) { cell.Bump(); } static void Run() { kept.Raise(); Raise(ref kept); } }`,
    );
  });

  const raise = 'public void Raise(in Cell cell) { cell.Bump(); }';
  for (const [why, source] of Object.entries({
    'its only caller passes a value': `class Host { ${raise} void Run(IReadOnlyList<Cell> all) { Raise(all[0]); } }`,
    'a caller passes a readonly field': `class Host { ${raise} readonly Cell kept; void Run() { Raise(kept); } }`,
    'it is made a delegate': `delegate void D(in Cell cell); class Host { ${raise} D Run() => Raise; }`,
    'a caller is generated': `class Host { ${raise} }\n//- A.g.cs\nclass A { Cell kept; void Run(Host host) { host.Raise(kept); } }`,
    'a caller lies in an inactive branch': `class Host { ${raise} }\n//- A.cs\n#if OTHER\nclass A { Cell kept; void Run(Host host) { host.Raise(kept); } }\n#endif`,
    'a comment cites the overload': `/// <see cref="Raise(in Cell)"/>\nclass Host { ${raise} }`,
    'it has a default value': 'class Host { void Raise(in Cell cell = default) { cell.Bump(); } }',
    'a collection initializer may call it': 'class Host : List<int> { public void Add(in Cell cell) { cell.Bump(); } }',
    'a framework may call it': `class TestAttribute : Attribute { } class Host { [Test] ${raise} }`,
  })) {
    it(`is withheld when ${why}`, () => withholds('SL1001', BY_REF, source));
  }

  it('is withheld where a supertype or a call does not resolve', () => {
    withholds('SL1001', BY_REF, `class Host : IMissing { ${raise} }`, { invalid: true });
    withholds('SL1001', BY_REF, `class Host { ${raise} Cell kept; void Run() { Missing.Get().Raise(kept); } }`, {
      invalid: true,
    });
  });

  for (const [why, source] of Object.entries({
    'implements a library interface': 'class Host : IProgress<Cell> { public void Report(Cell cell) { cell.Bump(); } }',
    'is async':
      'class Host { async void Raise(Cell cell) { cell.Bump(); await System.Threading.Tasks.Task.Yield(); } }',
    'captures it': 'class Host { void Raise(Cell cell) { Action act = () => cell.Bump(); act(); } }',
    'has that overload already': 'class Host { void Raise(Cell cell) { cell.Bump(); } void Raise(ref Cell cell) { } }',
  })) {
    it(`is withheld when the method ${why}`, () => withholds('SL1004', BY_REF, source));
  }
});

describe('returning by ref', () => {
  const BY_RETURN = /return by 'ref'/;

  it('changes a getter with its interface, and drops a setter that only assigns', () => {
    fixes(
      'SL1002',
      "Make 'Item' return by 'ref'",
      `
-interface IBox { Cell Item { get; set; } }
+interface IBox { ref Cell Item { get; } }
 class Box : IBox
 {
     Cell item;
-    public Cell Item
+    public ref Cell Item
     {
-        get { return item; }
-        set { item = value; }
+        get { return ref item; }
     }
     void Run(IBox box) { box.Item = default; box.Item.Bump(); }
 }`,
    );
  });

  it('changes a method, an indexer and a ref readonly return', () => {
    fixes(
      'SL1002',
      BY_RETURN,
      `
-class Host { Cell[] all; Cell At(int i) => all[i]; void Run() { At(0).Bump(); } }
+class Host { Cell[] all; ref Cell At(int i) => ref all[i]; void Run() { At(0).Bump(); } }`,
    );
    fixes(
      'SL1002',
      BY_RETURN,
      `
-struct Host { Cell[] all; Cell this[int i] => all[i]; void Run() { this[0].Bump(); } }
+struct Host { Cell[] all; ref Cell this[int i] => ref all[i]; void Run() { this[0].Bump(); } }`,
    );
    fixes(
      'SL1001',
      BY_RETURN,
      `
-class Host { Cell kept; ref readonly Cell Get() => ref kept; void Run() { Get().Bump(); } }
+class Host { Cell kept; ref Cell Get() => ref kept; void Run() { Get().Bump(); } }`,
    );
  });

  it('gives an automatic property a field', () => {
    fixes(
      'SL1002',
      BY_RETURN,
      `
 class Host
 {
     int _count;
-    public Cell Timer { get; } = new Cell { N = 1 };
+    public ref Cell Timer => ref _timer;
+    private Cell _timer = new Cell { N = 1 };
     void Run() { Timer.Bump(); }
 }`,
    );
  });

  for (const [why, members] of Object.entries({
    'its setter does more': 'Cell item; int sets; Cell Item { get => item; set { item = value; sets++; } }',
    'it returns a readonly field': 'readonly Cell item; Cell Item => item;',
    "it returns another property's value": 'List<Cell> all; Cell Item => all[0];',
    'an expression tree reads it':
      'Cell item; Cell Item => item; System.Linq.Expressions.Expression<Func<int>> Tree => () => Item.N;',
    'it is assigned an awaited value':
      'Cell Item { get; set; } async void Load(System.Threading.Tasks.Task<Cell> task) { Item = await task; }',
  })) {
    it(`is withheld when ${why}`, () =>
      withholds('SL1002', BY_RETURN, `class Host { ${members} void Run() { Item.Bump(); } }`));
  }

  it("is withheld for a struct's own field", () => {
    withholds('SL1002', BY_RETURN, 'struct Host { Cell item; Cell Item => item; void Run() { Item.Bump(); } }');
  });
});
