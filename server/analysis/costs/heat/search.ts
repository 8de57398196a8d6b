import type { Compilation, Member, SourceFile } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { FileMemo } from '../../uses/file-memo';
import { isExported } from '../../uses/reach';
import { type Call, callersOf, contractsOf } from './callers';
import { isInitializer, isUnshipped, setsUp } from './cold';
import { frequencyOf } from './pace';
import { frameworkRhythmOf, hasFrameworkRoot, isNamedBy, type Rhythm } from './roots';

/** How a member comes to run. */
export interface Reach {
  /**
   * `root`: `calls` lead to it from an entry point. `setUp`: only set-up code and error paths call it. `unreached`: its
   * project has entry points, and none was seen to lead to it. `open`: its callers may lie anywhere, as a library's do.
   */
  readonly kind: 'root' | 'setUp' | 'unreached' | 'open';
  readonly rhythm: Rhythm | undefined;
  /** The fastest chain that was found, outermost first. */
  readonly calls: readonly Call[];
  readonly loops: number;
  readonly share: number;
}

/** A chain of calls that is being followed backwards from the member. */
interface Trail extends Omit<Reach, 'kind'> {
  /** The outermost so far. */
  readonly member: Member;
  /** It has passed through set-up code. */
  readonly isSetUp: boolean;
}

const MOST_CALLS = 10;
/** With no entry point to find, only the loops of near callers are looked for. */
const NEAR_CALLS = 2;
/** At each distance, only the fastest trails are followed. */
const MOST_TRAILS = 16;

const rootFiles = new FileMemo<SourceFile, boolean>(hasFrameworkRoot);

const fastestFirst = (a: Trail, b: Trail): number => frequencyOf(b) - frequencyOf(a);

function extend(trail: Trail, call: Call): Trail {
  const { caller, pace } = call;
  return {
    member: caller,
    calls: [call, ...trail.calls],
    loops: trail.loops + pace.loops,
    share: trail.share * pace.share,
    rhythm: pace.rhythm,
    isSetUp: trail.isSetUp || (setsUp(caller) && !pace.isDeferred),
  };
}

/** Searches backwards from members to entry points. Its answers hold until any file changes. */
export class ReachSearch {
  private readonly callers = new Map<Member, readonly Call[]>();
  private readonly rooted = new Map<Compilation, boolean>();

  constructor(
    private readonly analysis: Analysis,
    /** The patterns of `structlens_hot_roots` that hold for a file. */
    private readonly namedRoots: (file: SourceFile) => readonly string[],
  ) {}

  /** It pauses often, so that an editor can spread it over idle time. */
  *reachOf(member: Member): Generator<void, Reach> {
    const { compilation } = member.location!.file;
    const isApplication = yield* this.hasRoots(compilation);
    let mostCalls = NEAR_CALLS;
    for (const user of this.analysis.compilationsSeeing(compilation)) {
      if (yield* this.hasRoots(user)) mostCalls = MOST_CALLS;
    }
    const start: Trail = { member, calls: [], loops: 0, share: 1, rhythm: undefined, isSetUp: setsUp(member) };
    const { ends, near } = yield* this.follow(start, mostCalls);

    const [hottest] = ends.filter(({ rhythm }) => rhythm).sort(fastestFirst);
    if (hottest) return { ...hottest, kind: 'root' };
    const isOpen = this.isCalledByLibrary(member) || (!isApplication && isExported(member));
    if (start.isSetUp || (!isOpen && ends.every(({ isSetUp }) => isSetUp))) return { ...start, kind: 'setUp' };
    const [fastest] = [start, ...near.filter(({ isSetUp }) => !isSetUp)].sort(fastestFirst);
    return { ...fastest, kind: isApplication && !isOpen ? 'unreached' : 'open' };
  }

  /** `ends` are the trails that stopped: at a root, at a member that nothing calls, or at a limit. */
  private *follow(start: Trail, mostCalls: number): Generator<void, { ends: Trail[]; near: Trail[] }> {
    const ends: Trail[] = [];
    const near: Trail[] = [];
    const seen = new Set<Member>();
    let trails = [start];
    for (let distance = 0; trails.length > 0; distance++) {
      if (distance <= NEAR_CALLS) near.push(...trails);
      const next: Trail[] = [];
      let room = distance < mostCalls ? MOST_TRAILS : 0;
      for (const trail of trails.sort(fastestFirst)) {
        const rhythm = trail.rhythm ?? this.rhythmOf(trail.member);
        if (!rhythm && seen.has(trail.member)) continue;
        seen.add(trail.member);
        const calls = !rhythm && room-- > 0 ? yield* this.callersOf(trail.member) : [];
        const usual = calls.filter(({ pace }) => !pace.isErrorPath);
        if (usual.length === 0) ends.push({ ...trail, rhythm, isSetUp: trail.isSetUp || calls.length > 0 });
        next.push(...usual.map((call) => extend(trail, call)));
      }
      trails = next;
    }
    // Members that only call each other.
    return { ends: ends.length > 0 ? ends : [start], near };
  }

  private *callersOf(member: Member): Generator<void, readonly Call[]> {
    if (!this.callers.has(member)) {
      const calls = isInitializer(member) ? [] : yield* callersOf(member, this.analysis);
      const isShipped = ({ caller }: Call): boolean => !this.analysis.memoFor(caller.containingType, isUnshipped);
      this.callers.set(member, calls.filter(isShipped));
    }
    return this.callers.get(member)!;
  }

  private rhythmOf(member: Member): Rhythm | undefined {
    if (member.kind !== 'method' || !member.location) return undefined;
    const patterns = this.namedRoots(member.location.file);
    const isNamed = patterns.length > 0 && [member, ...contractsOf(member)].some((each) => isNamedBy(patterns, each));
    return frameworkRhythmOf(member) ?? (isNamed ? 'named' : undefined);
  }

  /** `GetHashCode`, `CompareTo`, and the overrides of a class that did not resolve. */
  private isCalledByLibrary(member: Member): boolean {
    if (member.kind !== 'method') return false;
    const contracts = contractsOf(member);
    return contracts.some(({ location }) => !location) || (member.isOverride && contracts.length === 0);
  }

  private *hasRoots(compilation: Compilation): Generator<void, boolean> {
    if (!this.rooted.has(compilation)) {
      let isRooted = false;
      for (const file of compilation.files) {
        isRooted = this.namedRoots(file).length > 0 || rootFiles.get(file, file);
        if (isRooted) break;
        yield;
      }
      this.rooted.set(compilation, isRooted);
    }
    return this.rooted.get(compilation)!;
  }
}
