import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/fixes/edit/text';
import { Fixture, type FixtureOptions } from '../../support/fixture';
import { compilePrograms, describeErrors } from '../support/dotnet';
import { PRELUDE, PROGRAMS } from './repair-programs';
import { fixAll, isLoss } from './variants';

const PATH = 'Case.cs';
const USINGS = PRELUDE.slice(0, PRELUDE.indexOf('\n') + 1);
const TARGETS: Record<string, FixtureOptions['target']> = { '.NET': {}, Unity: { languageVersion: 9, netVersion: 0 } };

/** The program after each fix that its first finding is offered, and after the preferred fixes of all that is left. */
function repairsOf(members: string, target: FixtureOptions['target']): { title: string; text: string }[] {
  const text = `${USINGS}class Case : World\n{\n${members}\n}\n`;
  const fixture = new Fixture(`//- ${PATH}\n${text}//- Prelude.cs\n${PRELUDE}`, { globalUsings: [], target });
  const [finding] = fixture.service.check(PATH, { wants: isLoss, withFixes: true });
  fixture.assertNoFault();
  const fixes = finding?.fixes.filter(({ isManual, edits }) => !isManual && edits.every(({ path }) => path === PATH));
  return (fixes ?? []).map(({ title, edits }) => {
    fixture.setText(PATH, applyEdits(text, edits));
    fixAll(fixture, [PATH], isLoss, true);
    return { title, text: fixture.texts.get(PATH)! };
  });
}

describe('the repairs of everyday lost writes', () => {
  for (const [platform, target] of Object.entries(TARGETS)) {
    it(`are offered for ${platform}, and each makes the write arrive`, () => {
      const all = Object.entries(PROGRAMS).map(([name, [members, result]]) => ({
        name,
        result,
        repairs: repairsOf(members, target),
      }));
      const cases = all.flatMap(({ repairs, ...program }) => repairs.map((repair) => ({ ...program, ...repair })));
      if (process.env.ORACLE_SHOWN)
        for (const { name, title, text } of cases) console.log(`// ${name}: ${title}\n${text}`);
      const files = cases.map(({ text }, i) => [`Case${i}.cs`, text.replace('class Case ', `class Case${i} `)]);
      const main = cases.map((_, i) => `System.Console.WriteLine(new Case${i}().Run());`).join('\n');
      const source = { ...Object.fromEntries(files), 'Prelude.cs': PRELUDE, 'Main.cs': main };
      const [{ errors, warnings, output, failure }] = compilePrograms([
        { source, run: true, nullable: true, withWarnings: true, languageVersion: target?.languageVersion?.toString() },
      ]);
      assert.equal(failure ?? describeErrors(errors), '');
      assert.equal(describeErrors(warnings!), '');
      const printed = output!.split('\n');
      const faults = [
        ...all.filter(({ repairs }) => repairs.length === 0).map(({ name }) => `${name}: no fix`),
        ...cases.flatMap(({ name, title, text, result }, i) =>
          printed[i] === result ? [] : `${name}: "${title}" gives ${printed[i]}, not ${result}\n${text}`,
        ),
      ];
      assert.deepEqual(faults, []);
    });
  }
});
