import { type FreshArrayReads, freshArraysIn } from '../../analysis/costs/fresh-arrays';
import { type NeedlessLocal, needlessLocalsIn } from '../../analysis/costs/needless-locals';
import { type PartialRead, partialReadsIn } from '../../analysis/costs/partial-reads';
import { isLocalRemoved, isReadRemoved } from '../../analysis/costs/removed';
import { sizeOf } from '../../analysis/costs/sizes';
import { arrayBytes } from '../../analysis/layout';
import { aliasLocal } from '../../fixes/costs/alias-local';
import { readBeforeLoop } from '../../fixes/costs/read-before-loop';
import { readOnce, readThroughSpan } from '../../fixes/costs/read-once';
import { returnReference } from '../../fixes/costs/ref-return';
import { supports } from '../../fixes/features';
import type { ArrayType, BoundBody, BoundExpression } from '../../semantics';
import { quote } from '../lost-writes/causes';
import { listed } from '../lost-writes/reports';
import type { Report, Rule, RuleContext } from '../rule';
import { weighed } from './weighed';
import { EXAMPLE_STRUCT, HEAT_NOTE, LARGE_NOTE, sized } from './words';

/** The length of an array is not known. One that a loop goes through is taken to have this many elements. */
const ASSUMED_LENGTH = 64;
/** To be rid of a single `list[i].X` takes a span or another API, so it is seldom worth the change. */
const ONE_READ = 1 / 16;

const example = (loop: string): string => `using System;

${EXAMPLE_STRUCT}

static class World
{
    public static double Highest(ReadOnlySpan<Body> bodies)
    {
        double highest = 0;
        foreach (${loop} body in bodies) highest = Math.Max(highest, body.Y);
        return highest;
    }
}
`;

export const copyOnAccess: Rule = {
  id: 'SL2002',
  name: 'copy-on-access',
  severity: 'suggestion',
  weighsCosts: true,
  needsWholeBody: true,
  docs: {
    summary:
      'A large struct is copied out of an indexer, a property, an array or a `foreach` only to read part of it, or a property copies a whole array on each pass of a loop.',
    why: `\`bodies[i].Y\` on a \`List<Body>\` fetches a whole \`Body\` to read one number, and does so again for \`bodies[i].X\`. A
\`foreach\` variable and a local are whole copies too. A reference to the element reads the same fields where they lie.`,
    example: example('var'),
    instead: example('ref readonly var'),
    notes: `${LARGE_NOTE} ${HEAT_NOTE}

.NET 8 and later load only the fields that are read, from an array, a span, a \`List<T>\` or a small getter. There the
copy stays only behind an interface, or for a member that is not inlined. Unity and .NET Framework keep every copy.

A property that makes a new array on each read, such as Unity's \`mesh.vertices\` or a getter that calls \`ToArray\`, is
reported where each pass of a loop reads it from the same object, whatever its elements are. Read it once, before the loop.

Copies along one path in one member give one finding, at the first. One copy is not reported when over three
quarters of it are read.

A local or a \`foreach\` variable is reported only where a reference could replace it. So the rule is silent when the
variable is changed, captured, used whole, or lives in an \`async\` method or an iterator; when the original may be
overwritten or removed while the variable is in use; and for a \`List<T>\` before .NET 5, which has no \`CollectionsMarshal\`.

A \`ref readonly\` local and a single copy are [safe](../fixes.md#when-a-fix-is-safe) where nothing can change the original
meanwhile, and no read leaves a loop. \`CollectionsMarshal.AsSpan\` never is: a span throws other exceptions, and does not
notice that its list has changed. Nor is returning by \`ref\`: callers come to see later changes. Nor is reading
an array once, before its loop, which then misses any change of the original.`,
  },
  checkBody(body, context) {
    for (const read of partialReadsIn(body, context.file, context)) {
      if (hasRemedy(read)) context.report(readReport(read, body, context));
    }
    for (const local of needlessLocalsIn(body, context)) {
      if (local.home !== 'list' || supports(context, context.file, 'listAsSpan'))
        context.report(localReport(local, body, context));
    }
    for (const reads of freshArraysIn(body, context.file)) context.report(freshArrayReport(reads, body, context));
  },
};

