import type { Rule } from '../rule';
import { quote } from './causes';
import { spanOf } from './reports';
import { causeOf, variableVerdictsIn } from './unread-report';

/** Why each piece of evidence makes a dead change harmless. */
const REASONS: Readonly<Record<string, string>> = {
  computed: 'the value is a fresh one that nobody else keeps',
  aheadOfTheCopy: 'the variable gets its copy only afterwards',
  lastStep: 'it is the last of several steps',
  workingCopy: 'the variable is a working copy',
  keptApart: 'the variable is a second one for the same value',
  valueParameter: 'the parameter is a value that the method works with',
  byProduct: 'the value is a by-product of a call',
  refreshedBeforeRead: 'every member sets that field before it reads it',
};

export const spareChange: Rule = {
  id: 'SL1010',
  name: 'spare-change',
  severity: 'suggestion',
  needsWholeBody: true,
  docs: {
    summary: 'A struct in a variable is changed and nothing reads the change, but no original misses it.',
    why: `The statement does nothing and can go. Now and then it shows a slip of another kind, such as the wrong variable
being used further down.`,
    example: `using System.Numerics;

static class Frames
{
    public static Vector3 Side(Vector3 ahead, Vector3 sky)
    {
        Vector3 side = Vector3.Cross(ahead, sky);
        Vector3 top = Vector3.Cross(side, ahead);
        top.Y = 0;
        return side;
    }
}
`,
    instead: `using System.Numerics;

static class Frames
{
    public static Vector3 Side(Vector3 ahead, Vector3 sky) { return Vector3.Cross(ahead, sky); }
}
`,
    notes: `A change that nothing reads is spare, and not [SL1004](SL1004.md), when:

| It is | Example |
| --- | --- |
| on a fresh or computed value | \`var top = Cross(a, b); top.Normalize();\` |
| the last of several steps | \`Draw(r); r.Y += 8; Draw(r); r.Y += 8;\` |
| on a working copy, whose other changes are used | \`r.Width = 9; Draw(r); r.X = 0;\` |
| on a second variable for a vector or the like, or on one named as a copy | \`var inner = outer; inner.X += 2;\` |
| on such a value in a parameter that the method works with | \`r.Height = 16; Label(r.X, r.Y);\` |
| on such a value that a call gives beside its work | \`var r = Reserve(16, 20); r.Height = 21;\` |
| ahead of the copy that the variable gets | \`next.Style = 0; next = words[i];\` |
| to a private field that every member sets before it reads it | \`now = Clock.Now; Send(now);\` |

It is SL1004 all the same when a caller then reads the changed field; when a caller has
the struct by \`ref\`; and when a caller passes it again and again to a method that steps it.

Whatever silences SL1004 silences this rule too: a comment, a pragma, an attribute, or a severity of \`none\` or \`silent\`
where SL1010 has no severity of its own.`,
  },
  checkBody(body, context) {
    const { file } = context;
    for (const { loss, outcome, grounds } of variableVerdictsIn(body, context, 'spare')) {
      const reason = grounds.map(({ name }) => REASONS[name]).find(Boolean);
      context.report({
        span: spanOf(loss.node, file),
        message: `Nothing reads what ${quote(loss.node, file)} changes in \`${loss.variable.name}\`; ${reason}, so no write is lost.`,
        cause: causeOf(loss, outcome),
      });
    }
  },
};
