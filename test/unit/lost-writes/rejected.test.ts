import { table } from './helpers';

describe('SL1003 assignment-to-copy', () => {
  table({
    'a field of a value (CS1612)':
      'void M(List<Counter> l) { [|l[0].N|] = 1; [|l[0].N|]++; [|l[0].Count|] += 1; } //~ only a copy would change',
    'a field of a readonly field (CS1648)':
      'readonly Counter c; void M() { [|c.N|] = 1; [|c.Count|] = 1; } //~ c is a readonly field',
    'a readonly field (CS0191)': 'readonly Counter c; void M() { [|c|] = default; }',
    'a foreach or using variable (CS1654)':
      'void M(Counter[] a) { foreach (var c in a) [|c.N|] = 1; using var u = new Counter(); [|u.N|] = 1; }',
    'an in parameter (CS8332)': 'void M(in Counter c, ReadOnlySpan<Counter> s) { [|c.N|] = 1; [|s[0].N|] = 1; }',
    'this in a readonly member (CS1604)': 'struct S { int n; readonly void M() { [|n|] = 1; [|this|] = default; } }',
    'a property passed by ref (CS0206)': 'Counter C { get; set; } void F(ref Counter c) { } void M() { F(ref [|C|]); }',
    'a readonly field passed by ref (CS0192)':
      'readonly int n; void M() { Interlocked.Increment(ref [|n|]); int.TryParse("", out [|n|]); }',
    'a target of a deconstruction': 'void M(List<Counter> l) { ([|l[0].N|], _) = (1, 2); }',
    'an unboxed value (CS0445)': 'void M(object o) { [|((Counter)o).N|] = 1; }',
    'a member of a property in an initializer (CS1918)':
      'Counter C { get; set; } Host M() => new Host { C = { [|N|] = 1 } };',
    'a collection that is a property or a readonly field, in an initializer (CS1917, CS1918)':
      'struct Bag : System.Collections.IEnumerable { int n; public void Add(int k) { n += k; } public System.Collections.IEnumerator GetEnumerator() => null; } Bag P { get; set; } readonly Bag r; Bag f; Host M() => new Host { [|P|] = { 1, 2 }, [|r|] = { 3 }, f = { 4 } };',
    'a ref foreach over an inline array, only where that is read-only':
      '[InlineArray(2)] struct Two { Counter c; } Two open; readonly Two shut; void M() { foreach (ref var c in open) c.Bump(); foreach (ref readonly var c in shut) { } foreach (ref var c in [|shut|]) c.Bump(); }',
    'a setter on a T that is a struct':
      'class G<T> where T : struct, ICounter { readonly T t; void M() { [|t.Count|] = 1; } }',
    'a readonly setter straight on a property': 'ArraySegment<int> Part { get; } void M() { [|Part[0]|] = 1; }',
    'an instance operator on read-only storage':
      'struct V { int n; public void operator +=(int k) { n += k; } } readonly V v; void M() { [|v|] += 1; }',
    'a value in a ref conditional (CS8156)':
      'Counter c; Counter Get() => c; void M(bool f) { (f ? ref c : ref [|Get()|]).Bump(); }',
    'not a readonly setter on a result':
      'struct V { int[] a; public readonly int P { get => a[0]; set => a[0] = value; } } V Get() => default; void M() { Get().P = 1; }',
    'not what a value points to':
      'struct V { public int[] A; public Host H; } int n; void M(List<V> l) { l[0].A[0] = 1; l[0].H.n = 1; }',
    'not an initializer or a with':
      'readonly struct V { public int P { get; init; } } V M(in V v) => v with { P = new V { P = 1 }.P };',
    'not a constructor':
      'readonly struct V { readonly Counter c; int P { get; } V(int n) { this = default; c.N = n; P = n; } }',
    'a foreach variable in a ref conditional (CS1657)':
      'void F(ref Counter c) { } void M(Counter[] a, bool f) { foreach (var c in a) F(ref ([|f ? ref c : ref a[0]|])); }',
    'only the innermost of two': 'record struct R(Counter C); void M(List<R> l) { Unsafe.AsRef(in [|l[0]|]).C.N = 1; }',
    'a value passed with the keyword in': 'void F(in Counter c) { } void M(List<Counter> l) { F(in [|l[0]|]); }',
    'not a value passed as in': 'void F(in Counter c) { } void M(List<Counter> l) { F(l[0]); }',
  });
});
