import type { BoundBody, BoundNode, FieldSymbol, Member, Variable } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { isUnshipped } from './cold';
import { frequencyOf, isFaster, MOST_LOOPS, ONCE, type Pace, pacesIn } from './pace';
import type { Rhythm } from './roots';
import type { Reach } from './search';

export { PASSES_PER_LOOP } from './pace';
export type { Rhythm } from './roots';
export { type Reach, ReachSearch } from './search';

/** Where a cost is paid: at this pace, each time that the member runs or, for a field, is used. */
export interface Site {
  readonly member: Member;
  readonly pace: Pace;
  /** It lies in a test, a benchmark or an editor tool. */
  readonly isUnshipped: boolean;
}

export type Cold = 'unshipped' | 'errorPath' | 'setUp' | 'unreached';

/** How often a site runs. */
export interface Heat {
  readonly level: 'hot' | 'unknown' | 'cold';
  /** Set where an entry point makes it hot. */
  readonly rhythm: Rhythm | undefined;
  readonly cold: Cold | undefined;
  /** An estimate to rank by, in which code that nothing is known of has 1. */
  readonly frequency: number;
}

/** What runs in fewer frames or requests than this is an event, and no hot path. */
const LEAST_SHARE_OF_FRAMES = 1 / 32;
/** A loop gives a branch in it more chances, but a rare event stays rare however long its own loops are. */
const CHANCES_PER_LOOP = 2;
/** With no entry point in sight, it takes this many loops in one body to be hot. */
const HOT_LOOPS = 2;

// What a frequency is multiplied by, for ranking.
const ROOT_RANK = 1024;
/** For each loop with no entry point above it, which may as well run once at the start. */
const ROOTLESS_LOOP_RANK = 1 / 2;
const RARE_RANK = 1 / 16;
const COLD_RANK = 1 / 65536;

/** This reads only the body. */
export function siteAt(node: BoundNode, body: BoundBody, analysis: Analysis): Site {
  const pace = analysis.memoFor(body, pacesIn).get(node) ?? ONCE;
  return { member: body.method, pace, isUnshipped: analysis.memoFor(body.method.containingType, isUnshipped) };
}

/** For a cost that is paid wherever `keeper` is used, and not at `site`, where it gets its value. */
export function siteOfUses(keeper: FieldSymbol | Variable, site: Site, body: BoundBody, analysis: Analysis): Site {
  if (keeper.kind === 'field') return keeper.location ? { ...site, member: keeper, pace: ONCE } : site;
  let { pace } = site;
  for (const [node, other] of analysis.memoFor(body, pacesIn)) {
    if (node.kind === 'variable' && node.variable === keeper && isFaster(other, pace)) pace = other;
  }
  return { ...site, pace };
}

/** Whether its heat depends on who calls its member. */
export function needsReach({ pace, isUnshipped }: Site): boolean {
  return !isUnshipped && !pace.isErrorPath && !pace.rhythm;
}

/** `reach` is absent where the site does not need it, or it has not been searched for yet. */
export function heatOf({ pace, isUnshipped }: Site, reach: Omit<Reach, 'calls'> | undefined): Heat {
  const loops = pace.loops + (reach?.loops ?? 0);
  const share = pace.share * (reach?.share ?? 1);
  const runs = frequencyOf({ loops, share });
  const heat = (level: Heat['level'], rank: number, cold?: Cold, rhythm?: Rhythm): Heat => ({
    level,
    cold,
    rhythm,
    frequency: runs * rank * (reach?.credit ?? 1),
  });
  if (isUnshipped) return heat('cold', COLD_RANK, 'unshipped');
  if (pace.isErrorPath) return heat('cold', COLD_RANK, 'errorPath');
  const rhythm = pace.rhythm ?? reach?.rhythm;
  const chance = share * CHANCES_PER_LOOP ** Math.min(loops, HOT_LOOPS);
  if (rhythm)
    return chance >= LEAST_SHARE_OF_FRAMES ? heat('hot', ROOT_RANK, undefined, rhythm) : heat('unknown', RARE_RANK);
  if (reach?.kind === 'setUp' && !pace.isDeferred) return heat('cold', COLD_RANK, 'setUp');
  if (reach?.kind === 'unreached') return runs <= 1 ? heat('cold', RARE_RANK, 'unreached') : heat('unknown', RARE_RANK);
  return heat(pace.loops >= HOT_LOOPS ? 'hot' : 'unknown', ROOTLESS_LOOP_RANK ** Math.min(loops, MOST_LOOPS));
}
