import type { SymbolGroup } from '../api';
import type { Requirement } from './branches';

/** Each one costs a compilation. Platforms exclude each other, and a game seldom has code for more than these. */
const MOST_SETS = 8;
/** How many changes are tried together for one branch, and how many tries it gets. */
const MOST_CHANGES = 4;
const MOST_TRIES = 500;

/** Turns one symbol on or off, or takes another choice of a group. */
interface Change {
  readonly key: string;
  apply(defines: Iterable<string>): string[];
}

/** Other symbols than a project's own, told as changes so that the projects around it can follow. */
export class SymbolSet {
  readonly defines: ReadonlySet<string>;

  constructor(
    private readonly own: readonly string[],
    private readonly changes: readonly Change[] = [],
  ) {
    this.defines = new Set(this.applyTo(own));
  }

  /** Equal for equal changes. */
  get key(): string {
    return this.changes.map(({ key }) => key).join();
  }

  applyTo(defines: readonly string[]): readonly string[] {
    return this.changes.reduce((result, change) => change.apply(result), defines);
  }

  with(change: Change): SymbolSet {
    return new SymbolSet(this.own, [...this.changes, change]);
  }
}

/**
 * A few sets that meet as many of the requirements as they can, by each requirement's key. One joins the first set that
 * it does not spoil for the others there, and the most frequent choose first.
 */
export function symbolSetsFor(
  requirements: readonly Requirement[],
  own: readonly string[],
  groups: readonly SymbolGroup[],
): Map<string, SymbolSet> {
  const start = new SymbolSet(own);
  const slots: { set: SymbolSet; readonly met: Requirement[] }[] = [];
  for (const requirement of byFrequency(requirements)) {
    const changes = changesFor(requirement, groups);
    // Met as it stands, it is off through the file's own `#define` or `#undef`.
    const alone = !requirement.isMetBy(start.defines) && search(start, changes, [requirement]);
    if (!alone) continue;
    const hasJoined = slots.some((slot) => {
      const set = search(slot.set, changes, [requirement, ...slot.met]);
      if (set) Object.assign(slot, { set }).met.push(requirement);
      return set;
    });
    if (!hasJoined && slots.length < MOST_SETS) slots.push({ set: alone, met: [requirement] });
  }
  return new Map(slots.flatMap(({ set, met }) => met.map(({ key }) => [key, set] as const)));
}

function byFrequency(requirements: readonly Requirement[]): Requirement[] {
  const counts = new Map<string, number>();
  for (const { key } of requirements) counts.set(key, (counts.get(key) ?? 0) + 1);
  const distinct = new Map(requirements.map((requirement) => [requirement.key, requirement]));
  return [...distinct.values()].sort((a, b) => counts.get(b.key)! - counts.get(a.key)!);
}

/** In lists of alternatives: one for each group that the requirement names, and one for each other symbol. */
function changesFor({ symbols }: Requirement, groups: readonly SymbolGroup[]): Change[][] {
  const without = (defines: Iterable<string>, isDropped: (symbol: string) => boolean): string[] =>
    [...defines].filter((symbol) => !isDropped(symbol));
  const ofGroup = ({ members, choices }: SymbolGroup): Change[] =>
    choices.map((choice) => ({
      key: `${members.source}=${choice.join(' ')}`,
      apply: (defines) => [...without(defines, (symbol) => members.test(symbol)), ...choice],
    }));
  const ofSymbol = (name: string): Change[] => [
    { key: `+${name}`, apply: (defines) => [...defines, name] },
    { key: `-${name}`, apply: (defines) => without(defines, (symbol) => symbol === name) },
  ];
  const subjects = new Set(symbols.map((symbol) => groups.find(({ members }) => members.test(symbol)) ?? symbol));
  return [...subjects].map((subject) => (typeof subject === 'string' ? ofSymbol(subject) : ofGroup(subject)));
}

/** The set that meets all the requirements with the fewest changes. The changes are for the first of them. */
function search(from: SymbolSet, changes: readonly Change[][], wanted: readonly Requirement[]): SymbolSet | undefined {
  const differ = (a: SymbolSet, b: SymbolSet): boolean =>
    wanted[0].symbols.some((symbol) => a.defines.has(symbol) !== b.defines.has(symbol));
  const queue = [{ set: from, next: 0, made: 0 }];
  for (const { set, next, made } of queue) {
    if (wanted.every((requirement) => requirement.isMetBy(set.defines))) return set;
    for (let index = next; index < changes.length && made < MOST_CHANGES && queue.length < MOST_TRIES; index++) {
      const changed = changes[index].map((change) => set.with(change)).filter((other) => differ(other, set));
      queue.push(...changed.map((other) => ({ set: other, next: index + 1, made: made + 1 })));
    }
  }
  return undefined;
}
