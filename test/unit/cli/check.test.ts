import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Progress } from '../../../server/cli/progress';
import { allRules } from '../../../server/rules';
import { COUNTER, useFolders, USER } from '../../support/disk-workspace';
import { BUILT_ENTRY } from '../../support/lsp-client';
import { structlens } from './support';

describe('structlens check', () => {
  const folderOf = useFolders();
  const lost = { 'Counter.cs': COUNTER, 'User.cs': USER };

  async function rulesIn(files: Record<string, string>, flags: string) {
    const { status, stdout } = await structlens(folderOf(files).root, `check --format json ${flags}`);
    return [status, ...new Set(JSON.parse(stdout).findings.map(({ rule }) => rule))];
  }

  it('exits with 1 for a warning, and with 0 for none', async () => {
    assert.deepEqual(await rulesIn(lost, ''), [1, 'SL1001']);
    assert.deepEqual(await structlens(folderOf({ 'Counter.cs': COUNTER }).root, 'check'), {
      status: 0,
      stdout: 'Checked 1 file: no findings.\n',
      stderr: '',
    });
  });

  it('prints what --severity, --select and --ignore ask for', async () => {
    assert.deepEqual(await rulesIn(lost, '--severity error'), [0]);
    assert.deepEqual(await rulesIn(lost, '--severity silent --ignore SL3'), [1, 'SL1006', 'SL1001']);
    assert.deepEqual(await rulesIn(lost, '--select SL1006'), [0, 'SL1006']);
    assert.deepEqual(await rulesIn(lost, '--select=sl1 --ignore readonly-mutable-field'), [1, 'SL1001']);
    assert.deepEqual(await rulesIn(lost, '--select SL1006 --select SL1001,SL1002'), [1, 'SL1006', 'SL1001']);
  });

  it('prints a rule that is off when it is selected, without failing', async () => {
    const files = { ...lost, '.editorconfig': '[*.cs]\ndotnet_diagnostic.SL1001.severity = none\n' };
    assert.deepEqual([await rulesIn(files, ''), await rulesIn(files, '--select SL1001')], [[0], [0, 'SL1001']]);
  });

  it('takes --define and --no-inactive', async () => {
    const files = { ...lost, 'User.cs': `#if A && B\n${USER}#endif\n` };
    assert.deepEqual(await rulesIn(files, '--no-inactive --define A'), [0]);
    assert.deepEqual(await rulesIn(files, '--no-inactive --define A;B'), [1, 'SL1001']);
    assert.deepEqual(await rulesIn(files, ''), [1, 'SL1001']);
  });

  it('reports a syntax error and an unreadable file, and checks the rest', async () => {
    const folder = folderOf({ ...lost, 'Broken.cs': 'class {' });
    symlinkSync('nowhere', folder.path('Gone.cs'));
    const { stdout } = await structlens(folder.root, 'check --format msbuild');
    assert.deepEqual(
      [...new Set(stdout.match(/^\w+\.cs|SL\d+/gm))],
      ['Broken.cs', 'SL0001', 'Gone.cs', 'SL0002', 'User.cs', 'SL1001'],
    );
    assert.match((await structlens(folder.root, 'check --select SL1')).stderr, /1 input could not be used; add SL0002/);
  });

  it('prints --stats on stderr', async () => {
    const files = { 'A.cs': 'class A { int n; void M() {\nn++; Missing(); } }\n' };
    const { stdout, stderr } = await structlens(folderOf(files).root, 'check --stats --format json');
    assert.equal(JSON.parse(stdout).files, 1);
    assert.match(stderr, /^Checked 1 file, 2 lines, in [\d.]+ s and \d+ MB\.\nUnknown: [1-9][\d.]+% of \d accesses/);
  });

  for (const [args, cause] of Object.entries({
    chekc: "unknown command 'chekc'",
    '--nope': "unknown flag '--nope'",
    'check --nope': "unknown flag '--nope'",
    'check -x': "unknown flag '-x'",
    'check Missing.cs': "cannot open 'Missing.cs': no such file or folder",
    'check --reference Missing.dll': "cannot open 'Missing.dll'",
    'check empty': "found no C# files in 'empty'",
    'check --select SL9': "unknown rule 'SL9'",
    'check --ignore CS1612': "unknown rule 'CS1612'",
    'check --select ,': '--select needs at least one rule',
    'check --select': '--select needs a value',
    'check --format --stats': '--format needs a value',
    'check --format xml': "--format takes pretty, msbuild, json, sarif or github, not 'xml'",
    'check --severity loud': "not 'loud'",
    'check --define A=1': "--define takes names of symbols, not 'A=1'",
    'check --fix=yes': '--fix takes no value',
    'check --unsafe': '--unsafe needs --fix',
    'check --diff': '--diff needs --fix',
    'explain SL9999': "unknown rule 'SL9999'",
    'explain SL1001 SL1002': 'explain takes one rule',
    'lsp --port 1': "unknown flag '--port'",
    'check a\nb\x1b[2J': "cannot open 'a\\u000ab\\u001b[2J'",
  })) {
    it(`answers ${JSON.stringify(args)} with one line and status 2`, async () => {
      const { status, stdout, stderr } = await structlens(folderOf({ ...lost, 'empty/a.txt': '' }).root, args);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^structlens: .+\n$/);
      assert.ok(stderr.includes(cause), stderr);
    });
  }
});

