import { type AliasedArgument, aliasedArgumentsIn } from '../../analysis/hazards/aliased-arguments';
import { nameOfRoute } from '../../analysis/hazards/shared/routes';
import { passCopy } from '../../fixes/hazards/pass-copy';
import { displayName, type SourceFile } from '../../semantics';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Report, Rule } from '../rule';
import { trailTo } from './related';

function reportOf({ node, method, input, output, part, write, read }: AliasedArgument, file: SourceFile): Report {
  const name = `\`${nameOfRoute(part)}\``;
  const cause = output ? 'is both its input and its output' : 'is passed by reference, and not copied';
  return {
    span: spanOf(node, file),
    message: `\`${displayName(method)}\` reads ${name} after it has overwritten it, because ${quote(input, file)} ${cause}.`,
    related: [...trailTo(write, `overwrites ${name}`), { location: read, message: `${name} is read afterwards` }],
  };
}

export const aliasedArgument: Rule = {
  id: 'SL5003',
  name: 'aliased-argument',
  severity: 'warning',
  docs: {
    summary: 'A method overwrites its own by-reference input under another name, and then reads it.',
    why: `An \`in\` or \`ref\` parameter is the caller's variable, not a copy. When that variable is also the \`out\` argument, or
a field or an element that the method changes, the input changes while it is being read. An \`in\` argument needs no
keyword, so the call looks like one by value.`,
    example: `struct Pair { public int A, B; }

static class Pairs
{
    static void Flip(in Pair from, out Pair to)
    {
        to.A = from.B;
        to.B = from.A;
    }

    static void FlipInPlace(ref Pair pair) { Flip(pair, out pair); }
}
`,
    instead: `struct Pair { public int A, B; }

static class Pairs
{
    static void Flip(in Pair from, out Pair to) { to = new Pair { A = from.B, B = from.A }; }

    static void FlipInPlace(ref Pair pair) { Flip(pair, out pair); }
}
`,
    notes: `The rule follows the order of reads and writes field by field, through the callee and its own calls, so
\`Add(ref a, ref b, out a)\` is not reported when it reads each field before it writes that field. A struct that a method
is called on counts as an argument. The callee must be in source.

It is silent when the callee also writes through the input, or tests for the overlap with \`Unsafe.AreSame\`, and for two
elements whose indices are not plainly equal.

The fix passes a copy of the input. It changes the result, so it is unsafe.`,
  },
  checkBody(body, context) {
    for (const aliased of aliasedArgumentsIn(body, context.analysis))
      context.report({ ...reportOf(aliased, context.file), fixes: () => passCopy(aliased, body, context) });
  },
};
