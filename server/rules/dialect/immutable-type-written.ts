import { chainsIn, hasInitAccessors } from '../../analysis/dialect';
import { removeTypePromise } from '../../fixes/dialect/remove-promise';
import type { Rule } from '../rule';
import { breachesIn, breachReport, seesPromiseOn } from './reports';

export const immutableTypeWritten: Rule = {
  id: 'SL4002',
  name: 'immutable-type-written',
  severity: 'error',
  docs: {
    summary:
      'A field or automatic property of an `immutable struct` or a `readonly class` is written after construction.',
    why: `These types promise that an instance never changes once its constructor has run, so it can be shared, cached and
used as a key. Assigning a member, passing it by \`ref\` or \`out\`, or calling a method that writes a struct stored in it
breaks that promise, in whichever file it happens.`,
    example: `/*readonly*/ class Account
{
    int balance;
    public Account(int balance) { this.balance = balance; }
    public void Pay(int sum) { balance -= sum; }
}
`,
    instead: `/*readonly*/ class Account
{
    int balance;
    public Account(int balance) { this.balance = balance; }
    public Account Pay(int sum) => new Account(balance - sum);
}
`,
    notes: `Static fields are free, and so are the objects that fields refer to. In a \`.vtcs\` file, \`with\` and an object
initializer may set the members of an immutable struct. Elsewhere they may set a property that has \`init\`, and from
.NET 5 on one that has \`set\`. The fix removes the promise, and is never applied in bulk; for
a struct it writes out the constructor and the equality that \`immutable\` gave it.`,
  },
  checkBody(body, context) {
    if (!seesPromiseOn('type', context)) return;
    const chained = new Set<object>(chainsIn(body, context.targetOf).flatMap(({ initializers }) => initializers));
    for (const breach of breachesIn(body, context)) {
      const { subject, kind } = breach;
      if (subject.kind !== 'field' || chained.has(breach.node)) continue;
      const type = subject.containingType;
      const location = type.location!;
      if (kind === 'initializer' && hasInitAccessors(context.targetOf(location.file))) continue;
      const reason = `\`${type.name}\` is ${type.typeKind === 'struct' ? 'an immutable struct' : 'a readonly class'}`;
      const report = breachReport(breach, context.file, reason, [{ location, message: reason }]);
      context.report({ ...report, fixes: () => removeTypePromise(type) });
    }
  },
};