/** One read of a library's property cannot be written any better. */
function hasRemedy({ accesses }: PartialRead): boolean {
  const { property } = accesses[0];
  return accesses.length > 1 || property.form === 'indexer' || property.location !== undefined;
}

function usedName(use: BoundExpression): string[] {
  // A tuple's field is `Item1`, whatever the code calls it.
  if (use.kind === 'field') return [use.syntax.kind === 'memberAccess' ? use.syntax.name.text : use.field.name];
  if (use.kind === 'call') return [use.method.name];
  return use.kind === 'property' && use.property.form === 'property' ? [use.property.name] : [];
}

function readReport(read: PartialRead, body: BoundBody, context: RuleContext): Report {
  const { file } = context;
  const { accesses, uses, size } = read;
  const [first, ...others] = accesses;
  const { property } = first;
  const times = others.length === 0 ? 'only' : `${accesses.length} times,`;
  const verb = uses.some(({ kind }) => kind === 'call') ? 'use' : 'read';
  const reason = `${property.form === 'indexer' ? 'the indexer' : `\`${property.name}\``} returns by value`;
  return {
    span: first.syntax,
    ...weighed(body, context, {
      message:
        `${quote(first, file)} copies all of ${sized(first.type, size)} ${times} to ${verb} ` +
        `${listed([...new Set(uses.flatMap(usedName))]) || 'one element'}, because ${reason}.`,
      at: first,
      bytes: size.bytes * accesses.length,
      weight: others.length > 0 ? 1 : ONE_READ,
      isRemovedByJit: () => isReadRemoved(read, body, context.analysis),
      advice: others.length > 0 ? `Evaluate ${quote(first, file)} once.` : 'Read it through a reference.',
    }),
    related: [
      ...(property.location ? [{ location: property.location, message: reason }] : []),
      ...others.map(({ syntax: { start, end } }) => ({
        location: { file, start, end },
        message: 'It is copied again here',
      })),
    ],
    fixes: () =>
      [readOnce(read, body, context), readThroughSpan(read, body, context), returnReference(property, context)].filter(
        (fix) => fix !== undefined,
      ),
  };
}

function localReport(local: NeedlessLocal, body: BoundBody, context: RuleContext): Report {
  const { node, variable, source, size, reads } = local;
  const names = listed([...new Set(reads.flatMap(({ path }) => path[0]?.name ?? []))]);
  const origin =
    node.kind === 'foreach' ? `each element of ${quote(node.collection, context.file)}` : quote(source, context.file);
  return {
    span: variable.location,
    ...weighed(body, context, {
      message: `\`${variable.name}\` copies all of ${sized(source.type, size)} from ${origin} only to read ${names || 'part of it'}.`,
      at: node.kind === 'foreach' ? node.body : node,
      bytes: size.bytes,
      isRemovedByJit: () => isLocalRemoved(local, body, context.analysis),
      advice:
        node.kind === 'foreach'
          ? 'Loop by index, or over references.'
          : `Make \`${variable.name}\` a reference to the element.`,
    }),
    fixes: () => [aliasLocal(local, context) ?? []].flat(),
  };
}

function freshArrayReport([first, ...others]: FreshArrayReads, body: BoundBody, context: RuleContext): Report {
  const { file, options } = context;
  const { property, syntax } = first;
  const elementBytes = sizeOf((first.type as ArrayType).element, context).bytes;
  return {
    span: syntax,
    ...weighed(body, context, {
      message: `${quote(first, file)} makes a new array on each read, and each pass of this loop reads it${others.length > 0 ? ` ${others.length + 1} times` : ''}.`,
      at: first,
      bytes: arrayBytes(elementBytes, 1, options.pointerBytes) * (others.length + 1),
      allocates: true,
      weight:
        arrayBytes(elementBytes, ASSUMED_LENGTH, options.pointerBytes) /
        arrayBytes(elementBytes, 1, options.pointerBytes),
      advice: `Read ${quote(first, file)} once, before the loop.`,
    }),
    related: [
      ...(property.location ? [{ location: property.location, message: `\`${property.name}\` makes the array` }] : []),
      ...others.map(({ syntax: { start, end } }) => ({
        location: { file, start, end },
        message: 'It is read again here',
      })),
    ],
    fixes: () => readBeforeLoop(first, { ...context, body, owner: body.method }),
  };
}
