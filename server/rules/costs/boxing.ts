import type { Copy } from '../../analysis';
import { allocatingBoxes, isFormatted, isOwedToInterface, statementAround } from '../../analysis/costs/boxes';
import { defaultEqualityIn } from '../../analysis/costs/equality';
import { PASSES_PER_LOOP } from '../../analysis/costs/heat';
import { type HiddenBox, hiddenBoxesIn, holderOf } from '../../analysis/costs/hidden-boxes';
import { isSmallEnoughToInline } from '../../analysis/costs/inlining';
import { isBoxRemoved } from '../../analysis/costs/removed';
import { formatSize, heapSize, layoutsOf, type Size } from '../../analysis/layout';
import { type BoundBody, isInterface, isValueType, type Type } from '../../semantics';
import { contains } from '../../syntax/spans';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Report, Rule, RuleContext } from '../rule';
import { type Saving, weighed } from './weighed';
import { briefName, describeBox, memberName } from './words';

/** A `T` may be a class, and an interface may stand for something else. */
const UNCERTAIN = 1 / 4;
/** In `string.Format("{0}", n)` the string takes more than the box, and would stay. */
const BESIDE_A_STRING = 1 / 128;
/** What takes an `object`, such as reflection, often has no other form. */
const NO_PLAIN_FIX = 1 / 8;

const example = (usings: string, list: string): string => `using ${usings};

struct Hit
{
    public int Damage;
}

class CombatLog
{
    readonly ${list} hits = new ${list}();

    public void Record(Hit hit) { hits.Add(hit); }
}
`;

export const boxing: Rule = {
  id: 'SL2005',
  name: 'boxing',
  severity: 'silent',
  weighsCosts: true,
  docs: {
    summary: 'A struct is boxed: copied into a new object on the heap.',
    why: `A conversion to \`object\` or to an interface allocates, and so does a method group or a method that the struct only
inherits, such as \`GetHashCode\`. In code that runs every frame, the boxes become pauses of the garbage collector.`,
    example: example('System.Collections', 'ArrayList'),
    instead: example('System.Collections.Generic', 'List<Hit>'),
    notes: `It reports every size, primitives and enums too. Unless you set its severity, a box on a [hot path](../costs.md#heat) is a
suggestion that shows the calls which lead to it, and every other box is \`silent\`.

| Boxes that no cast shows | Example |
|---|---|
| A struct enumerator behind an interface | \`foreach\` over a \`List<T>\` that is held as \`IReadOnlyList<T>\` |
| A default interface member | \`shape.Describe()\` on a \`T\` whose struct does not implement it |
| Each element of a sequence | \`points.Cast<object>()\`, \`foreach (IShape shape in squares)\` |
| An element of a tuple | \`(object, int) pair = pointAndCount\` |

A \`foreach\` over a plain \`IEnumerable<T>\` is reported only where its file shows such a collection behind it. .NET 10 can
remove the enumerator's box once it has seen a single type there.

It is silent for a \`T\` that is constrained to a class, for a call through an interface constraint, for a comparison
with \`null\`, and for \`(int)(object)t\`. An enum's \`HasFlag\` and \`GetHashCode\` are reported only for .NET Framework,
.NET Standard and Unity. On .NET 8 and later, a box that is made only to call a member on it stays \`silent\`, because
the JIT removes it.`,
  },
  checkBody(body, context) {
    const { analysis, file } = context;
    for (const box of allocatingBoxes(body, analysis, context.targetOf(file).netVersion))
      context.report(boxReport(box, body, context));
    for (const box of hiddenBoxesIn(body)) {
      const size = boxSize(box.type, context);
      const saving = describeHidden(box, `${formatSize(size)} on the heap`, context);
      context.report({
        span: box.kind === 'elements' ? spanOf(box.expression, file) : box.expression.syntax,
        ...weighed(body, context, { ...saving, at: box.at, bytes: size.bytes, allocates: true }),
      });
    }
  },
};

function boxSize(type: Type, { analysis, options }: RuleContext): Size {
  return heapSize(layoutsOf(analysis, options.pointerBytes), type);
}

