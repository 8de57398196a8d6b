import { basename, dirname, extname, isAbsolute, relative, sep } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { Disk } from '../files/disk';
import { dottedVersion, type Framework, frameworkIdentifier, isCompatible, parseFramework } from '../frameworks';
import { compareVersions, resolvePath, Unsupported } from './text';

/** Where a property function is called from. */
export interface CallSite {
  readonly disk: Disk;
  readonly projectFolder: string;
  readonly fileFolder: string;
}

export type Value = string | number | boolean | readonly string[];
type StaticFunction = (args: string[], site: CallSite) => Value;

const slashed = (path: string): string => path.replaceAll('\\', '/');
const withTrailingSlash = (path: string): string => (path === '' || /[\\/]$/.test(path) ? path : path + sep);
const combine = (parts: string[]): string =>
  parts.reduce((path, part) => (isAbsolute(slashed(part)) ? part : withTrailingSlash(path) + part), '');
const directoryName = (path: string): string => slashed(path).replace(/\/?[^/]*$/, '');

const fullPath = (parts: string[], { projectFolder }: CallSite): string => {
  const path = resolvePath(projectFolder, combine(parts));
  return /[\\/]$/.test(parts.at(-1) ?? '') ? withTrailingSlash(path) : path;
};
const fileAbove = (name: string, folder: string, site: CallSite): string | undefined =>
  site.disk.findAbove(resolvePath(site.projectFolder, folder), name);
const isPlatform: StaticFunction = ([name]) =>
  name.toLowerCase() === ({ win32: 'windows', darwin: 'osx' }[process.platform as string] ?? process.platform);
const ofFramework =
  (read: (framework: Framework, others: string[]) => Value): StaticFunction =>
  ([name, ...others]) => {
    const framework = parseFramework(name);
    return framework ? read(framework, others) : '';
  };

const PATTERN_TIME_LIMIT_MS = 1000;

/** A project's pattern may take for ever to match, so it gets a time limit. In .NET it may open with `(?i)`. */
function withPattern(pattern: string, use: (expression: RegExp) => Value, flags = ''): Value {
  const source = pattern.replace(/^\(\?i\)/, '');
  const run = (): Value => use(new RegExp(source, source === pattern ? flags : `${flags}i`));
  return runInNewContext('run()', { run }, { timeout: PATTERN_TIME_LIMIT_MS });
}

