import type { RejectedWrite } from '../../analysis';
import { fixesOfRejection } from '../../fixes/repairs';
import { isPromised, isPromisedProperty } from '../../analysis/dialect';
import type { SourceFile } from '../../semantics';
import type { Rule } from '../rule';
import { causeLocations, describeCause, quote } from './causes';
import { spanOf } from './reports';

function describe({ kind, target, cause, storage }: RejectedWrite, file: SourceFile): string {
  const name = quote(target, file);
  if (kind === 'noSetter') return `${name} cannot be assigned, because it has no setter.`;
  const reason = describeCause(cause, file);
  if (kind === 'reference') return `${name} cannot be taken by \`ref\`, because ${reason}.`;
  if (kind === 'initializer') return `${name} cannot be filled by a nested initializer, because ${reason}.`;
  const outcome = storage.access === 'value' ? '; only a copy would change' : '';
  return `${name} cannot be assigned, because ${reason}${outcome}.`;
}

export const assignmentToCopy: Rule = {
  id: 'SL1003',
  name: 'assignment-to-copy',
  severity: 'error',
  docs: {
    summary: 'A write, or a pass by `ref`, has a copy or read-only storage as its target, and does not compile.',
    why: `The compiler rejects these lines (CS1612, CS1648, CS1654, CS8332, CS0191, CS0206 and their kin), but its messages
seldom say what made the copy. This rule names the cause and leads to its declaration.`,
    example: `using System.Collections.Generic;

struct Ship { public int X; }

class Fleet
{
    public void Dock(List<Ship> ships) { ships[0].X = 0; }
}
`,
    instead: `using System.Collections.Generic;

struct Ship { public int X; }

class Fleet
{
    public void Dock(List<Ship> ships) { ships[0] = ships[0] with { X = 0 }; }
}
`,
    notes: `A \`readonly\` setter, and any setter of a \`readonly struct\`, may be used on read-only storage and on a method's
result. The compiler rejects it only straight on a property or an indexer.

The fixes are those of SL1001 and SL1002, and \`with\`. Where the setter only writes what the struct points to, a local
copy is enough.`,
  },
  checkBody(body, context) {
    const { file, analysis } = context;
    for (const write of analysis.copiesIn(body).rejectedWrites) {
      if (isPromised(write.storage) || isPromisedProperty(write.target)) continue;
      const related = write.kind === 'noSetter' ? [] : causeLocations(write.cause, file);
      context.report({
        span: spanOf(write.target, file),
        message: describe(write, file),
        related,
        fixes: () => (write.kind === 'initializer' ? [] : fixesOfRejection(write, body, context)),
      });
    }
  },
};
