import assert from 'node:assert/strict';
import { checkRules, findingsOf } from '../../support/harness';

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
