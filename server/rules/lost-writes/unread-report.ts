import type { UnreadLoss, Verdict } from '../../analysis';
import type { BoundBody, SourceFile } from '../../semantics';
import type { Report, RuleContext } from '../rule';
import { quote } from './causes';
import type { Related } from './reports';
import { describeWrite, spanOf, trailOf, verdictsIn } from './reports';

/** Why the variable is a copy, as a clause. */
function describeVariable({ variable, definition }: UnreadLoss, file: SourceFile): string {
  const name = `\`${variable.name}\``;
  if (!definition) {
    const isReceiver = variable.kind === 'parameter' && variable.ordinal === 0 && variable.owner.isExtension;
    return isReceiver ? `the extension takes ${name} by value` : `${name} is passed by value`;
  }
  const { node, source, out } = definition;
  if (node.kind === 'foreach') return `\`foreach\` copies each element of ${quote(node.collection, file)} into ${name}`;
  if (out) return `\`${out.invocation.method.name}\` copies its result into ${name}`;
  return source ? `${name} is copied from ${quote(source, file)}` : `${name} is a local`;
}

/** The copy and its reason: "a copy, because `seat` is copied from `seats[n]`". */
function describeUnread(loss: UnreadLoss, file: SourceFile): string {
  const { storedBy, variable } = loss;
  if (storedBy) return `\`${variable.name}\` after ${quote(storedBy, file)} has stored a copy of it`;
  return `a copy, because ${describeVariable(loss, file)}`;
}

/** What each piece of evidence for a loss says, at the code that shows it. */
const GROUNDS: Readonly<Record<string, string>> = {
  atomic: 'This is an atomic operation, and no other thread sees the copy',
  madeAndFilled: 'What is made on first use is filled here, and dropped with the copy',
  remembered: 'The value is compared here, so the next run is meant to find it',
  reset: 'The copy is replaced here before anything has read it',
  stepped: 'This goes on from the old value, as a counter or a timer does',
  decides: 'The changed value decides what happens here',
  drawn: 'The next draw from the original will give the same value again',
  besideDeadChange: 'Nothing reads this change to the same copy',
  originalReadLater: 'The original is read here, and does not have the change',
  callerKeeps: 'This caller keeps what it passes',
  callerReadsOn: 'A caller reads the changed part here',
  callerRepeats: 'This caller passes it again, and so starts from the same value',
  callerHoldsByRef: 'This caller has it by `ref`, and passes a copy',
  neverChangedElsewhere: 'No other change to this field reaches stored state',
};

function groundsOf({ loss, grounds }: Verdict, file: SourceFile): Related {
  const here = { file, ...spanOf(loss.node, file) };
  return grounds.flatMap(({ name, location }) =>
    name in GROUNDS ? { location: location ?? here, message: GROUNDS[name] } : [],
  );
}

/** The changes that one copy gets have one cause, and one fix. */
export function causeOf(loss: UnreadLoss, outcome: Verdict['outcome']): string {
  return `${outcome} ${loss.variable.location?.start} ${loss.definition?.node.syntax.start}`;
}

export function unreadReport(verdict: Verdict<UnreadLoss>, file: SourceFile): Report {
  const { loss, outcome } = verdict;
  const { variable, definition, storedBy, firstRead } = loss;
  const isAssigned = definition?.node.kind === 'assignment';
  const copy = storedBy ?? (isAssigned ? definition.node : undefined);
  const location = copy ? { file, start: copy.syntax.start, end: copy.syntax.end } : variable.location;
  const message = storedBy ? 'The copy is stored here' : describeVariable(loss, file);
  const fate = firstRead ? 'the change is read, but never written back' : 'nothing reads the change or writes it back';
  return {
    span: spanOf(loss.node, file),
    message: `${describeWrite(loss, file)} ${describeUnread(loss, file)}; ${fate}.`,
    related: [...(location ? [{ location, message }] : []), ...groundsOf(verdict, file), ...trailOf(loss)],
    cause: causeOf(loss, outcome),
  };
}

/** The verdicts on a body's variables, but for those that rest on a presumption. */
export function variableVerdictsIn(
  body: BoundBody,
  context: RuleContext,
  outcome: Verdict['outcome'],
): Verdict<UnreadLoss>[] {
  return verdictsIn(body, context).filter(
    (each): each is Verdict<UnreadLoss> =>
      each.outcome === outcome && each.loss.kind === 'unread' && !each.loss.presumption,
  );
}
