import { NONE } from '../../../metadata/signatures';
import { displayName } from '../../../semantics';
import { memberOf, returnsVoid } from '../../storage/traits';
import { verbOf, wordsOf } from '../../storage/words';
import { Candidate, VariableCandidate } from '../candidates/candidate';
import { isLentByRef } from '../purpose';

/**
 * What names say of intent. A dry run on a copy and a forgotten write-back can be the same code but for their names, so
 * these count, though never enough to decide alone.
 */

const COPY_WORDS = new Set(
  'copy clone temp tmp scratch local probe trial test preview peek ahead lookahead scout snapshot saved fork dry sim simulated ghost'.split(
    ' ',
  ),
);
const QUESTION_WORDS = new Set(
  'can could would will is has should check fits matches contains any all count find compute calculate evaluate'.split(
    ' ',
  ),
);
const TRIAL_WORDS = new Set('peek preview predict simulate estimate measure probe test dry ahead lookahead'.split(' '));

/** `var trial = enemy;`, or `var combined = parts[i];`, which is named for what it is about to become. */
export function namedAsCopy({ loss, parameter }: VariableCandidate): boolean {
  const isParticiple = (word: string): boolean => !parameter && /..[^e]ed$/.test(word);
  return wordsOf(loss.variable.name).some((word) => COPY_WORDS.has(word) || isParticiple(word));
}

/** `bool CanAfford(…)` or `Vector2 Predict(…)` */
export function inDryRun({ change }: Candidate): boolean {
  const member = memberOf(change.owner);
  const words = wordsOf(displayName(member));
  return (QUESTION_WORDS.has(words[0]) && !returnsVoid(member)) || words.some((word) => TRIAL_WORDS.has(word));
}

/** `int ReadLength(Reader reader)`: the method goes by the verb of its call, or of a member that changes its parameter. */
export function namedForTheChange({ change, parameter, inquiry }: VariableCandidate): boolean {
  const verb = verbOf(change.owner);
  if (verb && change.call && !isLentByRef(change) && verb === verbOf(change.call.target.method)) return true;
  const methods = verb && parameter?.type.kind === 'named' ? parameter.type.definition.methods : NONE;
  return methods.some((method) => verbOf(method) === verb && inquiry.analysis.effectsOf(method).self.writes.length > 0);
}