/** The static property functions that projects use to choose files and symbols. None of them runs or writes anything. */
const STATIC_FUNCTIONS: Readonly<Record<string, StaticFunction>> = {
  'msbuild::add': ([a, b]) => Number(a) + Number(b),
  'msbuild::subtract': ([a, b]) => Number(a) - Number(b),
  'msbuild::multiply': ([a, b]) => Number(a) * Number(b),
  'msbuild::escape': ([text]) => text,
  'msbuild::unescape': ([text]) => text,
  'msbuild::valueordefault': ([value, fallback]) => value || fallback,
  'msbuild::ensuretrailingslash': ([path]) => withTrailingSlash(path),
  'msbuild::normalizepath': fullPath,
  'msbuild::normalizedirectory': (parts, site) => withTrailingSlash(fullPath(parts, site)),
  'msbuild::makerelative': ([from, to], site) => relative(fullPath([from], site), fullPath([to], site)),
  'msbuild::getpathoffileabove': ([name, folder], site) => fileAbove(name, folder ?? site.fileFolder, site) ?? '',
  'msbuild::getdirectorynameoffileabove': ([folder, name], site) => directoryName(fileAbove(name, folder, site) ?? ''),
  'msbuild::isosplatform': isPlatform,
  'msbuild::isosunixlike': () => process.platform !== 'win32',
  'msbuild::versionequals': ([a, b]) => compareVersions(a, b) === 0,
  'msbuild::versionnotequals': ([a, b]) => compareVersions(a, b) !== 0,
  'msbuild::versiongreaterthan': ([a, b]) => compareVersions(a, b) > 0,
  'msbuild::versiongreaterthanorequals': ([a, b]) => compareVersions(a, b) >= 0,
  'msbuild::versionlessthan': ([a, b]) => compareVersions(a, b) < 0,
  'msbuild::versionlessthanorequals': ([a, b]) => compareVersions(a, b) <= 0,
  'msbuild::gettargetframeworkidentifier': ofFramework(frameworkIdentifier),
  'msbuild::gettargetframeworkversion': ofFramework(dottedVersion),
  'msbuild::gettargetplatformidentifier': ofFramework(({ platform }) => platform),
  'msbuild::istargetframeworkcompatible': ([project, library]) => {
    const [from, to] = [parseFramework(project), parseFramework(library)];
    return from !== undefined && to !== undefined && isCompatible(from, to);
  },
  'system.io.path::combine': combine,
  'system.io.path::getfullpath': fullPath,
  'system.io.path::getdirectoryname': ([path]) => directoryName(path),
  'system.io.path::getfilename': ([path]) => slashed(path).replace(/.*\//, ''),
  'system.io.path::getfilenamewithoutextension': ([path]) => basename(slashed(path), extname(path)),
  'system.io.path::getextension': ([path]) => extname(path),
  'system.io.path::ispathrooted': ([path]) => isAbsolute(slashed(path)),
  'system.io.path::directoryseparatorchar': () => sep,
  'system.io.directory::getparent': (parts, site) => dirname(`${fullPath(parts, site)}_`),
  'system.io.directory::exists': (parts, site) =>
    site.disk.find(resolvePath(site.projectFolder, parts[0]))?.isFolder === true,
  'system.io.file::exists': (parts, site) => site.disk.findFile(fullPath(parts, site)) !== undefined,
  'system.string::isnullorempty': ([text = '']) => text === '',
  'system.string::isnullorwhitespace': ([text = '']) => text.trim() === '',
  'system.string::copy': ([text = '']) => text,
  'system.string::new': ([text = '']) => text,
  'system.string::concat': (parts) => parts.join(''),
  'system.string::empty': () => '',
  'system.version::parse': ([text]) => text,
  'system.environment::getenvironmentvariable': ([name]) => process.env[name] ?? '',
  'system.text.regularexpressions.regex::ismatch': ([text, pattern]) =>
    withPattern(pattern, (expression) => expression.test(text)),
  'system.text.regularexpressions.regex::match': ([text, pattern]) =>
    withPattern(pattern, (expression) => expression.exec(text)?.[0] ?? ''),
  'system.text.regularexpressions.regex::replace': ([text, pattern, by]) =>
    withPattern(pattern, (expression) => text.replace(expression, by), 'g'),
  'system.runtime.interopservices.runtimeinformation::isosplatform': isPlatform,
  'system.runtime.interopservices.runtimeinformation::osarchitecture': () => process.arch,
  'system.runtime.interopservices.runtimeinformation::processarchitecture': () => process.arch,
  'system.runtime.interopservices.osplatform::windows': () => 'Windows',
  'system.runtime.interopservices.osplatform::linux': () => 'Linux',
  'system.runtime.interopservices.osplatform::osx': () => 'OSX',
};

function trim(text: string, args: string[], fromStart: boolean, fromEnd: boolean): string {
  const characters = args.join('') || ' \t\r\n';
  let [start, end] = [0, text.length];
  while (fromStart && start < end && characters.includes(text[start])) start++;
  while (fromEnd && start < end && characters.includes(text[end - 1])) end--;
  return text.slice(start, end);
}

/** A search, which ignores case when a `StringComparison` says so. */
const search =
  (find: (text: string, part: string) => Value) =>
  (text: string, [part, comparison = '']: string[]): Value =>
    /ignorecase/i.test(comparison) ? find(text.toLowerCase(), part.toLowerCase()) : find(text, part);

const STRING_MEMBERS = new Map<string, (text: string, args: string[]) => Value>([
  ['contains', search((text, part) => text.includes(part))],
  ['startswith', search((text, part) => text.startsWith(part))],
  ['endswith', search((text, part) => text.endsWith(part))],
  ['equals', search((text, part) => text === part)],
  ['indexof', search((text, part) => text.indexOf(part))],
  ['lastindexof', search((text, part) => text.lastIndexOf(part))],
  ['length', (text) => text.length],
  ['replace', (text, [from, to]) => text.split(from).join(to)],
  ['split', (text, [separator]) => text.split(separator)],
  [
    'substring',
    (text, [start, length]) => text.slice(Number(start), length ? Number(start) + Number(length) : undefined),
  ],
  ['tolower', (text) => text.toLowerCase()],
  ['tolowerinvariant', (text) => text.toLowerCase()],
  ['toupper', (text) => text.toUpperCase()],
  ['toupperinvariant', (text) => text.toUpperCase()],
  ['trim', (text, args) => trim(text, args, true, true)],
  ['trimstart', (text, args) => trim(text, args, true, false)],
  ['trimend', (text, args) => trim(text, args, false, true)],
  ['tostring', (text) => text],
  ['fullname', (text) => text],
  ['value', (text) => text],
]);

export function callStatic(type: string, member: string, args: string[], site: CallSite): Value {
  const call = STATIC_FUNCTIONS[`${type}::${member}`.toLowerCase()] as StaticFunction | undefined;
  return guarded(() => call?.(args, site));
}

export function callMember(receiver: Value, member: string, args: string[]): Value {
  return guarded(() => STRING_MEMBERS.get(member.toLowerCase())?.(valueText(receiver), args));
}

export function valueText(value: Value): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'object' ? value.join(';') : String(value);
}

/** A call fails when it is unknown, lacks an argument, or has a pattern in syntax that only .NET knows. */
function guarded(call: () => Value | undefined): Value {
  let value: Value | undefined;
  try {
    value = call();
  } catch {
    throw new Unsupported();
  }
  if (value === undefined) throw new Unsupported();
  return value;
}
