import { hasSetterTwin } from '../../copies/provenance';
import { assignsWhole, type FlowEvent, type Read, type Update } from '../../flow/graph';
import { historyOf, readsAfter } from '../../flow/liveness';
import { ALL, overlaps, type Part } from '../../storage/field-paths';
import { callOf } from '../../storage/invocation';
import { VariableCandidate } from '../candidates/candidate';
import { callerKeeps } from './callers';
import { plainValue, secondCopy } from './copy';
import { namedAsCopy } from './names';

/** What tells a change that is merely left over from a lost one, when nothing reads it. */

const isUse = (event: FlowEvent): boolean => event.kind === 'read' && !event.isTest && event.feeds.length === 0;

/** `Draw(r); r.Y += 8; Draw(r); r.Y += 8;`: the last of several steps, whose earlier ones were used. */
export function lastStep({ trace: { update, flow, history, unread }, isStored }: VariableCandidate): boolean {
  const touches = (part: Part): boolean => update.change.writes.some((write) => overlaps(write, part));
  const isStep = (other: Update): boolean =>
    !unread.includes(other) && other.change.writes.some(touches) && !assignsWhole(other);
  // One step, a store and another step is a write-back that comes too early.
  const least = isStored ? 2 : 1;
  const steps = history.updates.filter(isStep);
  if (steps.length < least) return false;
  if (steps.some(({ change }) => change.isResultUsed)) return true;
  const uses = history.reads.filter((read) => isUse(read) && touches(read.part));
  return uses.filter((read) => historyOf(flow, read).updates.some(isStep)).length >= least;
}

/** `r.Width = 9; Draw(r); r.X = 0;`: a copy whose other changes are put to use may well have one to spare. */
export function workingCopy(candidate: VariableCandidate): boolean {
  const {
    changes,
    trace: { flow, unread },
  } = candidate;
  if (candidate.isStored) return false;
  const uses = changes
    .filter((each) => !unread.includes(each))
    .map((each) => readsAfter(flow, each, each.change.writes).filter(isUse));
  const isWhole = ({ part, expression }: Read): boolean => part.path.length === 0 && expression !== undefined;
  return (
    uses.flat().some(isWhole) || uses.filter((reads) => reads.length > 0).length > (namedAsCopy(candidate) ? 0 : 1)
  );
}

/** `var inner = outer; inner.X += 2;` with a rectangle, or `var copy = input;`: nobody expects the first to change. */
export function keptApart(candidate: VariableCandidate): boolean {
  return secondCopy(candidate) && (plainValue(candidate) || namedAsCopy(candidate));
}

/** `void Draw(Rect r) { r.Height = 16; Label(r.X, r.Y); }`: the parameter is a value that the method works with. */
export function valueParameter(candidate: VariableCandidate): boolean {
  const { parameter, trace } = candidate;
  if (!parameter || !plainValue(candidate)) return false;
  if (readsAfter(trace.flow, trace.update, [ALL]).some(isUse)) return true;
  // A change at the very end is for the caller, if one keeps its value or the method is good for nothing else.
  const hasOtherWork = (): boolean => candidate.inquiry.analysis.outsideEffectsOf(parameter.owner).verdict === 'yes';
  return (
    parameter.owner.form !== 'lambda' && (trace.history.reads.some(isUse) || hasOtherWork()) && !callerKeeps(candidate)
  );
}

/** `var r = Layout.Reserve(16, 20); r.Height = 21;`: the value is a by-product of a call that is there for its work. */
export function byProduct(candidate: VariableCandidate): boolean {
  const source = candidate.loss.definition?.source;
  if (source?.kind !== 'call' || !plainValue(candidate) || hasSetterTwin(source.method)) return false;
  const { analysis } = candidate.inquiry;
  const call = callOf(source);
  return analysis.effectsOf(call).self.writes.length > 0 || analysis.outsideEffectsOf(call).verdict === 'yes';
}

/** `for (…) { next.Style = 0; if (more) next = words[i + 1]; }`: it clears the variable for the copy that follows. */
export function aheadOfTheCopy({ loss: { definition }, change }: VariableCandidate): boolean {
  return definition !== undefined && definition.node.syntax.start >= change.node.syntax.end;
}
