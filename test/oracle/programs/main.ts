// Runs the generated programs outside mocha. ORACLE_SEED and ORACLE_CASES choose them.
import { parseArgs } from 'node:util';
import { runCommand, wholeNumber } from '../support/command';
import { describeRecipe, generateCases } from './generate';
import { judge } from './judge';
import { explain, figures, meetsTheBar } from './report';
import { count, seed } from './settings';
import { tryCases } from './truth';

void runCommand(() => {
  const { values } = parseArgs({
    options: {
      /** Keeps the cases whose description has this text. */
      only: { type: 'string', default: '' },
      /** Prints each minimal case whole. */
      source: { type: 'boolean', default: false },
      /** How many disagreements of each kind to shrink and show. */
      examples: { type: 'string', default: '40' },
    },
  });
  const limit = wholeNumber('--examples', values.examples);
  const cases = generateCases(seed(), count()).filter(({ recipe }) => describeRecipe(recipe).includes(values.only));
  const judgement = judge(tryCases(cases));
  console.log(explain(judgement, { limit, withSource: values.source }));
  console.log(figures(judgement));
  return meetsTheBar(judgement) ? 0 : 1;
});
