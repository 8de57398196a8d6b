import { checkRules } from '../../support/harness';
import { table } from './helpers';

describe('SL1008 discarded-value', () => {
  table({
    'a library method':
      'void M(DateTime day) { {|SL1008:day.AddDays(1)|}; } //~ AddDays returns a new DateTime and does not change day',
    'other library values': `void M(TimeSpan t, DateTimeOffset o, DateOnly d, ReadOnlySpan<char> s, System.Collections.Immutable.ImmutableArray<int> a)
      { [|t.Add(t)|]; [|o.ToUniversalTime()|]; [|d.AddMonths(1)|]; [|s.Slice(1)|]; [|s.Trim()|]; [|a.Add(1)|]; }`,
    "a struct's own static method":
      'void M(ref System.Numerics.Vector3 v) { [|System.Numerics.Vector3.Normalize(v)|]; }',
    'a method in source':
      'record struct P(int X) { public P Moved() => this with { X = X + 1 }; } P p; void M() { [|p.Moved()|]; }',
    'not a discard': 'void M(DateTime day) { _ = day.AddDays(1); }',
    'not a method with an effect':
      'struct P { public P Shown() { Log.Write(1); return new P(); } } void M(P p) { p.Shown(); }',
    'not a method that changes its struct':
      'struct P { int n; public P Up() { n++; return this; } } P p; void M() { p.Up(); }',
    'not a check':
      'struct P { int n; public P Valid() => n > 0 ? this : throw new Exception(); } void M(P p) { p.Valid(); }',
    'not a call that is there to throw':
      'bool M(DateTime day) { try { day.AddDays(9); return true; } catch { return false; } }',
  });
});

describe('SL1006 readonly-mutable-field', () => {
  it('marks a readonly field whose struct has a mutating method', () => {
    checkRules(
      'SL1006',
      `struct Tally { int n; public void Add() { n++; } }
      struct Size { public int N; public int Twice() => N * 2; }
      class Host
      {
          readonly Tally [|tally|]; //~ a call of Add on it would change a copy
          readonly System.Threading.SpinLock [|gate|];
          readonly Size size;
          readonly DateTime day;
          Tally open;
      }`,
    );
  });
});
