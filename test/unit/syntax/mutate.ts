import fs from 'node:fs';
import path from 'node:path';
import type { Random } from '../../oracle/support/random';
import { parseText } from './helpers';

const folder = path.join(__dirname, 'samples');

/** Files that between them use every form of C#. They parse, but name things that do not exist. */
export const samples = fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));

const FRAGMENTS = ['"', '$"{', '@"', '"""', "'", '/*', '\n#if A\n', '\n#endif\n', '\\', '\0', '\ud800', 'let', 'pure'];

/** The text with a few neighbouring tokens dropped, doubled, swapped or replaced. */
export function mutate(text: string, random: Random, changes: number) {
  const spans = parseText(text).tokens({ start: 0, end: text.length });
  const words = spans.map((token) => token.text);
  const mutated = [...words];
  const centre = random.below(words.length);
  for (let i = 0; i < changes; i++) {
    const at = Math.min(words.length - 1, centre + random.below(changes * 2));
    const other = random.below(10) === 0 ? random.pick(FRAGMENTS) : random.pick(words);
    mutated[at] = random.pick(['', ` ${other} `, ` ${other} ${words[at]}`, ` ${words[at + 1] ?? ''} `]);
  }
  const pieces = spans.map((span, i) => text.slice(spans[i - 1]?.end ?? 0, span.start) + mutated[i]);
  return pieces.join('') + text.slice(spans.at(-1)?.end ?? 0);
}
