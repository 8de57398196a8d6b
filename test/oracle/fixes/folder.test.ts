import assert from 'node:assert/strict';
import path from 'node:path';
import { withScratchFolder } from '../support/dotnet';
import { compareAfterFix } from './folder';

describe('the fixes, on a folder', () => {
  it('leave the example project free of errors', () => {
    const root = path.join(__dirname, '../../../examples/game');
    const { summary, errorsBefore, newErrors } = withScratchFolder((scratch) =>
      compareAfterFix(root, scratch, ['--select', 'SL1,SL2,SL3', '--unsafe']),
    );
    assert.match(summary, /^Applied \d+ fixes in 2 files\.$/);
    assert.deepEqual([errorsBefore, newErrors], [0, []]);
  });
});
