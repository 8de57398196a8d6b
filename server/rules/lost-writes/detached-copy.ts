import { fixesOfLoss } from '../../fixes/repairs';
import { jobCopyReports, pinnedBoxReports } from '../hazards/detached-reports';
import type { Rule } from '../rule';
import { detachedReport } from './detached-report';
import { lossesIn } from './reports';

export const detachedCopy: Rule = {
  id: 'SL1005',
  name: 'detached-copy',
  severity: 'warning',
  docs: {
    summary: 'A write goes to a copy that lives apart from its original, which never sees it.',
    why: `Some constructs move a struct into a place of their own: an \`async\` or iterator method copies \`this\` into its
state machine, even if it never suspends; \`using (existing)\` disposes a copy taken on entry; a delegate made from a
method group, and a conversion to an interface, each make a box.`,
    example: `using System;

struct Tally
{
    public int Count;
    public void Add() { Count++; }
}

class Clicks
{
    Tally tally;
    public Action Handler() { return tally.Add; }
}
`,
    instead: `using System;

struct Tally
{
    public int Count;
    public void Add() { Count++; }
}

class Clicks
{
    Tally tally;
    public Action Handler() { return () => tally.Add(); }
}
`,
    notes: `It is silent when the box is kept or read afterwards, when the original is a local that is never used again, and
when an \`async\` method returns or stores its changed \`this\`.

It also reports \`using (variable)\` when the block changes the variable and only \`Dispose\` would read that change, and
\`field.SetValue(point, 1)\`, where reflection writes a box that is made for the call.

Two copies are made by libraries:

- \`GCHandle.Alloc(value, GCHandleType.Pinned)\` pins a box. It is reported when the address is written to, or an empty
  struct is handed to native code, and the box is never read back. Its fix keeps the box in a variable and reads it back.
- Unity's \`Schedule\` and \`Run\` copy the job. A read of a plain field that \`Execute\` writes is reported; keep results
  in a \`NativeArray\` or a \`NativeReference\`.

The other fixes replace \`using\` with \`try\` and \`finally\`, wrap a method group in a lambda, or remove the cast that boxes.`,
  },
  checkBody(body, context) {
    for (const loss of lossesIn(body, context)) {
      if (loss.kind === 'detached' && !loss.presumption)
        context.report({ ...detachedReport(loss, context.file), fixes: () => fixesOfLoss(loss, body, context) });
    }
    for (const report of [...pinnedBoxReports(body, context), ...jobCopyReports(body, context)]) context.report(report);
  },
};
