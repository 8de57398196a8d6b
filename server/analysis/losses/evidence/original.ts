import type { Location } from '../../../semantics';
import { storageOf } from '../../storage/access';
import { returnsVoid } from '../../storage/traits';
import { Candidate, VariableCandidate } from '../candidates/candidate';
import type { LostWrite, TemporaryLoss } from '../model';
import { isKept, isNamedAgain, laterReadOf, variableOf } from '../originals';
import { isAssignedJustBefore, isReplacedNext } from '../surroundings';
import { drawn } from './call';

/** What becomes of the original, in this body or in its callers. */

/** `list[0].Bump(); list.RemoveAt(0);`: the original is overwritten or removed before anybody could miss the change. */
export function originalReplaced(candidate: Candidate): boolean {
  const { loss, original, change, inquiry } = candidate;
  if (!original || loss.kind === 'detached' || (loss.kind === 'temporary' && !isReplaceable(loss))) return false;
  const isReplaced = (atLeisure: boolean): boolean =>
    isReplacedNext(change.node, original.expression, inquiry.body, atLeisure);
  return isReplaced(false) || (isReplaced(true) && (isRead(loss) || candidate.hasPurpose));
}

const isRead = (loss: LostWrite): boolean => loss.kind === 'unread' && loss.firstRead !== undefined;

function isReplaceable({ storage, cause }: TemporaryLoss): boolean {
  return cause.kind !== 'freshArray' && (storage.access !== 'readonly' || storage.path.length > 0);
}

/** `Dice = new Dice(++seed); return Dice.Next();`: the original is made anew for the one value that is drawn. */
export function reseeded(candidate: Candidate): boolean {
  const { original, change, inquiry } = candidate;
  if (!original || !drawn(candidate) || isNamedAgain(original)) return false;
  return isAssignedJustBefore(change.node, original.expression, inquiry.body);
}

/** `Run((IJob)job);` as the last use of `job`: the original is a variable that nothing reads afterwards. */
export function originalAbandoned(candidate: Candidate): boolean {
  const { loss, original, change, inquiry } = candidate;
  if (!original || loss.kind === 'temporary' || original.expression.kind === 'placeholder') return false;
  // A `foreach` variable stands for its element, which lives on.
  const holder = variableOf(original);
  if (holder?.kind === 'local' && holder.form === 'foreach' && loss.kind === 'unread') return false;
  return (
    !isKept(original, change.writes, inquiry.analysis) &&
    (isRead(loss) || candidate.hasPurpose || takesResult(candidate))
  );
}

/** A delegate's callers may want its result. */
const takesResult = ({ loss }: Candidate): boolean =>
  loss.node.kind === 'delegate' && !!loss.method && !returnsVoid(loss.method);

/** `var options = Defaults; options.Retries++;`: a read-only original is there to be copied. */
export function template({ original, change }: VariableCandidate): boolean {
  const { access, cause } = (original && storageOf(original.expression, change.owner)) ?? {};
  if (access !== 'readonly' || cause?.kind === 'foreachVariable') return false;
  // `ValueRO` has its `ValueRW`.
  return cause?.symbol?.kind !== 'property' || cause.symbol.form === 'indexer';
}

/** `var b = bullets[i]; b.Life--; if (bullets[i].Life == 0) …`: the changed field is then read from the original. */
export function originalReadLater(candidate: VariableCandidate): Location | undefined {
  const { original, change, inquiry } = candidate;
  const read = original && laterReadOf(original, change.writes, inquiry.analysis, change.node.syntax.end);
  return candidate.at(read);
}
