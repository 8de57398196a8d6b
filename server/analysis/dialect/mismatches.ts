import { hasUnknownSupertype, someType, type SourceFile, type Type } from '../../semantics';
import { type CallMismatch, type Mismatch, mismatchesIn } from '../../semantics/occurrences';
import type { Analysis } from '../analysis';
import { namesOf } from './names';
import { Doubt, doubtOfImports, doubtOfMembers, isBeyondLibraries } from './unseen';

/** Unseen code can give a type more supertypes, conversions and overloads. */
function isFullyKnown(type: Type, file: SourceFile): boolean {
  return !someType(type, (part) => {
    if (part.kind !== 'named' && part.kind !== 'typeParameter')
      return !['array', 'pointer', 'null'].includes(part.kind);
    // A keyword's conversions are the language's, on any framework.
    if (part.kind === 'named' && part.definition.special) return false;
    return hasUnknownSupertype(part) || doubtOfMembers(part, file) !== Doubt.None;
  });
}

function isCertainCall(call: CallMismatch, file: SourceFile): boolean {
  const { receiver, span, args } = call;
  if (receiver && doubtOfMembers(receiver, file) !== Doubt.None) return false;
  const mayBeExtended = call.isOnValue && !(receiver && isBeyondLibraries(receiver, file));
  if (mayBeExtended && doubtOfImports(file, span) !== Doubt.None) return false;
  // With a dynamic argument or `__arglist`, the usual rules do not hold.
  if (args.some(({ type }) => type?.kind === 'dynamic') || file.tree.mentions('__arglist')) return false;
  if (call.isWrongShape) return true;
  const parameters = call.candidates.flatMap(({ member }) => member.parameters);
  const types = [receiver, ...[...args, ...parameters].map(({ type }) => type)];
  return !call.hasCompoundArgument && types.every((type) => !type || isFullyKnown(type, file));
}

/** The values with no conversion and the calls with no overload that no unseen code could mend. */
export function certainMismatchesIn(file: SourceFile, analysis: Analysis): Mismatch[] {
  return mismatchesIn(namesOf(file, analysis).trace).filter((mismatch) =>
    mismatch.kind === 'call'
      ? isCertainCall(mismatch, file)
      : isFullyKnown(mismatch.from, file) && isFullyKnown(mismatch.to, file),
  );
}
