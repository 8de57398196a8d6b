import assert from 'node:assert/strict';
import { fates, flows } from './flows';
import { generateCases } from './generate';
import { judge } from './judge';
import { leaves } from './operations';
import { explain, figures, meetsTheBar } from './report';
import { roots } from './roots';
import { count, seed } from './settings';
import { steps } from './steps';
import { tryCases } from './truth';

describe('generated programs', () => {
  it('use every receiver, operation and control flow', () => {
    const used = new Set<unknown>(generateCases(1, 20_000).flatMap(({ recipe }) => Object.values(recipe).flat()));
    const parts = [...roots, ...steps, ...leaves, ...leaves.flatMap((leaf) => leaf.operations), ...flows, ...fates];
    assert.deepEqual(
      parts.filter((part) => !used.has(part)),
      [],
    );
  });

  it('get the verdicts of the compiler and the runtime from us', () => {
    const judgement = judge(tryCases(generateCases(seed(), count())));
    console.log(`\n${figures(judgement)}`);
    if (!meetsTheBar(judgement)) assert.fail(`Minimal cases:\n${explain(judgement, { limit: 10, withSource: true })}`);
  });
});
