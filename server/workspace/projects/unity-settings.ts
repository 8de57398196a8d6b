import { join } from 'node:path';
import type { Target } from '../../fixes/fix';
import type { Disk } from '../files/disk';
import { parseLanguageVersion } from '../frameworks';
import { compareVersions, resolvePath, splitNames } from '../msbuild/text';
import { ourRulesAmong, type Project } from './project';

/** What a Unity project sets for all of its assemblies. */
export interface UnitySettings {
  readonly defines: readonly string[];
  readonly target: Target;
  /** The version of each package, and of `Unity` itself. */
  readonly versions: ReadonlyMap<string, string>;
  /** The folders of the packages that it takes from disk. */
  readonly localPackages: readonly string[];
}

const DEFAULT_VERSION = '6000.0';
/** The last minor version of each series. */
const SERIES: readonly (readonly [number, number])[] = [
  [5, 6],
  [2017, 4],
  [2018, 4],
  [2019, 4],
  [2020, 3],
  [2021, 3],
  [2022, 3],
  [2023, 3],
  [6000, 9],
];
/** Code is checked as the editor compiles it for a desktop player, which leaves the least of it inactive. */
const EDITOR_SYMBOLS = [
  'DEBUG',
  'TRACE',
  'UNITY_EDITOR',
  'UNITY_STANDALONE',
  'UNITY_64',
  'UNITY_ASSERTIONS',
  'UNITY_INCLUDE_TESTS',
  'ENABLE_MONO',
  'ENABLE_PROFILER',
  'ENABLE_UNITY_COLLECTIONS_CHECKS',
  'CSHARP_7_OR_LATER',
  'CSHARP_7_3_OR_NEWER',
  'NET_STANDARD_2_0',
];

const HOSTS: Readonly<Record<string, string>> = { win32: 'WIN', darwin: 'OSX' };

/** The editor names the system that it runs on, and by default builds for that one. */
function hostSymbols(): string[] {
  const host = HOSTS[process.platform] ?? 'LINUX';
  return [`UNITY_EDITOR_${host}`, 'UNITY_EDITOR_64', `UNITY_STANDALONE_${host}`];
}

/** With no project folder, those of a current Unity. */
export function unitySettings(disk: Disk, projectFolder?: string): UnitySettings {
  const read = (...parts: string[]): string => (projectFolder ? disk.readIfAny(join(projectFolder, ...parts)) : '');
  const version =
    /m_EditorVersion:\s*(\d+\.\d+\.\d+)/.exec(read('ProjectSettings', 'ProjectVersion.txt'))?.[1] ?? DEFAULT_VERSION;
  const isAtLeast = (least: string): boolean => compareVersions(version, least) >= 0;
  const hasStandard21 = isAtLeast('2021.2');
  const packages = [...read('Packages', 'manifest.json').matchAll(/"([\w.-]+)"\s*:\s*"([^"]*)"/g)];
  const indirect = read('Packages', 'packages-lock.json').matchAll(/"([\w.-]+)"\s*:\s*\{\s*"version"\s*:\s*"([^"]*)"/g);
  return {
    defines: [
      ...EDITOR_SYMBOLS,
      ...hostSymbols(),
      ...versionSymbols(version),
      ...(hasStandard21 ? ['NET_STANDARD', 'NET_STANDARD_2_1', 'NETSTANDARD', 'NETSTANDARD2_1'] : []),
      ...playerSymbols(read('ProjectSettings', 'ProjectSettings.asset')),
    ],
    target: { languageVersion: hasStandard21 ? 9 : isAtLeast('2020.2') ? 8 : 7.3, netVersion: 0, hasStandard21 },
    localPackages: packages.flatMap(([, , source]) =>
      source.startsWith('file:')
        ? resolvePath(join(projectFolder ?? '', 'Packages'), source.slice('file:'.length))
        : [],
    ),
    versions: new Map([
      ...[...packages, ...indirect].map(([, name, each]) => [name, each] as const),
      ['Unity', version],
    ]),
  };
}

export function versionSymbols(version: string): string[] {
  const [major, minor, patch] = version.split('.');
  const reached = SERIES.flatMap(([series, last]) =>
    Array.from({ length: last + 1 }, (_, each) => `${series}.${each}`),
  ).filter((each) => compareVersions(each, version) <= 0);
  return [
    `UNITY_${major}`,
    `UNITY_${major}_${minor}`,
    ...(patch === undefined ? [] : [`UNITY_${major}_${minor}_${patch}`]),
    ...reached.map((each) => `UNITY_${each.replace('.', '_')}_OR_NEWER`),
  ];
}

/** Older versions key the desktop player by the number 1. */
function playerSymbols(settings: string): string[] {
  const byPlatform = /scriptingDefineSymbols:[ \t]*((?:\r?\n {4}.*)+)/.exec(settings)?.[1] ?? '';
  const input = /activeInputHandler: (\d)/.exec(settings)?.[1] ?? '0';
  return [
    ...splitNames(/^ +(?:Standalone|1):(.*)/m.exec(byPlatform)?.[1] ?? ''),
    ...(input === '1' ? [] : ['ENABLE_LEGACY_INPUT_MANAGER']),
    ...(input === '0' ? [] : ['ENABLE_INPUT_SYSTEM']),
  ];
}

/** Applies the compiler options of a `csc.rsp`. */
export function withResponseFile(project: Project, text: string): Project {
  const options = text.replace(/#.*/g, '');
  const values = (option: string): string[] =>
    [...options.matchAll(new RegExp(`(?:^|\\s)[-/](?:${option}):"?([^\\s"]+)`, 'gi'))].flatMap((match) =>
      splitNames(match[1]),
    );
  const languageVersion = parseLanguageVersion(values('langversion').at(-1) ?? '') ?? project.target.languageVersion;
  return {
    ...project,
    defines: [...project.defines, ...values('define|d')],
    target: { ...project.target, languageVersion },
    noWarn: ourRulesAmong(values('nowarn')),
  };
}

/** Whether a version is in a range as an `.asmdef` writes it: `1.2` and up, `[1.2]` alone, or `[1.2,2)`. */
export function isInVersionRange(version: string, range: string): boolean {
  const order = (bound: string): number => compareVersions(version, bound.replace(/[a-z].*$/, ''));
  const [, open, low, high, close] = /^([[(])\s*([^,]*?)\s*(?:,\s*(.*?))?\s*([\])])$/.exec(range.trim()) ?? [];
  // A package from git or a folder has no number, and counts as recent.
  if (!open) return !(order(range) < 0);
  if (high === undefined) return order(low) === 0;
  return (
    (!low || order(low) > 0 || (open === '[' && order(low) === 0)) &&
    (!high || order(high) < 0 || (close === ']' && order(high) === 0))
  );
}
