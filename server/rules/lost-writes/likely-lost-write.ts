import type { Verdict } from '../../analysis';
import { fixesOfLoss } from '../../fixes/repairs';
import { displayType, type SourceFile } from '../../semantics';
import type { Report, Rule } from '../rule';
import { detachedReport } from './detached-report';
import { verdictsIn } from './reports';
import { temporaryReport } from './temporary-report';
import { unreadReport } from './unread-report';

function reportOf(verdict: Verdict, file: SourceFile): Report {
  const { loss } = verdict;
  if (loss.kind === 'temporary') return temporaryReport(loss, file);
  return loss.kind === 'unread' ? unreadReport({ ...verdict, loss }, file) : detachedReport(loss, file);
}

export const likelyLostWrite: Rule = {
  id: 'SL1007',
  name: 'likely-lost-write',
  severity: 'warning',
  docs: {
    summary: 'A member runs on a copy; there is no body to read, but good evidence that it writes its struct.',
    why: `A call on a \`T\` has no one body, and a reference assembly has none at all. The write is lost all the same: a
struct enumerator in a \`readonly T\` field never advances.`,
    example: `using System.Collections;

class Stepper<T> where T : struct, IEnumerator
{
    readonly T cursor;
    public bool Step() { return cursor.MoveNext(); }
}

struct Countdown : IEnumerator
{
    int left;
    public object Current => left;
    public bool MoveNext() { return left-- > 0; }
    public void Reset() { left = 3; }
}
`,
    instead: `using System.Collections;

class Stepper<T> where T : struct, IEnumerator
{
    T cursor;
    public bool Step() { return cursor.MoveNext(); }
}
`,
    notes: `For a \`T\`, the evidence is a struct that implements the member by writing itself: one that the workspace puts for
\`T\`, or where it puts nothing, any known struct that meets the constraints.

For a reference assembly, it is a setter or a \`void\` method that is not \`readonly\` and has nowhere else to put a result.
A struct that may be a handle to native memory or to an object is left alone.

The fixes are those of the rule that would report the write if it were certain.`,
  },
  checkBody(body, context) {
    for (const verdict of verdictsIn(body, context)) {
      const { loss, outcome } = verdict;
      const { presumption } = loss;
      if (!presumption || outcome !== 'lost') continue;
      const report = { ...reportOf(verdict, context.file), fixes: () => fixesOfLoss(loss, body, context) };
      const condition =
        presumption.kind === 'implementation' &&
        `When \`${presumption.parameter.name}\` is \`${displayType(presumption.type)}\`, `;
      context.report(
        condition ? { ...report, message: condition + report.message.replace(/^Setting/, 'setting') } : report,
      );
    }
  },
};
