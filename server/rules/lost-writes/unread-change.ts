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

- the call is made for its answer, as when a copy of a reader looks ahead;
- the variable is a cursor whose earlier steps were used, so that the last step is merely spare;
- the call also does other work, and nobody keeps the original;
- the variable's address goes out of sight, or code that \`#if\` leaves out names it.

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
