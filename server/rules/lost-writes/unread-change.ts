import { fixesOfLoss } from '../../fixes/repairs';
import type { Rule } from '../rule';
import { lossesIn } from './reports';
import { unreadReport } from './unread-report';

export const unreadChange: Rule = {
  id: 'SL1004',
  name: 'unread-change',
  severity: 'warning',
  needsWholeBody: true,
  docs: {
    summary: 'A variable that holds a copy is changed, and no path reads that change or writes it back.',
    why: `A local, a by-value parameter, an extension's receiver, a lambda's parameter and a \`foreach\`, pattern or \`out\`
variable each hold a struct of their own. With a class the same code would change the original; with a struct the change
ends with the variable.`,
    example: `struct Seat { public int Row; }

class Hall
{
    public void Assign(Seat[] seats, int row)
    {
        Seat seat = seats[0];
        seat.Row = row;
    }
}
`,
    instead: `struct Seat { public int Row; }

class Hall
{
    public void Assign(Seat[] seats, int row)
    {
        ref Seat seat = ref seats[0];
        seat.Row = row;
    }
}
`,
    notes: `Each field is followed by itself, along every path. A read that only feeds the next unread change is no read. A
new struct is reported only when it is changed after a copy of it was stored, as by \`list.Add(item)\`.

It is silent when:

- the change is the last of several steps whose earlier ones were used, or a spare one on a working copy;
- the original is overwritten or removed next;
- the variable's address goes out of sight, or code that \`#if\` leaves out names it.

A call that also gives an answer or does other work may run on a copy on purpose. It is reported only if somebody keeps
the original: a field, a collection, or a caller that goes on using its variable. It is not reported when it releases a
resource, when a copy of a reader looks ahead, or when names announce a dry run (\`trial\`, \`CanAfford\`, \`Peek\`).

The fixes make the local or the parameter a \`ref\`, write the copy back, turn the loop into \`foreach (ref …)\` or \`for\`,
or store the copy after its change.`,
  },
  checkBody(body, context) {
    for (const loss of lossesIn(body, context)) {
      if (loss.kind === 'unread' && !loss.evidence)
        context.report({ ...unreadReport(loss, context.file), fixes: () => fixesOfLoss(loss, body, context) });
    }
  },
};
