import { allocatingBoxes } from '../../analysis/costs/boxes';
import { formatSize, heapSize, layoutsOf } from '../../analysis/layout';
import { isValueType } from '../../semantics';
import { quote } from '../lost-writes/causes';
import type { Rule } from '../rule';
import { briefName, describeBox } from './words';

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
  docs: {
    summary: 'A struct is boxed: copied into a new object on the heap.',
    why: `A conversion to \`object\` or to an interface allocates, and so does a method group or a method that the struct only
inherits, such as \`GetHashCode\`. In code that runs every frame, the boxes become pauses of the garbage collector.`,
    example: example('System.Collections', 'ArrayList'),
    instead: example('System.Collections.Generic', 'List<Hit>'),
    notes: `It reports every size, primitives and enums too, so raise its severity only for the folders that must not allocate.

It is silent for a \`T\` that is constrained to a class, for a call through an interface constraint, for a comparison
with \`null\`, and for \`(int)(object)t\`. An enum's \`HasFlag\` and \`GetHashCode\` are reported only for .NET Framework,
.NET Standard and Unity. The JIT may remove other boxes that never leave their method.`,
  },
  checkBody(body, context) {
    const { analysis, file, options } = context;
    for (const box of allocatingBoxes(body, analysis, context.targetOf(file).netVersion)) {
      const { expression } = box;
      const { type } = expression;
      const size = formatSize(heapSize(layoutsOf(analysis, options.pointerBytes), type));
      const condition = isValueType(type) ? '' : ' when that is a struct';
      context.report({
        span: expression.syntax,
        message: `${quote(expression, file)}, of type \`${briefName(type)}\`, is boxed${condition} (${size} on the heap), because ${describeBox(box)}.`,
      });
    }
  },
};
