import { fixesOfLoss } from '../../fixes/repairs';
import type { Rule } from '../rule';
import { lossesIn } from './reports';
import { temporaryReport } from './temporary-report';

export const mutatedTemporary: Rule = {
  id: 'SL1002',
  name: 'mutated-temporary',
  severity: 'warning',
  docs: {
    summary: 'A member that writes its struct is called on a temporary copy of stored state.',
    why: `A property, an indexer, a method, \`Nullable.Value\`, unboxing and \`c ? a : b\` all yield a copy of a struct. The
compiler rejects an assignment to a field of that copy, but accepts a call that does the same. \`items[i].Move()\` works
on an array, and does nothing on a \`List<T>\`.`,
    example: `using System.Collections.Generic;

struct Ship
{
    public int X;
    public void Move() { X++; }
}

class Fleet
{
    public void MoveFirst(List<Ship> ships) { ships[0].Move(); }
}
`,
    instead: `using System.Collections.Generic;

struct Ship
{
    public int X;
    public void Move() { X++; }
}

class Fleet
{
    public void MoveFirst(List<Ship> ships)
    {
        Ship ship = ships[0];
        ship.Move();
        ships[0] = ship;
    }
}
`,
    notes: `It also reports a write through a \`ref\` into such a copy, and a write to an element of an array that a property
makes anew on each read, such as Unity's \`mesh.vertices\`.

It is silent in the same cases as SL1001, and when:

- the struct is fresh, as from \`new\` or \`GetEnumerator()\`, and the call is made for its result or its other work;
- the original is overwritten next.

The fixes change a copy and write it back, reach the element with \`CollectionsMarshal\` or the box with \`Unsafe.Unbox\`,
make the accessor return by \`ref\`, or turn \`c ? a : b\` into \`c ? ref a : ref b\`.`,
  },
  checkBody(body, context) {
    for (const loss of lossesIn(body, context)) {
      if (loss.kind === 'temporary' && !loss.presumption && loss.storage.access !== 'readonly') {
        context.report({ ...temporaryReport(loss, context.file), fixes: () => fixesOfLoss(loss, body, context) });
      }
    }
  },
};
