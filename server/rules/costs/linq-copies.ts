import { PASSES_PER_LOOP } from '../../analysis/costs/heat';
import { linqChainsIn } from '../../analysis/costs/linq';
import type { Rule } from '../rule';
import { weighed } from './weighed';
import { EXAMPLE_STRUCT, HEAT_NOTE, LARGE_NOTE, sized } from './words';

export const linqCopies: Rule = {
  id: 'SL2004',
  name: 'linq-copies',
  severity: 'suggestion',
  weighsCosts: true,
  docs: {
    summary: 'A LINQ chain runs over large structs, and copies each of them several times.',
    why: `LINQ passes elements by value. Each one is copied out of the collection, into every lambda that takes it, and once
more if it comes out at the end. A loop over references copies none.`,
    example: `using System.Linq;

${EXAMPLE_STRUCT}

static class World
{
    public static double TotalFall(Body[] bodies) { return bodies.Where(b => b.SpeedY < 0).Sum(b => b.SpeedY); }
}
`,
    instead: `using System;

${EXAMPLE_STRUCT}

static class World
{
    public static double TotalFall(Body[] bodies)
    {
        double total = 0;
        foreach (ref readonly var b in bodies.AsSpan())
        {
            if (b.SpeedY < 0) total += b.SpeedY;
        }
        return total;
    }
}
`,
    notes: `${LARGE_NOTE} ${HEAT_NOTE}

The count is the least for an element that passes the whole chain; sorting and grouping add more. Query syntax counts
too. A chain in which no delegate takes the struct, such as \`Count()\` or \`ToArray()\`, is not reported, nor is an
\`IQueryable\`.`,
  },
  checkBody(body, context) {
    for (const { expression, element, size, copies } of linqChainsIn(body, context)) {
      context.report({
        span: expression.syntax,
        ...weighed(body, context, {
          message:
            `This LINQ chain copies each ${sized(element, size)} that passes through it at least ${copies} times, ` +
            'because LINQ takes elements by value.',
          at: expression,
          bytes: size.bytes * copies,
          weight: PASSES_PER_LOOP,
          advice: 'Write a loop over references in place of the chain.',
        }),
      });
    }
  },
};
