import { fixesOfLoss } from '../../fixes/repairs';
import type { Rule } from '../rule';
import { unreadReport, variableVerdictsIn } from './unread-report';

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
new struct is reported only when it is changed after a copy of it was stored, as by \`list.Add(item)\`. The changes that one
copy gets make one finding: it stands at the first, and lists the others.

A number counts too when it is handed to \`Interlocked\`, since no other thread sees the copy.

A change that is dead but harmless is [SL1010](SL1010.md), and one that is read is [SL1009](SL1009.md). A call that also
gives an answer or does other work may run on a copy on purpose, so it needs the same evidence as SL1009.

It is silent when the original is overwritten or removed next, when a getter only fills a cache, when the variable's
address goes out of sight, and when code that \`#if\` leaves out may read it.

The fixes make the local or the parameter a \`ref\`, write the copy back, turn the loop into \`foreach (ref …)\` or \`for\`,
or store the copy after its change.`,
  },
  checkBody(body, context) {
    for (const verdict of variableVerdictsIn(body, context, 'lost')) {
      const { loss } = verdict;
      if (!loss.firstRead)
        context.report({ ...unreadReport(verdict, context.file), fixes: () => fixesOfLoss(loss, body, context) });
    }
  },
};
