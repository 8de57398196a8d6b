import assert from 'node:assert/strict';
import { describeStatus } from '../../../client/status-text';

describe('the status item', () => {
  it('tells stopped, indexing and ready apart', () => {
    assert.match(describeStatus(undefined).tooltip, /stopped/);
    assert.match(describeStatus({ state: 'indexing', files: 0, problems: [] }).label, /spin/);
    assert.equal(describeStatus({ state: 'ready', files: 1200, problems: [] }).tooltip, '1,200 files indexed.');
  });

  it('names the file that a problem is about', () => {
    const problems = [
      { kind: 'project' as const, message: 'This project is not loaded.', uri: 'file:///games/My%20Game.csproj' },
    ];
    assert.match(describeStatus({ state: 'ready', files: 1, problems }).tooltip, /• My Game\.csproj: This project/);
  });

  it('says what could not be loaded, and how much is unknown', () => {
    const labelOf = (kind, names: string[], unknown?) => {
      const problems = names.map((name) => ({ kind, message: '', uri: `file:///${name}` }));
      return describeStatus({ state: 'ready', files: 1, problems, unknown }).label.replace(
        '$(warning) structlens: ',
        '',
      );
    };
    assert.equal(labelOf('project', ['A.csproj', 'A.csproj']), 'A.csproj not fully loaded');
    assert.equal(labelOf('file', ['$(x).dll']), '\\$(x).dll not loaded');
    assert.equal(
      labelOf('project', ['A.csproj', 'B.csproj'], { share: 0.38, causes: [], projects: [] }),
      '2 projects not fully loaded, 38% unknown',
    );
  });

  it('counts the problems and lists the first', () => {
    const problems = [...'abcdefg'].map((message) => ({ kind: 'setting' as const, message }));
    const { label, tooltip } = describeStatus({ state: 'ready', files: 1, problems });
    assert.equal(label, '$(warning) structlens: 7 settings ignored');
    assert.equal(tooltip, '1 file indexed.\n• a\n• b\n• c\n• d\n• e\nClick to see 2 more.');
  });
});
