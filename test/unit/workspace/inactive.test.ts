import assert from 'node:assert/strict';
import { COUNTER, csproj, useFolders } from '../../support/disk-workspace';

const UNITY = { 'ProjectSettings/ProjectVersion.txt': 'm_EditorVersion: 2022.3.1f1', 'Assets/Counter.cs': COUNTER };
/** Its statements start on line 2. */
const method = (...lines: string[]) =>
  `class A { readonly Counter kept; Counter Got => kept; void M(Grid grid) {\n${lines.join('\n')}\n} }`;

describe('code that #if leaves out', () => {
  const folderWith = useFolders();
  const check = (files: Record<string, string>) => {
    const { workspace } = folderWith({ ...('Assets/A.cs' in files ? UNITY : { 'Counter.cs': COUNTER }), ...files });
    const wants = (_id: string, severity: string) => severity === 'warning' || severity === 'error';
    return workspace.targets().flatMap((path) => workspace.service.check(path, { wants, withFixes: true }));
  };
  const symbolsIn = (files: Record<string, string>) =>
    check(files).map(({ start, message }) => `${start.line + 1} ${/\(with (.*)\)\.$/.exec(message)?.[1] ?? 'active'}`);

  it('is checked, and a finding names its symbols', () => {
    const lost = 'kept.Add();';
    const text = method('#if UNITY_IOS', lost, '#elif UNITY_PS5 && !UNITY_EDITOR', lost, '#else', lost, '#endif', lost);
    assert.deepEqual(symbolsIn({ 'Assets/A.cs': text }), [
      '3 `UNITY_IOS` defined',
      '5 `UNITY_PS5` defined and `UNITY_EDITOR` undefined',
      '7 active',
      '9 active',
    ]);
  });

  it("is not the code for the editor's own system", () => {
    const text = method('#if UNITY_EDITOR_WIN || UNITY_EDITOR_OSX || UNITY_EDITOR_LINUX', 'kept.Add();', '#endif');
    assert.deepEqual(symbolsIn({ 'Assets/A.cs': text }), ['3 active']);
  });

  it('never has an error, nor a syntax error', () => {
    const [finding, ...others] = check({
      'A.cs': method('#if CONSOLE', 'Got.N = 1;', '#endif'),
      'B.cs': 'class B {\n#if NOTES\nto do (soon)\n#endif\n}',
    });
    assert.deepEqual([finding.rule, finding.severity, others], ['SL1003', 'warning', []]);
  });

  it('excuses a syntax error that only guessed symbols cause', () => {
    const rulesIn = (files: Record<string, string>) => [...new Set(check(files).map(({ rule }) => rule))];
    const forPhones = method('#if UNITY_IOS', 'Buy(1,', '#elif UNITY_ANDROID', 'Buy(2,', '#endif', '3);');
    assert.deepEqual(rulesIn({ 'Assets/A.cs': forPhones }), []);
    assert.deepEqual(rulesIn({ 'A.cs': forPhones, 'A.csproj': csproj() }), ['SL0001']);
    const mistyped = method('#if UNITY_EDITOR', 'Buy(1, , 2);', '#else', 'Buy(2);', '#endif');
    assert.deepEqual(rulesIn({ 'Assets/A.cs': mistyped }), ['SL0001']);
  });

  it('is left alone where no symbols turn it on', () => {
    const never = ['false', 'A && !A', 'UNITY_IOS && UNITY_ANDROID', 'NET8_0_OR_GREATER && NETFRAMEWORK', 'OFF'];
    const text = `#undef OFF\n${method(...never.flatMap((condition) => [`#if ${condition}`, 'kept.Add();', '#endif']))}`;
    assert.deepEqual(check({ 'A.cs': text }), []);
  });

  it('sees other files and projects under the same symbols', () => {
    const files = {
      'Lib/Lib.csproj': csproj('', '<TargetFrameworks>net10.0;net48</TargetFrameworks>'),
      'Lib/Grid.cs': `${COUNTER} public class Grid { Counter c;\n#if NET\npublic Counter At => c;\n#else\npublic ref Counter At => ref c;\n#endif\n}`,
      'App/App.csproj': csproj('<ItemGroup><ProjectReference Include="../Lib/Lib.csproj" /></ItemGroup>'),
      'App/A.cs': method('#if NETFRAMEWORK', 'grid.At.Add();', 'kept.Add();', '#endif'),
    };
    assert.deepEqual(symbolsIn(files), ['4 `NETFRAMEWORK` defined']);
  });

  it('is checked in a project that really compiles it, with the files of that one', () => {
    const platform = (name: string) =>
      csproj(
        `<ItemGroup><Compile Remove="Grid.*.cs" /><Compile Include="Grid.${name}.cs" /></ItemGroup>`,
        `<DefineConstants>${name}</DefineConstants>`,
      );
    const files = {
      ...{ 'Desk.csproj': platform('DESK'), 'Grid.DESK.cs': 'class Grid { Counter c; public Counter At => c; }' },
      ...{
        'Phone.csproj': platform('PHONE'),
        'Grid.PHONE.cs': 'class Grid { Counter c; public ref Counter At => ref c; }',
      },
      'A.cs': method('#if PHONE', 'grid.At.N = 1;', 'kept.Add();', '#endif'),
    };
    assert.deepEqual(symbolsIn(files), ['4 `PHONE` defined']);
  });

  it('takes suppressions, and offers only fixes within the branch', () => {
    const [finding, ...others] = check({
      'A.cs': method('#if X', 'kept.Add();', '// structlens-ignore SL1001', 'kept.Add();', '#endif'),
    });
    assert.deepEqual([finding.start.line, others], [2, []]);
    assert.ok(!finding.fixes.some(({ title, isSafe }) => isSafe || title.includes('readonly')));
  });

  it('follows edits to itself and to what it calls', () => {
    const folder = folderWith({ 'Counter.cs': COUNTER, 'A.cs': method('#if X', 'kept.Add();', '#endif') });
    assert.deepEqual(folder.findings(), ['A.cs:3 SL1001']);
    folder.workspace.setBuffer(folder.path('A.cs'), method('#if Y', '', 'kept.Add();', '#endif'));
    assert.deepEqual(folder.findings(), ['A.cs:4 SL1001']);
    folder.workspace.setBuffer(folder.path('Counter.cs'), COUNTER.replace('N++;', ''));
    assert.deepEqual(folder.findings(), []);
  });

  it('is passed over when the setting says so', () => {
    const folder = folderWith({ 'Counter.cs': COUNTER, 'A.cs': method('#if X', 'kept.Add();', '#endif') });
    folder.open([''], { checkInactiveCode: false });
    assert.deepEqual(folder.findings(), []);
  });
});
