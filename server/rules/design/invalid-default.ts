import { displayPath, stepsOf } from '../../analysis';
import { type BlankUse, blankUsesIn, blankUsesOfFields } from '../../analysis/design/defaults';
import { type BadCreation, badCreationsIn } from '../../analysis/design/defaults/creations';
import { runConstructor } from '../../fixes/hazards/defaults';
import { displayName, displayType, type SourceFile } from '../../semantics';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { FileContext, Report, Rule } from '../rule';

function describeSkip({ creation, need }: BlankUse, file: SourceFile): string {
  const code = quote(creation, file);
  const { type } = creation;
  const name = `\`${displayType(type.kind === 'array' ? type.element : type)}\``;
  if (type.kind === 'array') return `${code} runs no constructor for its elements`;
  if (creation.kind === 'new') return `${name} has no parameterless constructor for \`new\` to run`;
  return `${code} skips the ${need.kind === 'null' ? 'constructors' : 'initializers'} of ${name}`;
}

function reportOf(blank: BlankUse, file: SourceFile): Report {
  const { creation, use, need } = blank;
  const field = `\`${displayPath(need.path)}\``;
  const member = use.method && `\`${displayName(use.method)}\``;
  const fault =
    need.kind === 'null'
      ? `${member ? `${member} dereferences ${field}, which is null` : `${field} is null here`}`
      : `${member ? `${member} reads ${field}, which` : field} never got its initial value`;
  const skip = describeSkip(blank, file);
  const trail = (need.witness ? stepsOf(need.witness) : []).flatMap(({ location, member, next }) => {
    const message = next ? `\`${member}\` calls \`${next.member}\`` : `\`${member}\` uses ${field}`;
    return location ? [{ location, message }] : [];
  });
  const { start, end } = creation.syntax;
  return {
    span: spanOf(use.node, file),
    message: `${fault}, because ${skip}.`,
    related: [{ location: { file, start, end }, message: skip }, ...trail],
  };
}

function creationReport(bad: BadCreation, context: FileContext): Report {
  const { creation, struct } = bad;
  const { file } = context;
  const name = `\`${displayType(struct.type)}\``;
  const span = spanOf(creation, file);
  if (bad.kind === 'forbidden') {
    const related = struct.location && [{ location: struct.location, message: `${name} is marked here` }];
    const message = `${quote(creation, file)} runs no constructor, and ${name} is marked \`NonDefaultable\`.`;
    return { span, message, related };
  }
  const { skipped, field } = bad;
  return {
    span,
    message: `\`${field.name}\` never gets its initial value, because \`new\` with no arguments skips a constructor of ${name} whose parameters are all optional.`,
    related: skipped.location && [{ location: skipped.location, message: 'This constructor does not run' }],
    fixes: () => runConstructor(creation, skipped, context),
  };
}

export const invalidDefault: Rule = {
  id: 'SL3004',
  name: 'invalid-default',
  severity: 'suggestion',
  needsWholeBody: true,
  yieldsTo: 'SL5004',
  docs: {
    summary: 'A struct is made without a constructor, and then used in a way that needs one.',
    why: `\`default\` and \`new S[n]\` give structs whose bytes are all zero. So does \`new S()\`, unless the struct declares
a parameterless constructor. No field initializer runs. A member that follows a reference in such a struct throws
\`NullReferenceException\`, and one that reads \`scale = 1\` gets 0.`,
    example: `using System.Collections.Generic;

struct Bucket
{
    readonly List<int> items = new List<int>();
    public Bucket() { }
    public void Add(int item) { items.Add(item); }
}

class Sorter
{
    void Fill()
    {
        var buckets = new Bucket[8];
        buckets[0].Add(1);
    }
}
`,
    instead: `using System.Collections.Generic;

struct Bucket
{
    readonly List<int> items = new List<int>();
    public Bucket() { }
    public void Add(int item) { items.Add(item); }
}

class Sorter
{
    void Fill()
    {
        var buckets = new Bucket[8];
        for (int i = 0; i < buckets.Length; i++) buckets[i] = new Bucket();
        buckets[0].Add(1);
    }
}
`,
    notes: `The rule follows locals, temporaries and private fields, and reports the first use that fails. It reads the
members of structs in source, through their calls on \`this\` and on fields. It is silent when:

- any earlier code may have given the field a value, or the array has been handed to other code;
- the struct is tested before the use, by the caller or by the member: \`if (items == null)\`, \`items?.Count\`;
- the use stands in a lambda, or in a \`try\` that catches.

A use that is sure to throw is shown as [SL5004](SL5004.md) instead, while that rule is on.

Two kinds of creation are reported at once, whatever follows:

- \`new S()\` where a constructor's parameters are all optional, as in \`record struct Retry(int Attempts = 3)\`. C# does
  not call that constructor. It is silent when the constructor would have left every field zero, or an object
  initializer sets the rest. The fix passes the first default value; it is unsafe, since the constructor then runs.
- A default of a struct with an attribute named \`NonDefaultable\`, which you may declare yourself. The struct's own code,
  \`== default\` and an \`out\` parameter are exempt.`,
  },
  checkBody(body, context) {
    const creations = badCreationsIn(body);
    for (const bad of creations) context.report(creationReport(bad, context));
    for (const blank of blankUsesIn(body, context.analysis)) {
      if (creations.every(({ creation }) => creation !== blank.creation)) context.report(reportOf(blank, context.file));
    }
  },
  checkType(type, context) {
    for (const blank of blankUsesOfFields(type, context.analysis)) context.report(reportOf(blank, context.file));
  },
};
