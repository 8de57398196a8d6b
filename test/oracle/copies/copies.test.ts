import assert from 'node:assert/strict';
import { count, seed } from '../programs/settings';
import { compareCases } from './compare';
import { generateCases } from './generate';

const MOST_SHOWN = 40;

describe('defensive copies and boxes', () => {
  it('are exactly those in the IL of generated programs', () => {
    const outcomes = compareCases(generateCases(seed(), count()));
    const total = (kind: string) =>
      outcomes.flatMap(({ theirs }) => theirs).filter((each) => each.startsWith(kind)).length;
    const wrong = outcomes.filter(({ ours, theirs }) => ours.join() !== theirs.join());
    console.log(
      `      ${outcomes.length} cases, ${total('defensive')} defensive copies, ${total('box')} boxes; ${wrong.length} cases differ`,
    );
    assert.ok(outcomes.length > count() * 0.9, 'Too many cases do not compile');
    assert.ok(total('defensive') > 0 && total('box') > 0, 'The IL shows nothing to compare');
    const shortest = wrong.sort((a, b) => a.source.length - b.source.length).slice(0, MOST_SHOWN);
    const shown = shortest.map(({ source, ours, theirs }) => `${source}\n    we: [${ours}]  IL: [${theirs}]`);
    assert.equal(wrong.length, 0, `The shortest that differ:\n${shown.join('\n')}`);
  });
});
