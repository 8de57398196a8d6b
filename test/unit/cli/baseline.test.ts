import assert from 'node:assert/strict';
import { readFileSync, renameSync } from 'node:fs';
import { COUNTER, csproj, useFolders, USER, type DiskWorkspace } from '../../support/disk-workspace';
import { structlens } from './support';

describe('a baseline', () => {
  const folderOf = useFolders();
  const read = (folder: DiskWorkspace, name = 'old.json') => readFileSync(folder.path(name), 'utf8');

  async function recorded(files: Record<string, string> = {}) {
    const folder = folderOf({ 'Counter.cs': COUNTER, 'src/User.cs': USER, ...files });
    const { status, stderr } = await structlens(folder.root, 'check --write-baseline old.json');
    assert.equal(status, 0, stderr);
    return folder;
  }

  async function against(folder: DiskWorkspace, flags = '--baseline old.json') {
    const { status, stdout, stderr } = await structlens(folder.root, `check --format json ${flags}`);
    assert.notEqual(status, 2, stderr);
    const { findings, baseline } = JSON.parse(stdout);
    return { status, found: findings.map(({ path, line }) => `${path}:${line}`), ...baseline };
  }

  it('has a version, and one line for each finding', async () => {
    const line =
      '{ "path": "src/User.cs", "member": "User.Run()", "rule": "SL1001", "code": "counter.Add()", "fingerprint": "HASH:1" }';
    assert.equal(
      read(await recorded()).replace(/[0-9a-f]{16}/, 'HASH'),
      `{\n  "tool": "structlens",\n  "version": 1,\n  "findings": [\n    ${line}\n  ]\n}\n`,
    );
  });

  it('is the same from any folder and with any line ends', async () => {
    const other = folderOf({ 'Counter.cs': COUNTER, 'src/User.cs': `\ufeff${USER.replaceAll('\n', '\r\n')}` });
    await structlens(other.path('src'), 'check .. --write-baseline ../old.json');
    assert.equal(read(other), read(await recorded()));
  });

  it('hides old findings, and counts those that are gone', async () => {
    const folder = await recorded();
    folder.write('old.json', `\ufeff${read(folder).replaceAll('\n', '\r\n')}`);
    assert.deepEqual(await against(folder), { status: 0, found: [], hidden: 1, gone: 0 });
    folder.write('src/User.cs', USER.replace('readonly ', ''));
    assert.match(
      (await structlens(folder.root, 'check --baseline old.json')).stdout,
      /no new findings\.\nThe baseline hides 0 old findings; 1 is gone/,
    );
  });

  it('shows a second bug like the first, and points at the first', async () => {
    const folder = await recorded();
    folder.write('src/User.cs', USER.replace('counter.Add();', 'counter.Add();\ncounter.Add();'));
    assert.deepEqual(await against(folder), { status: 1, found: ['src/User.cs:4'], hidden: 1, gone: 0 });
    assert.match((await structlens(folder.root, 'check --baseline old.json')).stdout, /User\.cs:3:\d+: The baseline/);
  });

  it('shows a bug that has gone from one overload to another', async () => {
    const folder = await recorded();
    folder.write('src/User.cs', USER.replace('void Run()', 'void Run() { }\nvoid Run(int n)'));
    assert.deepEqual(await against(folder), { status: 1, found: ['src/User.cs:4'], hidden: 0, gone: 1 });
  });

  it('outlasts a reworded message, a new parameter and a renamed type or file, but covers no copy', async () => {
    const folder = await recorded();
    folder.write('Counter.cs', COUNTER.replaceAll(/\bN\b/g, 'Total'));
    folder.write('src/User.cs', `namespace Game;\n${USER.replace('User', 'Player').replace('Run()', 'Run(int n)')}`);
    assert.deepEqual((await against(folder)).found, []);
    folder.write('src/User.cs', USER.replace('Run() { counter.Add(); }', 'Run() => counter.Add();'));
    renameSync(folder.path('src/User.cs'), folder.path('Moved.cs'));
    assert.deepEqual(await against(folder), { status: 0, found: [], hidden: 1, gone: 0 });
    folder.write('Copy.cs', USER.replace('User', 'Copy'));
    assert.deepEqual((await against(folder)).found, ['Copy.cs:3']);
  });

  it('neither counts nor drops the entries of files and rules that a run does not check', async () => {
    const folder = await recorded();
    const before = read(folder);
    for (const flags of ['Counter.cs', '--ignore SL1001', '--exclude src']) {
      assert.equal((await against(folder, `--baseline old.json ${flags}`)).gone, 0, flags);
      await structlens(folder.root, `check --write-baseline old.json ${flags}`);
      assert.equal(read(folder), before, flags);
    }
    folder.remove('src');
    assert.equal((await against(folder)).gone, 1);
    await structlens(folder.root, 'check --write-baseline old.json');
    assert.deepEqual(JSON.parse(read(folder)).findings, []);
  });

  it('has the same entry for code whether or not #if leaves it out', async () => {
    const folder = await recorded({ 'src/User.cs': USER.replace(/ {2}void.*\n/, '#if PHONE\n$&#endif\n') });
    assert.deepEqual(await against(folder, '--baseline old.json --define PHONE'), {
      status: 0,
      found: [],
      hidden: 1,
      gone: 0,
    });
  });

  it('covers a problem with a project', async () => {
    const folder = await recorded({ 'A.csproj': csproj('<ItemGroup><Reference Include="Gone.dll" /></ItemGroup>') });
    assert.deepEqual(await against(folder), { status: 0, found: [], hidden: 2, gone: 0 });
  });

  it('is named by .editorconfig, from its folder', async () => {
    const folder = await recorded({ 'src/.editorconfig': '[*.cs]\nstructlens_baseline = ..\\old.json\n' });
    assert.deepEqual(await against(folder, ''), { status: 0, found: [], hidden: 1, gone: 0 });
    assert.deepEqual(await against(folder, '--no-baseline'), { status: 1, found: ['src/User.cs:3'] });
  });

  it('keeps --fix from old findings', async () => {
    const folder = await recorded();
    await structlens(folder.root, 'check --baseline old.json --fix --unsafe');
    assert.equal(read(folder, 'src/User.cs'), USER);
  });

  it('has the fingerprints that SARIF has', async () => {
    const twice = USER.replace('counter.Add();', 'counter.Add(); counter.Add();');
    const inSarif = async (folder: DiskWorkspace, flags = '') =>
      JSON.parse((await structlens(folder.root, `check --format sarif ${flags}`)).stdout).runs[0].results.map(
        (result) => result.partialFingerprints['structlens/v1'],
      );
    const [two, one] = [await recorded({ 'src/User.cs': twice }), await recorded()];
    const stored = JSON.parse(read(two)).findings.map(({ fingerprint }) => fingerprint);
    assert.equal(new Set(stored).size, 2);
    assert.deepEqual(await inSarif(two), stored);
    one.write('src/User.cs', twice);
    assert.deepEqual(await inSarif(one, '--baseline old.json'), [stored[1]]);
  });

  const NEWER = '{ "tool": "structlens", "version": 2 }';
  for (const [text, cause] of [
    [undefined, 'it does not exist'],
    ['', 'it is not valid JSON'],
    ['{\n<<<<<<< HEAD\n', 'it has a merge conflict'],
    ['null', 'it is not a structlens baseline'],
    ['{ "tool": "structlens", "version": 1, "findings": [null] }', 'its entry 1 lacks'],
    [NEWER, 'version 2, which needs a newer structlens'],
  ] as const) {
    it(`says in one line, with status 2: ${cause}`, async () => {
      const folder = folderOf({ 'Counter.cs': COUNTER, ...(text === undefined ? {} : { 'old.json': text }) });
      const { status, stdout, stderr } = await structlens(folder.root, 'check --baseline old.json');
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, new RegExp(`^structlens: old\\.json: .*${cause}.*\\n$`));
    });
  }

  it('is written over a damaged one, but not over a newer one or a source file', async () => {
    const folder = await recorded({ 'old.json': '<<<<<<< HEAD', 'new.json': NEWER });
    for (const name of ['new.json', 'Counter.cs']) {
      assert.equal((await structlens(folder.root, `check --write-baseline ${name}`)).status, 2);
    }
    assert.deepEqual([read(folder, 'new.json'), read(folder, 'Counter.cs')], [NEWER, COUNTER]);
  });
});
