import assert from 'node:assert/strict';
import { COUNTER, useFolders, USER } from '../../support/disk-workspace';
import { structlens } from './support';

describe('structlens check --jobs', () => {
  const folderOf = useFolders();
  const userNamed = (name: string) => USER.replace(/class \w+/, `class ${name}`);
  const files = {
    'A.cs': userNamed('A'),
    'Counter.cs': COUNTER,
    'Y.cs': 'class Y { int M() => Missing.Value + ; }',
    'Z.cs': userNamed('Z'),
    '.editorconfig': 'root = true\n[*.cs]\nstructlens_large_struct_bytes = many\n',
  };

  it('prints what one thread prints: findings, problems, the unknown share and the count against a baseline', async () => {
    const { root } = folderOf(files);
    await structlens(root, 'check Z.cs --write-baseline old.json');
    const flags = 'check --format json --baseline old.json';
    const alone = await structlens(root, flags);
    const { findings, unknown, baseline } = JSON.parse(alone.stdout);
    assert.ok(findings.some(({ path }) => path === 'A.cs') && findings.some(({ path }) => path === 'Y.cs'));
    assert.ok(unknown && baseline.hidden > 0);
    assert.deepEqual(await structlens(root, `${flags} --jobs 3`), alone);
  });

  it('names a count that it cannot use, and a flag that needs one thread', async () => {
    const { root } = folderOf(files);
    assert.match((await structlens(root, 'check --jobs 0')).stderr, /--jobs takes a number from 1 to 64, not '0'/);
    assert.match((await structlens(root, 'check --jobs 2 --fix')).stderr, /--jobs cannot be used with --fix/);
  });
});
