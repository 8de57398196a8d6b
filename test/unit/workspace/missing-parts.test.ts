import assert from 'node:assert/strict';
import { COUNTER, csproj, useFolders, USER } from '../../support/disk-workspace';

const IMPORTS = `<Project><PropertyGroup><Shared>$(MSBuildThisFileDirectory)shared</Shared></PropertyGroup>
  <Import Project="$(MSBuildThisFileDirectory)shared\\a.props" /><Import Project="$(Shared)/b.props" /></Project>`;

describe('a project with parts missing', () => {
  const folderWith = useFolders();
  const refersToShared = csproj('<ItemGroup><ProjectReference Include="../shared/S/S.csproj" /></ItemGroup>');
  const clone = {
    'Directory.Build.props': IMPORTS,
    'A/A.csproj': csproj(),
    'A/A.cs': '',
    'B/B.csproj': refersToShared,
    'B/B.cs': '',
  };

  it('has one problem for a submodule, with the paths expanded', () => {
    const folder = folderWith({ ...clone, '.gitmodules': '[submodule "s"]\r\n\tpath = shared\r\n\turl = x\r\n' });
    assert.deepEqual(folder.problems(), [
      '.gitmodules:2 The submodule `shared` is missing or empty, so code that needs `shared/a.props`, `shared/b.props`, ' +
        '`shared/S/S.csproj` is not checked; run `git submodule update --init --recursive`.',
    ]);
  });

  it('names a submodule that it takes sources from', () => {
    const project = csproj('<ItemGroup><Compile Include="lib/Sdl.cs;Written.cs" /></ItemGroup>');
    const folder = folderWith({ 'A.csproj': project, 'A.cs': '', '.gitmodules': 'path = lib' });
    assert.match(folder.problems().join(), /^.gitmodules:1 The submodule `lib` .* needs `lib\/Sdl.cs` is not/);
  });

  it('has one for any other folder that its imports lead into', () => {
    const problems = folderWith(clone).problems();
    assert.equal(problems.length, 1);
    assert.match(problems[0], /^Directory.Build.props:2 The folder `shared` is missing.*`shared\/S\/S.csproj`/);
  });

  it('names a private package, unless that is a tool of the build', () => {
    const packages = '<PackageReference Include="No.Such.Game;No.Such.Analyzers" Version="1" PrivateAssets="all" />';
    const folder = folderWith({ 'A.csproj': csproj(`<ItemGroup>${packages}</ItemGroup>`), 'A.cs': '' });
    assert.match(folder.problems().join(), /^A.csproj:3 `No.Such.Game` is not found/);
  });

  describe('is given implicit usings', () => {
    const bare = 'class A { void M(List<Counter> all) { all[0].Add(); } }';
    const lacking = { 'Directory.Build.props': IMPORTS, 'A.csproj': csproj(), 'Counter.cs': COUNTER };
    const usingsOf = (files: Record<string, string>) => folderWith(files).ownerOf('A.cs').globalUsings;

    it('when its files rely on them', () => {
      assert.deepEqual(folderWith({ ...lacking, 'A.cs': bare }).findings(), ['A.cs:1 SL1002']);
    });

    it('not when they import what they use, nor when nothing is missing', () => {
      assert.deepEqual(usingsOf({ ...lacking, 'A.cs': `using System.Collections.Generic; ${bare}` }), []);
      assert.deepEqual(
        usingsOf({ ...lacking, 'A.cs': bare, 'Usings.cs': 'global using System.Collections.Generic;' }),
        [],
      );
      assert.deepEqual(usingsOf({ ...lacking, 'A.cs': '// A List<int>.' }), []);
      assert.deepEqual(usingsOf({ 'A.csproj': csproj(), 'A.cs': bare }), []);
    });
  });
});

describe('the files of a project', () => {
  const folderWith = useFolders();

  it('have no syntax errors where it does not compile them', () => {
    const folder = folderWith({
      'A.csproj': csproj('<ItemGroup><Compile Remove="Old/**" /></ItemGroup>'),
      'Counter.cs': COUNTER,
      'Broken.cs': 'class {}',
      'Old/Template.cs': 'class ##Name## {}',
      'Old/User.cs': USER,
    });
    assert.deepEqual(folder.findings(), ['Broken.cs:1 SL0001', 'Old/User.cs:3 SL1001']);
  });

  it("have none where they hold an editor's placeholders", () => {
    const folder = folderWith({
      'Template.csproj': csproj(),
      'Class1.cs':
        'using System;\n$if$ ($targetframeworkversion$ >= 3.5)using System.Linq;\n$endif$\nnamespace $safeprojectname$ {}',
      'Script.cs': 'public class #SCRIPTNAME# : MonoBehaviour {}',
      'Price.cs': '// Costs $five$.\nclass {}',
    });
    assert.deepEqual(folder.findings(), ['Price.cs:2 SL0001']);
  });

  it('include what a build made of its XAML', () => {
    const folder = folderWith({
      'A.csproj': csproj(),
      'Counter.cs': COUNTER,
      'Views/Main.xaml.cs': 'partial class Main { void M() { shown.Add(); } }',
      'obj/Debug/net10.0/Views/Main.g.cs': 'partial class Main { readonly Counter shown; }',
    });
    assert.deepEqual(folder.findings(), ['Views/Main.xaml.cs:1 SL1001']);
  });

  it('may lie in Obj and Bin, where those are not build output', () => {
    const sources = ['App/Formats/obj/A.cs', 'App/Packing/Bin/A.cs', 'Game/Assets/obj/Debug/A.cs', 'Loose/Obj/A.cs'];
    const output = ['App/Obj/A.cs', 'App/Removed/obj/Debug/A.cs', 'Loose/bin/A.cs'];
    const files = [...sources, ...output, 'Game/ProjectSettings/x'].map((name) => [name, '']);
    assert.deepEqual(folderWith({ ...Object.fromEntries(files), 'App/A.csproj': csproj() }).targets(), sources);
  });
});
