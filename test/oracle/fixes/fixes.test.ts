import assert from 'node:assert/strict';
import { fixtureOf } from '../programs/analyse';
import { describeRecipe, generateCases, type Case } from '../programs/generate';
import { filesOf, runCases, type Outcome } from '../programs/run';
import { count, seed } from '../programs/settings';
import { tryCases, writes, type Trial } from '../programs/truth';
import { compilePrograms, describeErrors, type CompilerError } from '../support/dotnet';
import { largestGroups } from '../support/groups';
import { fixAll, variantsOf, type Variant } from './variants';

const MOST_SHOWN = Number(process.env.ORACLE_SHOWN ?? 5);
const SAMPLE_FOR_ALL_AT_ONCE = 300;

const KEYWORDS = /^'(in|ref|with|for|readonly|finally|\w+Marshal\..*|Unsafe\..*)'$/;
const kindOf = ({ fix }: Variant) =>
  fix.title.split(', and ')[0].replace(/'[^']*'/g, (quoted) => (KEYWORDS.test(quoted) ? quoted : '…'));

describe('the fixes, on generated programs', () => {
  let trials: Trial[];
  let variants: Variant[];
  const outcomes = new Map<Case, Outcome>();

  before(() => {
    trials = tryCases(generateCases(seed(), count())).filter(({ truth }) => truth !== 'unrelated');
    variants = variantsOf(trials);
    const cases = [...new Set(variants.flatMap(({ fixed, settled }) => [fixed, settled]))];
    runCases(cases).forEach((outcome, i) => outcomes.set(cases[i], outcome));
    console.log(`\n${variants.length} fixes of ${trials.length} programs`);
    for (const [kind, { length }] of largestGroups(variants, kindOf))
      console.log(`${String(length).padStart(6)}  ${kind}`);
  });

  function assertAll(subjects: readonly Variant[], faultOf: (variant: Variant) => string | false): void {
    assert.notEqual(subjects.length, 0, 'No such fix was offered.');
    console.log(`\n${subjects.length} judged`);
    const failures = subjects.filter(faultOf);
    const shown = largestGroups(failures, kindOf).flatMap(([, group]) => group.slice(0, MOST_SHOWN));
    const describeFailure = (variant: Variant) =>
      `"${variant.fix.title}" (${variant.rule}) in ${describeRecipe(variant.trial.case.recipe)}: ${faultOf(variant)}\n${variant.settled.text}`;
    if (failures.length > 0)
      assert.fail(`${failures.length} of ${subjects.length} fail.\n\n${shown.map(describeFailure).join('\n')}`);
  }

  it('leave no error that was not there', () => {
    assertAll(variants, ({ trial, fixed, settled, isStillReported }) => {
      // A rejected line may have a second cause, and a fix of another rule mends neither.
      const [errors, left] = [fixed, settled].map((each) => outcomes.get(each)!.errors);
      const isOld = ({ id, line }: CompilerError) =>
        trial.truth === 'rejected' &&
        (trial.outcome.errors.some((error) => error.id === id) || fixed.text.split('\n')[line - 1].includes('// <-'));
      const isFine = errors.every(isOld) && (isStillReported || left.length < Math.max(1, trial.outcome.errors.length));
      return !isFine && describeErrors([...errors, ...left]);
    });
  });

  it('make the write arrive, when they are repairs', () => {
    const repairs = variants.filter(
      ({ trial, isStillReported }) => !isStillReported && writes(trial.case.recipe.operation),
    );
    assertAll(repairs, ({ settled }) => !outcomes.get(settled)!.arrived && 'the write is still lost');
  });

  it('keep the output, when they are safe', () => {
    const safe = variants.filter(({ fix, trial }) => fix.isSafe && trial.truth !== 'rejected');
    assertAll(safe, ({ trial, fixed }) => {
      const { trace } = outcomes.get(fixed)!;
      return trace !== trial.outcome.trace && `it prints ${trace}, not ${trial.outcome.trace}`;
    });
  });

  it('keep the output when all safe ones are applied at once, to the shared types too', () => {
    const cases = trials
      .filter(({ truth }) => truth !== 'rejected')
      .map((trial) => trial.case)
      .slice(0, SAMPLE_FOR_ALL_AT_ONCE);
    const before = filesOf(cases);
    const fixture = fixtureOf(before);
    fixAll(fixture, fixture.paths, () => true, false);
    const after = Object.fromEntries(fixture.texts);
    assert.notDeepEqual(after, before);
    const main = cases.map(({ name, entry }) => `Probe.Run("${name}", () => ${entry});`).join('\n');
    const [old, fixed] = compilePrograms(
      [before, after].map((files) => ({ source: { ...files, 'Main.cs': main }, run: true })),
    );
    assert.equal(describeErrors(fixed.errors), '');
    assert.deepEqual(fixed.output!.split('\n'), old.output!.split('\n'));
  });
});
