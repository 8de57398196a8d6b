import { resolve } from 'node:path';
import { splitList } from '../collections';

/** An expression or condition that we do not understand, or that only running the build could answer. */
export class Unsupported extends Error {}

/** Undoes MSBuild's `%3B`. */
export function unescape(text: string): string {
  return text.includes('%')
    ? text.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : text;
}

/** Keeps a path's own characters from being read as wildcards, separators or escapes. */
export function escape(text: string): string {
  return text.replace(/[%*?;$@']/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

/** The absolute path for one written in a project, with either kind of slash. */
export function resolvePath(folder: string, written: string): string {
  return resolve(folder, written.trim().replaceAll('\\', '/'));
}

export function isTrue(value: string | undefined): boolean {
  return /^(true|on|yes|!false|!off|!no)$/i.test(value?.trim() ?? '');
}

export function isFalse(value: string | undefined): boolean {
  return /^(false|off|no|!true|!on|!yes)$/i.test(value?.trim() ?? '');
}

/** Symbols and warning ids may be parted by semicolons, commas or space. */
export function splitNames(text: string): string[] {
  return splitList(text, /[;,\s]/);
}

export const QUOTES = `'"\``;

/** The index of the `)` or the quote that closes the one at `open`. A quote may hold `$(…)` with quotes of its own. */
export function closingIndex(text: string, open: number): number {
  const isQuote = text[open] !== '(';
  for (let index = open + 1; index < text.length; index++) {
    const character = text[index];
    if (character === (isQuote ? text[open] : ')')) return index;
    const nests = isQuote
      ? character === '(' && '$@'.includes(text[index - 1])
      : character === '(' || QUOTES.includes(character);
    if (nests) index = closingIndex(text, index);
  }
  throw new Unsupported();
}

/** Negative, zero or positive. A leading `v` and a pre-release label are left out. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) =>
    version
      .trim()
      .replace(/^v|[-+].*$/gi, '')
      .split('.')
      .map(Number),
  );
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
