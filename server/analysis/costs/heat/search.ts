import type { Compilation, Member, SourceFile } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { FileMemo } from '../../uses/file-memo';
import { isExported } from '../../uses/reach';
import { type Call, callersOf, contractsOf } from './callers';
import { isInitializer, isNamedAsSetUp, setsUp } from './cold';
import { frequencyOf } from './pace';
import { frameworkRhythmOf, hasFrameworkRoot, isNamedBy, type Rhythm, soundsRepeated } from './roots';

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
  /** Scales its rank, and not its heat: it falls with each call, and rises for a name like `Tick` on the chain. */
  readonly credit: number;
}

/** A chain of calls that is being followed backwards from the member. */
interface Trail extends Omit<Reach, 'kind'> {
  /** The outermost so far. */
  readonly member: Member;
  /** It has passed through set-up code. */
  readonly isSetUp: boolean;
  /** Set-up code makes a delegate of its member, as in `machine.Add(State.Playing, UpdatePlaying)`. Who runs that is not known. */
  readonly isRegistered?: boolean;
}

/** How far a search goes: through so many calls, and at each distance along so many of the fastest trails. */
interface Limits {
  readonly calls: number;
  readonly trails: number;
}

const FAR: Limits = { calls: 10, trails: 16 };
/** With no entry point to find, only the loops and the names of near callers are looked for. */
const NEAR: Limits = { calls: 3, trails: 4 };
/** Of the frames that could call `Init`, so many do. */
const SET_UP_SHARE = 1 / 64;
/** An object that is made on a hot path is more often made on some event than in every frame. */
const CONSTRUCTOR_SHARE = 1 / 4;
/** Each call may hide a condition that its caller does not show. */
const CREDIT_PER_CALL = 2 / 3;
const CREDIT_FOR_NAME = 32;

const rootFiles = new FileMemo<SourceFile, boolean>(hasFrameworkRoot);

const speedOf = (trail: Trail): number => frequencyOf(trail) * trail.credit;
const fastestFirst = (a: Trail, b: Trail): number => speedOf(b) - speedOf(a);

const registers = ({ caller, pace }: Call): boolean => pace.isDeferred && setsUp(caller);

function shareOfCalls(member: Member): number {
  if (isNamedAsSetUp(member)) return SET_UP_SHARE;
  return setsUp(member) ? CONSTRUCTOR_SHARE : 1;
}

function extend(trail: Trail, call: Call): Trail {
  const { caller, pace } = call;
  return {
    member: caller,
    calls: [call, ...trail.calls],
    loops: trail.loops + pace.loops,
    share: trail.share * pace.share * shareOfCalls(trail.member),
    credit: trail.credit * CREDIT_PER_CALL,
    rhythm: pace.rhythm,
    isSetUp: trail.isSetUp || setsUp(caller),
  };
}

/** With no entry point above them, loops around loops are as likely to load a file as to run a frame. Names tell more. */
function withoutRoot(trail: Trail, member: Member): Trail {
  const members = [member, ...trail.calls.map(({ caller }) => caller)];
  const isNamed = members.some((each) => each.kind === 'method' && soundsRepeated(each));
  return { ...trail, loops: Math.min(trail.loops, 1), credit: trail.credit * (isNamed ? CREDIT_FOR_NAME : 1) };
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
    let limits = NEAR;
    for (const user of this.analysis.compilationsSeeing(compilation)) {
      if (yield* this.hasRoots(user)) limits = FAR;
    }
    const start: Trail = {
      member,
      calls: [],
      loops: 0,
      share: 1,
      rhythm: undefined,
      isSetUp: setsUp(member),
      credit: 1,
    };
    const { ends, near } = yield* this.follow(start, limits);

    const [hottest] = ends.filter(({ rhythm }) => rhythm).sort(fastestFirst);
    if (hottest) return { ...hottest, kind: 'root' };
    const isOpen =
      this.isCalledByLibrary(member) ||
      (!isApplication && isExported(member)) ||
      ends.some(({ isRegistered }) => isRegistered);
    if (start.isSetUp || (!isOpen && ends.every(({ isSetUp }) => isSetUp))) return { ...start, kind: 'setUp' };
    const [fastest] = near
      .filter(({ isSetUp }) => !isSetUp)
      .map((trail) => withoutRoot(trail, member))
      .sort(fastestFirst);
    return { ...fastest, kind: isApplication && !isOpen ? 'unreached' : 'open' };
  }

  /** `ends` are the trails that stopped: at a root, at a member that nothing calls, or at a limit. */
  private *follow(start: Trail, limits: Limits): Generator<void, { ends: Trail[]; near: Trail[] }> {
    const ends: Trail[] = [];
    const near: Trail[] = [];
    const seen = new Set<Member>();
    let trails = [start];
    for (let distance = 0; trails.length > 0; distance++) {
      if (distance <= NEAR.calls) near.push(...trails);
      const next: Trail[] = [];
      let room = distance < limits.calls ? limits.trails : 0;
      for (const trail of trails.sort(fastestFirst)) {
        const rhythm = trail.rhythm ?? this.rhythmOf(trail.member);
        if (!rhythm && seen.has(trail.member)) continue;
        seen.add(trail.member);
        const calls = !rhythm && room-- > 0 ? yield* this.callersOf(trail.member) : [];
        const isRegistered = !trail.isSetUp && calls.some(registers);
        const usual = calls.filter((call) => !call.pace.isErrorPath && !registers(call));
        if (isRegistered) ends.push({ ...trail, isRegistered });
        else if (usual.length === 0) ends.push({ ...trail, rhythm, isSetUp: trail.isSetUp || calls.length > 0 });
        next.push(...usual.map((call) => extend(trail, call)));
      }
      trails = next;
    }
    // Members that only call each other.
    return { ends: ends.length > 0 ? ends : [start], near };
  }

  private *callersOf(member: Member): Generator<void, readonly Call[]> {
    if (!this.callers.has(member)) {
      this.callers.set(member, isInitializer(member) ? [] : yield* callersOf(member, this.analysis));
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
