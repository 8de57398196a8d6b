import assert from 'node:assert/strict';
import { checkFix, checkRules } from '../../support/harness';

const check = (source, options?) => checkRules('SL3002', source, options);

describe('SL3002 member-can-be-readonly', () => {
  it('reports members that write nothing, through any depth of calls', () => {
    check(`
      struct S
      {
          int x;
          int[] cells;
          public int [|Get|]() => x; //~ Get writes no field of S, so it can be readonly.
          public int [|Twice|]() => Get() * 2; //~ together with Get
          public int [|Even|](int n) => n == 0 ? x : Odd(n - 1);
          public int [|Odd|](int n) => n == 0 ? 0 : Even(n - 1);
          public int [|Size|] => x;
          public int X { [|get|] => x; set => x = value; } //~ The get accessor of X
          public int [|this|][int i] { get => cells[i]; set => cells[i] = value; }
          public override string [|ToString|]() => x.ToString();
          public void Bump() => x++;
          public int BumpAndGet() { Bump(); return x; }
          public int Deep() => BumpAndGet();
          public int Auto { get; set; }
          public readonly int Marked() => x;
          public static int Zero() => 0;
      }
      class C { int x; public int Get() => x; }
      readonly struct R { readonly int x; public int Get() => x; }`);
  });

  it('marks a member with those that it calls', () => {
    const fix = checkFix(
      'SL3002',
      "Mark 'Area' and the 2 members it calls readonly",
      `struct Box
      {
          int w, h;
          [Obsolete] public int Area() => Width * Height();
          public int Width { get => w; set => w = value; }
          int Height() => h;
      }`,
      `struct Box
      {
          int w, h;
          [Obsolete] public readonly int Area() => Width * Height();
          public int Width { readonly get => w; set => w = value; }
          readonly int Height() => h;
      }`,
    );
    assert.ok(fix.isSafe);
  });

  it('moves the modifier to the property when both accessors have it', () => {
    checkFix(
      'SL3002',
      /Mark/,
      'struct View { int[] a; public int First { readonly get => a[0]; set => a[0] = value; } }',
      'struct View { int[] a; public readonly int First { get => a[0]; set => a[0] = value; } }',
    );
  });

  it('marks an event as a whole, an explicit implementation and a ref readonly return', () => {
    check(`
      class Source { public event Action Fired; public int Count; }
      struct Relay : IDisposable
      {
          Source source;
          public event Action [|Fired|] { add => source.Fired += value; remove => source.Fired -= value; }
          public ref readonly int [|Count|] => ref source.Count;
          void IDisposable.[|Dispose|]() { }
      }
      struct Half { Action a; public event Action Fired { add => a += value; remove { } } }`);
  });

  it('is silent when a call on a field or on a T would then run on a copy', () => {
    check(`
      struct Outer<T> where T : IComparable<int>
      {
          List<int>.Enumerator items;
          T item;
          public int Current() => items.Current;
          public int Compare() => item.CompareTo(1);
          public override int GetHashCode() => item.GetHashCode();
      }`);
  });

  it('is silent for a write to a primary parameter, a span of an inline array, a fixed buffer and init', () => {
    check(`
      struct Counter(int count) { public int Next() => count++; }
      [System.Runtime.CompilerServices.InlineArray(4)]
      struct Four { int first; public void Clear() { Span<int> all = this; all.Clear(); } }
      struct Row { Four four; public int Fill() { Span<int> all = four[..]; return all.Length; } }
      unsafe struct Raw { fixed byte bytes[4]; public int Peek() { ref byte first = ref bytes[0]; return first; } }
      struct Setup { int[] cells; public int First { init => cells[0] = value; } }`);
  });

  it('is silent when a field goes out by reference, or is written by stealth', () => {
    check(`
      using System.Runtime.CompilerServices;
      static class Extensions { public static int Look(this ref S s) => 0; }
      ref struct Cursor { ref int at; public void Move(int[] cells) { at = ref cells[0]; } }
      struct S
      {
          int x;
          static int Read(ref int value) => value;
          public int Lend() => Read(ref x);
          public int Load() => System.Threading.Volatile.Read(ref x);
          public int LendAll() => this.Look();
          public void Poke() { Unsafe.AsRef(in x) = 1; }
          [System.Diagnostics.CodeAnalysis.UnscopedRef] public ref int Open() => ref Unsafe.AsRef(in x);
      }`);
  });

  it('is silent where code is left out or does not resolve, and before C# 8', () => {
    check(`struct S { int x; int Get() {\n#if TRACE_READS\nx++;\n#endif\nreturn x; } }`);
    check('partial struct S { Missing m; void Run() => m.Go(); void Other() => Generated(); }', { invalid: true });
    check('struct S { int x; int Get() => x; }', { target: { languageVersion: 7.3 } });
  });
});
