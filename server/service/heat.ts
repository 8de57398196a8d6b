import type { Analysis } from '../analysis';
import { type Heat, heatOf, needsReach, type Reach, ReachSearch, type Rhythm, type Site } from '../analysis/costs/heat';
import type { Cost, Rule, Severity } from '../rules/rule';
import { displayName, displayParameter, type Location, type Member, type SourceFile } from '../semantics';
import type { Finding, FindingCost, Place } from './api';

/** A `Reach` as plain data, which outlives the symbols that it was found through. */
interface KnownReach extends Omit<Reach, 'calls'> {
  /** The callers, outermost first, each with the place of its call. */
  readonly calls: readonly { readonly name: string; readonly place: Place; readonly isInLoop: boolean }[];
}

/** When the callers of a finding's member are searched for. */
type SearchTime = 'now' | 'later' | 'never';

export interface HeatHost {
  analysis(): Analysis;
  namedRoots(file: SourceFile): readonly string[];
  placeOf(location: Location): Place;
}

/** A byte on the heap takes about this many times as long to allocate and collect as one takes to copy. */
const ALLOCATION = 16;
/** A longer chain of calls is shown by its ends. */
const LONGEST_CHAIN = 5;

export const WHEN: Readonly<Record<Rhythm, string>> = {
  frame: 'each frame',
  request: 'for each request',
  named: 'from a hot root',
};

function nameOf(member: Member): string {
  if (member.kind === 'method' && member.form === 'topLevel') return 'Program';
  return `${member.containingType.name}.${member.kind === 'method' ? displayName(member) : member.name}`;
}

/** The same for a member before and after an edit. */
function keyOf(member: Member): string {
  const signature = member.kind === 'method' ? [member.form, ...member.parameters.map(displayParameter)] : [];
  return [member.location?.file.path, member.containingType.fullName, member.name, ...signature].join();
}

function describeChain(names: readonly string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  if (quoted.length > LONGEST_CHAIN) quoted.splice(2, quoted.length - 4, '…');
  return quoted.join(' → ');
}

/** The severities that a rule's findings can have while the user has set none for it. */
export function defaultSeveritiesOf(rule: Rule): readonly Severity[] {
  return rule.weighsCosts ? ['suggestion', 'silent'] : [rule.severity];
}

export function defaultSeverityOf(rule: Rule, cost: FindingCost | undefined): Severity {
  if (!rule.weighsCosts) return rule.severity;
  if (!cost || cost.heat.level === 'cold') return 'silent';
  return cost.heat.level === 'hot' ? 'suggestion' : rule.severity;
}

/**
 * Gives cost findings their heat. Finding a member's callers can bind much of the program, so it is done only for
 * members that have such a finding, and an editor can put it off: a check then goes by what was found before the edit.
 */
export class Heats {
  private readonly known = new Map<string, KnownReach>();
  /** The keys whose entries were found since the last change. */
  private readonly current = new Set<string>();
  /** By path, the members whose search was put off. */
  private readonly postponed = new Map<string, Set<Member>>();
  private readonly running = new Map<Member, Generator<void, void>>();
  private search: ReachSearch | undefined;

  constructor(private readonly host: HeatHost) {}

  /** A file, a project or a setting has changed. */
  outdate(): void {
    this.current.clear();
    this.postponed.clear();
    this.running.clear();
    this.search = undefined;
  }

  /** What a cost adds to its finding. */
  weigh(path: string, message: string, cost: Cost, search: SearchTime): Pick<Finding, 'message' | 'related' | 'cost'> {
    const { site, bytes, allocates, weight, advice, mendedAt } = cost;
    const reach = this.reachFor(path, site, search);
    const heat: Heat = heatOf(site, reach);
    const calls = heat.rhythm ? (reach?.calls ?? []) : [];
    const hotPath = heat.rhythm ? [...calls.map(({ name }) => name), nameOf(site.member)] : [];
    const verb = site.member.kind === 'field' ? 'uses' : 'calls';
    return {
      message: heat.rhythm ? `${message} It runs ${WHEN[heat.rhythm]}: ${describeChain(hotPath)}.` : message,
      related: calls.map(({ name, place, isInLoop }, i) => ({
        ...place,
        message: `\`${name}\` ${i === calls.length - 1 ? verb : 'calls'} \`${hotPath[i + 1]}\`${isInLoop ? ' in a loop' : ''}`,
      })),
      cost: {
        bytes,
        isLowerBound: weight > 1,
        allocates,
        advice,
        heat,
        hotPath,
        loopDepth: site.pace.loops,
        isCalledInLoop: (reach?.loops ?? 0) > 0,
        score: bytes * weight * (allocates ? ALLOCATION : 1) * heat.frequency,
        mendedAt: mendedAt && this.host.placeOf(mendedAt),
        plainMessage: message,
      },
    };
  }

  hasPostponed(path: string): boolean {
    return (this.postponed.get(path)?.size ?? 0) > 0;
  }

  /** Goes on with the searches that were put off for a file. Each step binds at most one body. */
  catchUp(path: string, mayGoOn: () => boolean): void {
    const members = this.postponed.get(path) ?? new Set();
    for (const member of members) {
      // A search that fails is not tried again.
      members.delete(member);
      if (!this.advance(member, mayGoOn)) return void members.add(member);
    }
  }

  private reachFor(path: string, site: Site, search: SearchTime): KnownReach | undefined {
    const { member } = site;
    if (!needsReach(site) || !member.location || search === 'never') return undefined;
    if (search === 'now') this.advance(member, () => true);
    else if (!this.current.has(keyOf(member)))
      this.postponed.set(path, (this.postponed.get(path) ?? new Set()).add(member));
    return this.known.get(keyOf(member));
  }

  /** True once the member's reach is current. */
  private advance(member: Member, mayGoOn: () => boolean): boolean {
    if (this.current.has(keyOf(member))) return true;
    const steps = this.running.get(member) ?? this.find(member);
    this.running.delete(member);
    while (!steps.next().done) {
      if (mayGoOn()) continue;
      this.running.set(member, steps);
      return false;
    }
    return true;
  }

  private *find(member: Member): Generator<void, void> {
    const { host } = this;
    this.search ??= new ReachSearch(host.analysis(), (file) => host.namedRoots(file));
    const { kind, rhythm, loops, share, credit, calls } = yield* this.search.reachOf(member);
    const plainCalls = calls.map(({ caller, location, pace }) => ({
      name: nameOf(caller),
      place: host.placeOf(location),
      isInLoop: pace.loops > 0,
    }));
    this.known.set(keyOf(member), { kind, rhythm, loops, share, credit, calls: plainCalls });
    this.current.add(keyOf(member));
  }
}
