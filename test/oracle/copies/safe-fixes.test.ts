import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/fixes/edit/text';
import { Fixture } from '../../support/fixture';
import { compilePrograms, describeErrors } from '../support/dotnet';

/** Each case copies `all[0]`, by one of its many names, and reads the copy before and after some other code runs. */

const PRELUDE = `using System; using System.Collections.Generic;
struct Big
{
    public long A, B, C, D, E, F;
    public void Bump() { A++; }
    public long Part { get => A; set => A = value; }
}
interface IPoke { void Poke(); }
class World : IPoke
{
    public readonly Big[] all = new Big[2];
    public readonly List<Big> list = new() { default, default };
    public Big Kept { get; set; }
    public Big First => all[index];
    public int index;
    public long total;
    public void Poke() { all[0].A++; }
    public virtual void Later() { }
    public IEnumerable<int> Steps() { all[0].A++; yield return 0; }
    public static void Reset<T>(ref T value, T other) { value = other; }
    public static void Add(ref long value) { value++; }
}
class Hook : IDisposable
{
    public World World;
    public void Dispose() => World.Poke();
    public override string ToString() { World.Poke(); return ""; }
}
`;

const COPIES = [
  'long Run() => Use(all[0]); long Use(Big big) { long first = big.A; % return first + big.A; }',
  'long Run() { var big = all[0]; long first = big.A; % return first + big.A; }',
  'long Run() { foreach (var big in all) { long first = big.A; % return first + big.A; } return 0; }',
  'long Run() { long first = First.A; % return first + First.A; }',
  'long Run() { long first = Kept.A; % return first + Kept.A; }',
  'long Run() { long first = list[index].A; % return first + list[index].A; }',
];

const MEANWHILE = [
  ...['', 'total++;', 'Console.Write("");', 'var own = new Big(); own.Bump();', 'new List<long>().Add(1);'],
  ...['all[0].A++;', 'all[0] = new Big { A = 5 };', 'all[0].Bump();', 'all[0].Part = 3;', 'Poke();'],
  ...[
    '((IPoke)this).Poke();',
    'Action act = Poke; act();',
    'void Local() => all[0].A++; Local();',
    'Add(ref all[0].A);',
  ],
  ...['ref long part = ref all[0].A; part++;', 'Reset(ref all[0], new Big { A = 5 });', '(all[0].A, total) = (5, 0);'],
  ...[
    'Array.Fill(all, new Big { A = 5 });',
    'all.AsSpan().Fill(new Big { A = 5 });',
    'all[1].A = 5; Array.Reverse(all);',
  ],
  ...['new[] { new Big { A = 5 } }.CopyTo(all, 0);', 'new[] { new Big { A = 5 } }.AsSpan().CopyTo(all);'],
  ...[
    'foreach (ref var each in all.AsSpan()) each.A++;',
    'foreach (var step in Steps()) { }',
    'list.ForEach(_ => Poke());',
  ],
  ...[
    'using (new Hook { World = this }) { }',
    '_ = "" + new Hook { World = this };',
    '_ = $"{new Hook { World = this }}";',
  ],
  ...['_ = string.Concat(new Hook { World = this }, "");', 'unsafe { fixed (Big* p = all) { p->A++; } }'],
  ...['System.Threading.Interlocked.Increment(ref all[0].A);', 'long.TryParse("5", out all[0].A);'],
  ...['System.Runtime.InteropServices.MemoryMarshal.Cast<Big, long>(all.AsSpan())[0] = 5;'],
  ...['Kept = new Big { A = 5 };', 'list[0] = new Big { A = 5 };', 'list.Insert(0, new Big { A = 5 });'],
  ...['System.Runtime.InteropServices.CollectionsMarshal.AsSpan(list)[0].A++;'],
];

const USES_AFTERWARDS = 'long Run() => Use(all[0]); long Use(Big big) { long sum = 0; ';
const SHAPES = [
  `${USES_AFTERWARDS} using (var hook = new Hook { World = this }) { sum++; } return big.A; }`,
  `${USES_AFTERWARDS} { using var hook = new Hook { World = this }; } return big.A; }`,
  `${USES_AFTERWARDS} for (int i = 0; i < 2; Poke(), i++) sum += big.A; return sum; }`,
  `${USES_AFTERWARDS} try { Poke(); } finally { sum = big.A; } return sum; }`,
  'long Run() => Use(all[0], all[0].A++); long Use(Big big, long other) => big.A;',
  'long Run() { list[1] = new Big { A = 5 }; long first = list[index].A; Next(); return first + list[index].A; } void Next() => index++;',
];

const CASES = [...COPIES.flatMap((copy) => MEANWHILE.map((code) => copy.replace('%', () => code))), ...SHAPES];
const SOURCE = [
  PRELUDE,
  ...CASES.map((members, i) => `class Case${i} : World { public ${members} }`),
  `class Program { static void Main() { ${CASES.map((_, i) => `Console.WriteLine(new Case${i}().Run());`).join(' ')} } }`,
].join('\n');

describe('the safe fixes of copies', () => {
  it('keep the results of programs that change the original meanwhile', () => {
    // Without `CollectionsMarshal`, a list's element is copied once, and that can be safe.
    const fixture = new Fixture(SOURCE, { globalUsings: [], target: { netVersion: 0 } });
    const findings = fixture.service.check(fixture.paths[0], { wants: (id) => /^SL200[23]/.test(id), withFixes: true });
    fixture.assertNoFault();
    const fixes = findings.flatMap((finding) => finding.fixes.find(({ isSafe }) => isSafe) ?? []);
    const fixed = applyEdits(
      SOURCE,
      fixes.flatMap(({ edits }) => edits),
    );
    const results = compilePrograms([SOURCE, fixed].map((source) => ({ source, run: true })));
    const [before, after] = results.map(({ errors, output, failure }) => {
      assert.equal(failure ?? describeErrors(errors), '');
      return output!.split('\n');
    });
    console.log(`      ${CASES.length} cases, ${findings.length} findings, ${fixes.length} safe fixes`);
    assert.ok(fixes.length >= COPIES.length, 'Too few fixes are safe to show anything');
    assert.deepEqual(
      CASES.filter((_, i) => before[i] !== after[i]),
      [],
    );
  });
});
