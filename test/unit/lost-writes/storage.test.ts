import { checkFile, table } from './helpers';

describe('what a call runs on', () => {
  describe('the storage itself', () =>
    table({
      'a local': 'int M() { var c = new Counter(); c.Bump(); return c.N; }',
      'a by-value parameter that is read': 'int M(Counter c) { c.Bump(); return c.N; }',
      'ref and out parameters': 'void M(ref Counter a, out Counter b) { a.Bump(); b = default; b.Bump(); }',
      'a writable field': 'Counter c; static Pair p; void M() { c.Bump(); p.Left.Bump(); }',
      'an element of an array or a span':
        'void M(Counter[] a, Counter[,] b, Span<Counter> s) { a[0].Bump(); b[0, 1].Bump(); s[0].Bump(); a[^1].Bump(); }',
      'a ref return': 'Counter c; ref Counter Get() => ref c; void M() { Get().Bump(); }',
      'a field or an element behind ?.': 'Counter c; void M(Host h, Counter[] a) { h?.c.Bump(); a?[0].Bump(); }',
      'a readonly field in its constructor': 'readonly Pair p; Host() { p.Left.Bump(); this.p.Right.Bump(); }',
      'a readonly field in an init accessor': 'readonly Counter c; int P { init { c.Bump(); } }',
      'a static readonly field while its type is made':
        'static readonly Counter c; static readonly int n = c.Next(); static Host() { c.Bump(); }',
      'a field of a class behind a readonly field':
        'class Box { public Counter C; } readonly Box b = new(); void M() { b.C.Bump(); }',
      'an element behind a readonly field': 'readonly Counter[] a = new Counter[1]; void M() { a[0].Bump(); }',
      'what a readonly pointer shows':
        'unsafe class Pin { readonly Counter* p; void M() { p->Bump(); p[1].Bump(); (*p).N = 1; } }',
      'a foreach variable that is then used':
        'void M(Counter[] a) { foreach (var c in a) { c.Bump(); Log.Write(c); } }',
      'a using variable': 'void M() { using var a = new Counter(); a.Bump(); using (var b = new Counter()) b.Bump(); }',
      'a ref conditional': 'Counter a, b; void M(bool f) { (f ? ref a : ref b).Bump(); }',
      'an existing box':
        'ICounter i; object o; void M() { i.Bump(); ((ICounter)o).Bump(); Unsafe.Unbox<Counter>(o).Bump(); }',
      'a lambda that shares the local':
        'int M() { var c = new Counter(); Action a = () => c.Bump(); a(); return c.N; }',
      'a ref field':
        'ref struct Lens { ref Counter a; readonly ref Counter b; readonly void M() { a.Bump(); b.Bump(); } }',
      'Unsafe.AsRef': 'readonly Counter c; void M() { Unsafe.AsRef(in c).Bump(); }',
      'a T that is a class':
        'class G<T> where T : class, ICounter { readonly T t; void M() { t.Bump(); t.Count = 1; } }',
    }));

  describe('a copy of read-only storage', () =>
    table({
      'a readonly field':
        'readonly Counter c; void M() { {|SL1001:c.Bump()|}; } //~ Bump changes N on a copy, because c is a readonly field; the change is lost.',
      'a field of a readonly field': 'readonly Pair p; void M() { {|SL1001:p.Left.Bump()|}; }',
      'a static readonly field in an instance constructor':
        'static readonly Counter c; Host() { {|SL1001:c.Bump()|}; }',
      'a lambda or a local function in the constructor':
        'readonly Counter c; Host() { Action a = () => {|SL1001:c.Bump()|}; a(); F(); void F() { {|SL1001:c.Bump()|}; } }',
      'a derived constructor': 'class A { protected readonly Counter c; } class B : A { B() { {|SL1001:c.Bump()|}; } }',
      'another instance, or an alias of this':
        'readonly Counter c; Host(Host other) { {|SL1001:other.c.Bump()|}; var self = this; {|SL1001:self.c.Bump()|}; }',
      'an in parameter': 'void M(in Counter c) { {|SL1001:c.Bump()|}; } //~ c is an in parameter',
      'a ref readonly parameter':
        'void M(ref readonly Counter c) { {|SL1001:c.Bump()|}; } //~ c is a ref readonly parameter',
      'a ref readonly local': 'Counter c; void M() { ref readonly var r = ref c; {|SL1001:r.Bump()|}; }',
      'a ref readonly return': 'Counter c; ref readonly Counter Get() => ref c; void M() { {|SL1001:Get().Bump()|}; }',
      'a ReadOnlySpan':
        'void M(ReadOnlySpan<Counter> s) { {|SL1001:s[0].Bump()|}; foreach (ref readonly var c in s) {|SL1001:c.Bump()|}; }',
      'this in a readonly member':
        'struct S { Counter c; int n; void Up() { n++; } readonly void M() { {|SL1001:Up()|}; {|SL1001:c.Bump()|}; } } //~ M is a readonly member',
      'a primary parameter of a readonly struct': 'readonly struct S(Counter c) { void M() { {|SL1001:c.Bump()|}; } }',
      'a field of a foreach variable':
        'void M(Pair[] a) { foreach (var p in a) { {|SL1001:p.Left.Bump()|}; Log.Write(p); } }',
      'a field of a using variable':
        'struct S : IDisposable { public Counter C; public void Dispose() { } } void M() { using var s = new S(); {|SL1001:s.C.Bump()|}; }',
      'a ref readonly field, even in the constructor':
        'ref struct Lens { ref readonly Counter c; Lens(ref Counter given) { c = ref given; {|SL1001:c.Bump()|}; } }',
      'a ref conditional with a read-only arm':
        'Counter a; readonly Counter b; void M(bool f) { {|SL1001:(f ? ref a : ref b).Bump()|}; }',
      'an inline array, as its container':
        '[InlineArray(2)] struct Two { Counter first; } Two a; readonly Two b; void M() { a[0].Bump(); {|SL1001:b[0].Bump()|}; }',
      'whether or not the result is used': 'readonly Counter c; int M() => {|SL1001:c.Next()|};',
      'but not for a member that only reads':
        'readonly Counter c; int M() => c.Read() + c.Peek() + c.Count + c.ToString().Length + c.GetHashCode();',
    }));

  describe('a temporary', () =>
    table({
      'a property':
        'Counter C { get; set; } void M() { {|SL1002:C.Bump()|}; } //~ because C is a property, which returns by value',
      'a get-only property, even in the constructor': 'Counter C { get; } Host() { {|SL1002:C.Bump()|}; }',
      'a positional record property': 'record R(Counter C); void M(R r) { {|SL1002:r.C.Bump()|}; }',
      'an indexer':
        'void M(List<Counter> l, Dictionary<int, Pair> d) { {|SL1002:l[0].Bump()|}; {|SL1002:d[0].Left.Bump()|}; }',
      'a method result': 'Counter c; Counter Get() => c; int M() => {|SL1002:Get().Next()|};',
      'a lookup in a library':
        'void M(Stack<Counter> s, List<Counter> l) { {|SL1002:s.Peek().Bump()|}; {|SL1002:l.First().Bump()|}; }',
      'a nullable': 'Counter? c; void M() { {|SL1002:c.Value.Bump()|}; {|SL1002:c?.Bump()|}; }',
      'a conditional, even a constant one':
        'Counter a, b; void M(bool f) { {|SL1002:(f ? a : b).Bump()|}; {|SL1002:(true ? a : b).Bump()|}; }',
      unboxing: 'object o; void M() { {|SL1002:((Counter)o).Bump()|}; } //~ unboxing',
      'an identity cast': 'Counter c; void M() { {|SL1002:((Counter)c).Bump()|}; (c).Bump(); }',
      'a fresh value that is changed for nothing':
        'Counter Make() => new Counter(); void M() { {|SL1002:Make().Bump()|}; }',
      'the second link of a chain that returns this':
        'struct B { int n; public B Add() { n++; return this; } } B b; void M() { {|SL1002:b.Add().Add()|}; b = b.Add().Add(); }',
      'an array that a property makes anew':
        'List<Counter> l; Counter[] All => l.ToArray(); void M() { {|SL1002:All[0].Bump()|}; {|SL1002:All[1].N = 2|}; }',
    }));

  describe('in a call that nobody typed', () =>
    table({
      'an event': 'struct S { public event Action E; } readonly S s; void M() { {|SL1001:s.E += M|}; }',
      'a getter': 'struct S { int n; public int Ticket => ++n; } readonly S s; int M() => {|SL1001:s.Ticket|};',
      GetEnumerator:
        'struct S { int n; public IEnumerator<int> GetEnumerator() { n++; return null; } } readonly S s; void M() { foreach (var i in {|SL1001:s|}) { } }',
      'Deconstruct, even on a writable variable':
        'struct S { int n; public void Deconstruct(out int a, out int b) { a = b = n++; } } S s; void M() { {|SL1002:var (a, b) = s|}; }',
      'a default interface method, even through ref T':
        'static void M<T>(ref T t) where T : ICounter { {|SL1007:t.Twice()|}; t.Bump(); } Counter c; void Run() { M(ref c); }',
      'a ref-returning property of a copy':
        'struct S { int n; [System.Diagnostics.CodeAnalysis.UnscopedRef] public ref int Slot => ref n; } readonly S s; void M() { {|SL1001:s.Slot = 1|}; }',
    }));

  it('treats the receiver of an extension as its parameter says', () => {
    checkFile(`static class Extensions
      {
          public static void ByValue(this Counter c) { {|SL1004:c.Bump()|}; } //~ the extension takes c by value
          public static void ByRef(this ref Counter c) { c.Bump(); }
      }
      class Host
      {
          Counter a;
          readonly Counter b;
          void M(List<Counter> l) { a.ByRef(); {|SL1003:b|}.ByRef(); {|SL1003:l[0]|}.ByRef(); }
      }`);
  });

  it('leads to the declaration and, call by call, to the write', () => {
    checkFile(`struct Cursor
      {
          int position;
          public void Advance() { {|related:Step()|}; } //~ Advance calls Step
          void Step() { {|related:position++|}; } //~ Step writes position
      }
      class Host
      {
          readonly Cursor {|related:cursor|}; //~ cursor is a readonly field
          void M() { {|SL1001:cursor.Advance()|}; } //~ Advance changes position on a copy
      }`);
  });

  it('starts a finding on the line of the call', () => {
    checkFile(`class Host
      {
          void M(List<Pair> pairs)
          {
              pairs[0]
                  .Left
                  .{|SL1002:Bump()|};
          }
      }`);
  });
});
