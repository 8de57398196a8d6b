import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { COUNTER, csproj, USER, useFolders } from '../../support/disk-workspace';

const refersTo = (path: string) => csproj(`<ItemGroup><ProjectReference Include="${path}" /></ItemGroup>`);
const sln = (...paths: string[]) =>
  `\r\nMicrosoft Visual Studio Solution File, Format Version 12.00\r\n` +
  paths.map((path) => `Project("{FAE04EC0}") = "P", "${path}", "{1}"\r\nEndProject\r\n`).join('');
const HARMLESS_COUNTER = COUNTER.replace('N++;', '');

describe('projects', () => {
  const folderWith = useFolders();
  const twoProjects = {
    'Lib/Lib.csproj': csproj(),
    'Lib/Counter.cs': COUNTER,
    'App/App.csproj': refersTo('..\\Lib\\Lib.csproj'),
    'App/Deep/User.cs': USER,
    'Other/Other.csproj': csproj(),
    'Other/Counter.cs': HARMLESS_COUNTER,
    'Other/User.cs': USER,
  };

  it('follows references, and keeps equal names in two projects apart', () => {
    assert.deepEqual(folderWith(twoProjects).findings(), ['App/Deep/User.cs:3 SL1001']);
  });

  it('checks one file with its project, and loads no other', () => {
    const folder = folderWith({ ...twoProjects, 'All.sln': sln('Other\\Other.csproj') });
    folder.open(['App/Deep/User.cs']);
    assert.deepEqual(folder.targets(), ['App/Deep/User.cs']);
    assert.deepEqual(folder.findings(), ['App/Deep/User.cs:3 SL1001']);
    const loaded = folder.plan(['App/Deep/User.cs']).projects.map(({ id }) => id);
    assert.deepEqual(folder.names(loaded), ['App/App.csproj', 'Lib/Lib.csproj']);
  });

  it('finds through a solution the project that links a file', () => {
    const folder = folderWith({
      'All.sln': sln('App\\App.csproj'),
      'App/App.csproj': csproj('<ItemGroup><Compile Include="../Shared/*.cs" /></ItemGroup>'),
      'App/Counter.cs': COUNTER,
      'Shared/User.cs': USER,
    });
    folder.open(['Shared/User.cs']);
    assert.deepEqual(folder.findings(), ['Shared/User.cs:3 SL1001']);
  });

  for (const [name, text] of Object.entries({
    'All.sln': sln('App\\App.csproj', 'Native\\Native.vcxproj', 'Solution Items'),
    'All.slnx': '<Solution><Folder Name="/src/"><Project Path="App/App.csproj" /></Folder></Solution>',
    'All.slnf': JSON.stringify({ solution: { path: 'All.sln', projects: ['App\\App.csproj'] } }),
  })) {
    it(`checks the projects that ${name} lists`, () => {
      const folder = folderWith({ ...twoProjects, [name]: text });
      folder.open([name]);
      assert.deepEqual(folder.targets(), ['App/Deep/User.cs']);
      assert.deepEqual(folder.problems(), []);
    });
  }

  it('survives projects that refer to each other', () => {
    const folder = folderWith({ ...twoProjects, 'Lib/Lib.csproj': refersTo('../App/App.csproj'), 'Lib/Own.cs': USER });
    assert.ok(folder.findings().includes('Lib/Own.cs:3 SL1001'));
  });

  it('takes the newest framework, or the nearest to the setting', () => {
    const frameworks = '<TargetFrameworks>net48;net9.0-android;net9.0;net6.0;netstandard2.0</TargetFrameworks>';
    const folder = folderWith({ 'A.csproj': csproj('', frameworks), 'A.cs': '' });
    const chosen = (targetFramework?: string) =>
      folder.ownerOf('A.cs', { targetFramework }).defines.filter((name) => /^(NET\w*\d|ANDROID)$/.test(name));
    assert.deepEqual(chosen(), ['NET9_0']);
    assert.deepEqual(chosen('net48'), ['NET48']);
    assert.deepEqual(chosen('net8.0'), ['NET6_0']);
  });

  it('compiles with the symbols of the project and of the settings', () => {
    const folder = folderWith({
      'A.csproj': csproj('<PropertyGroup><DefineConstants>OWN</DefineConstants></PropertyGroup>'),
      'A.cs': `#if OWN && EXTRA && NET8_0_OR_GREATER\n${COUNTER}#endif\n`,
      'User.cs': USER,
    });
    assert.deepEqual(folder.findings(), []);
    folder.workspace.updateSettings({ defines: ['EXTRA'] });
    assert.deepEqual(folder.findings(), ['User.cs:3 SL1001']);
  });

  it('checks a shared file once, in the project whose folder holds it', () => {
    const folder = folderWith({
      'A/A.csproj': csproj('<ItemGroup><Compile Include="../B/Shared.cs" /></ItemGroup>'),
      'A/More.cs': '',
      'B/B.csproj': csproj('', '<TargetFramework>net6.0</TargetFramework>'),
      'B/Shared.cs': '',
    });
    assert.deepEqual(folder.targets(), ['A/More.cs', 'B/Shared.cs']);
    assert.equal(folder.ownerOf('B/Shared.cs').assemblyName, 'B');
  });

  it('lets a file that its project leaves out see that project', () => {
    const project = csproj('<ItemGroup><Compile Remove="User.cs" /></ItemGroup>');
    const folder = folderWith({ 'A.csproj': project, 'Counter.cs': COUNTER, 'User.cs': USER });
    assert.deepEqual(folder.findings(), ['User.cs:3 SL1001']);
  });

  it('finds a file whose path is written in another case', () => {
    const folder = folderWith({
      'Old.CSPROJ': '<Project><ItemGroup><Compile Include="SRC\\counter.cs" /></ItemGroup></Project>',
      'Src/Counter.CS': COUNTER,
    });
    assert.equal(folder.ownerOf('Src/Counter.CS').id, folder.path('Old.CSPROJ'));
  });

  it('takes the characters of a path as they are', () => {
    const place = 'my [game] (é) 100%41 $(x);y';
    const files = Object.entries(twoProjects).map(([name, text]) => [`${place}/${name}`, text]);
    assert.deepEqual(folderWith(Object.fromEntries(files)).findings(), [`${place}/App/Deep/User.cs:3 SL1001`]);
  });

  it('leaves out what `lower` wrote from a dialect file', () => {
    const folder = folderWith({
      'A.csproj': csproj(),
      'A.vtcs': COUNTER,
      'out/A.cs': `#line 1 "../A.vtcs"\n${COUNTER}`,
    });
    assert.deepEqual(folder.targets(), ['A.vtcs']);
  });

  describe('of loose files', () => {
    it('are one compilation, with the usual usings', () => {
      const user = 'class User {\n  void Run(List<Counter> all) {\n    all[0].Add();\n  }\n}';
      assert.deepEqual(folderWith({ 'a/Counter.cs': COUNTER, 'b/User.cs': user }).findings(), ['b/User.cs:3 SL1002']);
    });

    it('let each file mean its own type where several declare one name', () => {
      const folder = folderWith({
        'A.cs': USER + HARMLESS_COUNTER,
        'B.cs': USER + COUNTER,
        'C.cs': USER + HARMLESS_COUNTER,
      });
      assert.deepEqual(folder.findings(), ['B.cs:3 SL1001']);
    });

    it('give a named file the declarations beside it', () => {
      const folder = folderWith({ 'Counter.cs': COUNTER, 'User.cs': USER, 'Broken.cs': 'class {' });
      folder.open(['User.cs']);
      assert.deepEqual(folder.findings(), ['User.cs:3 SL1001']);
    });
  });

  describe('discovery', () => {
    const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

    it('skips output, caches and what git ignores', () => {
      const folder = folderWith({
        '.gitignore': 'Out/\n*.tmp.cs\n',
        'Sub/.gitignore': '!Keep.tmp.cs\n',
        ...empty(
          'A.cs',
          'A.tmp.cs',
          'Sub/Keep.tmp.cs',
          'Out/B.cs',
          'bin/B.cs',
          'Sub/obj/B.cs',
          '.godot/B.cs',
          '._A.cs',
        ),
        ...empty('Library/C.cs', 'Game/Assets/D.cs', 'Game/ProjectSettings/x', 'Game/Library/E.cs', 'Game/Temp/E.cs'),
      });
      assert.deepEqual(folder.targets(), ['A.cs', 'Game/Assets/D.cs', 'Library/C.cs', 'Sub/Keep.tmp.cs']);
    });

    it('applies the ignore files above the root, unless they ignore the root itself', () => {
      const folder = folderWith({
        '.gitignore': 'Out/\nX.cs',
        ...empty('.git/HEAD', 'Src/A.cs', 'Src/X.cs', 'Out/B.cs'),
      });
      folder.open(['Src', 'Out']);
      assert.deepEqual(folder.targets(), ['Out/B.cs', 'Src/A.cs']);
    });

    it('takes declarations, but no findings, from what is ignored or excluded', () => {
      const files = { 'A.csproj': csproj(), '.gitignore': 'Gen/', 'Gen/Counter.cs': COUNTER, 'User.cs': USER };
      const folder = folderWith({ ...files, 'Vendor/Deep/Old.cs': USER.replace('User', 'Old') });
      const { service } = folder.open([''], { exclude: ['vendor'] });
      assert.deepEqual(folder.findings(), ['User.cs:3 SL1001']);
      assert.deepEqual(service.check(folder.path('Vendor/Deep/Old.cs')), []);
    });

    it('visits each file once in spite of symbolic links', () => {
      const folder = folderWith({ 'A.csproj': csproj(), 'Src/A.cs': '' });
      symlinkSync(folder.root, folder.path('Src/Up'));
      symlinkSync('Src', folder.path('Alias'));
      symlinkSync('Self', folder.path('Self'));
      assert.deepEqual(folder.targets(), ['Src/A.cs']);
      assert.deepEqual(folder.names(folder.ownerOf('Src/A.cs').files), ['Src/A.cs']);
    });
  });
});
