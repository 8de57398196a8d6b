import type { UnreadLoss } from '../../analysis';
import type { SourceFile } from '../../semantics';
import type { Report } from '../rule';
import { quote } from './causes';
import { describeWrite, spanOf, trailOf } from './reports';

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
export function describeUnread(loss: UnreadLoss, file: SourceFile): string {
  const { storedBy, variable } = loss;
  if (storedBy) return `\`${variable.name}\` after ${quote(storedBy, file)} has stored a copy of it`;
  return `a copy, because ${describeVariable(loss, file)}`;
}

export function unreadReport(loss: UnreadLoss, file: SourceFile): Report {
  const { variable, definition, storedBy } = loss;
  const isAssigned = definition?.node.kind === 'assignment';
  const copy = storedBy ?? (isAssigned ? definition.node : undefined);
  const location = copy ? { file, start: copy.syntax.start, end: copy.syntax.end } : variable.location;
  const message = storedBy ? 'The copy is stored here' : describeVariable(loss, file);
  return {
    span: spanOf(loss.node, file),
    message: `${describeWrite(loss, file)} ${describeUnread(loss, file)}; nothing reads the change or writes it back.`,
    related: [...(location ? [{ location, message }] : []), ...trailOf(loss)],
  };
}
