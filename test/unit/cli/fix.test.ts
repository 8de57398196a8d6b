import assert from 'node:assert/strict';
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { applyPatch } from 'diff';
import { Workspace } from '../../../server/workspace';
import { COUNTER, csproj, useFolders, USER, type DiskWorkspace } from '../../support/disk-workspace';
import { structlens } from './support';

describe('structlens check --fix', () => {
  const folderOf = useFolders();
  const FIXED = USER.replace('readonly ', '');
  const lost = (more = {}) => folderOf({ 'Counter.cs': COUNTER, 'User.cs': USER, ...more });
  const read = (folder: DiskWorkspace, name: string) => readFileSync(folder.path(name), 'utf8');

  it('applies only safe fixes, and says what --unsafe would do', async () => {
    const folder = lost({ 'A.cs': 'class A { } // structlens-ignore SL1001\n' });
    const { status, stderr } = await structlens(folder.root, 'check --fix --select SL0,SL1001');
    assert.deepEqual([status, read(folder, 'User.cs'), read(folder, 'A.cs')], [1, USER, 'class A { }\n']);
    assert.equal(stderr, 'Applied 1 fix in 1 file.\n--unsafe would also fix 1 finding, by changing behaviour.\n');
  });

  it('repairs with --unsafe, and then has nothing to do', async () => {
    const folder = lost();
    assert.deepEqual(await structlens(folder.root, 'check --fix --unsafe'), {
      status: 0,
      stdout: 'Checked 2 files: no findings.\n',
      stderr: 'Applied 1 fix in 1 file.\n',
    });
    assert.equal(read(folder, 'User.cs'), FIXED);
    assert.equal((await structlens(folder.root, 'check --fix --unsafe')).stderr, 'Nothing was fixed.\n');
    assert.deepEqual(readdirSync(folder.root).sort(), ['Counter.cs', 'User.cs']);
  });

  it('prints a patch with --diff, writes nothing, and reports the files as they are', async () => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    const folder = lost({ 'User.cs': crlf(USER) });
    const { status, stdout } = await structlens(folder.root, 'check --fix --unsafe --diff');
    assert.match(stdout, /^--- a\/User.cs\n\+\+\+ b\/User.cs\n@@/);
    assert.deepEqual([status, read(folder, 'User.cs'), applyPatch(crlf(USER), stdout)], [1, crlf(USER), crlf(FIXED)]);
  });

  it('prints a patch that fits a file with a byte-order mark', async () => {
    const { stdout } = await structlens(lost({ 'User.cs': `\ufeff${USER}` }).root, 'check --fix --unsafe --diff');
    assert.equal(applyPatch(`\ufeff${USER}`, stdout), `\ufeff${FIXED}`);
  });

  for (const [encoding, encode] of Object.entries({
    'UTF-8 with a mark': (text: string) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'Windows-1252': (text: string) => Buffer.from(text, 'latin1'),
  })) {
    it(`keeps ${encoding}, mixed line ends and the mode`, async () => {
      const folder = lost();
      const path = folder.path('User.cs');
      writeFileSync(path, encode(`// café\r\n${USER}`));
      chmodSync(path, 0o750);
      const { mode } = statSync(path);
      await structlens(folder.root, 'check --fix --unsafe');
      assert.deepEqual([readFileSync(path), statSync(path).mode], [encode(`// café\r\n${FIXED}`), mode]);
    });
  }

  it('leaves whole all the files of a fix when one has changed meanwhile, and fixes the others', async () => {
    const callee = 'class A { public void M(in Counter c) { c.Add(); } }\n';
    const caller = 'class B { Counter c; void M(A a) { a.M(c); } }\n';
    const folder = lost({ 'A.cs': callee, 'B.cs': caller });
    const { writeFile } = Workspace.prototype;
    Workspace.prototype.writeFile = function (path, text) {
      folder.write('B.cs', `// Saved meanwhile.\n${caller}`);
      writeFile.call(this, path, text);
    };
    const { status, stdout } = await structlens(folder.root, 'check --fix --unsafe --format msbuild').finally(
      () => (Workspace.prototype.writeFile = writeFile),
    );
    assert.deepEqual(
      ['A.cs', 'B.cs', 'User.cs'].map((name) => read(folder, name)),
      [callee, `// Saved meanwhile.\n${caller}`, FIXED],
    );
    assert.equal(status, 1);
    assert.match(stdout, /^A.cs.*SL1001.*\nB.cs.*SL0002: The file is not fixed, because .*changed.*1 other file/);
  });

  it('uses only what every framework of the project has', async () => {
    const fixedFor = async (frameworks: string) => {
      const folder = folderOf({
        'App.csproj': csproj('', `<TargetFrameworks>${frameworks}</TargetFrameworks>`),
        'A.cs': 'struct P { public int X { get; init; } } class A { P P { get; set; } void M() { P.X = 1; } }',
      });
      await structlens(folder.root, 'check --fix --unsafe');
      return read(folder, 'A.cs').includes('with');
    };
    assert.deepEqual([await fixedFor('net10.0;net8.0'), await fixedFor('net10.0;net5.0')], [true, false]);
  });

  it('leaves a read-only file, and says so', async () => {
    const folder = lost();
    chmodSync(folder.path('User.cs'), 0o444);
    const { stdout } = await structlens(folder.root, 'check --fix --unsafe --format msbuild');
    assert.equal(read(folder, 'User.cs'), USER);
    assert.match(stdout, /SL0002: The file is not fixed, because/);
  });
});
