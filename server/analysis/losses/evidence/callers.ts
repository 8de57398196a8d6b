import { NONE } from '../../../metadata/signatures';
import type { Location } from '../../../semantics';
import { locationIn } from '../../effects/scan';
import { buildFlow } from '../../flow/builder';
import type { FlowEvent, Read } from '../../flow/graph';
import { readsAfter } from '../../flow/liveness';
import { overlaps, type Part } from '../../storage/field-paths';
import { VariableCandidate } from '../candidates/candidate';
import { isChangeable, isKept, laterReadOf, type Original, variableOf } from '../originals';
import { lentOn } from './call';
import { stepped } from './change';

/** What the callers do with what they pass for a by-value parameter. These search the program. */

function whereIs(original: Original | undefined): Location | undefined {
  return original && locationIn(original.body, original.expression.syntax);
}

/** `Weigh(brain);` with a field or an element, or `SkipHeader(reader); reader.ReadByte();`: a caller keeps its struct. */
export function callerKeeps({ arguments: originals, change, inquiry }: VariableCandidate): Location | undefined {
  return whereIs(
    originals?.find((original) => isChangeable(original) && isKept(original, change.writes, inquiry.analysis)),
  );
}

/** `Show(new Style());`: there are callers, and each passes a value that it does not look at again. */
export function callersKeepNothing(candidate: VariableCandidate): boolean {
  return !!candidate.arguments?.length && !callerKeeps(candidate);
}

/** `Fill(hit); return hit.Point;`: a caller then reads the very part that was changed. */
export function callerReadsOn({ arguments: originals, change, inquiry }: VariableCandidate): Location | undefined {
  for (const original of originals?.filter(isChangeable) ?? NONE) {
    const read = laterReadOf(original, change.writes, inquiry.analysis, original.expression.syntax.end);
    if (read) return locationIn(original.body, read.syntax);
  }
  return undefined;
}

/** `int Read(ref Reader reader) => ReadId(reader);`: a caller itself has it by `ref`, so its changes are meant to last. */
export function callerHoldsByRef({ arguments: originals }: VariableCandidate): Location | undefined {
  const isRef = ({ expression }: Original): boolean =>
    expression.kind === 'variable' && expression.variable.refKind === 'ref';
  return whereIs(originals?.find(isRef));
}

/** `Row(at, "Up"); Row(at, "Down");`, where `Row` steps `at.Y` and its caller does not: each call is to go on from the last. */
export function callerRepeats(candidate: VariableCandidate): Location | undefined {
  const { change, inquiry } = candidate;
  const originals = stepped(candidate) ? candidate.arguments?.filter(isChangeable) : undefined;
  const isRepeated = ({ expression, body }: Original): boolean => {
    const variable = variableOf({ expression, body });
    if (!variable || expression.kind !== 'variable') return false;
    const flow = buildFlow({ body, variables: new Set([variable]), effectsOf: inquiry.analysis.effectsOf });
    const touches = (part: Part): boolean => change.writes.some((write) => overlaps(write, part));
    // An assignment ends the search by itself, but a call that may change the part does not.
    const mayChange = (event: FlowEvent): boolean =>
      event.kind === 'update' && !event.isCertain && event.change.writes.some(touches);
    if (flow.events.some(mayChange)) return false;
    const passing = flow.events.find((event) => event.kind === 'read' && event.expression === expression);
    const isPassedAgain = (read: Read): boolean => originals!.some((other) => other.expression === read.expression);
    return !!passing && readsAfter(flow, passing, change.writes).some(isPassedAgain);
  };
  return whereIs(originals?.find(isRepeated));
}

/** `Read(ref reader)` calls `ReadId(reader)`, which calls `Parse(ref reader)`: one link of the chain lacks its `ref`. */
export function breaksChain(candidate: VariableCandidate): boolean {
  return lentOn(candidate) && !!callerHoldsByRef(candidate);
}
