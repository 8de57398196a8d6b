import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { LspClient } from '../support/lsp-client';
import { Folder } from '../support/lsp-folder';
import { run } from './support/install';

const ROOT = join(__dirname, '../..');

/** Only the library snapshot knows that `Enter` writes, and only `.editorconfig` makes that an error. */
const FILES = {
  'user/package.json': '{ "private": true }',
  'user/.editorconfig': 'root = true\n[*.cs]\ndotnet_diagnostic.SL1001.severity = error\n',
  'user/Gate.cs': `class Gate
{
    readonly System.Threading.SpinLock gate;
    public void Enter(ref bool taken) => gate.Enter(ref taken);
}`,
};

describe('the npm package, outside the checkout', () => {
  let folder: Folder;
  beforeEach(() => void (folder = new Folder(FILES)));
  afterEach(() => folder.remove());

  async function installAndUse(source: string, programs = 'node_modules/.bin', ...flags: string[]) {
    const cwd = folder.path('user');
    run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...flags, source], cwd);
    const program = join(cwd, programs, 'structlens');
    const { status, stdout, stderr } = spawnSync(program, ['check', '--format', 'json'], { cwd, encoding: 'utf8' });
    assert.equal(status, 1, stderr);
    assert.deepEqual(
      JSON.parse(stdout).findings.map(({ rule, severity }) => [rule, severity]),
      [['SL1001', 'error']],
    );

    const client = new LspClient([realpathSync(program), 'lsp', '--stdio']);
    try {
      await client.initialize({ rootUri: folder.uri('user') });
      client.open(folder.uri('user/Gate.cs'), FILES['user/Gate.cs']);
      const [{ codeDescription }] = await client.expect(folder.uri('user/Gate.cs'), 'SL1001');
      assert.match(readFileSync(new URL(codeDescription!.href), 'utf8'), /SL1001/);
    } finally {
      await client.stop();
    }
  }

  it('runs when installed from npm pack', async () => {
    const [{ filename }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', folder.root], ROOT));
    await installAndUse(folder.path(filename));
  });

  /** Of a new repository, so that changes not yet committed are tested too. */
  function gitUrl(): string {
    const repository = folder.path('repository');
    const names = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT).split('\0');
    for (const name of names.filter((each) => each && existsSync(join(ROOT, each)))) {
      cpSync(join(ROOT, name), join(repository, name));
    }
    run('git', ['init', '-q'], repository);
    run('git', ['add', '.'], repository);
    run(
      'git',
      ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-qm', 'Snapshot'],
      repository,
    );
    return `git+${folder.uri('repository')}`;
  }

  it('runs when installed from a git URL', () => installAndUse(gitUrl()));

  it('runs when installed globally from a git URL, and names the flag that this takes', async () => {
    const [url, flags] = [gitUrl(), ['--global', '--prefix', folder.path('user')]];
    assert.throws(() => run('npm', ['install', ...flags, url], folder.root), /needs --install-links/);
    await installAndUse(url, 'bin', '--install-links', ...flags);
  });
});
