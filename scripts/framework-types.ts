/**
 * Makes server/data/lacked-types.txt: the types of the snapshot that older frameworks lack. It needs the .NET SDK, and
 * restores the frameworks' reference packs from NuGet.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readAssembly, readSnapshot } from '../server/metadata';
import { metadataNameOf, topLevelTypes } from '../server/metadata/lookup';
import type { MetadataAssembly, MetadataType } from '../server/metadata/model';
import { groupBy } from '../server/workspace/collections';
import { LACKED_TYPES_FILE } from '../server/workspace/lacked-types';

interface Pack {
  readonly framework: string;
  readonly id: string;
  readonly version: string;
  /** Of its assemblies. */
  readonly folder: string;
}

const PACKS: readonly Pack[] = [
  ...['3.5', '4.0', '4.5', '4.6.2', '4.8'].map((dotted) => {
    const framework = `net${dotted.replaceAll('.', '')}`;
    const id = `Microsoft.NETFramework.ReferenceAssemblies.${framework}`;
    return { framework, id, version: '1.0.3', folder: `build/.NETFramework/v${dotted}` };
  }),
  { framework: 'netstandard2.0', id: 'NETStandard.Library', version: '2.0.3', folder: 'build/netstandard2.0/ref' },
  { framework: 'netstandard2.1', id: 'NETStandard.Library.Ref', version: '2.1.0', folder: 'ref/netstandard2.1' },
  ...['3.1', '5.0', '6.0', '7.0', '8.0', '9.0'].map((dotted) => {
    const framework = `${dotted === '3.1' ? 'netcoreapp' : 'net'}${dotted}`;
    return { framework, id: 'Microsoft.NETCore.App.Ref', version: `${dotted}.0`, folder: `ref/${framework}` };
  }),
];

function restore(folder: string): void {
  const downloads = [...groupBy(PACKS, ({ id }) => id)].map(
    ([id, packs]) =>
      `<PackageDownload Include="${id}" Version="${packs.map(({ version }) => `[${version}]`).join(';')}" />`,
  );
  writeFileSync(
    join(folder, 'Packs.csproj'),
    `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
      <ItemGroup>${downloads.join('')}</ItemGroup></Project>`,
  );
  execFileSync('dotnet', ['restore', '--packages', folder], { cwd: folder, stdio: 'inherit' });
}

/** The two helpers of System.EnterpriseServices are a native library and a bare module. */
function assembliesIn(folder: string): MetadataAssembly[] {
  return readdirSync(folder)
    .filter((name) => /(?<!\.Thunk|\.Wrapper)\.dll$/.test(name))
    .map((name) => readAssembly(readFileSync(join(folder, name))));
}

const fullNameOf = (type: MetadataType): string => `${type.namespace}.${metadataNameOf(type)}`;

function publicTypesOf(assembly: MetadataAssembly): MetadataType[] {
  return topLevelTypes(assembly).filter(({ accessibility }) => accessibility === 'public');
}

const data = join(__dirname, '../server/data');
const packages = mkdtempSync(join(tmpdir(), 'structlens-packs-'));
try {
  restore(packages);
  const frameworks = PACKS.map(({ framework, id, version, folder }) => {
    const assemblies = assembliesIn(join(packages, id.toLowerCase(), version, folder));
    return { framework, types: new Set(assemblies.flatMap(publicTypesOf).map(fullNameOf)) };
  });
  const lackers = (type: MetadataType): string =>
    frameworks.flatMap(({ framework, types }) => (types.has(fullNameOf(type)) ? [] : framework)).join(' ');
  const lacked = publicTypesOf(readSnapshot(readFileSync(join(data, 'net10.bin')))).filter(lackers);
  const lines = [...groupBy(lacked, (type) => `${type.namespace}\t${lackers(type)}`)].map(
    ([key, types]) => `${key}\t${types.map(metadataNameOf).sort().join(' ')}`,
  );
  const header = PACKS.map(({ framework }) => framework).join(' ');
  writeFileSync(join(data, LACKED_TYPES_FILE), `${[header, ...lines.sort()].join('\n')}\n`);
  console.log(`Wrote ${LACKED_TYPES_FILE}: ${lacked.length} types.`);
} finally {
  rmSync(packages, { recursive: true, force: true });
}
