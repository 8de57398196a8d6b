import { isWastedCall, subjectOf } from '../../analysis';
import { fixesOfDroppedResult } from '../../fixes/repairs';
import { displayType } from '../../semantics';
import type { Rule } from '../rule';
import { quote } from './causes';
import { spanOf } from './reports';

export const discardedValue: Rule = {
  id: 'SL1008',
  name: 'discarded-value',
  severity: 'warning',
  docs: {
    summary: 'A struct method with no effect returns a value of its own type, which is dropped.',
    why: 'A method such as `AddDays` sounds like a change, but returns a new value and leaves its struct as it was.',
    example: `using System;

class Loan
{
    DateTime due;
    public void Extend() { due.AddDays(7); }
}
`,
    instead: `using System;

class Loan
{
    DateTime due;
    public void Extend() { due = due.AddDays(7); }
}
`,
    notes: `Extension methods and a struct's own static methods count too. It is silent for \`_ = …\` and \`await\`, for a method that only
checks its struct and returns it, and where the call may be there to see it throw: in a \`try\` that catches, or in a
lambda with no parameters.

The fix assigns the result.`,
  },
  checkBody(body, context) {
    const { file, analysis } = context;
    for (const { call, owner } of analysis.copiesIn(body).droppedResults) {
      const subject = subjectOf(call);
      if (!subject || !isWastedCall(call, body, analysis)) continue;
      const { name, location } = call.method;
      context.report({
        span: spanOf(call, file),
        message: `\`${name}\` returns a new \`${displayType(call.type)}\` and does not change ${quote(subject, file)}; the result is dropped.`,
        related: location && [{ location, message: `\`${name}\` writes nothing` }],
        fixes: () => fixesOfDroppedResult(call, subject, owner, body, context),
      });
    }
  },
};
