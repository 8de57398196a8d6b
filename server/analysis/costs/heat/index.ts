import type { BoundBody, BoundNode, FieldSymbol, Member, Variable } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { isUnshipped } from './cold';
import { frequencyOf, isFaster, ONCE, type Pace, pacesIn } from './pace';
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
/** With no entry point in sight, it takes this many loops in one body to be hot. */
const HOT_LOOPS = 2;
const ROOT_FREQUENCY = 256;
const UNREACHED_FREQUENCY = 1 / 16;
const COLD_FREQUENCY = 1 / 65536;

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
  const frequency = frequencyOf({ loops: pace.loops + (reach?.loops ?? 0), share: pace.share * (reach?.share ?? 1) });
  const cold = (why: Cold, factor = COLD_FREQUENCY): Heat => ({
    level: 'cold',
    rhythm: undefined,
    cold: why,
    frequency: frequency * factor,
  });
  if (isUnshipped) return cold('unshipped');
  if (pace.isErrorPath) return cold('errorPath');
  const rhythm = pace.rhythm ?? reach?.rhythm;
  if (rhythm && frequency >= LEAST_SHARE_OF_FRAMES)
    return { level: 'hot', rhythm, cold: undefined, frequency: frequency * ROOT_FREQUENCY };
  if (reach?.kind === 'setUp' && !pace.isDeferred) return cold('setUp');
  if (reach?.kind === 'unreached' && frequency <= 1) return cold('unreached', UNREACHED_FREQUENCY);
  return { level: pace.loops >= HOT_LOOPS ? 'hot' : 'unknown', rhythm: undefined, cold: undefined, frequency };
}
