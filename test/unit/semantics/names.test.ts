import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readSnapshot, unityProfile } from '../../../server/metadata';
import { createCompilation } from '../../../server/semantics';
import { baseLibrary, SNAPSHOT_PATH } from '../../support/library';
import { binds } from './probe';

describe('names', () => {
  it('follows every kind of using', () =>
    binds([
      `using static Lib.Maths; using V = Lib.Deep.Vec; using Pair = (int A, float B); using D = Lib.Deep;
       class C { void M(Pair p) {
         «Twice(1)» /*Maths.Twice(int n)*/; _ = «new V()» /*: Vec*/; _ = «p.B» /*: float*/;
         _ = «new D::Vec()» /*: Vec*/; _ = «new Everywhere()» /*: Everywhere*/; } }`,
      `global using Lib.Global;
       namespace Lib { static class Maths { public static int Twice(int n) => n; } namespace Deep { struct Vec {} } }
       namespace Lib.Global { class Everywhere {} }`,
    ]));

  it('joins partial types across files, and inherits nested types', () =>
    binds([
      `partial class C { void M() { _ = «other» /*: Base<int>.Node*/; _ = «new Node().Value» /*: int*/; } }`,
      `class Base<T> { protected struct Node { public T Value; } } partial class C : Base<int> { Node other; }`,
    ]));

  it('takes a member that has the name of its type as either', () =>
    binds(`
      struct Color { public static Color Red; public int R; public static void Mix() {} public void Mix(int n) {} }
      class C { Color Color;
        void M() { _ = «Color.Red» /*Color.Red*/; _ = «Color.R» /*Color.R*/; «Color.Mix()» /*Color.Mix()*/;
                   «Color.Mix(1)» /*Color.Mix(int n)*/; }
        static void S() { «Color.Mix()» /*Color.Mix()*/; } }`));

  it('reads a primary parameter as itself in initializers and as a field in members', () =>
    binds(`struct S(int n) { int first = «n» /*variable*/; int M() => «n» /*S.n*/; }`));

  it('knows the field keyword from C# 14 on', () => {
    binds(`class C { int P { get => «field» /*C.P*/; } }`);
    binds(`class B { protected int field; } class C : B { int P { get => «field» /*B.field*/; } }`, 13);
  });

  it('keeps pattern variables to their scopes', () =>
    binds(`class C { float x; void M(object o) {
      switch (o) { case int x: _ = «x» /*: int*/; break; default: _ = «x» /*: float*/; break; }
      if (o is not string s) return;
      _ = «s» /*: string*/;
      while (o is char x) {}
      _ = «x» /*: float*/; } }`));

  it('leaves what it cannot see unknown', () =>
    binds(`class C : Missing { void M(Gone g, List<Gone> list) {
      «g.Run()» /*unknown*/; _ = «transform.position» /*: ?*/; _ = «list.Count» /*: int*/; _ = «list[0]» /*: ?*/; } }`));

  it('survives cycles', () =>
    binds(`class A : B { const int X = Y, Y = X; void M<T, U>(T t) where T : U where U : T { «t.Go()» /*unknown*/; byte b = X; } }
           class B : A {} interface I : I {}`));
});

describe('an assembly beside two base libraries', () => {
  it('takes its types from the one that it is compiled with', () => {
    for (const base of [readSnapshot(readFileSync(SNAPSHOT_PATH)), baseLibrary()]) {
      const input = { name: 'Test', files: [], projects: [], globalUsings: [], languageVersion: 14 };
      const compilation = createCompilation({ references: [base, unityProfile()], ...input });
      const [x] = compilation.findType('UnityEngine.Vector3')!.fields;
      assert.equal(x.type, compilation.findType('System.Single')!.type);
    }
  });
});
