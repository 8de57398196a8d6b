import type { Copy, LostWrite } from '../../analysis';
import { duplicates } from '../../analysis/design/moves';
import { NonCopyables } from '../../analysis/design/non-copyable';
import { type BoundExpression, displayName, displayType, type SourceFile, type TypeDefinition } from '../../semantics';
import { contains } from '../../syntax/spans';
import { causeLocations, describeCause, quote } from '../lost-writes/causes';
import { lossesIn, spanOf } from '../lost-writes/reports';
import type { Report, Rule } from '../rule';

/** What the code does, as the start of a sentence. */
function describeCopy({ kind, expression, storage, node, invocation, parameter }: Copy, file: SourceFile): string {
  const source = quote(expression, file);
  const member = invocation ? `\`${displayName(invocation.method)}\`` : '';
  const because = storage.cause ? `, because ${describeCause(storage.cause, file)}` : '';
  switch (kind) {
    case 'defensive':
      return `${source} is copied to call ${member}${because}`;
    case 'access':
      return `${source} is a copy${because}`;
    case 'argument':
      return `${source} is copied into the by-value parameter \`${parameter?.name}\``;
    case 'return':
      return `${source} is copied when it is returned by value`;
    case 'foreach':
      return 'Each element is copied into the loop variable';
    case 'box':
      return `${source} is copied into a box`;
    case 'hidden':
      return `${source} is copied by ${node.kind === 'deconstruction' ? 'the deconstruction' : `\`${node.kind}\``}`;
    case 'assignment':
      return `${source} is copied into another variable`;
  }
}

function reportOf(copy: Copy, culprit: TypeDefinition, file: SourceFile): Report {
  const { expression, node, storage, kind } = copy;
  const { type } = expression;
  const isItself = type.kind === 'named' && type.definition === culprit;
  const ban = `\`${displayType(type)}\` ${isItself ? '' : `holds a \`${culprit.name}\`, which `}must not be copied`;
  const variable = kind === 'foreach' && node.kind === 'foreach' ? node.variable : undefined;
  const isForced = (kind === 'defensive' || kind === 'access') && storage.cause;
  return {
    span: variable?.location ?? spanOf(expression, file),
    message: `${describeCopy(copy, file)}, but ${ban}.`,
    related: [
      ...(isForced ? causeLocations(storage.cause, file) : []),
      ...(culprit.location ? [{ location: culprit.location, message: `\`${culprit.name}\` is non-copyable` }] : []),
    ],
  };
}

function isCopyOf(loss: LostWrite, { syntax }: BoundExpression): boolean {
  return loss.kind !== 'unread' && loss.copied !== undefined && contains(loss.copied.syntax, syntax);
}

export const copiedNonCopyable: Rule = {
  id: 'SL3008',
  name: 'copied-non-copyable',
  severity: 'warning',
  needsWholeBody: true,
  docs: {
    summary: 'A struct that is marked as non-copyable is copied while the original can still be used.',
    why: `Some structs own something: a rented buffer, a native handle, a lock. Two copies of one release it twice, or go
out of step with each other. C# cannot forbid the copy, so this rule does.`,
    example: `using System;

class NonCopyableAttribute : Attribute { }

[NonCopyable]
struct Lease
{
    public int Slot;
}

class Pool
{
    Lease lease;

    static int SlotOf(Lease held) => held.Slot;
    public int Current => SlotOf(lease);
}
`,
    instead: `using System;

class NonCopyableAttribute : Attribute { }

[NonCopyable]
struct Lease
{
    public int Slot;
}

class Pool
{
    Lease lease;

    static int SlotOf(in Lease held) => held.Slot;
    public int Current => SlotOf(in lease);
}
`,
    notes: `A struct is non-copyable when it has an attribute named \`NonCopyable\`, from any namespace, when
\`structlens_non_copyable\` lists it, or when it has a field of such a struct:

\`\`\`ini
[*.cs]
structlens_non_copyable = System.Threading.SpinLock, ValueStringBuilder
\`\`\`

A move is not reported: storing a new value, the last use of a local or a by-value parameter, and a copy whose source
the same or the next statement overwrites. Nor is a copy that an SL1 rule reports as a lost write. Copies inside generic
code, of a \`T\`, are not seen.`,
  },
  checkBody(body, context) {
    const { analysis, options, file } = context;
    const nonCopyables = NonCopyables.for(options.nonCopyable);
    const reported = new Set<BoundExpression>();
    for (const copy of analysis.copiesIn(body).copies) {
      const { expression } = copy;
      const culprit = nonCopyables.culpritIn(expression.type);
      if (!culprit || reported.has(expression) || !duplicates(copy, body)) continue;
      if (lossesIn(body, context).some((loss) => isCopyOf(loss, expression))) continue;
      reported.add(expression);
      context.report(reportOf(copy, culprit, file));
    }
  },
};
