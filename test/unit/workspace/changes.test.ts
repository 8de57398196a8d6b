import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { COUNTER, csproj, type DiskWorkspace, USER, useFolders } from '../../support/disk-workspace';

const FOUND = ['User.cs:3 SL1001'];

describe('a workspace that changes', () => {
  const folderWith = useFolders();
  const checked = () => {
    const folder = folderWith({ 'A.csproj': csproj(), 'Sub/Counter.cs': COUNTER, 'User.cs': USER });
    assert.deepEqual(folder.findings(), FOUND);
    return folder;
  };
  const rulesIn = ({ workspace }: DiskWorkspace, path: string) =>
    workspace.service.check(path, { wants: (id) => id === 'SL1001' }).map(({ rule }) => rule);

  for (const [name, text] of Object.entries({
    'Sub/Counter.cs': COUNTER.replace('N++', ''),
    'A.csproj': csproj('<ItemGroup><Compile Remove="Sub/**" /></ItemGroup>'),
    'Directory.Build.props': '<Project><PropertyGroup><NoWarn>SL1001</NoWarn></PropertyGroup></Project>',
    '.editorconfig': '[*]\ngenerated_code = true',
    '.gitignore': 'User.cs',
  })) {
    it(`follows ${name}, whether or not it is told which file changed`, () => {
      for (const isTold of [true, false]) {
        const folder = checked();
        folder.write(name, text);
        folder.workspace.diskChanged(isTold ? [folder.path(name)] : undefined);
        assert.deepEqual(folder.findings(), []);
      }
    });
  }

  it('follows a folder that is moved away and back', () => {
    const folder = checked();
    const move = (from: string, to: string) => {
      renameSync(folder.path(from), folder.path(to));
      folder.workspace.diskChanged([folder.path(from), folder.path(to)]);
      return folder.findings();
    };
    assert.deepEqual(move('Sub', 'obj'), []);
    assert.deepEqual(move('obj', 'New'), FOUND);
  });

  it('keeps the compilation of a project that has not changed', () => {
    const folder = folderWith({ 'A/A.csproj': csproj(), 'A/A.cs': COUNTER, 'B/B.csproj': csproj() });
    const compilation = () => folder.workspace.service.sourceFile(folder.path('A/A.cs'))!.compilation;
    const before = compilation();
    folder.write('B/New.cs', '');
    folder.workspace.diskChanged([folder.path('B/New.cs')]);
    assert.deepEqual(folder.targets(), ['A/A.cs', 'B/New.cs']);
    assert.equal(compilation(), before);
  });

  it('reads an assembly again when it is replaced', () => {
    const project = csproj('<ItemGroup><Reference Include="L" HintPath="L.dll" /></ItemGroup>');
    const folder = folderWith({ 'A.csproj': project, 'A.cs': COUNTER, 'L.dll': 'junk' });
    folder.findings();
    assert.equal(folder.problems().length, 1);
    folder.write('L.dll', 'other junk');
    folder.workspace.diskChanged([folder.path('L.dll')]);
    assert.equal(folder.problems().length, 0);
    folder.findings();
    assert.equal(folder.problems().length, 1);
  });

  it('puts a buffer before the disk until it is closed', () => {
    const folder = checked();
    const path = folder.path('Sub/Counter.cs');
    folder.workspace.setBuffer(path, COUNTER.replace('N++', ''));
    folder.workspace.diskChanged();
    assert.deepEqual(folder.findings(), []);
    folder.workspace.closeBuffer(path);
    assert.deepEqual(folder.findings(), FOUND);
  });

  it('puts a buffer that is not saved yet in its project, and drops it when closed', () => {
    const folder = checked();
    const path = folder.path('New/Late.cs');
    folder.workspace.setBuffer(path, USER.replace('User', 'Late'));
    assert.deepEqual(rulesIn(folder, path), ['SL1001']);
    folder.workspace.closeBuffer(path);
    assert.deepEqual(folder.targets(), ['Sub/Counter.cs', 'User.cs']);
    assert.deepEqual(folder.problems(), []);
  });

  it('checks a buffer outside the roots with its own project, and one with no file alone', () => {
    const [folder, other] = [folderWith(), checked()];
    folder.workspace.setBuffer(other.path('User.cs'), USER);
    folder.workspace.setBuffer('untitled:1', COUNTER + USER);
    folder.workspace.setBuffer('untitled:2', USER);
    assert.deepEqual(
      [other.path('User.cs'), 'untitled:1', 'untitled:2'].map((path) => rulesIn(folder, path)),
      [['SL1001'], ['SL1001'], []],
    );
    assert.deepEqual(folder.targets(), []);
  });

  it("gives a loose file Unity's symbols once it uses Unity", () => {
    const folder = folderWith({ 'Counter.cs': `#if UNITY_EDITOR\n${COUNTER}#endif`, 'User.cs': USER });
    assert.deepEqual(folder.findings(), []);
    folder.workspace.setBuffer(folder.path('User.cs'), `using UnityEngine; ${USER}`);
    assert.deepEqual(folder.findings(), FOUND);
  });
});
