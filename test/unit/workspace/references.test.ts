import assert from 'node:assert/strict';
import { COUNTER, csproj, useFolders, USER } from '../../support/disk-workspace';

const items = (text: string, framework = 'net10.0') =>
  csproj(
    `<ItemGroup>${text}</ItemGroup>`,
    framework.includes(';')
      ? `<TargetFrameworks>${framework}</TargetFrameworks>`
      : `<TargetFramework>${framework}</TargetFramework>`,
  );
const refersTo = (name: string, framework?: string) =>
  items(`<ProjectReference Include="../${name}/${name}.csproj" />`, framework);

describe('references', () => {
  const folderWith = useFolders();

  describe('to a project with several frameworks', () => {
    const library = {
      'Lib/Lib.csproj': items('', 'netstandard2.0;net10.0'),
      'Lib/Counter.cs': COUNTER,
      'Lib/Grid.cs':
        'public class Grid { Counter c;\n#if NET\npublic Counter At => c;\n#else\npublic ref Counter At => ref c;\n#endif\n}',
    };
    const caller = 'class A { void M(Grid grid) { grid.At.Add(); } }';

    it('give each referrer its own', () => {
      const folder = folderWith({
        ...library,
        ...{ 'Old/Old.csproj': refersTo('Lib', 'net48'), 'Old/A.cs': caller },
        ...{ 'New/New.csproj': refersTo('Lib'), 'New/A.cs': caller },
      });
      assert.deepEqual(folder.findings(), ['New/A.cs:1 SL1002']);
      assert.equal(folder.ownerOf('Lib/Grid.cs').id, folder.path('Lib/Lib.csproj'));
    });

    it('keep one copy of it in a chain', () => {
      const folder = folderWith({
        ...library,
        'Mid/Mid.csproj': refersTo('Lib', 'netstandard2.0'),
        'Mid/Mid.cs': `${caller} public class Mid { public static Grid Make() => null; }`,
        'App/App.csproj': refersTo('Mid'),
        'App/A.cs': 'class B { void M() { Mid.Make().At.Add(); } }',
      });
      assert.deepEqual(folder.findings(), ['App/A.cs:1 SL1002']);
    });

    it("leave the referrer within reach of the library's searches", () => {
      const folder = folderWith({ ...library, 'Old/Old.csproj': refersTo('Lib', 'net48'), 'Old/A.cs': caller });
      const seeing = folder.workspace.service.withFile(folder.path('Lib/Grid.cs'), 'test', ({ file, analysis }) =>
        analysis.compilationsSeeing(file.compilation).map(({ name }) => name),
      );
      assert.deepEqual(seeing, ['Lib', 'Old']);
    });
  });

  describe('to the base library', () => {
    const own = { 'Range.cs': `namespace Game { ${COUNTER.replace('Counter', 'Range')} }` };
    const user = (type: string) => `using System; using Game; ${USER.replace('Counter', type)}`;

    it("leave out what the project's framework lacks", () => {
      const findingsFor = (framework: string) =>
        folderWith({ ...own, 'A.csproj': items('', framework), 'User.cs': user('Range') }).findings();
      assert.deepEqual(findingsFor('net472'), ['User.cs:3 SL1001']);
      assert.deepEqual(findingsFor('netstandard2.0'), ['User.cs:3 SL1001']);
      assert.deepEqual(findingsFor('netstandard2.1'), []);
    });

    it('still give such a type where there is no other, as a package would', () => {
      for (const type of ['HashCode', 'System.HashCode']) {
        const files = { ...own, 'A.csproj': items('', 'net48'), 'User.cs': user(type).replace('Add()', 'Add(1)') };
        assert.deepEqual(folderWith(files).findings(), ['User.cs:3 SL1001']);
      }
    });
  });

  describe('to what is internal', () => {
    const findingsWith = (inProject: string, inSource = '') =>
      folderWith({
        'Lib/Lib.csproj': items(inProject),
        'Lib/Counter.cs': inSource + COUNTER.replace('public void Add', 'internal void Add'),
        'App/App.csproj': refersTo('Lib'),
        'App/User.cs': `${USER} static class Extensions { public static void Add(this Counter c) { } }`,
      }).findings();
    const attribute = (argument: string) =>
      `[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(${argument})]`;

    it('are for friends alone', () => {
      assert.deepEqual(findingsWith(''), []);
      assert.deepEqual(findingsWith('<InternalsVisibleTo Include="Other" />', attribute('"Apple"')), []);
    });

    const generated = 'Include="System.Runtime.CompilerServices.InternalsVisibleToAttribute" _Parameter1="App"';
    for (const [inProject, inSource] of [
      ['<InternalsVisibleTo Include="app" />', ''],
      [`<AssemblyAttribute ${generated} />`, ''],
      ['', attribute('"App, PublicKey=" + Keys.Public')],
      ['', attribute('Names.App')],
    ]) {
      it(`follow ${inProject}${inSource}`, () => {
        assert.deepEqual(findingsWith(inProject, inSource), ['App/User.cs:3 SL1001']);
      });
    }
  });

  describe('to assemblies', () => {
    const cases: [string, string, Record<string, string>?][] = [
      ['%(Identity)', '<ItemGroup><Reference Include="Game" HintPath="libs\\%(Identity).dll" /></ItemGroup>'],
      [
        'an item definition',
        `<ItemGroup><Reference Include="Game" Folder="libs" /></ItemGroup>
         <ItemDefinitionGroup><Reference><HintPath>libs/%(Reference.Identity).dll</HintPath></Reference></ItemDefinitionGroup>`,
      ],
      [
        'an update',
        '<ItemGroup><Reference Include="Game" /><Reference Update="@(Reference)" HintPath="libs/%(Filename).dll" /></ItemGroup>',
      ],
      [
        'a transform',
        `<ItemGroup><L Include="Game" In="libs" /><Reference Include="@(L->'%(In)/%(Identity).dll')" /></ItemGroup>`,
      ],
      [
        'another item',
        '<ItemGroup><L Include="Game" HintPath="libs/Game.dll" /><Reference Include="@(L)" /></ItemGroup>',
      ],
      [
        "a property of the user's file",
        '<ItemGroup><Reference Include="Game" HintPath="$(GameDir)/Game.dll" /></ItemGroup>',
        { 'A.csproj.user': '<Project><PropertyGroup><GameDir>libs</GameDir></PropertyGroup></Project>' },
      ],
      [
        "the user's reference path",
        '<ItemGroup><Reference Include="Game, Version=1.0" /></ItemGroup>',
        {
          'A.csproj.user': '<Project><PropertyGroup><ReferencePath>x;libs\\</ReferencePath></PropertyGroup></Project>',
        },
      ],
    ];
    it('are found among the assets of a Unity package that stands alone', () => {
      const files = { 'package.json': '{}', 'Code/A.asmdef': '{"name":"A"}', 'Code/A.cs': '', 'Libs/Game.dll': '' };
      const folder = folderWith(files);
      assert.deepEqual(folder.names(folder.ownerOf('Code/A.cs').optionalAssemblies), ['Libs/Game.dll']);
    });

    for (const [name, body, more] of cases) {
      it(`are found through ${name}`, () => {
        const folder = folderWith({ 'A.csproj': csproj(body), 'A.cs': '', 'libs/Game.dll': '', ...more });
        assert.deepEqual(folder.names(folder.ownerOf('A.cs').assemblies), ['libs/Game.dll']);
      });
    }
  });

  describe('to frameworks', () => {
    const environment = { ...process.env };
    afterEach(() => {
      for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
      Object.assign(process.env, environment);
    });
    const withoutDotnet = (framework: string, files: Record<string, string>) => {
      const properties = `<TargetFramework>${framework}</TargetFramework><UseWindowsForms>true</UseWindowsForms>`;
      const folder = folderWith({ 'App/A.csproj': csproj('', properties), 'App/A.cs': '', ...files });
      const nowhere = { PATH: '', WINDIR: '', 'ProgramFiles(x86)': '' };
      Object.assign(process.env, nowhere, { DOTNET_ROOT: folder.path('dotnet'), NUGET_PACKAGES: folder.path('nuget') });
      return { folder, found: folder.names(folder.ownerOf('App/A.cs').optionalAssemblies) };
    };
    const pack = (version: string) => `nuget/microsoft.windowsdesktop.app.ref/${version}.1/ref/net${version}/Forms.dll`;
    const runtime = (version: string) => `dotnet/shared/Microsoft.WindowsDesktop.App/${version}.1/Forms.dll`;

    it('take the runtime of that version, else its restored pack', () => {
      const files = { [pack('8.0')]: '', [pack('9.0')]: '', [runtime('9.0')]: '' };
      assert.deepEqual(withoutDotnet('net8.0-windows', files).found, [pack('8.0')]);
      assert.deepEqual(withoutDotnet('net9.0-windows', files).found, [runtime('9.0')]);
    });

    it('name one that is missing', () => {
      const { folder } = withoutDotnet('net8.0-windows', {});
      assert.match(
        folder.problems().join(),
        /^App.A.csproj:1 `Microsoft.WindowsDesktop.App` is not found.*dotnet restore/,
      );
    });

    it('take the parts of .NET Framework from its restored pack', () => {
      const forms =
        'nuget/microsoft.netframework.referenceassemblies.net48/1.0.3/build/.NETFramework/v4.8/System.Windows.Forms.dll';
      const { folder, found } = withoutDotnet('net48', { [forms]: '' });
      assert.deepEqual([found, folder.problems()], [[forms], []]);
    });
  });
});
