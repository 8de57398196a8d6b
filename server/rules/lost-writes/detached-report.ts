import type { DetachedLoss } from '../../analysis';
import { displayName, type SourceFile, specialOf } from '../../semantics';
import type { Report } from '../rule';
import { quote } from './causes';
import { describeWrite, spanOf, trailOf } from './reports';

function describeReason({ how, owner, expression }: DetachedLoss): string {
  switch (how) {
    case 'async':
      return `\`${displayName(owner)}\` is an \`async\` method of a struct`;
    case 'iterator':
      return `\`${displayName(owner)}\` is an iterator of a struct`;
    case 'using':
    case 'staleUsing':
      return '`using` disposes a copy that it takes on entry';
    case 'methodGroup':
      return 'a delegate made from a method of a struct boxes that struct';
    case 'box':
      return `converting a struct to ${specialOf(expression.type) === 'object' ? '`object`' : 'an interface'} boxes it`;
    case 'defaultMethod':
      return 'a default interface method runs on a box';
  }
}

/** The copy and its reason: "a copy of `permit`, because `using` disposes a copy that it takes on entry". */
export function describeDetached(loss: DetachedLoss, file: SourceFile): string {
  return `a copy of ${loss.copied ? quote(loss.copied, file) : '`this`'}, because ${describeReason(loss)}`;
}

export function detachedReport(loss: DetachedLoss, file: SourceFile): Report {
  const { how, copied, owner, node } = loss;
  if (how === 'staleUsing' && copied) {
    const location = { file, ...spanOf(node, file) };
    return {
      span: spanOf(copied, file),
      message: `\`Dispose\` never sees what ${quote(node, file)} changes, because ${describeReason(loss)}.`,
      related: [{ location, message: `This changes ${quote(copied, file)}, not the copy` }, ...trailOf(loss)],
    };
  }
  const copy = copied ? { file, start: copied.syntax.start, end: copied.syntax.end } : owner.location;
  const isElsewhere = copy && (copy.start < node.syntax.start || copy.end > node.syntax.end) && how !== 'using';
  return {
    span: spanOf(how === 'using' && copied ? copied : node, file),
    message: `${describeWrite(loss, file)} ${describeDetached(loss, file)}; the original never sees the change.`,
    related: [...(isElsewhere ? [{ location: copy, message: describeReason(loss) }] : []), ...trailOf(loss)],
  };
}
