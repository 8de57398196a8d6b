import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { COUNTER, useFolders, USER } from '../../support/disk-workspace';
import { structlens } from './support';

describe("the step that the NuGet package's targets run", () => {
  const folderOf = useFolders();

  /** The project file says nothing: only the inputs count. */
  async function check(...lines: string[]) {
    const folder = folderOf({
      'Game.csproj': '<Project />',
      'obj/Counter.cs': COUNTER,
      'obj/Generated.cs': USER.replace('User', 'Generated'),
      'User.cs': `#if GAME\n${USER}#endif\n`,
      'Unlisted.cs': USER.replace('User', 'Unlisted'),
    });
    const paths = ['project=Game.csproj', 'source=User.cs', 'source=obj/Counter.cs', 'generated=obj/Generated.cs'];
    const inputs = ['step=check', ...paths.map((line) => line.replace('=', `=${folder.root}/`)), ...lines];
    folder.write('obj/check.inputs', inputs.join('\r\n'));
    assert.deepEqual(await structlens(folder.root, 'msbuild obj/check.inputs'), { status: 0, stdout: '', stderr: '' });
    const findings = readFileSync(folder.path('obj/check.findings'), 'utf8').replaceAll(folder.path('User.cs'), 'PATH');
    assert.equal(existsSync(folder.path('obj/check.failed')), findings.includes('): error'));
    return findings.replace(/: '.*\n/g, '');
  }

  it("checks the user's own sources under the build's symbols", async () => {
    assert.deepEqual([await check('defines=TRACE;GAME'), await check()], ['PATH(4,16,4,29): warning SL1001', '']);
  });

  it('makes errors of warnings, or drops them, as the compiler does', async () => {
    const kindWith = async (...lines: string[]) => /: (\w+)/.exec(await check('defines=GAME', ...lines))?.[1];
    assert.equal(await kindWith('noWarn=1701, sl1001'), undefined);
    assert.equal(await kindWith('asErrors=;NU1605;SL1001'), 'error');
    assert.equal(await kindWith('allAsErrors=True'), 'error');
    assert.equal(await kindWith('allAsErrors=true', 'notAsErrors=SL1001'), 'warning');
  });

  it('names a file that describes no build', async () => {
    const { status, stderr } = await structlens(folderOf({ 'a.txt': '' }).root, 'msbuild a.txt');
    assert.equal(status, 2);
    assert.match(stderr, /a\.txt': it does not describe a build/);
  });
});
