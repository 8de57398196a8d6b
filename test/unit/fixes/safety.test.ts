import assert from 'node:assert/strict';
import { checkRules, findingsOf } from '../../support/harness';

describe('a fix that would let a reference reach the original instead of a copy', () => {
  it('is unsafe when it marks a member that points into its struct', () => {
    const source =
      'struct S { int n; [System.Diagnostics.CodeAnalysis.UnscopedRef] public ref readonly int N => ref n; }';
    for (const rule of ['SL3001', 'SL3002']) {
      assert.deepEqual(
        findingsOf(rule, source).map(({ fixes }) => fixes[0].isSafe),
        [false],
      );
    }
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
