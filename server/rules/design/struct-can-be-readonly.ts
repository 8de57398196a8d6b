import { planReadonlyStruct } from '../../analysis/design/readonly-struct';
import { makeStructReadonly } from '../../fixes/design/readonly-struct';
import { supports } from '../../fixes/features';
import type { Rule } from '../rule';
import { nameHere } from './home';

export const structCanBeReadonly: Rule = {
  id: 'SL3001',
  name: 'struct-can-be-readonly',
  severity: 'suggestion',
  needsWholeBody: true,
  docs: {
    summary: 'Nothing writes a struct after its construction, but it is not declared `readonly`.',
    why: `The compiler does not read bodies. Unless a struct says \`readonly\`, it copies the struct before each call on a
\`readonly\` field or an \`in\` parameter. The modifier ends those copies, and turns a later write into a compiler error
where it would have been a lost change.`,
    example: `struct Interval
{
    readonly int start;

    public Interval(int start, int length)
    {
        this.start = start;
        Length = length;
    }

    public int Length { get; private set; }
    public int End => start + Length;
}
`,
    instead: `readonly struct Interval
{
    readonly int start;

    public Interval(int start, int length)
    {
        this.start = start;
        Length = length;
    }

    public int Length { get; }
    public int End => start + Length;
}
`,
    notes: `The fix marks the struct and its fields \`readonly\`, and removes each \`private set\` that only constructors
use. It is [safe](../fixes.md#when-a-fix-is-safe) only where no serializer could reach what it closes, so never when a
setter goes. The rule is silent when:

- a field or a setter is visible to other assemblies, or code in the workspace writes it or takes a \`ref\` to it;
- a member calls something on a field that is not \`readonly\`, which would then run on a copy;
- a serializer, native code or a source generator may write the fields: the struct has an attribute that says so, is
  used through pointers, or has a field that no constructor fills;
- the struct has no fields, is an inline array, has a fixed buffer, or has code that \`#if\` leaves out;
- the language version is below 7.2.`,
  },
  checkType(type, context) {
    const span = type.typeKind === 'struct' ? nameHere(type, context) : undefined;
    if (!span || !supports(context, context.file, 'readonlyStructs')) return;
    if (!planReadonlyStruct(type, context.analysis)) return;
    context.report({
      span,
      message: `Nothing changes \`${type.name}\` after construction, so it can be a \`readonly\` struct, which needs no defensive copies.`,
      fixes: () => [makeStructReadonly(type, context) ?? []].flat(),
    });
  },
};
