import assert from 'node:assert/strict';
import { nearestFramework, parseFramework } from '../../../server/workspace/frameworks';
import { csproj, useFolders } from '../../support/disk-workspace';

const PROPERTIES = '<TargetFramework>net8.0</TargetFramework><RestorePackagesPath>.cache</RestorePackagesPath>';
const project = (items: string) => csproj(`<ItemGroup>${items}</ItemGroup>`, PROPERTIES);
const cache = (...paths: string[]) => Object.fromEntries(paths.map((path) => [`.cache/${path}`, '']));

describe('packages', () => {
  const folderWith = useFolders();
  const assembliesOf = (files: Record<string, string>) => {
    const folder = folderWith({ 'A.cs': '', ...files });
    assert.deepEqual(folder.problems(), []);
    return folder.names(folder.ownerOf('A.cs').assemblies).map((name) => name.replace('.cache/', ''));
  };

  it('come from the restore, with implementations in place of reference assemblies', () => {
    const geo = { type: 'package', compile: { 'ref/net6.0/Geo.dll': {} }, runtime: { 'lib/net6.0/Geo.dll': {} } };
    const assets = {
      targets: { net472: {}, 'net8.0': { 'Geo/2.0.0': geo, 'Other/1.0.0': { type: 'project' } }, 'net8.0/win-x64': {} },
      libraries: { 'Geo/2.0.0': { path: 'geo/2.0.0' } },
      packageFolders: { 'C:\\Users\\elsewhere\\': {} },
    };
    const files = {
      'A.csproj': project('<PackageReference Include="Geo" Version="1.0.0" />'),
      'obj/project.assets.json': JSON.stringify(assets),
      ...cache('geo/1.0.0/lib/net6.0/Geo.dll', 'geo/2.0.0/lib/net6.0/Geo.dll', 'geo/2.0.0/ref/net6.0/Geo.dll'),
    };
    assert.deepEqual(assembliesOf(files), ['geo/2.0.0/lib/net6.0/Geo.dll']);
  });

  it('come from the local folder before a restore, with what they depend on', () => {
    const files = {
      'A.csproj': project('<PackageReference Include="Geo" />'),
      'Directory.Packages.props':
        '<Project><ItemGroup><PackageVersion Include="Geo" Version="1.2" /></ItemGroup></Project>',
      '.cache/geo/1.2.0/geo.nuspec': `<package><metadata><dependencies>
        <group targetFramework=".NETFramework4.5"><dependency id="Old" version="1.0" /></group>
        <group targetFramework=".NETStandard2.0"><dependency id="Core" version="[1.5, )" /></group>
        </dependencies></metadata></package>`,
      ...cache('geo/1.2.0/lib/net45/Geo.dll', 'geo/1.2.0/lib/netstandard2.0/Geo.dll', 'geo/1.2.0/lib/net9.0/Geo.dll'),
      ...cache(
        'geo/1.10.0/lib/net8.0/Geo.dll',
        'old/1.0.0/lib/Old.dll',
        'core/1.0.0/lib/Core.dll',
        'core/2.0.0/lib/Core.dll',
      ),
    };
    assert.deepEqual(assembliesOf(files), ['core/2.0.0/lib/Core.dll', 'geo/1.2.0/lib/netstandard2.0/Geo.dll']);
  });

  it('flow from the projects that are referred to', () => {
    const files = {
      'A.csproj': project('<ProjectReference Include="B/B.csproj" />'),
      'B/B.csproj': project('<PackageReference Include="Geo" Version="1.*" />'),
      ...cache('geo/1.0.0/lib/Geo.dll', 'geo/1.3.0/lib/Geo.dll', 'geo/2.0.0/lib/Geo.dll'),
    };
    assert.deepEqual(assembliesOf(files), ['geo/1.3.0/lib/Geo.dll']);
  });

  it('are not missed when they are tools or part of the base library', () => {
    const items = `<PackageReference Include="System.Memory" Version="4.5.5" /><Reference Include="System.Core" />
      <PackageReference Include="Some.Analyzer" Version="1.0" PrivateAssets="all" />`;
    assert.deepEqual(assembliesOf({ 'A.csproj': project(items) }), []);
  });

  for (const [framework, nearest] of [
    ['net8.0', 'net6.0'],
    ['net8.0-windows', 'net6.0-windows7.0'],
    ['netcoreapp3.1', 'netstandard2.1'],
    ['net48', 'net45'],
    ['netstandard2.0', 'netstandard1.3'],
    ['net35', undefined],
  ] as const) {
    it(`give ${framework} the build for ${nearest ?? 'none'}`, () => {
      const names = [
        'net45',
        'netstandard1.3',
        'netstandard2.1',
        'net6.0',
        'net6.0-windows7.0',
        'net9.0',
        'portable-net45',
      ];
      assert.equal(nearestFramework(parseFramework(framework)!, names), nearest);
    });
  }
});
