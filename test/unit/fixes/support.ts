import assert from 'node:assert/strict';
import { parseFixture } from '../../support/fixture';
import { checkFix, checkNoFix, findingsOf, type HarnessOptions } from '../../support/harness';

const SHARED = `
//- Shared.cs
public interface ICounter { void Bump(); }
public struct Cell : ICounter, IDisposable
{
    public int N;
    public void Bump() { N++; }
    public void Add(int amount) { N += amount; }
    public int Next() { return ++N; }
    public void Dispose() { N = -1; }
}
public struct Pair { public Cell Left; public Cell Right { get; set; } }
public class Body { public Cell Position { get; set; } public Pair Pair { get; set; } }
`;

/**
 * Code before and after a fix, in one text: a line that starts with `-` goes, and one that starts with `+` comes.
 * The mark takes the place of the line's first space.
 */
export function sides(diff: string): [string, string] {
  const side = (own: string, other: string) =>
    diff
      .split('\n')
      .filter((line) => !line.startsWith(other))
      .map((line) => (line.startsWith(own) || line.startsWith(' ') ? line.slice(1) : line))
      .join('\n');
  return [side('-', '+'), side('+', '-')];
}

/** Asserts the exact result of a fix, and that every other fix on offer works too. */
export function fixes(rules: string, title: string | RegExp, diff: string, options?: HarnessOptions) {
  const [before, after] = sides(diff);
  const expected = Object.fromEntries(parseFixture(`${after}\n`).map(({ path, text }) => [path, text]));
  findingsOf(rules, before + SHARED, options);
  return checkFix(rules, title, before + SHARED, expected, options);
}

export function withholds(rules: string, title: string | RegExp | undefined, source: string, options?: HarnessOptions) {
  checkNoFix(rules, title, source + SHARED, options);
  findingsOf(rules, source + SHARED, options);
}

/** Asserts the titles of the first finding's fixes, in their order. */
export function offers(rules: string, titles: readonly string[], source: string, options?: HarnessOptions) {
  const [finding] = findingsOf(rules, source + SHARED, options);
  assert.deepEqual(
    finding?.fixes.map((fix) => fix.title),
    titles,
  );
  return finding.fixes;
}

export const UNITY: HarnessOptions = { target: { languageVersion: 9, netVersion: 0 } };
