import type { Finding } from '../../../server/service/api';
import { largestGroups } from '../support/groups';
import { analyse, type Analyser } from './analyse';
import { batchesOf, filesOf, prelude } from './run';
import type { Trial } from './truth';

export const FAULTS = ['false alarm', 'wrongly rejected', 'rejection missed', 'loss missed', 'reported twice'] as const;
export type Fault = (typeof FAULTS)[number];

export interface Verdict extends Trial {
  /** Ours, anywhere in the case's file. */
  findings: Finding[];
  /** Nothing when we agree with the compiler and the run. */
  fault: Fault | undefined;
}

export interface Judgement {
  verdicts: Verdict[];
  /** The prelude loses nothing, so each of these is a false alarm. */
  inPrelude: Finding[];
}

const REJECTION = 'SL1003';
const READ_AND_DROPPED = 'SL1009';

function faultOf({ case: { line, recipe }, truth }: Trial, findings: Finding[]): Fault | undefined {
  if (findings.some(({ start, rule }) => start.line + 1 !== line || !rule.startsWith('SL1'))) return 'false alarm';
  if (truth === 'unrelated') return undefined;
  const isRejected = findings.some(({ rule }) => rule === REJECTION);
  if (isRejected !== (truth === 'rejected')) return isRejected ? 'wrongly rejected' : 'rejection missed';
  // A copy that is only read shows the change, yet its original never gets it. Whether that is a bug, no run can tell.
  const isOnlyRead = truth === 'arrived' && !!recipe.root.copy && (!recipe.fate.carriesOn || recipe.flow.isReversed);
  if (isOnlyRead && findings.every(({ rule }) => rule === READ_AND_DROPPED)) return undefined;
  if (truth === 'arrived' || truth === 'harmless') return findings.length > 0 ? 'false alarm' : undefined;
  if (findings.length === 0) return 'loss missed';
  // Two findings at two places of a line have two causes, as when both arms of a conditional are rejected.
  const overlaps = (a: Finding, b: Finding) =>
    a !== b && a.start.character <= b.start.character && b.start.character < a.end.character;
  return findings.some((a) => findings.some((b) => overlaps(a, b))) ? 'reported twice' : undefined;
}

export function judge(trials: readonly Trial[], analyser: Analyser = analyse): Judgement {
  const findings = batchesOf(trials).map((batch) => analyser(filesOf(batch.map((trial) => trial.case))));
  const byPath = new Map(largestGroups(findings.flat(), (finding) => finding.path));
  const verdicts = trials.map((trial) => {
    const own = byPath.get(trial.case.path) ?? [];
    return { ...trial, findings: own, fault: faultOf(trial, own) };
  });
  return { verdicts, inPrelude: (findings[0] ?? []).filter(({ path }) => path in prelude) };
}
