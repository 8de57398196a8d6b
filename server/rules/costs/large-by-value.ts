import { inCandidate } from '../../analysis/costs/by-value';
import { meltsAway } from '../../analysis/costs/inlining';
import { largeSize } from '../../analysis/costs/sizes';
import { passByIn } from '../../fixes/costs/in-parameter';
import { supports } from '../../fixes/features';
import { type BoundBody, walkBound } from '../../semantics';
import type { Rule, RuleContext } from '../rule';
import { weighed } from './weighed';
import { EXAMPLE_STRUCT, HEAT_NOTE, LARGE_NOTE, memberName, sized } from './words';

const example = (modifier: string): string => `${EXAMPLE_STRUCT}

static class Physics
{
    public static bool IsFalling(${modifier}Body body) { return body.SpeedY < 0; }
}
`;

export const largeByValue: Rule = {
  id: 'SL2003',
  name: 'large-by-value',
  severity: 'suggestion',
  weighsCosts: true,
  needsWholeBody: true,
  docs: {
    summary: 'A large struct is passed by value to a parameter that is only read.',
    why: `Each call copies the whole argument. An \`in\` parameter passes its address instead, and callers need not change.`,
    example: example(''),
    instead: example('in '),
    notes: `${LARGE_NOTE} ${HEAT_NOTE}

.NET 8 and later remove the copy where they inline the method. Unity and .NET Framework keep it.

It is silent where \`in\` would not compile or would not help:

- the parameter is unused, changed, captured, a \`ref struct\`, or belongs to an \`async\` method or an iterator;
- a member that is not \`readonly\` is used on it, which would then get a defensive copy;
- the method becomes a delegate, has an attribute that a framework may act on, or has an overload that would clash;
- the method is marked \`AggressiveInlining\`, by name or by number, or has an overload that takes the struct by reference;
- the struct is a SIMD type, such as \`Vector512<T>\` or \`Matrix4x4\`, or holds nothing but up to four vector registers;
- it is read in a loop that stores or calls: behind a reference its fields would be loaded again on each pass;
- it overrides or implements a library's member, or other assemblies can override it;
- a struct of the same type is written before the parameter's last use, and might be the argument itself.

The fix changes overrides and implementations too. It is [safe](../fixes.md#when-a-fix-is-safe) only for a method
that other assemblies cannot see, whose callers all pass their own locals or new values.`,
  },
  checkBody(body, context) {
    if (!supports(context, context.file, 'inParameters')) return;
    checkParameters(body, body, context);
    walkBound(body.block, (node) => {
      if (node.kind === 'localFunction') checkParameters(node.body, body, context);
      return !('type' in node);
    });
  },
};

/** `body` is that of `member`, or of a local function in it. */
function checkParameters(body: BoundBody, member: BoundBody, context: RuleContext): void {
  const { method } = body;
  for (const parameter of method.parameters) {
    const { name, type, location, refKind } = parameter;
    const size = refKind === 'none' && parameter.syntax && largeSize(type, context);
    const candidate = size && inCandidate(parameter, body, context.analysis);
    if (!size || !candidate || !location) continue;
    context.report({
      span: location,
      ...weighed(member, context, {
        message: `Each call of ${memberName(method)} copies all of ${sized(type, size)} into \`${name}\`, which is only read and could be \`in\`.`,
        at: body.block,
        bytes: size.bytes,
        isRemovedByJit: () => meltsAway(method, context.analysis),
        advice: `Pass \`${type.kind === 'named' ? type.definition.name : name}\` to ${memberName(method)} by \`in\`.`,
        mendedAt: method.location,
      }),
      fixes: () => [passByIn(parameter, candidate, context) ?? []].flat(),
    });
  }
}
