import { promiseOf } from '../../analysis/dialect';
import { removeVariablePromise } from '../../fixes/dialect/remove-promise';
import type { Rule } from '../rule';
import { breachesIn, breachReport } from './reports';

export const readonlyVariableWritten: Rule = {
  id: 'SL4001',
  name: 'readonly-variable-written',
  severity: 'error',
  docs: {
    summary:
      'A local or parameter that is promised `readonly` is assigned, passed by `ref` or `out`, or changed by a member.',
    why: `\`readonly\` and \`let\` in a \`.vtcs\` file, and the comment \`/*readonly*/\` in any file, promise that a variable
keeps its first value, in lambdas too. The promise is shallow, like a readonly field's: the fields of a struct are
frozen, and an object that the variable refers to is not. Where C# would run a member that writes the struct on a silent
copy, this is an error.`,
    example: `class Shop
{
    public int Total(/*readonly*/ int price, int tax)
    {
        price += tax;
        return price;
    }
}
`,
    instead: `class Shop
{
    public int Total(/*readonly*/ int price, int tax)
    {
        /*readonly*/ int total = price + tax;
        return total;
    }
}
`,
    notes: `A member that only reads its struct may be called, whether or not it is \`readonly\`. So may one whose code cannot
be seen, unless it is a setter. The fix removes the promise, and is never applied in bulk.`,
  },
  checkBody(body, context) {
    const { file } = context;
    // Other parts of a partial type see the parameters of its primary constructor.
    const declaring = body.method.containingType.primaryConstructor?.location?.file;
    if (!file.tree.mayPromise && !declaring?.tree.mayPromise) return;
    for (const breach of breachesIn(body, context)) {
      const { subject } = breach;
      if (subject.kind === 'field') continue;
      const reason = `\`${subject.name}\` is ${promiseOf(subject)!.word === 'let' ? 'declared with `let`' : `a readonly ${subject.kind}`}`;
      const related = subject.location ? [{ location: subject.location, message: reason }] : [];
      context.report({
        ...breachReport(breach, file, reason, related),
        fixes: () => removeVariablePromise(subject, context),
      });
    }
  },
};
