import { table } from './helpers';

describe('SL1005 detached-copy', () => {
  table({
    'an async method, even with no await':
      'struct S { int n; async Task M() { {|SL1005:n++|}; } } //~ M is an async method of a struct',
    'an iterator':
      'struct S { Counter c; IEnumerable<int> M() { {|SL1005:c.Bump()|}; yield return c.N; } } //~ iterator',
    'not one that returns its this': 'struct S { int n; async Task<S> M() { n++; await Task.Yield(); return this; } }',
    'not one that writes the heap': 'struct S { int[] a; async Task M() { await Task.Yield(); a[0]++; } }',
    'not an enumerator that runs through a copy of itself':
      'struct S { List<int>.Enumerator e; IEnumerable<int> M() { while (e.MoveNext()) yield return e.Current; } }',
    'using a field':
      'Counter c; void M() { using ({|SL1005:c|}) { } } //~ using disposes a copy that it takes on entry',
    'using a field whose Dispose records something': `struct Watch : IDisposable { public long End; public void Dispose() { End = Environment.TickCount64; Log.Write(1); } }
      Watch w; bool busy; long M() { if (busy) return 0; busy = true; using ({|SL1005:w|}) { } return w.End; }`,
    'not using a new value': 'Counter Open() => new(); void M() { using (Open()) { } using (new Counter()) { } }',
    'not using a local that is never looked at again':
      'struct S : IDisposable { IDisposable d; public void Dispose() { d.Dispose(); d = null; } } void M(S s) { using (s) { Log.Write(s); } }',
    'a change inside using that Dispose needs': `struct Deal : IDisposable { bool done; public void Commit() { done = true; } public void Dispose() { if (!done) Log.Write("undo"); } }
      void M() { var d = new Deal(); using ({|SL1005:d|}) { {|related:d.Commit()|}; } using (var e = new Deal()) { e.Commit(); } }`,
    'a method group':
      'Counter c; Action M() => {|SL1005:c.Bump|}; //~ a delegate made from a method of a struct boxes that struct',
    'a method group of a local that is read':
      'int M() { var c = new Counter(); Func<int> f = {|SL1005:c.Next|}; f(); return c.N; }',
    'not a method group that owns its state': 'Func<int> M() { var c = new Counter(); return c.Next; }',
    'not a method group that only reads': 'Counter c; Func<int> M() => c.Read;',
    'a cast to an interface':
      'Counter c; void M() { {|SL1005:((ICounter)c).Bump()|}; {|SL1005:(c as ICounter).Count = 1|}; }',
    'a box that is passed and dropped':
      'Counter c; static void Up(ICounter i) { i.Bump(); } void M() { {|SL1005:Up(c)|}; }',
    'not a box that is kept':
      'Counter c; ICounter kept; void Keep(ICounter i) { i.Bump(); kept = i; } void M() { Keep(c); }',
    'a box in a local':
      'Counter c; void M(Counter[] a) { ICounter i = c; {|SL1005:i.Bump()|}; foreach (ICounter j in a) {|SL1005:j.Bump()|}; }',
    'not a box that is read or unboxed':
      'Counter c; int M() { ICounter i = c; i.Bump(); c = (Counter)i; ICounter j = c; j.Bump(); return j.Read(); }',
    'not a box of a new value':
      'static int Up(ICounter i) { i.Bump(); return i.Read(); } int M() => Up(new Counter());',
  });
});
