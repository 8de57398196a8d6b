import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/fixes/edit/text';
import type { Target } from '../../../server/fixes/fix';
import { DEFAULT_PATH, Fixture } from '../../support/fixture';
import { HOISTED, type Kind, KINDS, USINGS } from './kinds';
import { type Measure, measureOnDotnet, measureOnMono } from './measure';

/** What structlens says of a kind, and the program before and after its fix. */
function advise({ rule, members, fix }: Kind, target: Partial<Target>) {
  const before = `public class Case\n{\n${members}\n}\n`;
  const fixture = new Fixture(before, { target, globalUsings: USINGS });
  const [finding] = fixture.service.check(DEFAULT_PATH, { wants: (id) => id === rule, withFixes: true });
  fixture.assertNoFault();
  if (!(fix instanceof RegExp)) return { finding, before, after: before.replace(...fix) };
  const offered = finding?.fixes.find(({ title }) => fix.test(title));
  assert.ok(offered, `${rule} offers no ${fix} for ${members}`);
  return { finding, before, after: applyEdits(before, offered.edits) };
}

function gains(before: Measure, after: Measure): boolean {
  if (before.allocated !== after.allocated) return after.allocated < before.allocated;
  return after.copied < before.copied || after.calls < before.calls;
}

function holdAgainst(kinds: readonly Kind[], target: Partial<Target>, measure: (cases: string[]) => Measure[]) {
  let advice: ReturnType<typeof advise>[];
  let measures: Measure[];
  before(() => {
    advice = kinds.map((kind) => advise(kind, target));
    measures = measure(advice.flatMap(({ before, after }) => [before, after]));
  });
  kinds.forEach(({ rule, name }, i) => {
    it(`${rule} counts a cost for ${name} just when its fix gains`, () => {
      const { finding } = advice[i];
      const [before, after] = measures.slice(2 * i);
      const figures = `${JSON.stringify(before)} -> ${JSON.stringify(after)}`;
      if (process.env.STRUCTLENS_DEBUG) console.log(figures);
      assert.ok(finding, 'It is not reported');
      assert.equal(finding.cost !== undefined, gains(before, after), figures);
    });
  });
}

describe('advice on cost', () => {
  describe('on .NET 10', () => {
    holdAgainst(KINDS, { netVersion: 10 }, measureOnDotnet);

    it('does not ask for an `in` that lengthens a loop', () => {
      const { finding, before, after } = advise(HOISTED, {});
      const [byValue, byReference] = measureOnDotnet([before, after]);
      assert.ok(byReference.loopInstructions > byValue.loopInstructions, JSON.stringify([byValue, byReference]));
      assert.equal(finding, undefined);
    });
  });

  describe('on Mono, for Unity', () => {
    const kinds = KINDS.filter(({ isModernOnly }) => !isModernOnly);
    holdAgainst(kinds, { netVersion: 0, languageVersion: 9 }, measureOnMono);
  });
});
