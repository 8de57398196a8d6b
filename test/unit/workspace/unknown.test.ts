import assert from 'node:assert/strict';
import { describeStatus } from '../../../client/status-text';
import { COUNTER, csproj, useFolders, USER } from '../../support/disk-workspace';
import { structlens } from '../cli/support';
import { useServers } from '../lsp/setup';

const NEEDS_PACKAGE = csproj('<ItemGroup><PackageReference Include="Far.Away" Version="1.0" /></ItemGroup>');
/** Two of its four accesses are unknown. */
const halfKnown = (usings: string, name = 'A') => `${usings} class ${name} { void M(int a, int b) { a = b; X = Y; } }`;

describe('what was not seen', () => {
  const folderWith = useFolders();
  const start = useServers();
  const unknownIn = async (files: Record<string, string>) =>
    JSON.parse((await structlens(folderWith(files).root, 'check --format json')).stdout).unknown;
  const causesIn = async (files: Record<string, string>) =>
    (await unknownIn(files)).causes.map(({ kind, name }) => `${kind} ${name}`);

  it('is in the summary, and is no warning', async () => {
    const { root } = folderWith({ 'A.cs': halfKnown('using Far.Away;') });
    assert.deepEqual(await structlens(root, 'check'), {
      status: 0,
      stderr: '',
      stdout:
        'Checked 1 file: no findings. Unknown, and so not checked: 50% of accesses, mostly for want of `Far.Away`.\n' +
        'To check more, name the missing assemblies with `--reference`.\n',
    });
    assert.match((await structlens(root, 'check --format msbuild')).stderr, /50% of accesses/);
  });

  it('is not mentioned up to 5%', async () => {
    const known = `class B { void M(int a, int b) { ${'a = b; '.repeat(18)} } }`;
    assert.equal(await unknownIn({ 'A.cs': halfKnown(''), 'B.cs': known }), undefined);
  });

  it('is judged project by project', async () => {
    const causes = [{ kind: 'package', name: 'Far.Away', advice: 'run `dotnet restore`' }];
    const files = {
      'A/A.csproj': NEEDS_PACKAGE,
      'A/A.cs': halfKnown('using Far.Away.Parts;'),
      'B/B.csproj': csproj(),
      'B/B.cs': `class B { void M(int a, int b) { ${'a = b; '.repeat(48)} } }`,
    };
    assert.deepEqual(await unknownIn(files), { share: 0.02, causes, projects: [{ name: 'A', share: 0.5, causes }] });
  });

  it('blames namespaces, then missing references, then bare names', async () => {
    const files = {
      'A.cs': halfKnown('using Rare; using Often;'),
      'B.cs': halfKnown('using System; using Often;', 'B'),
    };
    assert.deepEqual(await causesIn(files), ['namespace Often', 'namespace Rare']);
    assert.deepEqual(await causesIn({ 'A.cs': halfKnown(''), 'U.cs': 'global using All;' }), ['namespace All']);
    assert.deepEqual(await causesIn({ 'A.cs': halfKnown(''), 'A.csproj': NEEDS_PACKAGE }), ['package Far.Away']);
    assert.deepEqual(await causesIn({ 'A.cs': halfKnown('') }), ['name X', 'name Y']);
  });

  it("blames the outermost namespace, a project's own usings, and XAML", async () => {
    assert.deepEqual(await causesIn({ 'A.cs': halfKnown('using Far.Away; using Far;') }), ['namespace Far']);
    const withUsing = csproj('<ItemGroup><Using Include="Checks" /></ItemGroup>');
    assert.deepEqual(await causesIn({ 'A.cs': halfKnown(''), 'A.csproj': withUsing }), ['namespace Checks']);
    assert.deepEqual(await causesIn({ 'A.xaml.cs': halfKnown(''), 'A.csproj': NEEDS_PACKAGE }), ['generated *.xaml']);
  });

  it('blames nothing of the user where the limit is its own', async () => {
    const query = 'class A { A Select(System.Func<int, int> f) => this; object M(A a) => from x in a select x + x; }';
    const { stdout } = await structlens(folderWith({ 'A.cs': query }).root, 'check');
    assert.match(stdout, /% of accesses, where structlens cannot work out the types\.\n$/);
  });

  it('blames Unity while only the profile stands in for it', async () => {
    const [cause] = (await unknownIn({ 'A.cs': halfKnown('using UnityEngine;') })).causes;
    assert.equal(cause.name, 'UnityEngine');
    assert.match(cause.advice, /open the project in Unity/);
  });

  it('scales a sample up to its project', () => {
    const many = [...'ABCDEF'].map((name) => [`A/${name}.cs`, halfKnown('', name)]);
    const known = 'class B { void M(int a, int b) { a = b; b = a; a = b; } }';
    const { workspace } = folderWith({ ...Object.fromEntries(many), 'B/B.csproj': csproj(), 'B/B.cs': known });
    const census = workspace.census(2);
    assert.equal(workspace.targets().filter((path) => census.visit(path)).length, 3);
    assert.equal(census.result()?.share, 12 / 30);
  });

  it('does not let a thin sample miss the file that holds it all', () => {
    const padded = (name: string) => `class ${name} { void M(int a, int b) { a = b; } } // ${'x'.repeat(100_000)}`;
    const known = [...'ABCD'].map((name) => [`${name}.cs`, padded(name)]);
    const { workspace } = folderWith({ ...Object.fromEntries(known), 'Z.cs': halfKnown('using Far;', 'Z') });
    const census = workspace.census(10);
    for (const path of census.sample) census.visit(path);
    assert.equal(census.result()?.causes[0].name, 'Far');
  });

  it("reaches the editor's status, and leaves it when the cause has gone", async () => {
    const { client, folder } = await start({ 'User.cs': USER });
    const status = () => client.all('structlens/status').at(-1);
    await client.until(() => status()?.unknown);
    assert.equal(describeStatus(status()).label, '$(info) structlens: 100% unknown');
    folder.write('Counter.cs', COUNTER);
    client.diskChanged(folder.uri('Counter.cs'));
    await client.until(() => !status().unknown);
  });
});
