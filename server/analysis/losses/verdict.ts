import { type Candidate, VariableCandidate } from './candidates/candidate';
import {
  byCall,
  cursor,
  drawn,
  enumeratesItself,
  expectedToThrow,
  fillsCache,
  freshAndUseful,
  handsOverThis,
  keptByCallee,
  lentOn,
  madeToBeLent,
  neverRead,
  onlyForSomeTypes,
  resultIsTheCopy,
  takesResultOfWork,
} from './evidence/call';
import {
  breaksChain,
  callerHoldsByRef,
  callerKeeps,
  callerReadsOn,
  callerRepeats,
  callersKeepNothing,
} from './evidence/callers';
import {
  atomic,
  decides,
  filledFieldByField,
  madeAndFilled,
  onlyAsserted,
  parameterAsLocal,
  remembered,
  reset,
  runningTotal,
  stepForCaller,
  stepped,
  undone,
} from './evidence/change';
import {
  besideDeadChange,
  carriedInParts,
  computed,
  element,
  looksLikeState,
  offeredByRef,
  plainValue,
  reused,
  secondCopy,
  usedWhole,
} from './evidence/copy';
import type { Evidence } from './evidence/evidence';
import { aheadOfTheCopy, byProduct, keptApart, lastStep, valueParameter, workingCopy } from './evidence/leftovers';
import { inDryRun, namedAsCopy, namedForTheChange } from './evidence/names';
import { originalAbandoned, originalReadLater, originalReplaced, reseeded, template } from './evidence/original';
import { primed } from './evidence/priming';
import { neverChangedElsewhere, refreshedBeforeRead } from './evidence/program';
import { releaseNotMissed } from './evidence/release';
import type { Ground, Verdict } from './model';

/** The one place where evidence is weighed. */

/** Nothing is lost, whatever else speaks for it. */
const CLEARS = -Infinity;
/** What the evidence must add up to for a warning. */
const ENOUGH = 3;

/** Evidence by name, with its weight. What is cheap to look for comes first, and the rest only while it can matter. */
type Scale<Subject extends Candidate> = readonly { name: string; find: Evidence<Subject>; weight: number }[];

function weighing<Subject extends Candidate>(
  weight: number,
  pieces: Record<string, Evidence<Subject>>,
): Scale<Subject> {
  return Object.entries(pieces).map(([name, find]) => ({ name, find, weight }));
}

const ANY_COPY = weighing(CLEARS, {
  resultIsTheCopy,
  fillsCache,
  expectedToThrow,
  freshAndUseful,
  primed,
  originalReplaced,
  reseeded,
  releaseNotMissed,
  originalAbandoned,
});

/** No variable holds the copy, so nobody can have wanted the change there. */
const UNNAMED: Scale<Candidate> = [
  ...ANY_COPY,
  ...weighing(CLEARS, { handsOverThis, enumeratesItself, keptByCallee, refreshedBeforeRead }),
];

/** Nothing reads the change, and the statement does nothing else. It is lost, or else spare. */
const DEAD: Scale<VariableCandidate> = [
  ...ANY_COPY,
  ...weighing(CLEARS, { reused, takesResultOfWork }),
  ...weighing(2, { atomic, reset, looksLikeState, offeredByRef }),
  ...weighing(-2, { computed, aheadOfTheCopy, lastStep, workingCopy, keptApart, valueParameter, byProduct }),
  ...weighing(-2, { refreshedBeforeRead }),
  ...weighing(2, { callerReadsOn, callerHoldsByRef }),
  ...weighing(4, { callerRepeats }),
];

/** The change is read, or its call is good for something else. Much right code does that, so it starts from nothing. */
const USED: Scale<VariableCandidate> = [
  ...weighing(CLEARS, { computed, template, reused, undone, carriedInParts }),
  ...weighing(-6, { usedWhole, onlyForSomeTypes }),
  ...weighing(-3, { plainValue, secondCopy }),
  ...weighing(-2, { madeToBeLent, parameterAsLocal, namedAsCopy, inDryRun }),
  ...weighing(-1, { lentOn, runningTotal }),
  ...weighing(6, { atomic }),
  ...weighing(4, { madeAndFilled, remembered, reset }),
  ...weighing(2, {
    neverRead,
    onlyAsserted,
    filledFieldByField,
    drawn,
    stepForCaller,
    offeredByRef,
    namedForTheChange,
  }),
  ...weighing(1, { stepped, byCall, element, decides, besideDeadChange, originalReadLater }),
  // These may read other bodies.
  ...weighing(-2, { cursor }),
  ...ANY_COPY,
  ...weighing(CLEARS, { takesResultOfWork, keptByCallee, refreshedBeforeRead }),
  // These search the program.
  ...weighing(-3, { callersKeepNothing }),
  ...weighing(1, { callerKeeps, callerReadsOn, callerHoldsByRef }),
  ...weighing(2, { breaksChain, neverChangedElsewhere }),
];

export const ALL_EVIDENCE: Scale<VariableCandidate> = [...UNNAMED, ...DEAD, ...USED];

/** Adds up the evidence that is found, until what is left could no longer make it enough. */
function weigh<Subject extends Candidate>(
  candidate: Subject,
  scale: Scale<Subject>,
  start: number,
): { total: number; grounds: Ground[] } {
  const grounds: Ground[] = [];
  let total = start;
  let reachable = scale.reduce((sum, { weight }) => sum + Math.max(weight, 0), 0);
  for (const { name, find, weight } of scale) {
    if (total + reachable < ENOUGH) break;
    reachable -= Math.max(weight, 0);
    const found = find(candidate);
    if (!found) continue;
    total += weight;
    grounds.push({ name, location: found === true ? undefined : found });
  }
  return { total, grounds };
}

export function judge(candidate: Candidate): Verdict | undefined {
  const { loss } = candidate;
  const isVariable = candidate instanceof VariableCandidate;
  const isDead = isVariable && !candidate.loss.firstRead && !candidate.hasPurpose;
  const { total, grounds } = isVariable
    ? weigh(candidate, isDead ? DEAD : USED, isDead ? ENOUGH : 0)
    : weigh(candidate, UNNAMED, ENOUGH);
  if (total >= ENOUGH) return { loss, outcome: 'lost', grounds };
  return isDead && total !== CLEARS ? { loss, outcome: 'spare', grounds } : undefined;
}
