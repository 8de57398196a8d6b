import assert from 'node:assert/strict';
import { describeStatus } from '../../../client/status-text';

describe('the status item', () => {
  it('tells stopped, indexing and ready apart', () => {
    assert.match(describeStatus(undefined).tooltip, /stopped/);
    assert.match(describeStatus({ state: 'indexing', files: 0, problems: [] }).label, /spin/);
    assert.equal(describeStatus({ state: 'ready', files: 1200, problems: [] }).tooltip, '1,200 files indexed.');
  });

  it('names the file that a problem is about', () => {
    const problems = [{ message: 'This project is not loaded.', uri: 'file:///games/My%20Game.csproj' }];
    assert.match(describeStatus({ state: 'ready', files: 1, problems }).tooltip, /• My Game\.csproj: This project/);
  });

  it('counts the problems and lists the first', () => {
    const problems = [...'abcdefg'].map((message) => ({ message }));
    const { label, tooltip } = describeStatus({ state: 'ready', files: 1, problems });
    assert.equal(label, '$(warning) structlens: 7 problems');
    assert.equal(tooltip, '1 file indexed.\n• a\n• b\n• c\n• d\n• e\nClick to see 2 more.');
  });
});
