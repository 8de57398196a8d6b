import { membersToMarkReadonly } from '../../analysis/design/readonly-member';
import { markMemberReadonly } from '../../fixes/design/readonly-member';
import { supports } from '../../fixes/features';
import { displayName, type MethodSymbol } from '../../semantics';
import { listed } from '../lost-writes/reports';
import type { Rule, RuleContext } from '../rule';

/** What one modifier would go on: the method, its property when all accessors can be `readonly`, or nothing. */
function subjectOf(method: MethodSymbol, { analysis }: RuleContext): 'member' | 'accessor' | undefined {
  const { property } = method;
  const twin = property && (method === property.getter ? property.setter : property.getter);
  if (!twin) return 'member';
  if (twin.isReadonly) return 'accessor';
  if (membersToMarkReadonly(twin, analysis)) return method === property.getter ? 'member' : undefined;
  return property.form === 'event' ? undefined : 'accessor';
}

export const memberCanBeReadonly: Rule = {
  id: 'SL3002',
  name: 'member-can-be-readonly',
  severity: 'silent',
  needsWholeBody: true,
  docs: {
    summary: 'A member of a mutable struct writes nothing, through any depth of calls, but is not declared `readonly`.',
    why: `A \`readonly\` member runs on any storage as it is. Any other member gets a hidden copy of the whole struct
when it is called on a \`readonly\` field, an \`in\` parameter or a \`ref readonly\` result.`,
    example: `public struct Velocity
{
    public float X, Y;

    public float SpeedSquared() => X * X + Y * Y;
    public bool IsMoving => SpeedSquared() > 0;
}
`,
    instead: `public struct Velocity
{
    public float X, Y;

    public readonly float SpeedSquared() => X * X + Y * Y;
    public readonly bool IsMoving => SpeedSquared() > 0;
}
`,
    notes: `The fix marks the member together with those that it calls on \`this\`, since a \`readonly\` member would
copy the struct to call one that is not. It is [safe](../fixes.md#when-a-fix-is-safe) where all its code resolves and
nothing can change the struct while it runs. The rule is silent when the member:

- calls something that is not \`readonly\` on a field, a field of type \`T\` included, which would then run on a copy;
- writes a primary constructor's parameter, passes a field by \`ref\`, makes a \`Span\` of an inline array, or uses a fixed
  buffer;
- writes through \`Unsafe.AsRef\`, or hands out a way to do so;
- is a constructor, an \`init\` accessor or partial, or has code that \`#if\` leaves out or that does not resolve;
- belongs to a \`partial\` struct that a source generator is likely to complete, such as an \`ISystem\`.

It needs C# 8. SL2001 reports the calls where the missing modifier costs a large copy.`,
  },
  checkBody({ method }, context) {
    if (method.containingType.typeKind !== 'struct' || !supports(context, context.file, 'readonlyMembers')) return;
    const members = membersToMarkReadonly(method, context.analysis);
    const subject = members && subjectOf(method, context);
    if (!subject) return;
    const name = displayName(method);
    const others = [...new Set(members.map(displayName))].filter((other) => other !== name);
    const what = subject === 'member' ? `\`${name}\`` : `The \`${method.form}\` accessor of \`${name}\``;
    const rest = others.length > 0 ? `, together with ${listed(others)}` : '';
    context.report({
      span: (subject === 'member' ? (method.property ?? method) : method).location!,
      message: `${what} writes no field of \`${method.containingType.name}\`, so it can be \`readonly\`${rest}.`,
      fixes: () => [markMemberReadonly(method, context) ?? []].flat(),
    });
  },
};
