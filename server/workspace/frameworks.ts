import { compareVersions } from './msbuild/text';
import { LATEST_LANGUAGE } from './projects/project';
import type { Target } from '../fixes/fix';

/** A target framework, such as `net8.0-windows`, `netstandard2.1` or `net472`. */
export interface Framework {
  readonly family: 'core' | 'standard' | 'framework';
  /** 4.7.2 is 472; 8.0 is 800. */
  readonly version: number;
  /** Lower case and without its version; empty for none. */
  readonly platform: string;
  readonly platformVersion?: string;
}

const VERSIONS = {
  core: [100, 110, 200, 210, 220, 300, 310],
  standard: [100, 110, 120, 130, 140, 150, 160, 200, 210],
  framework: [200, 300, 350, 400, 450, 451, 452, 460, 461, 462, 470, 471, 472, 480, 481],
};
const WINDOWS_VERSIONS = [
  '7.0',
  '8.0',
  ...[17763, 18362, 19041, 20348, 22000, 22621, 26100].map((build) => `10.0.${build}.0`),
];
const FIRST_MODERN = 500;
const FAMILY_ORDER = ['framework', 'standard', 'core'];

/** Takes the short names of projects and the long ones of packages (`.NETStandard2.0`, `.NETCoreApp,Version=v8.0`). */
export function parseFramework(name: string): Framework | undefined {
  const match = /^\.?net(coreapp|standard|framework)?(?:,version=)?v?(\d[\d.]*)(?:-([a-z]+)([\d.]*))?$/.exec(
    name.trim().toLowerCase(),
  );
  if (!match) return undefined;
  const [, kind, digits, platform = '', platformVersion] = match;
  const [major, minor = 0, patch = 0] = digits.split(digits.includes('.') ? '.' : '').map(Number);
  const version = major * 100 + minor * 10 + patch;
  const isCore = kind === 'coreapp' || (!kind && version >= FIRST_MODERN);
  return {
    family: isCore ? 'core' : kind === 'standard' ? 'standard' : 'framework',
    version,
    platform,
    platformVersion,
  };
}

export function dottedVersion({ version }: Framework): string {
  const patch = version % 10;
  return `${Math.floor(version / 100)}.${Math.floor(version / 10) % 10}${patch ? `.${patch}` : ''}`;
}

export function frameworkIdentifier({ family }: Framework): string {
  return { core: '.NETCoreApp', standard: '.NETStandard', framework: '.NETFramework' }[family];
}

/** Modern .NET ranks above .NET Standard, that above .NET Framework, and a version's plain form above its platforms. */
export function newness(framework: Framework | undefined): number {
  if (!framework) return 0;
  return (FAMILY_ORDER.indexOf(framework.family) + 1) * 10_000 + framework.version + (framework.platform ? 0 : 0.5);
}

/** The preprocessor symbols that the SDK defines. */
export function frameworkSymbols(framework: Framework): string[] {
  const { family, version } = framework;
  const symbolOf = (each: number): string => {
    const dotted = dottedVersion({ ...framework, version: each });
    if (family === 'framework') return `NET${dotted.replaceAll('.', '')}`;
    return `${family === 'standard' ? 'NETSTANDARD' : each < FIRST_MODERN ? 'NETCOREAPP' : 'NET'}${dotted.replace('.', '_')}`;
  };
  const versions = VERSIONS[family].filter((each) => each <= version);
  for (let each = FIRST_MODERN; family === 'core' && each <= version; each += 100) versions.push(each);
  return [
    frameworkIdentifier(framework).slice(1).toUpperCase(),
    symbolOf(version),
    ...versions.map((each) => `${symbolOf(each)}_OR_GREATER`),
    ...(family === 'core' && version >= FIRST_MODERN ? ['NET', ...platformSymbols(framework)] : []),
  ];
}

/** Other platforms list their versions in a workload, so only the version that the project names is known. */
function platformSymbols({ platform, platformVersion }: Framework): string[] {
  if (!platform) return [];
  const known = platform === 'windows' ? WINDOWS_VERSIONS : [];
  const named = platformVersion || known.at(0);
  if (!named) return [platform.toUpperCase()];
  const version = known.find((each) => compareVersions(each, named) === 0) ?? named;
  const symbolOf = (each: string): string => platform.toUpperCase() + each.replaceAll('.', '_');
  const reached = [...known.filter((each) => compareVersions(each, version) < 0), version];
  return [symbolOf(''), symbolOf(version), ...reached.map((each) => `${symbolOf(each)}_OR_GREATER`)];
}

/** `languageVersion` is the project's `LangVersion`, which may be empty. */
export function targetOf({ family, version }: Framework, languageVersion: string): Target {
  const netVersion = family === 'core' ? Math.floor(version / 100) : 0;
  const hasStandard21 = family === 'core' ? version >= 300 : family === 'standard' && version >= 210;
  const byDefault = netVersion >= 5 ? Math.min(netVersion + 4, LATEST_LANGUAGE) : hasStandard21 ? 8 : 7.3;
  return { languageVersion: parseLanguageVersion(languageVersion) ?? byDefault, netVersion, hasStandard21 };
}

export function parseLanguageVersion(text: string): number | undefined {
  if (/^(latest|latestmajor|preview|default)$/i.test(text.trim())) return LATEST_LANGUAGE;
  return Number(text.replace(/^iso-/i, '')) || undefined;
}

/** Whether a project for `project` can use a library built for `library`. */
export function isCompatible(project: Framework, library: Framework): boolean {
  if (library.platform && library.platform !== project.platform) return false;
  if (library.family === project.family) return library.version <= project.version;
  return library.family === 'standard' && library.version <= newestStandard(project);
}

function newestStandard({ family, version }: Framework): number {
  if (family === 'core') return version >= 300 ? 210 : version >= 200 ? 200 : 160;
  return version >= 461 ? 200 : version >= 460 ? 130 : version >= 451 ? 120 : version >= 450 ? 110 : 0;
}

/** The name that NuGet would pick for a project, among those of a package's folders or dependency groups. */
export function nearestFramework(project: Framework, names: readonly string[]): string | undefined {
  const closeness = (library: Framework | undefined): number => {
    if (!library) return 0;
    const rank = library.version + (library.platform ? 0.5 : 0);
    if (isCompatible(project, library)) return (library.family === project.family ? 30_000 : 20_000) + rank;
    // With nothing better, NuGet gives modern projects the .NET Framework build.
    return library.family === 'framework' && project.family !== 'framework' ? rank : 0;
  };
  const ranked = names.map((name) => ({ name, rank: closeness(parseFramework(name)) })).filter(({ rank }) => rank > 0);
  return ranked.sort((a, b) => b.rank - a.rank)[0]?.name;
}
