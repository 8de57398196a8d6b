import assert from 'node:assert/strict';
import path from 'node:path';
import { describeErrors } from '../support/dotnet';
import { DialectTrial } from './names';

describe("the binder's corpus, read as .vtcs", () => {
  let trial: DialectTrial;
  before(() => (trial = new DialectTrial(path.join(__dirname, '../binding/corpus'), 1)));

  it('has no unknown name and no mismatch', () => assert.deepEqual(trial.findings(), []));

  it('has its misspelled names reported', () => {
    const { passed, failures } = trial.misspell(100);
    assert.ok(passed >= 95, failures.join('\n'));
  });

  it("has Roslyn's references for every symbol", () =>
    assert.deepEqual(trial.compareReferences(Infinity).failures, []));

  it('compiles after renames', () => {
    const { renamed, newErrors } = trial.rename(100);
    assert.deepEqual([renamed, describeErrors(newErrors)], [100, '']);
  });
});
