import assert from 'node:assert/strict';
import { compile } from '../../support/compile';
import { binds } from './probe';

describe('expressions', () => {
  it('promotes and lifts arithmetic', () =>
    binds(`enum E : byte { A } class C { void M(byte b, uint u, int i, float? f, E e, int* p) {
      _ = «b + b» /*: int*/; _ = «u + 1» /*: uint*/; _ = «u + i» /*: long*/; _ = «f * 2» /*: float?*/; _ = «-u» /*: long*/;
      _ = «e - e» /*: byte*/; _ = «e | e» /*: E*/; _ = «p - p» /*: long*/; _ = «"" + e» /*: string*/; } }`));

  it('applies user-defined operators and conversions', () =>
    binds(`struct V { public static V operator +(V a, V b) => a; public static implicit operator V((int, float) t) => default;
                     public void operator *=(int n) {} }
      class C { void M(V v, V? maybe) {
        _ = «v + v» /*V.op_Addition(V a, V b)*/; _ = «maybe + maybe» /*: V?*/; v = «(default, 1f)» /*as V by user*/;
        «v *= 2» /*V.op_MultiplicationAssignment(int n)*/; } }`));

  it('marks boxes', () =>
    binds(`interface I {} struct S : I {} class C { void M<T, R>(S s, S? n, T t, R r) where R : class {
      I i = «s» /*as I by boxing*/; i = «n» /*as I by boxing*/; object o = «t» /*as object by boxing*/; o = «r» /*variable*/;
      n = «s» /*as S? by nullable*/; } }`));

  it('types what takes its type from its target', () =>
    binds(`struct S {} class C { void F(List<S> list) {} void M(bool c, S s) {
      S a = «new()» /*: S*/; S? b = «c ? s : null» /*: S?*/; F(«[s, ..new S[0]]» /*: List<S>*/);
      _ = «c switch { true => 1, _ => 2.0 }» /*: double*/; int.TryParse("", out var n); _ = «n» /*: int*/; } }`));

  it('enumerates, awaits and deconstructs by pattern', () =>
    binds(`record struct P(int X, string Y); class C { async Task M(Dictionary<P, float> map, ValueTask<P> task, P[] all) {
      foreach (var ((x, y), value) in map) { _ = «y» /*: string*/; _ = «value» /*: float*/; }
      _ = «await task» /*: P*/;
      if (all is [{ X: var first }, .. var rest]) { _ = «first» /*: int*/; _ = «rest» /*: P[]*/; }
      _ = «from p in all let n = p.X group p by n into g select g.Key» /*: IEnumerable<int>*/; } }`));

  it('indexes from the end, by range, and inside buffers', () =>
    binds(`[System.Runtime.CompilerServices.InlineArray(2)] struct Two { float first; }
      unsafe struct B { public fixed int Words[2]; }
      class C { void M(List<int> list, Span<int> span, Two two, B b) {
        _ = «list[^1]» /*List<int>.Item*/; _ = «span[1..]» /*Span.Slice(int start, int length)*/;
        _ = «two[0]» /*inlineElement*/; _ = «b.Words[1]» /*inlineElement*/; } }`));

  it('folds constants', () => {
    const source = `enum E { A = 1 << 3, B } class C { const int N = (int)E.B * 2 - sizeof(long), M = ~N & 0xFF, D = 7 / 2;
                    const string S = nameof(N) + "!"; }`;
    const fields = compile(source).findType('C')!.fields;
    assert.deepEqual(
      fields.map((field) => field.constant),
      [10, 245, 3, 'N!'],
    );
  });
});
