import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { COUNTER, csproj, USER, useFolders } from '../../support/disk-workspace';

const items = (text: string) => csproj(`<ItemGroup>${text}</ItemGroup>`);
const NEEDS_PACKAGE = items('<PackageReference Include="No.Such.Package" Version="1.0" />');

describe('what cannot be used', () => {
  const folderWith = useFolders();
  const sources = { 'Counter.cs': COUNTER, 'User.cs': USER };
  const doubling = '<X>$(X)$(X)ab</X>'.repeat(40);

  const cases: [string, Record<string, string>, RegExp][] = [
    ['unclosed XML', { 'A.csproj': '<Project>\n<ItemGroup>\n</Project>' }, /^A.csproj:3 .* XML is malformed/],
    ['an empty project', { 'A.csproj': '' }, /^A.csproj:1 This project is not loaded/],
    ['other XML', { 'A.csproj': '<html/>' }, /top element is not `Project`/],
    ['a merge conflict', { 'A.csproj': csproj('<<<<<<< HEAD') }, /^A.csproj:3 .* malformed/],
    ['endless nesting', { 'A.csproj': '<a>'.repeat(10_000) }, /nests more than/],
    ['endless growth', { 'A.csproj': csproj('', doubling) }, /grows past/],
    [
      'a missing import',
      { 'A.csproj': csproj('<Import Project="x.props" />') },
      /^A.csproj:3 `x.props` is not imported/,
    ],
    ['a bad import', { 'A.csproj': csproj(), 'Directory.Build.props': '<Pro' }, /^Directory.Build.props:1 /],
    ['a bad restore', { 'A.csproj': csproj(), 'obj/project.assets.json': '{' }, /^obj.project.assets.json:1 .*JSON/],
    [
      'a missing package',
      { 'A.csproj': NEEDS_PACKAGE },
      /^A.csproj:3 `No.Such.Package` .*`dotnet restore` on A.csproj/,
    ],
    ['a missing project', { 'A.csproj': items('<ProjectReference Include="../x/B.csproj" />') }, /`B.csproj` is not/],
    [
      'a missing package of an old project',
      { 'A.csproj': items('<Reference Include="L, Version=1" HintPath="..\\packages\\L\\L.dll" />') },
      /`L` is not found.*`nuget restore`/,
    ],
    [
      'a damaged assembly',
      { 'A.csproj': items('<Reference Include="L" HintPath="L.dll" />'), 'L.dll': 'MZ and no more' },
      /^L.dll:1 This assembly is not used, because /,
    ],
    ['a binary source file', { 'Data.cs': '\0\x01\x02\x03'.repeat(50) }, /^Data.cs:1 .*binary data/],
  ];
  for (const [name, files, message] of cases) {
    it(`names ${name} once, and checks the rest`, () => {
      const folder = folderWith({ ...sources, ...files });
      assert.deepEqual(folder.findings(), ['User.cs:3 SL1001']);
      assert.equal(folder.problems().length, 1);
      assert.match(folder.problems()[0], message);
    });
  }

  it('checks the folder of a broken project that is named, and says so for one of its files too', () => {
    const folder = folderWith({ ...sources, 'A.csproj': '<' });
    for (const root of ['A.csproj', 'User.cs']) {
      folder.open([root]);
      assert.deepEqual(folder.findings(), ['User.cs:3 SL1001']);
      assert.match(folder.problems().join(), /^A.csproj:1 This project is not loaded/);
    }
  });

  it('names a root that is of no use', () => {
    const folder = folderWith({
      'notes.txt': '',
      'A.sln': 'hello',
      'B.slnx': '<Solution><Project Path="X.csproj"/></Solution>',
    });
    folder.open(['notes.txt', 'gone', 'A.sln', 'B.slnx']);
    assert.deepEqual(
      folder.problems().map((problem) => problem.replace(/ .*because/, '')),
      [
        'notes.txt:1 it is not a C# file, a project, a solution or a folder.',
        'gone:1 it does not exist.',
        'A.sln:1 it lacks the header of a solution file.',
        'X.csproj:1 it does not exist.',
      ],
    );
  });

  it('names a native library only when the user has asked for it', () => {
    const project = items('<Reference Include="N" HintPath="N.dll" />');
    const folder = folderWith({ ...sources, 'A.csproj': project, 'N.dll': `\x7fELF${'\0'.repeat(200)}` });
    folder.findings();
    assert.deepEqual(folder.problems(), []);
    folder.open([''], { references: [folder.path('N.dll')] });
    folder.findings();
    assert.match(folder.problems().join(), /^N.dll:1 This assembly is not used/);
  });

  it('names a link to nothing', () => {
    const folder = folderWith(sources);
    symlinkSync('Gone.cs', folder.path('Link.cs'));
    folder.findings();
    assert.deepEqual(folder.problems(), [
      'Link.cs:1 This file is not checked, because it is a symbolic link to nothing.',
    ]);
  });

  it('gives one finding for a fresh clone with many projects', () => {
    const files = [...'ABCDE'].flatMap((name) => [
      [`${name}/P.csproj`, NEEDS_PACKAGE],
      [`${name}/A.cs`, ''],
    ]);
    const problems = folderWith(Object.fromEntries(files)).workspace.problems();
    assert.equal(problems.length, 1);
    assert.match(problems[0].message, /^This project and 4 others lack references .*`dotnet restore`/);
    assert.equal(problems[0].related.length, 5);
  });

  it('says nothing of projects that only lend their declarations', () => {
    const app = items('<ProjectReference Include="../B/B.csproj" />');
    const folder = folderWith({ 'A/A.csproj': app, 'A/A.cs': '', 'B/B.csproj': NEEDS_PACKAGE, 'B/B.cs': '' });
    folder.open(['A']);
    assert.deepEqual(folder.problems(), []);
  });

  it('gives up on a pattern that would never finish', () => {
    const endless = `$([System.Text.RegularExpressions.Regex]::Match('${'a'.repeat(80)}!', '^(a+)+$'))`;
    const folder = folderWith({ ...sources, 'A.csproj': csproj('', `<DefineConstants>A${endless}</DefineConstants>`) });
    assert.equal(folder.ownerOf('User.cs').defines[0], 'A');
  });

  it('can be turned off', () => {
    const quiet = NEEDS_PACKAGE.replace('</PropertyGroup>', '<NoWarn>SL0002</NoWarn></PropertyGroup>');
    assert.deepEqual(folderWith({ ...sources, 'A.csproj': quiet }).problems(), []);
    const editorConfig = '[*]\ndotnet_diagnostic.SL0002.severity = none';
    assert.deepEqual(
      folderWith({ ...sources, 'A.csproj': NEEDS_PACKAGE, '.editorconfig': editorConfig }).problems(),
      [],
    );
  });

  it('never throws, whatever is cut out of a project or put into it', () => {
    const folder = folderWith(sources);
    const project = csproj(`<PropertyGroup Condition="'$(A.Trim('x'))' == '' and Exists('$(B)')">
      <B>$([MSBuild]::NormalizePath('$(MSBuildThisFileDirectory)', 'x'))</B></PropertyGroup>
      <Import Project="$(B)/*.props" /><ItemGroup><Compile Include="a/**/*.cs;@(X)" Exclude="$(B)" /></ItemGroup>`);
    const insertion = fc.constantFrom(
      '',
      '$(',
      ')',
      "'",
      '@(Compile)',
      '%00',
      '*',
      '[',
      '$(constructor)',
      '$(A.Length)',
    );
    const damage = fc.tuple(fc.nat(project.length), fc.nat(12), insertion);
    const isChecked = ([start, length, text]: [number, number, string]) => {
      writeFileSync(folder.path('A.csproj'), project.slice(0, start) + text + project.slice(start + length));
      return folder.open().targets().length === 2;
    };
    fc.assert(fc.property(damage, isChecked), { seed: 6, numRuns: 200 });
  });
});
