import { largeSize } from '../../analysis/costs/sizes';
import { copyIntoLocal } from '../../fixes/costs/local-copy';
import { markMemberReadonly } from '../../fixes/design/readonly-member';
import { makeStructReadonly } from '../../fixes/design/readonly-struct';
import { displayName } from '../../semantics';
import { causeLocations, describeCause } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Rule } from '../rule';
import { LARGE_NOTE, sized } from './words';

const example = (modifier: string): string => `struct Body
{
    public double X, Y, Z;
    public double SpeedX, SpeedY, SpeedZ;

    public ${modifier}double Height() { return Y; }
}

class Camera
{
    public double Follow(in Body target) { return target.Height(); }
}
`;

export const defensiveCopy: Rule = {
  id: 'SL2001',
  name: 'defensive-copy',
  severity: 'suggestion',
  docs: {
    summary: 'A large struct is copied to call a member that writes nothing but is not `readonly`.',
    why: `The compiler does not look inside a member. Unless it is marked \`readonly\`, the compiler assumes that it writes, and
protects read-only storage by running it on a copy. That happens on every call, through a \`readonly\` field, an \`in\`
parameter, a \`ref readonly\` or a \`ReadOnlySpan<T>\`, and can cost more than the \`in\` has saved.`,
    example: example(''),
    instead: example('readonly '),
    notes: `${LARGE_NOTE}

It is silent when the member writes its struct, which is SL1001, and when the member's code cannot be read.

The fixes mark the member \`readonly\` with the members that it calls, or make the whole struct \`readonly\`. Neither is
offered where it would add a copy elsewhere. A third, never applied in bulk, makes one explicit copy for the rest of the
method, which is all that can be done for a library's struct.`,
  },
  checkBody(body, context) {
    const { analysis, file } = context;
    for (const { kind, expression, storage, invocation, owner } of analysis.copiesIn(body).copies) {
      const size = kind === 'defensive' && largeSize(expression.type, context);
      if (!size || !invocation || !storage.cause) continue;
      const { writes, escapes } = analysis.effectsOf(invocation).self;
      if (writes.length > 0 || escapes) continue;
      const { method, node } = invocation;
      const name = `\`${displayName(method)}\``;
      const isOwn = method.containingType.typeKind === 'struct';
      const fault = isOwn
        ? `${name} is not marked \`readonly\`, though it writes nothing`
        : `the struct does not override ${name}`;
      context.report({
        span: spanOf(node, file),
        message:
          `Using ${name} copies all of ${sized(expression.type, size)}, ` +
          `because ${describeCause(storage.cause, file)} and ${fault}.`,
        related: [
          ...causeLocations(storage.cause, file),
          ...(method.location ? [{ location: method.location, message: `${name} is not \`readonly\`` }] : []),
        ],
        fixes: () =>
          [
            markMemberReadonly(method, context),
            isOwn ? makeStructReadonly(method.containingType, context) : undefined,
            copyIntoLocal(expression, { ...context, body, owner }),
          ].filter((fix) => fix !== undefined),
      });
    }
  },
};
