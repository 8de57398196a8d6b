import assert from 'node:assert/strict';
import { checkRules, findingsOf, type HarnessOptions } from '../../support/harness';
import { UNITY } from './support';

describe('a fix that would let a reference reach the original instead of a copy', () => {
  it('is unsafe when it marks a member that points into its struct', () => {
    const source = `struct S
      {
          long n, a, b, c, d;
          public S(long first) : this() { n = first; }
          [System.Diagnostics.CodeAnalysis.UnscopedRef] public ref readonly long N => ref n;
      }
      class Host { long Read(in S s) => s.N; }`;
    const marks = findingsOf('SL2001,SL3001,SL3002', source).flatMap(({ fixes }) =>
      fixes.filter(({ title }) => title.includes('readonly')),
    );
    assert.deepEqual([...new Set(marks.map(({ title, isSafe }) => `${title}: ${isSafe}`))].sort(), [
      "Mark 'N' readonly: false",
    ]);
  });

  it('is not suggested for a parameter that is written through Unsafe.AsRef', () => {
    checkRules(
      'SL2003',
      `using System.Runtime.CompilerServices;
      struct Big { public long A, B, C, D, E; public readonly void Force() => Unsafe.AsRef(in A)++; }
      class Host
      {
          void Forced(Big big) { big.Force(); }
          void Cast(Big big) { Unsafe.AsRef(in big).A++; }
          long Read(Big [|big|]) => big.A;
      }`,
    );
  });
});

describe('the conditions of safety', () => {
  const BIG = 'public struct Big { public long A, B, C, D, E, F; }\n';
  /** For each finding, the first condition that its fix fails, or `safe`. */
  const verdicts = (rules: string, source: string, options: HarnessOptions = UNITY) =>
    findingsOf(rules, BIG + source, options).map(({ fixes: [fix] }) => (fix.isSafe ? 'safe' : fix.unmet));
  const passing = (argument: string, rest = '', head = 'class Host') =>
    `${head} { Big kept; public long Read(Big big) => big.A; long Run() { Big own = default; return Read(${argument}); } ${rest} }`;

  for (const [what, verdict, source] of [
    ["a caller's own local", 'safe', passing('own')],
    ['a field, which another thread may write', 'unchanged', passing('kept')],
    ['a member that other assemblies see', 'unreachable', passing('own', '', 'public class Host')],
    [
      'a member that a friend sees',
      'unreachable',
      passing('own') + '\n//- Info.cs\n[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Tests")]',
    ],
    ['a member that a string names', 'unreachable', passing('own', 'string name = "Read";')],
    ['a member that nothing calls', 'unreachable', 'class Host { long Read(Big big) => big.A; }'],
    [
      'a constructor',
      'unreachable',
      'class Host { long a; Host(Big big) { a = big.A; } object Make() => new Host(default); }',
    ],
    ['a member of a partial type', 'visible', passing('own', '', 'partial class Host')],
  ]) {
    it(`find in on ${what} ${verdict === 'safe' ? 'safe' : `not ${verdict}`}`, () =>
      assert.deepEqual(verdicts('SL2003', source), [verdict]));
  }

  it('keep a read inside its loop', () => {
    const source = (code: string) =>
      `class Host { Big State { get; set; } long Run() { long n = State.A; ${code} return n; } }`;
    assert.deepEqual(verdicts('SL2002', source('n += State.B;')), ['safe']);
    assert.deepEqual(verdicts('SL2002', source('for (int i = 0; i < 9; i++) n += State.B;')), ['equivalent']);
  });

  it('close only the fields that no serializer reaches', () => {
    const source = (access: string) => `struct Point { ${access} int x; public Point(int n) { x = n; } }`;
    assert.deepEqual(verdicts('SL3001', source('private') + source('public').replaceAll('Point', 'Saved')), [
      'safe',
      'unreachable',
    ]);
  });

  it('mark no member whose code does not resolve, or whose struct is partial', () => {
    const unresolved = 'struct S { public int X; Missing Get() => X; }';
    assert.deepEqual(verdicts('SL3002', unresolved, { invalid: true }), ['visible']);
    assert.deepEqual(verdicts('SL3002', 'partial struct S { public int X; int Get() => X; }'), ['visible']);
  });
});

describe('advice that would break a program', () => {
  it('is not given for a struct that a generator completes', () => {
    checkRules('SL3001,SL3002', 'partial struct Spawner : ISystem { readonly int n; public int OnUpdate() => n; }', {
      invalid: true,
    });
  });

  it('is not given where an implied call writes', () => {
    checkRules(
      'SL3002',
      `struct Counter { public int Calls; public int Length => ++Calls; public readonly int this[int i] => 0; }
      struct Holder { public Counter C; public int Last() => C[^1]; }`,
    );
  });

  it('is not given for a function pointer, or for a snapshot of an element that is removed', () => {
    checkRules(
      'SL2002,SL2003',
      `struct Big { public long A, B, C, D, E, F; }
      unsafe class Host
      {
          static long Read(Big big) => big.A;
          static delegate*<Big, long> read = &Read;
          long Pop(Big[] all) { var first = all[0]; Array.Copy(all, 1, all, 0, 1); return first.A; }
      }`,
      UNITY,
    );
  });
});
