import assert from 'node:assert/strict';
import { checkFix, checkRules } from '../../support/harness';

const check = (source, options?) => checkRules('SL3001', source, options);

describe('SL3001 struct-can-be-readonly', () => {
  it('reports a struct that only its constructors write', () => {
    check(`
      struct [|Span2|] //~ Nothing changes Span2 after construction
      {
          int start; readonly int end;
          public Span2(int a, int b) { start = a; end = b; }
          public int Length => end - start;
          public int Twice() => Length * 2;
      }
      public struct [|Id|] { public int Value { get; init; } }
      struct [|Scaled|](float factor) { public float Apply(float x) => x * factor; }
      ref struct [|Window|] { readonly Span<int> items; public Window(Span<int> s) { items = s; } public void Clear() => items.Clear(); }
      record struct [|Pair|](int A, int B);
      class Use { Pair Make(Pair p) => p with { A = 1 }; }`);
  });

  it('marks the struct and its fields, and drops private setters', () => {
    const fix = checkFix(
      'SL3001',
      "Make 'Range2' a readonly struct",
      `[System.Diagnostics.DebuggerDisplay("{a}")]
      public partial struct Range2
      {
          private int a, b; // both ends
          static int made;
          public int Step { readonly get; private set; }
          public int Size
          {
              get;
              private set;
          }
          public Range2(int n) { a = b = made++; Step = n; Size = n; }
      }`,
      `[System.Diagnostics.DebuggerDisplay("{a}")]
      public readonly partial struct Range2
      {
          private readonly int a, b; // both ends
          static int made;
          public int Step { get; }
          public int Size
          {
              get;
          }
          public Range2(int n) { a = b = made++; Step = n; Size = n; }
      }`,
    );
    assert.equal(fix.unmet, 'unreachable');
  });

  it('reports a partial struct once, and edits each part', () => {
    check(`
      //- A.cs
      partial struct [|Cell|] { public Cell(int v) { value = v; } }
      //- B.cs
      partial struct Cell { int value; public int Get() => value; }`);
  });

  for (const [what, members] of Object.entries({
    'assigns a field': 'public void Set() { x = 1; }',
    'assigns this': 'public void Reset() { this = default; }',
    'uses a private setter later': 'public int P { get; private set; } void Set() { P = 1; }',
    'has a public setter': 'public int P { get; set; }',
    'passes a field by ref': 'public void Add() => System.Threading.Interlocked.Increment(ref x);',
    'writes ref before a field that is only read': 'public int Load() => System.Threading.Volatile.Read(ref x);',
    'writes another instance': 'public static S Next(S s) { s.x++; return s; }',
    'fills a field in an object initializer': 'public static S One => new S { x = 1 };',
    'writes in a lambda of its constructor': 'S(long y) { x = 0; Func<S, S> f = s => { s.x = 1; return s; }; }',
    'has an event': 'public event Action Changed;',
    'has a fixed buffer': 'fixed byte bytes[4];',
    'takes the address of a field': 'public int Peek() { fixed (int* p = &x) return *p; }',
    'caches in a getter': 'public int P => field == 0 ? field = 1 : field;',
    'has a field that no constructor fills': 'int filledByMarshalling;',
    'has a serialized field': '[System.Runtime.Serialization.DataMember] int y = 1;',
    'has inactive code': '\n#if EDITOR\nvoid Set() { x = 2; }\n#endif\n',
  })) {
    it(`is silent when it ${what}`, () => {
      check(`unsafe struct S { int x; public S(int v) { x = v; } ${members} }`);
    });
  }

  it('is silent when a call on a field would then run on a copy', () => {
    check(`
      public struct Big { public long A, B; public long Sum() => A + B; }
      struct Holder { Big big; public Holder(Big b) { big = b; } public long Sum() => big.Sum(); }
      struct Open { public Big Inner; public Open(Big b) { Inner = b; } }
      struct Wrapper<T> where T : IDisposable { T item; public Wrapper(T t) { item = t; } public void Close() => item.Dispose(); }
      class Use { long Sum(Open open) => open.Inner.Sum(); }`);
  });

  it('is silent when a member writes a primary parameter or makes a span of an inline array', () => {
    check(`
      struct Counter(int count) { public int Next() => count++; }
      [System.Runtime.CompilerServices.InlineArray(4)] struct Four { int first; }
      struct Row { Four four; public Row(Four f) { four = f; } public void Clear() { Span<int> all = four; all.Clear(); } }`);
  });

  it('is silent when other code writes a field, or could', () => {
    check(`
      //- Lib.cs project=Lib
      public struct Exported { public int X; public Exported(int x) { X = x; } }
      public record struct Positional(int X);
      //- Types.cs
      struct Written { public int X; public Written(int x) { X = x; } }
      struct Read { public int Y; public Read(int y) { Y = y; } }
      record struct Set(int Z);
      struct Hidden { public int W; public Hidden(int w) { W = w; } }
      //- Use.cs
      class Use
      {
          void Move(Written[] all, Set set) { all[0].X++; set.Z = 1; Console.WriteLine(set); }
          Read Load(byte[] bytes) => System.Runtime.InteropServices.MemoryMarshal.Read<Read>(bytes);
      #if EDITOR
          void Edit(ref Hidden h) { h.W = 1; }
      #endif
      }`);
  });

  it('is silent for an empty struct, and before C# 7.2', () => {
    check('struct Marker { public int Answer => 42; }');
    check('struct S { readonly int x; public S(int v) { x = v; } }', { target: { languageVersion: 7 } });
  });
});