describe('help and explain', () => {
  const run = (args: string) => structlens('.', args);

  it('lists the commands, the flags and the version', async () => {
    assert.match((await run('--help')).stdout, /check .*layout .*lower .*explain .*lsp /s);
    assert.match((await run('check --help')).stdout, /--format FORMAT .*--fix .*--stats /s);
    assert.deepEqual(await run('help check'), await run('check -h'));
    assert.equal((await run('--version')).stdout, '1.2.3\n');
    assert.deepEqual(await run(''), { status: 2, stdout: '', stderr: (await run('--help')).stdout });
  });

  it('explains a rule by id or name, and lists several', async () => {
    const page = await run('explain sl1001');
    assert.match(page.stdout, /^# SL1001: mutable-struct-in-readonly\n.*## Example\n.*## Instead\n/s);
    assert.deepEqual(await run('explain mutable-struct-in-readonly'), page);
    assert.deepEqual(
      (await run('explain')).stdout.match(/^SL\d+/gm),
      allRules.map(({ id }) => id),
    );
    assert.deepEqual(
      (await run('explain SL0')).stdout.match(/^SL\d+/gm),
      allRules.map(({ id }) => id).filter((id) => id.startsWith('SL0')),
    );
  });
});

describe('progress', () => {
  it('appears on a terminal once a run has taken a while, and leaves no trace', () => {
    const drawn = (isTerminal: boolean) => {
      const writes: string[] = [];
      let now = 0;
      const progress = new Progress({ isTerminal, colors: undefined!, write: (text) => writes.push(text) }, () => now);
      for (now of [10, 1000, 1010]) progress.show('Checking', now, 2000);
      progress.clear();
      return writes;
    };
    assert.deepEqual([drawn(false), drawn(true)], [[], ['\r\x1b[KChecking 1000 of 2000 files', '\r\x1b[K']]);
  });
});

describe('the built command', () => {
  const folderOf = useFolders();

  it('finds the five bugs of the example', () => {
    const cwd = join(__dirname, '../../..');
    const { status, stdout } = spawnSync(process.execPath, [BUILT_ENTRY, 'check', 'examples/game'], {
      cwd,
      encoding: 'utf8',
    });
    assert.deepEqual(
      [status, ...stdout.match(/(?<=warning )SL\d+/g)!],
      [1, 'SL1001', 'SL1004', 'SL1002', 'SL1001', 'SL1008'],
    );
  });

  it('writes all of a long output to a pipe, and stops quietly when the reader leaves', async () => {
    const { root: cwd } = folderOf({
      'Counter.cs': COUNTER,
      'User.cs': USER.replace('counter.Add();', 'counter.Add();\n'.repeat(400)),
    });
    const args = [BUILT_ENTRY, 'check', '--format', 'json'];
    assert.equal(JSON.parse(spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }).stdout).findings.length, 400);
    const child = spawn(process.execPath, args, { cwd });
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data));
    child.stdout.destroy();
    assert.deepEqual([(await once(child, 'close'))[0], stderr], [1, '']);
  });
});
