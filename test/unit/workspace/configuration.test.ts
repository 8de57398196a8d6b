import assert from 'node:assert/strict';
import type { WorkspaceSettings } from '../../../server/workspace/api';
import { Configuration } from '../../../server/workspace/config/configuration';
import { sectionPattern } from '../../../server/workspace/config/section-pattern';
import { Disk } from '../../../server/workspace/files/disk';
import { COUNTER, csproj, USER, useFolders } from '../../support/disk-workspace';

const severity = (value: string) => `dotnet_diagnostic.SL1001.severity = ${value}\n`;

describe('configuration', () => {
  const folderWith = useFolders();
  const configOf = (files: Record<string, string>, name = 'Src/A.cs', settings: WorkspaceSettings = {}) => {
    const folder = folderWith({ [name]: '', ...files });
    return new Configuration(new Disk(), settings, () => folder.ownerOf(name)).configFor(folder.path(name));
  };

  it('goes from settings through .globalconfig and .editorconfig to NoWarn', () => {
    const layers: [string, string, string][] = [
      ['.globalconfig', `is_global = true\n${severity('suggestion')}`, 'suggestion'],
      ['.editorconfig', `[*]\n${severity('silent')}[*.cs]\n${severity('error')}[*.vb]\n${severity('none')}`, 'error'],
      ['Src/.editorconfig', `[A.cs]\n${severity('warning')}`, 'warning'],
      ['A.csproj', csproj('', '<NoWarn>$(NoWarn);1591, sl1001</NoWarn>'), 'none'],
    ];
    const files: Record<string, string> = {};
    const now = () => configOf(files, 'Src/A.cs', { severities: { SL1001: 'silent' } }).severities.get('SL1001');
    assert.equal(now(), 'silent');
    for (const [name, text, expected] of layers) {
      files[name] = text;
      assert.equal(now(), expected, name);
    }
  });

  it('stops at a root, and takes a value back with `unset` or `default`', () => {
    for (const text of ['root = true', `[*]\n${severity('unset')}`, `[*]\n${severity('default')}`]) {
      const files = { '.editorconfig': `[*]\n${severity('none')}`, 'Src/.editorconfig': text };
      assert.equal(configOf(files).severities.get('SL1001'), undefined);
    }
  });

  it("ranks a project's global files by level", () => {
    const files = {
      'A.csproj': csproj('<ItemGroup><GlobalAnalyzerConfigFiles Include="high.ini;low.ini" /></ItemGroup>'),
      'high.ini': `global_level = 200\n${severity('error')}`,
      'low.ini': severity('none'),
      '.globalconfig': severity('silent'),
    };
    assert.equal(configOf(files).severities.get('SL1001'), 'error');
  });

  it('reads our options, however they are spaced, cased and commented', () => {
    const text =
      '\ufeff[*.{cs,vb}] # C#\r\n  STRUCTLENS_large_struct_bytes=64 ; bytes\r\nstructlens_non_copyable : "A, B.C"\r\n';
    const { options } = configOf({ '.editorconfig': text }, 'A.vtcs', {
      options: { largeStructBytes: 8, pointerBytes: 4 },
    });
    assert.deepEqual([options.largeStructBytes, options.pointerBytes, options.nonCopyable], [64, 4, ['A', 'B.C']]);
  });

  it('names each bad line, and applies the rest', () => {
    const lines = [
      'structlens_pointer_bytes = 4',
      '[*.cs]',
      'structlens_large_struct_bytes = big',
      'structlens_large_bytes = 3',
      'dotnet_diagnostic.SL9999.severity = none',
      'dotnet_diagnostic.SL1002.severity = warn',
      'dotnet_diagnostic.SL1002 none',
      'dotnet_diagnostic.CA1000.severity = whatever',
      severity('None'),
    ];
    const folder = folderWith({ '.editorconfig': lines.join('\n'), 'A.cs': COUNTER + USER });
    assert.deepEqual(folder.findings(), []);
    const expected = [
      /:1 .*before any section/,
      /:3 .*`big` is not a whole number/,
      /:4 .*no such key/,
      /:5 .*no rule SL9999/,
      /:6 .*`warn` is not error, warning/,
      /:7 .*`key = value`/,
    ];
    assert.equal(folder.problems().length, expected.length);
    folder.problems().forEach((problem, index) => assert.match(problem, expected[index]));
  });

  it('takes declarations from generated files, and no findings', () => {
    const folder = folderWith({
      '.editorconfig': '[Made/**]\ngenerated_code = true\n[*.g.cs]\ngenerated_code = false',
      'Made/A.cs': COUNTER + USER.replace('User', 'Made'),
      'User.g.cs': USER,
    });
    assert.deepEqual(folder.findings(), ['User.g.cs:3 SL1001']);
  });

  for (const [pattern, matching, other] of [
    ['*.cs', 'a/b/C.cs', 'C.csx'],
    ['src/*.cs', 'src/A.cs', 'x/src/A.cs'],
    ['/A.cs', 'A.cs', 'x/A.cs'],
    ['src/**.cs', 'src/a/b/A.cs', 'A.cs'],
    ['src/**/A.cs', 'src/A.cs', 'src/BA.cs'],
    ['**/Tests/**', 'Tests/A.cs', 'MyTests/A.cs'],
    ['{A,B{1,2}}.cs', 'B2.cs', 'B.cs'],
    ['F{3..12}.cs', 'F10.cs', 'F13.cs'],
    ['[!a-c]?.cs', 'd1.cs', 'b1.cs'],
    ['a\\*(1).cs', 'a*(1).cs', 'ab(1).cs'],
  ]) {
    it(`matches [${pattern}]`, () => assert.deepEqual([matching, other].map(sectionPattern(pattern)), [true, false]));
  }
});
