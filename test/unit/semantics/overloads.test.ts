import { binds } from './probe';

describe('overloads', () => {
  it('ranks conversions', () =>
    binds(`class C {
      void F(long a) {} void F(ulong a) {} void F(object a) {} void F(byte a) {}
      void M(int i, uint u, string s) {
        «F(i)» /*C.F(long a)*/; «F(u)» /*C.F(long a)*/; «F(1)» /*C.F(byte a)*/; «F(300)» /*C.F(long a)*/;
        «F(s)» /*C.F(object a)*/; } }`));

  it('tells ref kinds, names, defaults and params apart', () =>
    binds(`class C {
      void F(int a) {} void F(in int a) {} void G(int a, int b = 0) {} void G(params int[] rest) {} void G(string s) {}
      void M(int i) {
        «F(i)» /*C.F(int a)*/; «F(in i)» /*C.F(in int a)*/; «G(1)» /*C.G(int a, int b)*/;
        «G(1, 2, 3)» /*C.G(params int[] rest)*/; «G(b: 1, a: 2)» /*C.G(int a, int b)*/; } }`));

  it('prefers what a derived class declares, but not what it only overrides', () =>
    binds(`class A { public virtual void F(int a) {} }
      class B : A { public override void F(int a) {} public void F(double a) {} void M() => «F(1)» /*B.F(double a)*/; }`));

  it('gathers into spans from C# 13 on', () => {
    const source = (type: string) =>
      `class C { void F(params int[] a) {} void F(params ReadOnlySpan<int> a) {} void M() => «F(1, 2)» /*C.F(params ${type} a)*/; }`;
    binds(source('ReadOnlySpan<int>'));
    binds(source('int[]'), 12);
  });

  it('drops a method whose constraints fail', () =>
    binds(`interface I {} class C {
      void F<T>(T a) where T : I {} void F(object a) {} void G<T>(T a) {} void G(ReadOnlySpan<int> a) {}
      void M(Span<int> span) { «F(1)» /*C.F(object a)*/; «G(span)» /*C.G(ReadOnlySpan<int> a)*/; } }`));

  it('infers through lambdas, method groups and variance', () =>
    binds(`struct P { public float X; } class C { static string Name(P p) => "";
      void M(List<P> list, P[] array) {
        _ = «list.Select(p => p.X)» /*: IEnumerable<float>*/; _ = «array.Select(Name)» /*: IEnumerable<string>*/;
        _ = «list.Sum(p => p.X)» /*: float*/; _ = «list.Aggregate(0L, (sum, p) => sum + 1)» /*: long*/;
        _ = «list.GroupBy(p => (p.X, 1)).First().Key.X» /*: float*/; _ = «Task.Run(async () => new P())» /*: Task<P>*/; } }`));

  it('finds extensions when no instance member applies', () =>
    binds(`struct S { public void F(int a) {} }
      static class E { public static void F(this ref S s, string a) {}
        extension<T>(List<T> list) { public T Head => list[0]; public static List<T> Empty() => new(); } }
      class C { void M(S s, List<S> list) {
        «s.F(1)» /*S.F(int a)*/; «s.F("")» /*E.F(ref S s, string a)*/; _ = «list.Head» /*: S*/;
        _ = «List<int>.Empty()» /*: List<int>*/; } }`));

  it('does not choose when an argument is unknown and several apply', () =>
    binds(`class C { int F(int a) => 0; int F(string a) => 0; void G(int a) {}
      void M(Gone g) { «F(g)» /*unknown*/; _ = «F(g)» /*: int*/; «G(g)» /*C.G(int a)*/; } }`));

  it('builds interpolated strings into handlers, unless they are constant', () =>
    binds(`class C { void M(System.Text.StringBuilder b, int n) {
      «b.Append($"{n}" + $"!")» /*StringBuilder.Append(ref StringBuilder.AppendInterpolatedStringHandler handler)*/;
      «b.Append($"{nameof(n)}")» /*StringBuilder.Append(string value)*/; } }`));
});
