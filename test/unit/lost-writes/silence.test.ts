import { checkMembers, table } from './helpers';

const BAG = 'struct Bag { List<int> items; public void Add(int i) { (items ??= new()).Add(i); } }';

describe('where silence is right', () => {
  table({
    'a handle to the heap':
      'struct H { List<int> l; public void Add() { l.Add(1); } } readonly H h; void M(List<H> l, H p) { h.Add(); l[0].Add(); p.Add(); }',
    'a handle to native memory':
      'unsafe struct H { int* p; public void Set() { *p = 1; p[1]++; } } readonly H h; void M() { h.Set(); }',
    'a fresh temporary whose result is used':
      'bool M(List<int> l) => l.GetEnumerator().MoveNext() && new Counter().Next() > 0;',
    'a value that was made in an out variable, but not one that was looked up': `Dictionary<int, Counter> all;
      static void Make(out Counter c) { c = new Counter(); }
      Counter Made() { Make(out var c); return c; }
      Counter Kept() => all.TryGetValue(1, out var c) ? c : default;
      int M() => Made().Next() + {|SL1002:Kept().Next()|};`,
    'an element that was taken out': 'int M(Queue<Counter> q) => q.Dequeue().Next();',
    'a copy that is read, returned or stored':
      'Counter f, g; Counter M() { var a = f; a.Bump(); Log.Write(a.N); var b = f; b.Bump(); g = b; var c = f; c.Bump(); return c; }',
    'a changed copy that the member returns':
      'struct B { int n; public B Add() { n++; return this; } } readonly B b; B M() => b.Add();',
    'an original that is overwritten next':
      'Counter? c; void M(List<Counter> l) { c?.Bump(); c = null; l[0].Bump(); l.RemoveAt(0); }',
    'lazy initialisation that the constructor has forced': `${BAG} readonly Bag bag; Host() { bag.Add(0); } void M() { bag.Add(1); }`,
    'but not one that it has left': `${BAG} readonly Bag bag; Host() { bag.Add(0); } Host(int n) { } void M() { {|SL1001:bag.Add(1)|}; }`,
    "lazy initialisation that the struct's own constructor has forced": `
      struct Bag { List<int> items; public Bag(int size) { items = new(size); } public void Add() { if (items == null) items = new(); items.Add(1); } }
      readonly Bag made = new Bag(4);
      readonly Bag empty;
      void M(List<Bag> l) { made.Add(); l[0].Add(); {|SL1001:empty.Add()|}; }`,
    'lazy initialisation behind a flag': `
      struct Table { bool ready; int size; public int Size() { if (!ready) { size = 4; ready = true; } return size; } }
      readonly Table t; Host() { t.Size(); } int M() => t.Size();`,
    'a library member that only reads': `readonly System.Drawing.Rectangle r; readonly List<int>.Enumerator e; readonly int? n;
      bool M() => r.Contains(1, 2) && e.Current > 0 && n.ToString() != "";`,
    'a write through Unsafe.AsRef in a readonly member':
      'struct S { int n; public readonly void Up() { Unsafe.AsRef(in n)++; } } readonly S s; void M(List<S> l) { s.Up(); {|SL1002:l[0].Up()|}; }',
    'a handle that is freed once, on disposal': 'readonly GCHandle h; void Dispose() { h.Free(); }',
    'but not one that is asked whether it was':
      'readonly GCHandle h; void Dispose() { if (h.IsAllocated) {|SL1001:h.Free()|}; }',
    'a handle whose owner keeps its own flag':
      'readonly GCHandle h; bool done; void Close() { if (!done && h.IsAllocated) { h.Free(); done = true; } }',
    'a hash code that is remembered': `struct K { int hash; public override int GetHashCode() { if (hash != -1) return hash; return hash = 7; } }
      readonly K k; int M() => k.GetHashCode();`,
    'a spare change to a working copy':
      'int M(Counter c) { var copy = c; copy.Other = 1; copy.N *= 2; return copy.N; }',
    'native memory that is freed on disposal': `struct Block { nint at; public void Dispose() { Marshal.FreeHGlobal(at); at = 0; } }
      struct Page { public Block Block; }
      readonly Block block; void Dispose(Page[] pages) { block.Dispose(); foreach (var page in pages) page.Block.Dispose(); }
      void Reset() { {|SL1001:block.Dispose()|}; }`,
    'a result that is kept from a call with effects':
      'Counter Show(Counter c) { Log.Write(c); return c; } void M(Counter c) { c = Show(c); }',
    'handles that are freed in a loop':
      'void M(List<GCHandle> l) { foreach (var h in l) h.Free(); for (int i = 0; i < l.Count; i++) l[i].Free(); }',
    'a call that a test expects to throw':
      'static void Throws(Action a) { } void M(List<Counter> l) { Throws(() => l[9].Bump()); }',
  });

  it('an unknown type', () => {
    checkMembers(
      `readonly Missing m; Missing P { get; set; } Counter f;
      void M(List<Missing> l) { m.Bump(); P.X = 1; l[0].Bump(); var a = l[0]; a.X = 1; var c = f; c.N = 1; Unseen(c); }`,
      { invalid: true },
    );
  });
});

describe('what other analysers got wrong', () => {
  table({
    'size never gates a lost write':
      'struct Flag { bool on; public void Set() { on = true; } } readonly Flag f; void M() { {|SL1001:f.Set()|}; }',
    'auto-getters and spans are no noise':
      'struct S { public int P { get; set; } } readonly S s; int M(in Span<int> span) { span.Clear(); span[0] = 1; return s.P; }',
    'a field that was made readonly':
      'readonly SpinLock gate; void M() { bool taken = false; {|SL1001:gate.Enter(ref taken)|}; {|SL1001:gate.Exit()|}; }',
    'a field that was made an auto-property': 'HashCode Hash { get; } void M() { {|SL1002:Hash.Add(1)|}; }',
    'a lambda that was made a method group':
      'Counter c; void M() { Task.Run(() => c.Bump()); Task.Run((Action){|SL1005:c.Bump|}); }',
    'a member that was made readonly':
      'struct G<T> where T : ICounter { T t; readonly void M() { {|SL1007:t.Bump()|}; } }',
  });
});
