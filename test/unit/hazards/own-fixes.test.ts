import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/fixes/edit/text';
import { DEFAULT_PATH, Fixture } from '../../support/fixture';

/** Each place, and what moves it. */
const PLACES = [
  ['array[i]', 'Array.Resize(ref array, 99)', 'array'],
  ['list[i]', 'list.Add(default)', 'list'],
  ['map[i]', 'map[i + 1] = default', undefined],
];

/** `@` is the place, `#` its collection, and `Grow` moves it. */
const SHAPES = [
  '@.A = Grow();',
  '@.A += Grow();',
  '@.Set(Grow());',
  'var big = @; Grow(); big.A = 1;',
  'var big = @; big.A = Grow();',
  'var big = @; big.Set(Grow());',
  'var big = @; big.A = 1; Grow(); big.B = 2; @ = big;',
  'var big = @; big.A = Grow(); @ = big;',
  'var big = @; for (int n = 0; n < 2; n++) { big.A = n; Grow(); }',
  '@.A = 1; Grow(); @.B = 2; @.C = 3;',
  'foreach (var big in #) { Grow(); big.Set(1); }',
  'foreach (var big in #) { big.A = Grow(); }',
  'Fill(@);',
];

const programOf = (code, move) => `using System.Runtime.InteropServices;
struct Big { public long A, B, C, D, E, F, G, H; public void Set(int a) { A = a; } }
class Store
{
    Big[] array = new Big[1];
    readonly List<Big> list = new();
    readonly Dictionary<int, Big> map = new();
    int Grow() { ${move}; return 1; }
    void Fill(Big big) { big.A = Grow(); }
    void Run(int i) { ${code} }
}`;

describe('our fixes and refactorings that take a reference', () => {
  for (const [place, move, collection] of PLACES) {
    it(`never leave one to ${place} stale`, () => {
      const culprits: string[] = [];
      let tried = 0;
      for (const shape of SHAPES.filter((each) => collection || !each.includes('#'))) {
        const code = shape.replaceAll('@', place!).replaceAll('#', collection!);
        const source = programOf(code, move);
        const fixture = new Fixture(source);
        const { service } = fixture;
        const stale = () => service.check(DEFAULT_PATH, { wants: (id) => id === 'SL1011' }).length;
        const before = stale();
        const findings = service.check(DEFAULT_PATH, { wants: () => true, withFixes: true });
        const offsets = [place!, 'big'].flatMap((word) =>
          code.includes(word) ? source.indexOf(code) + code.indexOf(word) + word.length - 1 : [],
        );
        const actions = offsets.flatMap((start) => service.actions(DEFAULT_PATH, { start, end: start }));
        const fixes = new Map(
          [...findings.flatMap((each) => each.fixes), ...actions].map((fix) => [
            applyEdits(source, fix.edits),
            fix.title,
          ]),
        );
        for (const [text, title] of fixes) {
          fixture.setText(DEFAULT_PATH, text);
          if (stale() > before) culprits.push(`${title}: ${code}`);
          tried++;
        }
        fixture.assertNoFault();
      }
      assert.deepEqual(culprits, []);
      assert.ok(tried > SHAPES.length);
    });
  }
});
