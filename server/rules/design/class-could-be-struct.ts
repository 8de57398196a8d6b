import { collectionOfValueLike } from '../../analysis/design/identity';
import { formatSize, heapSize, layoutsOf, sizeAsStruct } from '../../analysis/layout';
import { displayType } from '../../semantics';
import type { Rule } from '../rule';
import { nameHere } from './home';

export const classCouldBeStruct: Rule = {
  id: 'SL3005',
  name: 'class-could-be-struct',
  severity: 'none',
  needsWholeBody: true,
  docs: {
    summary: 'A small class is kept in arrays or lists, and nothing uses its identity or its being null.',
    why: `Each element of an array of a class is a reference to an object with a header of its own: 24 bytes beside the
fields, and one more allocation for the garbage collector to trace. Structs lie side by side in the array itself.`,
    example: `using System.Collections.Generic;

class Waypoint
{
    public readonly float X, Y;
    public Waypoint(float x, float y) { X = x; Y = y; }
}

class Route
{
    readonly List<Waypoint> points = new List<Waypoint>();
    public void Add(float x, float y) { points.Add(new Waypoint(x, y)); }
}
`,
    instead: `using System.Collections.Generic;

readonly struct Waypoint
{
    public readonly float X, Y;
    public Waypoint(float x, float y) { X = x; Y = y; }
}

class Route
{
    readonly List<Waypoint> points = new List<Waypoint>();
    public void Add(float x, float y) { points.Add(new Waypoint(x, y)); }
}
`,
    notes: `It is off by default, because it sees only the workspace: code elsewhere may rely on a public class being one.
"Small" is at most \`structlens_large_struct_bytes\`. The rule is silent when the class:

- has a base class, a derived class, a virtual member, a finalizer, type parameters or an attribute that a tool may act on;
- is compared by reference, locked, converted to \`object\` or an interface, or is a key without its own \`Equals\`;
- is given or tested for \`null\`;
- is changed after construction, other than in place in an array that holds the only reference.`,
  },
  checkType(type, context) {
    const span = type.typeKind === 'class' ? nameHere(type, context) : undefined;
    if (!span) return;
    const { analysis, options } = context;
    const layouts = layoutsOf(analysis, options.pointerBytes);
    const layout = layouts.layoutOf(type.type);
    const bytes = layout.isExact ? sizeAsStruct(layout, options.pointerBytes) : Infinity;
    const collection = bytes <= options.largeStructBytes && collectionOfValueLike(type, analysis);
    if (!collection) return;
    const saved = heapSize(layouts, type.type).bytes + options.pointerBytes - bytes;
    context.report({
      span,
      message:
        `Nothing needs \`${type.name}\` to have an identity or to be null; as a struct of ${formatSize(bytes)} ` +
        `it would save ${formatSize(saved)} per element of \`${displayType(collection)}\`.`,
    });
  },
};