function boxReport(box: Copy, body: BoundBody, context: RuleContext): Report {
  const { analysis, file } = context;
  const { expression, node } = box;
  const { type, syntax: span } = expression;
  const size = boxSize(type, context);
  const condition = isValueType(type) ? '' : ' when that is a struct';
  const message = `${quote(expression, file)}, of type \`${briefName(type)}\`, is boxed${condition} (${formatSize(size)} on the heap), because ${describeBox(box)}.`;
  // SL2006 counts the boxes of `a.Equals(b)`, and has their fix.
  const isEquality = analysis
    .memoFor(body, defaultEqualityIn)
    .some((use) => use.kind === 'single' && contains(use.expression.syntax, span));
  if (isEquality || isOwedToInterface(box)) return { span, message };
  return {
    span,
    ...weighed(body, context, {
      message,
      at: node,
      bytes: size.bytes,
      allocates: true,
      isRemovedByJit: () => isBoxRemoved(box, body, analysis),
      ...remedyFor(box, body, context),
    }),
  };
}

/** A box weighs less where a change would save little, or where none is plain to see. */
function remedyFor(
  box: Copy,
  body: BoundBody,
  { analysis, file }: RuleContext,
): Pick<Saving, 'advice' | 'mendedAt' | 'weight'> {
  const { expression, invocation, node } = box;
  const { type } = expression;
  const name = `\`${briefName(type)}\``;
  const { start, end } = statementAround(node, body).syntax;
  const mendedAt = { file, start, end };
  if (isFormatted(box, body, analysis))
    return { advice: 'Build the text only when it is needed.', mendedAt, weight: BESIDE_A_STRING };
  if (!isValueType(type))
    return { advice: `Constrain ${name}, and call a generic member.`, mendedAt, weight: UNCERTAIN * NO_PLAIN_FIX };
  const struct = type.kind === 'named' && type.definition.typeKind === 'struct' ? type.definition : undefined;
  if (invocation?.method.isOverride && struct?.location)
    return { advice: `Override the methods that ${name} inherits.`, mendedAt: struct.location };
  if (invocation?.method.name === 'ToString')
    return { advice: `Look the names of ${name} up in a table.`, mendedAt, weight: NO_PLAIN_FIX };
  if (invocation) return { advice: `Do without ${memberName(invocation.method)} here.`, mendedAt };
  if (node.kind === 'delegate') return { advice: 'Make the delegate once, and keep it.', mendedAt };
  const isToInterface = 'type' in node && isInterface(node.type);
  // `IShape Moved() => this;`: it is handed around as its interface.
  if (isToInterface && struct?.location && (expression.kind === 'this' || expression.kind === 'new'))
    return {
      advice: `Pass ${name} as itself and not as its interface, or make it a class.`,
      mendedAt: struct.location,
      weight: expression.kind === 'new' ? NO_PLAIN_FIX : 1,
    };
  return {
    advice: `Keep it as ${name}, with a generic method, collection or overload.`,
    mendedAt,
    weight: isToInterface ? 1 : NO_PLAIN_FIX,
  };
}

function describeHidden(box: HiddenBox, size: string, { file }: RuleContext): Omit<Saving, 'at' | 'bytes'> {
  const quoted = quote(box.expression, file);
  const type = `\`${briefName(box.type)}\``;
  switch (box.kind) {
    case 'enumerator': {
      const collection = `\`${briefName(box.collection)}\``;
      const { expression } = box;
      const holder = holderOf(expression);
      const member = holder?.kind === 'method' ? (holder.property ?? holder) : holder;
      const name = member ? `\`${member.name}\`` : quoted;
      return {
        message: `\`foreach\` boxes the enumerator of ${quoted} (${size})${box.isSeen ? `, a ${collection}` : ` when that is a ${collection}`}, because it goes through \`${briefName(expression.type)}\`.`,
        weight: box.isSeen ? 1 : UNCERTAIN,
        advice: member?.kind === 'method' ? `Make ${name} return ${collection}.` : `Declare ${name} as ${collection}.`,
        mendedAt: member?.location,
      };
    }
    case 'defaultMember':
      return {
        message: `${quoted}, of type ${type}, is boxed (${size}) when that is a struct which leaves ${memberName(box.method)} to its interface.`,
        weight: UNCERTAIN,
        isRemovedByJit: () => isSmallEnoughToInline(box.method),
        advice: `Implement ${memberName(box.method)} in each struct.`,
        mendedAt: box.method.location,
      };
    case 'elements':
      return {
        message: `Each ${type} of ${quoted} is boxed (${size}), because it is converted to \`${briefName(box.target)}\`.`,
        weight: box.at === box.expression ? PASSES_PER_LOOP : 1,
        advice: `Keep the elements as ${type}.`,
      };
    case 'tuple':
      return {
        message: `The ${type} in ${quoted} is boxed (${size}), because the tuple is converted to \`${briefName(box.target)}\`.`,
        advice: `Keep the element a ${type}.`,
      };
  }
}
