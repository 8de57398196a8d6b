import { displayName, type MethodSymbol, type Variable } from '../../semantics';
import { verbOf, wordsOf } from '../storage/words';

/**
 * What names say of intent. A dry run on a copy and a forgotten write-back can be the same code but for their names, so
 * these decide only where a call has a purpose beside its change.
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

/** Whether the name of a variable, or of its method, says that the copy is meant to be thrown away. */
export function announcesTrial(variable: Variable, member: MethodSymbol): boolean {
  const words = wordsOf(displayName(member));
  if (QUESTION_WORDS.has(words[0]) || words.some((word) => TRIAL_WORDS.has(word))) return true;
  return wordsOf(variable.name).some((word) => COPY_WORDS.has(word));
}

/** Whether one method goes by the verb of another, as `ReadHeader` by that of `TryReadInt`, and so promises the same. */
export function sharesVerb(a: MethodSymbol, b: MethodSymbol): boolean {
  return verbOf(a) !== undefined && verbOf(a) === verbOf(b);
}

const POSITION_WORDS = new Set(
  'pos position index idx i offset cursor current cur next head tail start at length len count consumed remaining written bit bits'.split(
    ' ',
  ),
);

export function namesPosition(name: string): boolean {
  return wordsOf(name).some((word) => POSITION_WORDS.has(word));
}

export function isDisposal({ name, form }: MethodSymbol): boolean {
  return name === 'Dispose' || name === 'DisposeAsync' || form === 'destructor';
}
