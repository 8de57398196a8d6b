/** How many characters must be added, dropped, changed or swapped with a neighbour. Past `limit`, anything larger. */
function distance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  if (a === b) return 0;
  if (limit === 0) return Infinity;
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  const rest = (fromA: number, fromB: number): number =>
    distance(a.slice(shared + fromA), b.slice(shared + fromB), limit - 1);
  const isSwap = a[shared] === b[shared + 1] && a[shared + 1] === b[shared];
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1), isSwap ? rest(2, 2) : Infinity);
}

export interface Spelling {
  readonly text: string;
  /** A change of case counts as one slip, however many letters it takes. */
  readonly slips: number;
}

/** The known name that was most likely meant. Of equals, the first. */
export function nearestSpelling(text: string, known: Iterable<string>): Spelling | undefined {
  // Any short name is two slips from any other.
  const limit = text.length > 4 ? 2 : text.length > 1 ? 1 : 0;
  const lower = text.toLowerCase();
  let best: Spelling | undefined;
  for (const other of known) {
    if (other === text) continue;
    if (other.toLowerCase() === lower) return { text: other, slips: 1 };
    const slips = distance(text, other, limit);
    if (slips < (best?.slips ?? Infinity)) best = { text: other, slips };
  }
  return best;
}

/** Generators make `Health` of `health` or `_health`, and `IUnit` of `Unit`. */
export function looksDerived(text: string, from: string): boolean {
  const bare = (name: string): string => name.replace(/^(_|I(?=\p{Lu}))/u, '').toLowerCase();
  return bare(text) === bare(from);
}
