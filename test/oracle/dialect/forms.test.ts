import assert from 'node:assert/strict';
import { lower } from '../../../server/fixes/dialect/lower';
import { Fixture } from '../../support/fixture';
import { compilePrograms } from '../support/dotnet';
import { Random } from '../support/random';
import { formPrograms } from './forms';

const TARGETS = {
  'C# 9 with no `init`': { languageVersion: 9, netVersion: 0 },
  'C# 14': { languageVersion: 14, netVersion: 10 },
};
/** These claim that the compiler would reject the code. */
const PREDICTIONS = ['SL0004', 'SL0005', 'SL4004'];

/** An error in a declaration can hide others, so what fails is set aside and the rest compiled again. */
function errorsByPath(texts: ReadonlyMap<string, string>, languageVersion: number): Map<string, string> {
  const failed = new Map<string, string>();
  for (let count = -1; failed.size > count;) {
    count = failed.size;
    const source = Object.fromEntries([...texts].filter(([path]) => !failed.has(path)));
    const [{ errors }] = compilePrograms([{ source, languageVersion: String(languageVersion) }]);
    for (const { path, id, message } of errors) failed.set(path, `${id} ${message}`);
  }
  return failed;
}

describe('each form of the dialect in each position', () => {
  for (const [name, target] of Object.entries(TARGETS)) {
    it(`compiles as ${name} once lowered, exactly when \`check\` says so`, () => {
      const programs = formPrograms(new Random(17), target.languageVersion > 9);
      const fixture = new Fixture(programs.map((text, i) => `//- ${i}.vtcs\n${text}\n`).join(''), {
        target,
        globalUsings: [],
      });
      const { service, paths } = fixture;
      const ours = new Map(
        paths.map((path) => [path, service.check(path, { wants: (_id, severity) => severity === 'error' })]),
      );
      const comparable = paths.filter((path) => ours.get(path)!.every(({ rule }) => PREDICTIONS.includes(rule)));
      const lowered = comparable.map(
        (path) => [path, service.withFile(path, 'lowering', (it) => lower(it, path))!] as const,
      );
      fixture.assertNoFault();
      const accepted = comparable.filter((path) => ours.get(path)!.length === 0);
      console.log(`\n${accepted.length} of ${paths.length} programs are accepted`);
      assert.ok(accepted.length > paths.length / 5, 'Too few programs are accepted for the test to mean much.');

      const theirs = errorsByPath(new Map(lowered), target.languageVersion);
      const failures = comparable
        .filter((path) => accepted.includes(path) === theirs.has(path))
        .map(
          (path) =>
            `${programs[parseInt(path)].replace(/^.*?\{/, '')}\n  ${theirs.get(path) ?? ours.get(path)![0].message}`,
        );
      if (failures.length > 0) assert.fail(`We and the compiler disagree on these:\n${failures.join('\n')}`);
    });
  }
});
