import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COUNTER, csproj, USER, useFolders, type DiskWorkspace } from '../../support/disk-workspace';
import { BUILT_ENTRY, LspClient } from '../../support/lsp-client';

const SIMULATOR = join(__dirname, '../../support/windows/simulate.cjs').replaceAll('\\', '/');
const env = { ...process.env, NODE_OPTIONS: `--require "${SIMULATOR}"` };

/** The folder as the simulated Windows, or the real one, knows it. */
const onDrive = ({ root }: DiskWorkspace) => (/^\w:/.test(root) ? root : `C:${root}`).replaceAll('\\', '/');

describe('on Windows', () => {
  const folderWith = useFolders();
  const run = ({ root }: DiskWorkspace, ...args: string[]) =>
    spawnSync(process.execPath, [BUILT_ENTRY, 'check', ...args], { cwd: root, env, encoding: 'utf8' });

  it('fixes a method and its caller, where the project spells their folder in another case', () => {
    const items = '<ItemGroup><Compile Include="scripts\\mover.cs;SCRIPTS\\Caller.cs;counter.cs" /></ItemGroup>';
    const folder = folderWith({
      'A.csproj': csproj(items, '<EnableDefaultCompileItems>false</EnableDefaultCompileItems>'),
      'Counter.cs': COUNTER,
      'Scripts/Mover.cs': 'class Mover { public void Move(in Counter c) { c.Add(); } }\n',
      'Scripts/Caller.cs': 'class Caller { Counter c; void Run(Mover m) { m.Move(in c); } }\n',
    });
    assert.equal(run(folder, '--fix', '--unsafe').stderr, 'Applied 1 fix in 2 files.\n');
    assert.match(readFileSync(folder.path('Scripts/Caller.cs'), 'utf8'), /Move\(ref c\)/);
    assert.deepEqual(readdirSync(folder.path('Scripts')).sort(), ['Caller.cs', 'Mover.cs']);
  });

  it('reports a file once, however its drive and folder are spelled', () => {
    const folder = folderWith({ 'A.csproj': csproj(), 'Counter.cs': COUNTER, 'Scripts/User.cs': USER });
    const spellings = [onDrive(folder), onDrive(folder).toLowerCase(), 'scripts\\USER.cs'];
    const { findings } = JSON.parse(run(folder, ...spellings, '--format', 'json', '--select', 'SL1001').stdout);
    assert.deepEqual(
      findings.map(({ path }) => path),
      ['Scripts/User.cs'],
    );
  });

  it('leaves a file whole, and says why, when another program never lets go of it', function () {
    if (process.platform === 'win32') this.skip();
    const folder = folderWith({ 'Counter.cs': COUNTER, 'Locked.cs': USER });
    assert.match(run(folder, '--fix', '--unsafe').stdout, /not fixed, because another program keeps it open/);
    assert.equal(readFileSync(folder.path('Locked.cs'), 'utf8'), USER);
    assert.deepEqual(readdirSync(folder.root).sort(), ['Counter.cs', 'Locked.cs']);
  });

  it('takes a document in another spelling for the file of its project', async () => {
    const folder = folderWith({ 'A.csproj': csproj(), 'Scripts/Counter.cs': COUNTER, 'User.cs': USER });
    const client = new LspClient(undefined, undefined, { env });
    try {
      await client.initialize({ rootUri: `file:///${onDrive(folder)}` });
      const [user, counter] = ['User.cs', 'scripts/counter.cs'].map(
        (name) => `file:///${onDrive(folder).toLowerCase().replace(':', '%3A')}/${name}`,
      );
      client.open(user, USER);
      await client.expect(user, 'SL1001');
      client.open(counter, COUNTER.replace('N++;', ''));
      await client.expect(user);
    } finally {
      await client.stop();
    }
  });
});
