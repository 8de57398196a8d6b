import {
  boxesPerComparison,
  type DefaultEquality,
  defaultEqualityIn,
  isRemovedByJit,
} from '../../analysis/costs/equality';
import { PASSES_PER_LOOP } from '../../analysis/costs/heat';
import { keeperOf } from '../../analysis/costs/keys';
import { heapSize, layoutsOf } from '../../analysis/layout';
import { generateEquality } from '../../fixes/equality';
import { type BoundBody, displayType } from '../../semantics';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Report, Rule, RuleContext } from '../rule';
import { weighed } from './weighed';
import { HEAT_NOTE } from './words';

/** The inherited members go through reflection, which takes several times as long as their boxes. */
const REFLECTION = 4;

const example = (cell: string): string => `using System;
using System.Collections.Generic;

${cell}

class Map
{
    readonly HashSet<Cell> walls = new HashSet<Cell>();

    public bool IsWall(Cell cell) { return walls.Contains(cell); }
}
`;

export const defaultEqualityKey: Rule = {
  id: 'SL2006',
  name: 'default-equality-key',
  severity: 'suggestion',
  weighsCosts: true,
  docs: {
    summary: 'A struct without `IEquatable<T>` or `GetHashCode` is a key, is searched for or is compared.',
    why: `The default comparer can then only call \`Equals(object)\`, so every lookup boxes a key, and a search boxes every element. The inherited \`Equals\` may
compare the fields by reflection, and the inherited \`GetHashCode\` may hash only the first, which makes keys collide.`,
    example: example(`struct Cell
{
    public int X, Y;
}`),
    instead: example(`struct Cell : IEquatable<Cell>
{
    public int X, Y;

    public readonly bool Equals(Cell other) => X == other.X && Y == other.Y;

    public override readonly bool Equals(object obj) => obj is Cell other && Equals(other);

    public override readonly int GetHashCode() => HashCode.Combine(X, Y);
}`),
    notes: `${HEAT_NOTE} A table is as hot as the code that uses it.

| Use | Reported at |
|---|---|
| A hash table with no comparer | where it is made: \`new\`, \`[]\`, \`ToDictionary\`, \`ToHashSet\`, \`Distinct\`, \`GroupBy\` and their kin |
| A search | \`Contains\`, \`IndexOf\`, \`LastIndexOf\`, \`Remove\`, \`ContainsValue\`, \`SequenceEqual\` |
| One comparison | \`Equals\`, \`GetHashCode\`, \`EqualityComparer<T>.Default\`, \`==\` on a record |

A record, a tuple or a nullable that holds such a struct counts too. Size does not matter. A library's struct is reported
only as the key of a table that is kept. .NET 8 and later search an array or a list without boxes when the struct is 1, 2,
4 or 8 bytes of whole numbers.

The fix adds \`IEquatable<T>\`, and whichever of \`Equals\`, \`GetHashCode\`, \`==\` and \`!=\` are missing. It is never safe,
as the new hash covers every field, and so changes when an object in one of them does. It is not offered for a struct with
a pointer, a fixed buffer, an inline array, a captured constructor parameter, or an \`Equals\` but no \`GetHashCode\`.`,
  },
  checkBody(body, context) {
    for (const use of context.analysis.memoFor(body, defaultEqualityIn)) context.report(reportOf(use, body, context));
  },
};

function describe({ kind, expression, key, struct }: DefaultEquality, lack: string, { file }: RuleContext): string {
  const keyName = `\`${displayType(key)}\``;
  if (kind === 'table')
    return `Each lookup boxes ${key === struct ? 'its' : 'part of its'} ${keyName} key, because ${lack} and no comparer is given.`;
  const part = key === struct ? '' : 'part of ';
  if (kind === 'single')
    return `${quote(expression, file)} boxes ${part}the ${keyName} that it is given, because ${lack}.`;
  const search = expression.kind === 'call' ? `\`${expression.method.name}\`` : 'This';
  return `${search} boxes ${part}each ${keyName} that it compares, because ${lack}.`;
}

function reportOf(use: DefaultEquality, body: BoundBody, context: RuleContext): Report {
  const { analysis, file, options } = context;
  const { kind, expression, struct, missing } = use;
  const name = displayType(struct);
  const { location } = struct.definition;
  const lack = `\`${name}\` does not ${missing === 'IEquatable' ? `implement \`IEquatable<${name}>\`` : 'override `GetHashCode`'}`;
  const remedy =
    missing === 'IEquatable' ? `Implement \`IEquatable<${name}>\` and \`GetHashCode\` on` : 'Override `GetHashCode` in';
  const boxes = boxesPerComparison(use);
  return {
    span: spanOf(expression, file),
    ...weighed(body, context, {
      message: describe(use, lack, context),
      at: expression,
      keeper: kind === 'table' ? keeperOf(expression, body) : undefined,
      bytes: boxes * heapSize(layoutsOf(analysis, options.pointerBytes), struct).bytes,
      allocates: true,
      weight: (kind === 'search' ? PASSES_PER_LOOP : 1) * (boxes > 1 || missing === 'GetHashCode' ? REFLECTION : 1),
      isRemovedByJit: () => isRemovedByJit(use, context),
      advice: location ? `${remedy} \`${name}\`.` : `Give the table a comparer for \`${name}\`.`,
      mendedAt: location,
    }),
    related: location ? [{ location, message: lack }] : [],
    fixes: () => [generateEquality(struct.definition, context) ?? []].flat(),
  };
}
