import { boxingKeysIn } from '../../analysis/costs/keys';
import { generateEquality } from '../../fixes/equality';
import { displayType } from '../../semantics';
import { spanOf } from '../lost-writes/reports';
import type { Rule } from '../rule';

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
  docs: {
    summary: 'A struct without `IEquatable<T>` is the key of a dictionary or a set, and no comparer is given.',
    why: `The default comparer can then only call \`Equals(object)\`, so every lookup boxes a key. The inherited \`Equals\` may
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
    notes: `It reports the place where the table is made: \`new\`, \`[]\`, \`ToDictionary\`, \`ToHashSet\`, \`Distinct\`, \`GroupBy\` and
their kin. The elements of a tuple key count too. Size does not matter.

The fix adds \`IEquatable<T>\`, and whichever of \`Equals\`, \`GetHashCode\`, \`==\` and \`!=\` are missing. It is safe when the
same keys stay equal, so not when the struct has an \`Equals\` with logic of its own. It is not offered for a struct with
a pointer, a fixed buffer, an inline array, a captured constructor parameter, or an \`Equals\` but no \`GetHashCode\`.`,
  },
  checkBody(body, context) {
    for (const { expression, key, struct } of boxingKeysIn(body)) {
      const name = displayType(struct);
      const { location } = struct.definition;
      const lack = `\`${name}\` does not implement \`IEquatable<${name}>\``;
      context.report({
        span: spanOf(expression, context.file),
        message: `Each lookup boxes ${key === struct ? 'its' : 'part of its'} \`${displayType(key)}\` key, because ${lack} and no comparer is given.`,
        related: location ? [{ location, message: lack }] : [],
        fixes: () => [generateEquality(struct.definition, context) ?? []].flat(),
      });
    }
  },
};
