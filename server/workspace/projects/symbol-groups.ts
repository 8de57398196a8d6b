import type { SymbolGroup } from '../../service/api';
import { frameworkSymbols, parseFramework } from '../frameworks';
import type { Project } from './project';
import { versionSymbols } from './unity-settings';

const group = (members: RegExp, ...choices: string[]): SymbolGroup => ({
  members,
  choices: choices.map((choice) => choice.split(' ').filter(Boolean)),
});

const CONFIGURATION = group(/^(DEBUG|RELEASE)$/, 'DEBUG', 'RELEASE');

const UNITY_GROUPS: readonly SymbolGroup[] = [
  group(
    /^UNITY_EDITOR(_WIN|_OSX|_LINUX)?$/,
    '',
    ...['WIN', 'OSX', 'LINUX'].map((host) => `UNITY_EDITOR UNITY_EDITOR_${host}`),
  ),
  group(
    /^UNITY_(STANDALONE(_WIN|_OSX|_LINUX)?|ANDROID|IOS|IPHONE|TVOS|VISIONOS|WEBGL|PS[45]|XBOXONE|GAMECORE\w*|SWITCH|WSA(_10_0)?)$/,
    ...['WIN', 'OSX', 'LINUX'].map((system) => `UNITY_STANDALONE UNITY_STANDALONE_${system}`),
    ...['ANDROID', 'WEBGL', 'PS5', 'PS4', 'SWITCH', 'XBOXONE', 'TVOS', 'VISIONOS'].map((name) => `UNITY_${name}`),
    ...['XBOXSERIES', 'SCARLETT', 'XBOXONE'].map((box) => `UNITY_GAMECORE UNITY_GAMECORE_${box}`),
    'UNITY_IOS UNITY_IPHONE',
    'UNITY_WSA UNITY_WSA_10_0',
  ),
  // Code for versions before these was written against another API, and stays unchecked.
  {
    members: /^UNITY_([2-5]|20\d\d|6\d\d\d)(_\d+)*(_OR_NEWER)?$/,
    choices: ['6000.9.0', '6000.0.0', '2022.3.0', '2021.3.0', '2020.3.0', '2019.4.0', '2018.4.0'].map(versionSymbols),
  },
];

const GODOT_PLATFORM = group(
  /^GODOT_(PC|MOBILE|WEB|WINDOWS|LINUXBSD|OSX|MACOS|ANDROID|IOS|IPHONE)$/,
  ...['GODOT_WINDOWS', 'GODOT_LINUXBSD', 'GODOT_OSX GODOT_MACOS'].map((system) => `GODOT_PC ${system}`),
  ...['GODOT_ANDROID', 'GODOT_IOS GODOT_IPHONE'].map((system) => `GODOT_MOBILE ${system}`),
  'GODOT_WEB',
);

/** As the SDK names them, and as Xamarin did. */
const SYSTEMS = ['WINDOWS', 'ANDROID', 'IOS', 'MACOS', 'MACCATALYST', 'TVOS', 'BROWSER'];
const SYSTEM = group(
  new RegExp(`^(__)?(${SYSTEMS.join('|')})(__)?$`),
  '',
  ...SYSTEMS.map((name) => `${name} __${name}__`),
);

const FRAMEWORK_SYMBOL = /^NET(COREAPP|STANDARD|FRAMEWORK)?(\d[\d_]*(_OR_GREATER)?)?$/;
const COMMON_FRAMEWORKS =
  'net10.0 net8.0 net6.0 netcoreapp3.1 netstandard2.1 netstandard2.0 net48 net462 net45 net40 net35'
    .split(' ')
    .flatMap((name) => parseFramework(name) ?? []);

/** The symbols that no build sets one by one. A project's own frameworks are tried before the common ones. */
export function symbolGroupsOf({ frameworks, usesUnity }: Project): SymbolGroup[] {
  if (usesUnity) return [CONFIGURATION, ...UNITY_GROUPS];
  const choices = [...frameworks, ...COMMON_FRAMEWORKS].map((each) =>
    frameworkSymbols(each).filter((symbol) => FRAMEWORK_SYMBOL.test(symbol)),
  );
  return [CONFIGURATION, SYSTEM, GODOT_PLATFORM, { members: FRAMEWORK_SYMBOL, choices }, ...UNITY_GROUPS];
}
