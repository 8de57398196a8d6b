import { NONE } from '../../../metadata/signatures';
import type { Location } from '../../../semantics';
import { locationIn } from '../../effects/scan';
import { VariableCandidate } from '../candidates/candidate';
import { isChangeable, isKept, laterReadOf, type Original } from '../originals';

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
