import type { Copy } from '../../analysis';
import { isConcatenation } from '../../analysis/costs/accesses';
import { meltsAway } from '../../analysis/costs/inlining';
import { largeSize } from '../../analysis/costs/sizes';
import { cannotBeReadonly } from '../../analysis/design/readonly-member';
import type { Size } from '../../analysis/layout';
import { copyIntoLocal } from '../../fixes/costs/local-copy';
import { markMemberReadonly } from '../../fixes/design/readonly-member';
import { makeStructReadonly } from '../../fixes/design/readonly-struct';
import { type BoundBody, type MethodSymbol } from '../../semantics';
import { causeLocations, describeCause } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Report, Rule, RuleContext } from '../rule';
import { weighed } from './weighed';
import { HEAT_NOTE, LARGE_NOTE, memberName, sized } from './words';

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
  weighsCosts: true,
  docs: {
    summary: 'A large struct is copied to call a member that writes nothing but is not `readonly`.',
    why: `The compiler does not look inside a member. Unless it is marked \`readonly\`, the compiler assumes that it writes, and
protects read-only storage by running it on a copy. That happens on every call, through a \`readonly\` field, an \`in\`
parameter, a \`ref readonly\` or a \`ReadOnlySpan<T>\`, and can cost more than the \`in\` has saved.`,
    example: example(''),
    instead: example('readonly '),
    notes: `${LARGE_NOTE} ${HEAT_NOTE}

.NET 8 and later remove the copy where they inline the member. Unity and .NET Framework keep it.

It is silent when the member writes its struct, which is SL1001, when \`readonly\` on it would not compile, and when its
code cannot be read.

The fixes mark the member \`readonly\` with the members that it calls, or make the whole struct \`readonly\`. Neither is
offered where it would add a copy elsewhere. A third, never applied in bulk, makes one explicit copy for the rest of the
method, which is all that can be done for a library's struct.`,
  },
  checkBody(body, context) {
    const { analysis } = context;
    for (const copy of analysis.copiesIn(body).copies) {
      const { kind, expression, invocation } = copy;
      const size = kind === 'defensive' && largeSize(expression.type, context);
      if (!size || !invocation || cannotBeReadonly(invocation.method)) continue;
      const { writes, escapes } = analysis.effectsOf(invocation).self;
      if (writes.length === 0 && !escapes) context.report(reportOf(copy, invocation.method, size, body, context));
    }
  },
};

function reportOf(copy: Copy, method: MethodSymbol, size: Size, body: BoundBody, context: RuleContext): Report {
  const { file } = context;
  const { expression, node, owner } = copy;
  const cause = isConcatenation(copy) ? undefined : copy.storage.cause;
  const name = memberName(method);
  const isOwn = method.containingType.typeKind === 'struct';
  const fault = isOwn
    ? `${name} is not marked \`readonly\`, though it writes nothing`
    : `the struct does not override ${name}`;
  const reason = cause ? `${describeCause(cause, file)} and ${fault}` : 'it is joined to a string';
  // On read-only storage, a concatenation copies all but a `readonly struct`.
  const canMark = cause !== undefined || copy.storage.access !== 'readonly';
  const struct = expression.type.kind === 'named' ? expression.type.definition : undefined;
  const mendedAt = isOwn && canMark ? struct?.location : undefined;
  return {
    span: spanOf(cause ? node : expression, file),
    ...weighed(body, context, {
      message: `Using ${name} copies all of ${sized(expression.type, size)}, because ${reason}.`,
      at: node,
      bytes: size.bytes,
      isRemovedByJit: () => meltsAway(method, context.analysis),
      advice: mendedAt
        ? `Mark the members of \`${struct!.name}\` that write nothing \`readonly\`.`
        : 'Copy it once into a local, and use that.',
      mendedAt,
    }),
    related: [
      ...(cause ? causeLocations(cause, file) : []),
      ...(method.location && canMark ? [{ location: method.location, message: `${name} is not \`readonly\`` }] : []),
    ],
    fixes: () =>
      [
        canMark ? markMemberReadonly(method, context) : undefined,
        struct && makeStructReadonly(struct, context),
        cause && copyIntoLocal(expression, { ...context, body, owner }),
      ].filter((fix) => fix !== undefined),
  };
}
