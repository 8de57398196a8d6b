import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkRules } from '../../support/harness';
import { openWithLibrary } from '../../unit/metadata/sample';
import { compilePrograms, withScratchFolder } from '../support/dotnet';

const LIBRARY = `public readonly struct Outcome(int code)
{
    public int Code { get; } = code;
    public Outcome Assert() { if (Code != 0) throw new System.Exception(); return this; }
    public Outcome Require() => Code == 0 ? this : throw new System.Exception();
    public Outcome Next() => Code < 9 ? new Outcome(Code + 1) : this;
}
public static class Checks
{
    public static Outcome Verify(this Outcome outcome) { if (outcome.Code != 0) throw new System.Exception(); return outcome; }
    public static Outcome Cleared(this Outcome outcome) { outcome = default; return outcome; }
}`;

describe("a library's check that throws or returns its struct", () => {
  for (const optimize of [true, false]) {
    it(`is no dropped value, in a ${optimize ? 'release' : 'debug'} build`, () => {
      const bytes = withScratchFolder((folder) => {
        const outputPath = join(folder, 'Outcomes.dll');
        const [{ errors }] = compilePrograms([{ source: LIBRARY, name: 'Outcomes', optimize, outputPath }]);
        assert.deepEqual(errors, []);
        return readFileSync(outputPath);
      });
      const source =
        'class C { void M(Outcome o) { o.Assert(); o.Require(); o.Verify(); [|o.Next()|]; [|o.Cleared()|]; } }';
      checkRules('SL1008', source, { references: [openWithLibrary(bytes)] });
    });
  }
});
