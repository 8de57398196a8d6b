import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { DEFAULT_PATH, Fixture } from '../../support/fixture';
import { compilePrograms, describeErrors, filesIn } from '../support/dotnet';
import { aliasCases, type Case, immutableCases } from './generate';
import { applied, distinct, placesIn, refactoringsAt, TARGETS } from './offers';

const USINGS = 'using System; using System.Collections.Generic; using System.Linq;\n';
const MOST_SHOWN = Number(process.env.ORACLE_SHOWN ?? 4);

function assertNone(failures: readonly string[]): void {
  if (failures.length > 0) assert.fail(`${failures.length} fail.\n\n${failures.slice(0, MOST_SHOWN).join('\n\n')}`);
}

/** Refactors each case, and runs all the old texts in one program and all the new in another. Returns who had no offer. */
function tryCases(cases: readonly Case[], title: RegExp): string[] {
  const withheld: string[] = [];
  const trials = cases.flatMap(({ name, source }) => {
    const fixture = new Fixture(source, { target: TARGETS[9] });
    const before = fixture.texts.get(DEFAULT_PATH)!;
    const offered = refactoringsAt(fixture.service, DEFAULT_PATH, fixture.cursor.offset).filter(
      (fix) => title.test(fix.title) && !fix.refusal,
    );
    fixture.assertNoFault();
    if (offered.length === 0) withheld.push(name);
    return offered.map((fix) => ({ name, before, after: applied(DEFAULT_PATH, before, [fix]) }));
  });
  const main = `${USINGS}${trials.map((_, i) => `Console.WriteLine(N${i}.Case.Run());`).join('\n')}`;
  const [before, after] = compilePrograms(
    (['before', 'after'] as const).map((side) => {
      const files = trials.map((trial, i) => [`${i}.cs`, `${USINGS}namespace N${i} {${trial[side]}\n}`]);
      return { source: { ...Object.fromEntries(files), 'Main.cs': main }, languageVersion: '9', run: true };
    }),
  );
  assert.equal(describeErrors(before.errors) || before.failure, undefined);
  assertNone(after.errors.map((error) => `${describeErrors([error])}\n${trials[parseInt(error.path)].after}`));
  const [old, lines] = [before, after].map(({ output }) => output!.split('\n'));
  assertNone(trials.flatMap(({ after }, i) => (old[i] === lines[i] ? [] : `${lines[i]}, not ${old[i]}\n${after}`)));
  console.log(`${trials.length} refactorings of ${cases.length} programs; ${withheld.length} programs have none`);

  return withheld;
}

describe('the refactorings, on generated programs', () => {
  it('keep the output when a struct is made immutable', () => {
    const cases = immutableCases();
    assert.ok(tryCases(cases, /immutable/).length < cases.length / 5);
  });

  it('keep the output when a path gets an alias', () => {
    const cases = aliasCases();
    // In a loop, a move leaves the path one use, which is not worth an alias.
    assert.ok(tryCases(cases, /^Alias/).length < cases.length / 3);
  });
});

describe('the refactorings, at every place in the corpus', () => {
  for (const file of filesIn(path.join(__dirname, 'corpus'), '.cs')) {
    it(`keep the output of ${path.basename(file)}`, () => {
      const text = fs.readFileSync(file, 'utf8');
      const { structs, accesses } = placesIn(text);
      const versions = Object.keys(TARGETS).filter((version) => version === 'latest' || !file.includes('Modern'));
      const variants = versions.flatMap((languageVersion) => {
        const fixture = new Fixture(text, { target: TARGETS[languageVersion], globalUsings: [] });
        const offersAt = (offset: number) => refactoringsAt(fixture.service, DEFAULT_PATH, offset);
        const forStructs = structs.flatMap((offset) => {
          const offers = offersAt(offset);
          // A struct that must be refused says so, with a part of the reason.
          const expected = /^[^\n]*\/\/ refused: (.*)/.exec(text.slice(offset))?.[1];
          const { refusal, title } = offers.find((fix) => fix.title.endsWith('immutable')) ?? {};
          assert.ok(expected ? refusal?.includes(expected) : !refusal, `${title}: ${refusal ?? 'it is offered'}`);
          return offers.filter((fix) => !fix.refusal);
        });
        const offers = distinct([...forStructs, ...accesses.flatMap(offersAt)]);
        fixture.assertNoFault();
        return offers.map((fix) => ({ title: fix.title, languageVersion, source: applied(DEFAULT_PATH, text, [fix]) }));
      });
      const [original, ...results] = compilePrograms(
        [{ source: text }, ...variants].map((each) => ({ ...each, run: true })),
      );
      assert.equal(describeErrors(original.errors) || original.failure, undefined);
      assert.notEqual(variants.length, 0);
      console.log(`${variants.length} refactorings`);
      assertNone(
        results.flatMap(({ errors, failure, output }, i) => {
          const { title, languageVersion, source } = variants[i];
          const fault = describeErrors(errors) || failure || (output !== original.output && `it prints\n${output}`);
          const lines = source.split('\n').filter((line) => !text.includes(`${line}\n`));
          return fault ? `${title} (C# ${languageVersion}): ${fault}\n${lines.join('\n')}` : [];
        }),
      );
    });
  }
});
