import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { dotnetEnvironment } from '../oracle/support/dotnet';
import { Folder } from '../support/lsp-folder';
import { run } from './support/install';

/** A shell would make something else of this name. */
const GAME = 'my $game é';

/** `List` needs the SDK's generated usings, and the symbol and `Counter` come from a target. */
const PROGRAM = `var counters = new List<Counter> { new() };
#if FROM_TARGET
counters[0].Add();
#endif
Console.WriteLine(counters[0].Total);
`;
const FIXED = PROGRAM.replace('new List<Counter> { new() }', 'new Counter[1]');
const TARGETS = `<Project>
  <Target Name="Generate" BeforeTargets="BeforeCompile">
    <PropertyGroup><DefineConstants>$(DefineConstants);FROM_TARGET</DefineConstants></PropertyGroup>
    <WriteLinesToFile File="obj/Counter.cs" Lines="struct Counter { public int Total%3B public void Add() { Total++%3B } }" Overwrite="true" WriteOnlyWhenDifferent="true" />
    <ItemGroup><Compile Include="obj/Counter.cs" /></ItemGroup>
  </Target>
</Project>`;
const LOCAL_FEED =
  '<configuration><packageSources><clear /><add key="local" value="feed" /></packageSources></configuration>';

/** Each step goes on from the one before it. */
describe('the NuGet package, in a new console project', () => {
  let folder: Folder;

  /** From outside the project's folder. */
  function dotnet(...args: string[]) {
    const env = { ...dotnetEnvironment, NUGET_PACKAGES: folder.path('packages') };
    const { status, stdout, stderr } = spawnSync('dotnet', args, { cwd: folder.root, env, encoding: 'utf8' });
    const output = stdout + stderr;
    return { status, output, said: [...new Set(output.match(/\b(warning|error) \w*:/g))].join(' ') };
  }

  function expectBuild(status: number, said: string, ...flags: string[]): string {
    const result = dotnet('build', GAME, '--no-restore', ...flags);
    assert.deepEqual([result.status, result.said], [status, said], result.output);
    return result.output;
  }

  const checkedAt = () => statSync(folder.path(`${GAME}/obj/Debug/net10.0/structlens.build/check.findings`)).mtimeMs;

  before(() => {
    folder = new Folder({ 'nuget.config': LOCAL_FEED });
    run(process.execPath, [join(__dirname, '../../scripts/nupkg.mjs'), folder.path('feed')]);
    for (const args of [
      ['new', 'console', '--name', 'Game', '--output', GAME, '--no-restore', '--no-update-check'],
      ['add', GAME, 'package', 'Structlens'],
    ]) {
      const { status, output } = dotnet(...args);
      assert.equal(status, 0, output);
    }
    folder.write(`${GAME}/Program.cs`, PROGRAM);
    folder.write(`${GAME}/Directory.Build.targets`, TARGETS);
  });
  after(() => folder.remove());

  it('warns of a lost write at its whole path, and again in a build that has nothing to do', () => {
    const line = `${folder.path(`${GAME}/Program.cs`)}(3,1,3,18): warning SL1002: 'Add' changes 'Total'`;
    assert.ok(expectBuild(0, 'warning SL1002:').includes(line));
    const before = checkedAt();
    assert.ok(expectBuild(0, 'warning SL1002:').includes(line));
    expectBuild(0, '', '-p:DesignTimeBuild=true', '-p:WarningsAsErrors=SL1002');
    assert.equal(checkedAt(), before);
  });

  it('honours NoWarn and WarningsAsErrors', () => {
    expectBuild(1, 'error SL1002: error :', '-p:WarningsAsErrors=SL1002');
    expectBuild(0, '', '-p:NoWarn=SL1002');
  });

  it('gives one warning without Node, and the build goes on', () => {
    const output = expectBuild(0, 'warning SL0002:', '-p:StructlensNode=no-such-node', '-p:TreatWarningsAsErrors=true');
    assert.match(output, /needs Node 20.*\b1 Warning\(s\)/s);
  });

  it('follows a baseline', () => {
    folder.write(`${GAME}/.editorconfig`, '[*.cs]\nstructlens_baseline = old.json\n');
    const entry = { path: 'Program.cs', member: '', rule: 'SL1002', code: 'counters[0].Add()', fingerprint: '' };
    folder.write(`${GAME}/old.json`, JSON.stringify({ tool: 'structlens', version: 1, findings: [entry] }));
    expectBuild(0, '');
    folder.write(`${GAME}/old.json`, JSON.stringify({ tool: 'structlens', version: 1, findings: [] }));
    expectBuild(0, 'warning SL1002:');
  });

  it('has no warning once the write is fixed, and compiles .vtcs', () => {
    folder.write(`${GAME}/Program.cs`, `${FIXED}Console.WriteLine(new Key(7).Id);\n`);
    folder.write(`${GAME}/Key.vtcs`, 'immutable struct Key { int Id; }\n');
    expectBuild(0, '');
    assert.match(dotnet(`${GAME}/bin/Debug/net10.0/Game.dll`).output, /^1\s+7\s+$/);
  });

  it('fails on a broken promise', () => {
    folder.write(`${GAME}/Key.vtcs`, 'immutable struct Key { int Id; void Bump() { let n = 1; n++; } }\n');
    expectBuild(1, 'error SL4001: error :');
  });
});
