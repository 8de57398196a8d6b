import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { COUNTER, useFolders, USER } from '../../support/disk-workspace';
import { BUILT_ENTRY, until } from '../../support/lsp-client';
import { structlens } from './support';

describe('the everyday flags of check', () => {
  const folderOf = useFolders();
  const FILES = {
    'src/Vendor/Counter.cs': COUNTER,
    'src/Vendor/Other.cs': USER.replace('User', 'Other'),
    'src/User.cs': USER,
    'README.md': '',
  };

  async function filesWithFindings(args: string) {
    const { status, stdout } = await structlens(folderOf(FILES).root, `check --format json ${args}`);
    return [status, ...(stdout ? JSON.parse(stdout).findings.map(({ path }) => path) : [])];
  }

  it('leaves out what --exclude matches, from the current folder or a path, and still reads its types', async () => {
    for (const args of [
      '--exclude Vendor',
      'src --exclude src/Vendor/',
      'src --exclude Vendor/** --exclude none',
      'src/User.cs src/Vendor/Other.cs --exclude **/{Other,Else}.cs',
    ]) {
      assert.deepEqual(await filesWithFindings(args), [1, 'src/User.cs'], args);
    }
  });

  it('takes a list of changed files', async () => {
    assert.deepEqual(await filesWithFindings('README.md src/User.cs'), [1, 'src/User.cs']);
    assert.deepEqual(await filesWithFindings('Gone.cs src/User.cs'), [2]);
    assert.deepEqual(await filesWithFindings('Gone.cs src/User.cs --ignore-missing'), [1, 'src/User.cs']);
    assert.deepEqual(await filesWithFindings('README.md Gone.cs --ignore-missing'), [0]);
    assert.match((await structlens(folderOf(FILES).root, 'check README.md')).stderr, /nothing to check/);
  });

  it('counts by rule with --summary', async () => {
    const { root } = folderOf({ ...FILES, 'Broken.cs': 'class Broken { int n }' });
    const table = '2  SL1001  mutable-struct-in-readonly\n1  SL0001  syntax-error\n';
    const { status, stdout } = await structlens(root, 'check --summary');
    assert.deepEqual([status, stdout.split('Checked 4 files')[0]], [1, table]);
    assert.equal((await structlens(root, 'check --summary --format github')).stderr, table);
    assert.deepEqual(JSON.parse((await structlens(root, 'check --summary --format json')).stdout).summary[0], {
      rule: 'SL1001',
      name: 'mutable-struct-in-readonly',
      count: 2,
    });
  });

  it('refuses flags that clash', async () => {
    assert.deepEqual(await structlens(folderOf(FILES).root, 'check --watch --fix'), {
      status: 2,
      stdout: '',
      stderr: 'structlens: --watch cannot be used with --fix\n',
    });
  });

  it('checks again with --watch when a callee, a folder or the configuration changes', async function () {
    this.timeout(120_000);
    const folder = folderOf({ 'Counter.cs': COUNTER, 'User.cs': USER });
    const child = spawn(process.execPath, [BUILT_ENTRY, 'check', '--watch'], { cwd: folder.root });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    const after = async (change: () => void, expected: string) => {
      output = '';
      change();
      await until(
        () => output.includes(expected),
        () => `${expected} in ${output}`,
      );
    };
    const other = USER.replace('User', 'Other');
    try {
      await after(() => {}, '2 files: 1 warning');
      await after(() => folder.write('Counter.cs', COUNTER.replace('N++;', '')), '2 files: no findings');
      await after(() => folder.write('new/deep/Other.cs', other), '3 files: no findings');
      await after(() => folder.write('Counter.cs', COUNTER), '3 files: 2 warnings');
      await after(() => folder.write('new/deep/Other.cs', other.replace('readonly', '')), '3 files: 1 warning');
      await after(() => folder.write('.editorconfig', '[*]\nstructlens_baseline = old.txt'), 'it does not exist');
      await after(() => folder.write('old.txt', '{"tool":"structlens","version":1,"findings":[]}'), 'hides 0');
      await after(() => folder.remove('new'), '2 files: 1 warning');
    } finally {
      child.kill();
      await once(child, 'close');
    }
  });
});
