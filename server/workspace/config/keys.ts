import { resolve } from 'node:path';
import { allRules } from '../../rules';
import type { RuleOptions, Severity } from '../../rules/rule';
import { splitList } from '../collections';
import { InputError } from '../problem';

/** What one line of configuration sets. A value that is absent takes back what earlier lines set. */
export type Assignment =
  | { readonly kind: 'severity'; readonly rule: string; readonly value: Severity | undefined }
  | {
      readonly kind: 'option';
      readonly name: keyof RuleOptions;
      readonly value: RuleOptions[keyof RuleOptions] | undefined;
    }
  | { readonly kind: 'baseline'; readonly value: string | undefined }
  | { readonly kind: 'generated'; readonly value: boolean | undefined };

/** `refactoring` is the compiler's older name for `silent`. */
const SEVERITIES = new Map<string, Severity | undefined>([
  ['error', 'error'],
  ['warning', 'warning'],
  ['suggestion', 'suggestion'],
  ['silent', 'silent'],
  ['none', 'none'],
  ['default', undefined],
  ['refactoring', 'silent'],
]);
const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);
const POINTER_BYTES = new Map<string, 4 | 8>([
  ['4', 4],
  ['8', 8],
]);

type Reader<T> = (value: string) => T;

const OPTIONS = new Map<string, readonly [keyof RuleOptions, Reader<RuleOptions[keyof RuleOptions]>]>([
  ['structlens_large_struct_bytes', ['largeStructBytes', readByteCount]],
  ['structlens_pointer_bytes', ['pointerBytes', oneOf(POINTER_BYTES, '4 or 8')]],
  ['structlens_non_copyable', ['nonCopyable', readTypeNames]],
  ['structlens_hot_roots', ['hotRoots', readMemberPatterns]],
]);

const BASELINE = 'structlens_baseline';

/**
 * Absent for another tool's key. Throws an `InputError` for a key of ours that is wrong or has a wrong value. A path
 * starts at `folder`.
 */
export function readAssignment(key: string, value: string, folder: string): Assignment | undefined {
  const read = <T>(reader: Reader<T>): T | undefined => (value.toLowerCase() === 'unset' ? undefined : reader(value));
  const lowerKey = key.toLowerCase();
  if (lowerKey === 'generated_code') return { kind: 'generated', value: read(oneOf(BOOLEANS, 'true or false')) };

  const diagnostic = /^dotnet_diagnostic\.(sl\d{4})\b(.*)$/.exec(lowerKey);
  if (diagnostic) {
    const rule = diagnostic[1].toUpperCase();
    if (!allRules.some(({ id }) => id === rule)) throw new InputError(`there is no rule ${rule}`);
    if (diagnostic[2] !== '.severity') throw new InputError(`the key should be \`dotnet_diagnostic.${rule}.severity\``);
    return {
      kind: 'severity',
      rule,
      value: read(oneOf(SEVERITIES, 'error, warning, suggestion, silent, none or default')),
    };
  }

  if (lowerKey === BASELINE) return { kind: 'baseline', value: read((name) => readPath(name, folder)) };
  if (!lowerKey.startsWith('structlens')) return undefined;
  const option = OPTIONS.get(lowerKey);
  if (!option) throw new InputError(`there is no such key; the keys are ${[...OPTIONS.keys(), BASELINE].join(', ')}`);
  return { kind: 'option', name: option[0], value: read(option[1]) };
}

function oneOf<T>(choices: ReadonlyMap<string, T>, expected: string): Reader<T> {
  return (value) =>
    choices.has(value.toLowerCase()) ? (choices.get(value.toLowerCase()) as T) : reject(value, expected);
}

function readByteCount(value: string): number {
  return /^\d{1,9}$/.test(value) ? Number(value) : reject(value, 'a whole number of bytes');
}

function readPath(value: string, folder: string): string {
  return value === '' ? reject(value, 'the path of a file') : resolve(folder, value.replaceAll('\\', '/'));
}

function readTypeNames(value: string): string[] {
  const names = splitList(value, /[\s,|]/);
  return names.every((name) => /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name))
    ? names
    : reject(value, 'a list of type names with commas between');
}

function readMemberPatterns(value: string): string[] {
  const names = splitList(value, /[\s,|]/);
  return names.every((name) => /^[\p{L}_*][\p{L}\p{N}_.*]*$/u.test(name))
    ? names
    : reject(value, 'a list of names such as `World.Tick`, with commas between');
}

function reject(value: string, expected: string): never {
  throw new InputError(value === '' ? `it has no value; it takes ${expected}` : `\`${value}\` is not ${expected}`);
}
