import assert from 'node:assert/strict';
import { checkFix, checkRules } from '../../support/harness';
import { BIG, inClass } from './structs';

const check = (members: string, rest?: string, options = {}) => checkRules('SL2003', inClass(members, rest), options);
const safety = (members: string, rest?: string) => check(members, rest).map(({ fixes }) => fixes[0].isSafe);

describe('SL2003 large-by-value', () => {
  it('reports a parameter that is only read', () => {
    check(`
      long Read(Big [|big|]) => big.A + big.Look(); //~ Each call of Read copies all of Big (48 B) into big
      Big kept;
      Test(Big [|big|]) { kept = big; }
      long Outer() { long Inner(Big [|big|]) => big.A; return Inner(kept); }`);
  });

  it('adds in, and leaves the callers as they are', () => {
    const source = (modifier: string) => `${BIG}
      static class Maths
      {
          static long First(this ${modifier}Big big) => big.A;
          static long Use(Big[] all) => (all[0] with { B = 1 }).First() + First(new Big());
      }`;
    assert.ok(checkFix('SL2003', "Pass 'big' by 'in'", source(''), source('in ')).isSafe);
  });

  for (const [what, members] of Object.entries({
    'a small struct': 'long Read(Small small) => small.A;',
    'a reference': 'long Read(in Big a, ref Big b) => a.A + b.A;',
    'an unused parameter': 'long Read(Big big) => 0;',
    'an assigned parameter': 'long Read(Big big) { big.A = 1; return big.A; }',
    'a parameter passed by ref': 'long Read(Big big) => System.Threading.Interlocked.Read(ref big.A);',
    'a member that would get a defensive copy': 'long Read(Big big) => big.Peek();',
    'a parameter that a lambda captures': 'Func<long> Read(Big big) => () => big.A;',
    'a parameter that a local function captures': 'long Read(Big big) { long Inner() => big.A; return Inner(); }',
    'a parameter that a query captures': 'object Read(Big big, int[] all) => from n in all select n + big.A;',
    'an async method':
      'async System.Threading.Tasks.Task<long> Read(Big big) { await System.Threading.Tasks.Task.Yield(); return big.A; }',
    'an iterator': 'IEnumerable<long> Read(Big big) { yield return big.A; }',
    'an inlined method':
      '[System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)] long Read(Big big) => big.A;',
    'the convenient form of a method': 'long Read(Big big) => big.A; void Read(ref Big big, out long a) => a = big.A;',
    'a lambda': 'Func<Big, long> read = (Big big) => big.A;',
    'a setter': 'Big kept; Big Value { set { kept = value; } }',
    'a method that becomes a delegate': 'long Read(Big big) => big.A; Func<Big, long> Reader() => Read;',
    'a method with a ref overload': 'long Read(Big big) => big.A; long Read(ref Big big) => big.A;',
    'a result that could hold the reference': 'Span<long> Read(Big big, long[] all) => all.AsSpan((int)big.A);',
    'a parameter that inactive code writes': 'long Read(Big big) {\n#if NEVER\nbig.A++;\n#endif\nreturn big.A; }',
  })) {
    it(`is silent on ${what}`, () => void check(members));
  }

  it('is silent on a ref struct', () => {
    check('long Read(View view) => view.Big.A;', 'ref struct View { public Big Big; }');
  });

  it('is silent before C# 7.2', () => {
    checkRules('SL2003', 'struct Wide { public long A, B, C, D, E; } class Test { long Read(Wide wide) => wide.A; }', {
      target: { languageVersion: 7 },
    });
  });

  it('changes an override only with its whole family', () => {
    const source = (modifier: string) => `${BIG}
      interface IReader { long Read(${modifier}Big big); }
      class First : IReader { public virtual long Read(${modifier}Big big) => big.A; }
      //- Second.cs
      class Second : First { public override long Read(${modifier}Big other) => other.B; }`;
    checkFix('SL2003', /'big' by 'in', in all 3/, source(''), source('in '));
  });

  it('is silent when some of the family cannot follow', () => {
    check(
      '',
      'class First { public virtual long Read(Big big) => big.A; } class Second : First { public override long Read(Big big) => big.Peek(); }',
    );
    check('', 'class Order : IComparer<Big> { public int Compare(Big x, Big y) => (int)(x.A - y.A); }');
    checkRules(
      'SL2003',
      'public struct Wide { public long A, B, C, D, E; } public class Open { public virtual long Read(Wide wide) => wide.A; }',
    );
  });

  describe('when the argument may be written meanwhile', () => {
    for (const [how, members] of Object.entries({
      'through a field': 'Big kept; long Read(Big big) { kept.A = 0; return big.A; }',
      'through an out parameter': 'void Swap(Big big, out Big result) { result = default; result.A = big.B; }',
      'through a callee':
        'static Big kept; static void Reset() => kept = default; long Read(Big big) { Reset(); return big.A; }',
      'through a mutating member': 'long Read(Big big, Big[] all) { all[0].Bump(); return big.A; }',
      'through a struct that holds it': '(int, Big) pair; long Read(Big big) { pair = default; return big.A; }',
      'through an automatic property': 'Big Kept { get; set; } long Read(Big big) { Kept = default; return big.A; }',
      'in an earlier pass of a loop':
        'void Fill(Big big, Big[] all) { for (int i = 0; i < 4; i++) all[i].A = big.A + 1; }',
      'before a jump back': 'Big kept; void Run(Big big) { again: if (big.A > 0) return; kept.A++; goto again; }',
      'before a reference to it is read':
        'Big kept; long Read(Big big) { ref readonly long a = ref big.A; kept.A = 0; return a; }',
      'by a callee that it is lent to':
        'Big kept; long Use(in Big b) { kept.A = 0; return b.A; } long Read(Big big) => Use(big);',
    })) {
      it(`is silent: ${how}`, () => void check(members));
    }

    it('is silent: through this', () => {
      check('', 'struct Sum { long a, b, c, d, e; public void Add(Sum other) { a += other.b; b += other.a; } }');
    });

    it('offers a safe fix when the writes come later or cannot reach it', () => {
      const members = `
        Big kept; long total; readonly List<long> log = new();
        void Store(Big [|big|]) { kept = big; }
        void Add(Big [|big|]) { total += big.A; log.Add(big.B); Console.WriteLine(big.C); total += big.D; }
        Big Twice(Big [|big|]) { Big result = default; result.A = big.A; result.B = big.B; return result; }
        void Run() { Big own = default; Store(own); Add(Twice(own)); }`;
      assert.deepEqual(safety(members), [true, true, true]);
    });

    it('offers an unsafe fix when it cannot tell', () => {
      const members = `
        long Call(Big [|big|], Action action) { action(); return big.A; }
        long Part(Big [|big|], ref long part) { part++; return big.A; }
        long Ask(Big [|big|], IDisposable other) { other.Dispose(); return big.A; }
        long Blend(Big [|big|], long weight) => big.A * weight;
        long Caller() { Big own = default; return Blend(own, own.A++); }`;
      assert.deepEqual(safety(members), [false, false, false, false]);
    });
  });
});
