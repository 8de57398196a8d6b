import { isExposedAsMemory } from '../../analysis/design/contracts';
import { formatSize, layoutsOf, paddingOf, tighterOrder } from '../../analysis/layout';
import { hasInactiveCode } from '../../analysis/uses/inactive-code';
import { reorderFields } from '../../fixes/design/reorder-fields';
import { listed } from '../lost-writes/reports';
import type { Rule } from '../rule';
import { nameHere } from './home';

const MOST_NAMES = 3;

export const wastedPadding: Rule = {
  id: 'SL3003',
  name: 'wasted-padding',
  severity: 'suggestion',
  needsWholeBody: true,
  docs: {
    summary: 'Another order of its fields would make a struct smaller.',
    why: `The runtime keeps a struct's fields in the order in which they are declared, and pads each to its alignment. A
\`bool\` before a \`double\` takes eight bytes. The padding is copied with the struct, and fills arrays and cache lines.`,
    example: `struct Sample
{
    public bool IsValid;
    public double Value;
    public bool IsLast;
}
`,
    instead: `struct Sample
{
    public double Value;
    public bool IsValid;
    public bool IsLast;
}
`,
    notes: `The rule is silent where the layout may be a contract. That is so when the struct, or one that contains it:

- has \`StructLayout\`, or another attribute that a tool may act on;
- is used through a pointer, in \`sizeof\` or \`typeof\`, or as an \`unmanaged\` type argument;
- is passed to an \`extern\` method, to \`Unsafe\`, \`Marshal\` or \`MemoryMarshal\`, to generic code that uses them, to a
  serializer or to a GPU buffer;
- is named in code that \`#if\` leaves out or that does not resolve.

It is also silent for a struct that holds references, which the runtime reorders by itself, and for one whose size is
not known. \`structlens_pointer_bytes\` sets the size of a pointer.

The fix moves each field with its attributes and comments. It is never safe, as code that we cannot see may rely on the
order. It is withheld when initializers would run in another order, when a
preprocessor line stands between the fields, and when the fields come from a primary constructor.`,
  },
  checkType(type, context) {
    const span = type.typeKind === 'struct' ? nameHere(type, context) : undefined;
    if (!span || type.attributes.some(({ name }) => name === 'StructLayout')) return;
    const layout = layoutsOf(context.analysis, context.options.pointerBytes).layoutOf(type.type);
    const order = tighterOrder(layout);
    if (!order || type.parts.some(({ file, syntax }) => hasInactiveCode(file.tree, syntax))) return;
    if (isExposedAsMemory(type, context.analysis)) return;
    const names = order.fields.map(({ field }) => field.name);
    const how = names.length > MOST_NAMES ? 'sorted by falling alignment' : `in the order ${listed(names)}`;
    context.report({
      span,
      message:
        `\`${type.name}\` takes ${formatSize(layout)} with ${formatSize(paddingOf(layout))} of padding; ` +
        `it would take ${formatSize(order.bytes)} with its fields ${how}.`,
      fixes: () => [reorderFields(layout, order, context) ?? []].flat(),
    });
  },
};
