import assert from 'node:assert/strict';
import { useFolders } from '../../support/disk-workspace';
import { byMsBuild, byUs } from './msbuild';
import { SAMPLES } from './samples';

describe('files, symbols, usings and language version equal those of MSBuild', () => {
  const folderWith = useFolders();

  for (const [name, { files, framework }] of Object.entries(SAMPLES)) {
    it(name, () => {
      const project = folderWith(files).path('App/App.csproj');
      const expected = byMsBuild(project, framework);
      assert.notEqual(expected.files.length, 0);
      assert.deepEqual(byUs(project), expected);
    });
  }
});
