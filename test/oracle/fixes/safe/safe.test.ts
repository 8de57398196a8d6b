import assert from 'node:assert/strict';
import { Fixture } from '../../../support/fixture';
import { compilePrograms, describeErrors, type ProgramResult } from '../../support/dotnet';
import { fixAll } from '../variants';
import { SAFE_DECLARATIONS, UNSAFE_DECLARATIONS } from './declarations';
import { SAFE_IN, UNSAFE_IN } from './in-parameters';
import { BIG, type Programs, USINGS } from './program';
import { SAFE_REFERENCES, UNSAFE_REFERENCES } from './references';

/** Programs on both sides of each condition of safety, which are run before and after `--fix`. */

interface Case {
  readonly name: string;
  readonly text: string;
  /** After all safe fixes, and after the unsafe ones too. */
  readonly fixed: string;
  readonly forced: string;
}

const SHOW = `static void Show(System.Func<object> run)
{
    try { System.Console.WriteLine(run()); }
    catch (System.Exception error) { System.Console.WriteLine(error.GetType().Name); }
}`;

function fixed(text: string, netVersion: number, allowsUnsafe: boolean): string {
  const fixture = new Fixture(text, { globalUsings: [], target: { netVersion } });
  fixAll(fixture, fixture.paths, (id) => /^SL[23]/.test(id), allowsUnsafe);
  return fixture.texts.get(fixture.paths[0])!;
}

/** The rules on cost say more where the runtime is not modern .NET, so each program is fixed for both. */
function casesOf(...groups: Programs[]): Case[] {
  return groups.flatMap(Object.entries).map(([name, source]) => {
    const text = `${USINGS}\nnamespace Case {\n${BIG}\n${source}\n}\n`;
    const fix = (allowsUnsafe: boolean) => fixed(fixed(text, 0, allowsUnsafe), 10, allowsUnsafe);
    return { name, text, fixed: fix(false), forced: fix(true) };
  });
}

function compile(versions: readonly (readonly (string | undefined)[])[], defines: string[]): ProgramResult[] {
  const programs = versions.map((texts) => {
    const files = texts.map((text = '', i) => [`${i}.cs`, text.replace('namespace Case', `namespace Case${i}`)]);
    const calls = texts.map((text, i) => (text ? `Show(Case${i}.P.Run);` : 'Show(() => "broken");'));
    return {
      source: { ...Object.fromEntries(files), 'Main.cs': `${calls.join('\n')}\n${SHOW}` },
      defines,
      run: true,
      withWarnings: true,
    };
  });
  return compilePrograms(programs);
}

function outputsOf({ errors, failure, output }: ProgramResult): string[] {
  assert.equal(failure ?? describeErrors(errors), '');
  return output!.split('\n');
}

describe('the safe fixes', () => {
  let proven: Case[];
  let traps: Case[];

  before(() => {
    proven = casesOf(SAFE_IN, SAFE_REFERENCES, SAFE_DECLARATIONS);
    traps = casesOf(UNSAFE_IN, UNSAFE_REFERENCES, UNSAFE_DECLARATIONS);
  });

  it('apply inside their conditions', () => {
    assert.deepEqual(
      proven.filter(({ text, fixed }) => text === fixed).map(({ name }) => name),
      [],
    );
  });

  for (const defines of [[], ['OTHER']]) {
    it(`keep what each program prints, and add no warning, ${defines.length > 0 ? 'in another build' : 'in ours'}`, () => {
      const cases = [...proven, ...traps];
      const [before, after] = compile([cases.map(({ text }) => text), cases.map((each) => each.fixed)], defines);
      const [old, now] = [before, after].map(outputsOf);
      assert.deepEqual(
        cases.filter((_, i) => old[i] !== now[i]).map(({ name, fixed }) => `${name}\n${fixed}`),
        [],
      );
      const known = new Set(before.warnings!.map(({ id, path }) => id + path));
      assert.equal(describeErrors(after.warnings!.filter(({ id, path }) => !known.has(id + path))), '');
    });
  }

  it('are tested on traps that the unsafe fixes fall into', () => {
    const [{ errors }] = compile([traps.map(({ forced }) => forced)], ['OTHER']);
    const compiling = traps.map(({ forced }, i) =>
      errors.some(({ path }) => path === `${i}.cs`) ? undefined : forced,
    );
    const [old, now] = compile([traps.map(({ text }) => text), compiling], ['OTHER']).map(outputsOf);
    const sprung = traps.filter((_, i) => old[i] !== now[i]);
    console.log(
      `\n${proven.length + traps.length} programs; the unsafe fixes break ${sprung.length} of the ${traps.length} traps`,
    );
    // In the others no rule advises the edit at all.
    assert.ok(sprung.length * 2 > traps.length);
  });
});
