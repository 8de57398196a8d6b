import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixtureOf } from '../programs/analyse';
import { seed } from '../programs/settings';
import { wholeNumber } from '../support/command';
import { outputOf } from '../support/dotnet';
import { generateCases, GENERATORS } from './generate';

const PRELUDE = { 'Prelude.cs': readFileSync(join(__dirname, 'Prelude.cs'), 'utf8') };
/** The share of the programs that go wrong in which each rule must find something. */
const LEAST_FOUND = { SL1011: 0.85, SL5002: 0.65, SL5003: 0.85, SL5004: 0.6 };

/** Whether the run bears out a finding on this line. SL5002 and SL5003 stand elsewhere than where the harm shows. */
function isBorneOut(rule: string, line: number, bad: number[], good: number[]): boolean {
  if (rule === 'SL5004') return bad.length > 0 && !good.includes(line);
  return rule === 'SL1011' ? bad.includes(line) : bad.length > 0;
}

function judgeCases() {
  const cases = generateCases(seed(), wholeNumber('ORACLE_HAZARDS', process.env.ORACLE_HAZARDS ?? '400'));
  const files = { ...PRELUDE, ...Object.fromEntries(cases.map(({ name, text }) => [`${name}.cs`, text])) };
  const main = cases.map(({ name }) => `Probe.Run("${name}", (a, b) => new ${name}().Run(a, b));`).join('\n');
  const runs = outputOf({ ...files, 'Main.cs': main })
    .trim()
    .split(/\r?\n/);
  const fixture = fixtureOf(files);
  const verdicts = cases.map((each, i) => {
    const [bad, good] = runs[i]
      .split(';')
      .slice(1)
      .map((lines) => lines.split(',').filter(Boolean).map(Number));
    const findings = fixture.service.check(`${each.name}.cs`, { wants: (id) => id in GENERATORS });
    const alarms = findings.filter(
      ({ rule, start }) => rule !== each.rule || !isBorneOut(rule, start.line + 1, bad, good),
    );
    return { ...each, isWrong: bad.length > 0, isFound: findings.length > 0, alarms };
  });
  fixture.assertNoFault();
  return verdicts;
}

describe('generated programs with hazards', () => {
  let verdicts: ReturnType<typeof judgeCases>;
  before(() => void (verdicts = judgeCases()));

  for (const [rule, least] of Object.entries(LEAST_FOUND)) {
    it(`${rule} reports only what goes wrong when it runs, and most of that`, () => {
      const own = verdicts.filter((each) => each.rule === rule);
      const wrong = own.filter(({ isWrong }) => isWrong);
      const found = wrong.filter(({ isFound }) => isFound);
      const alarmed = own.filter(({ alarms }) => alarms.length > 0).sort((a, b) => a.text.length - b.text.length);
      console.log(
        `      ${rule}: ${own.length} programs, ${wrong.length} go wrong, ${found.length} found, ${alarmed.length} false alarms`,
      );
      const listing = alarmed
        .slice(0, 3)
        .map(({ alarms: [{ start, message }], text }) => `${start.line + 1}: ${message}\n${text}`);
      assert.equal(alarmed.length, 0, listing.join('\n'));
      const missed = wrong.filter(({ isFound }) => !isFound).sort((a, b) => a.text.length - b.text.length);
      assert.ok(
        found.length >= least * wrong.length && found.length > 0,
        missed
          .slice(0, 3)
          .map(({ text }) => text)
          .join('\n'),
      );
    });
  }
});
