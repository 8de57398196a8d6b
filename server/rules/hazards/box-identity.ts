import { type IdentityUse, identityUsesIn } from '../../analysis/hazards/box-identity';
import { keepHandler } from '../../fixes/hazards/boxes';
import { displayType, type SourceFile } from '../../semantics';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Report, Rule } from '../rule';
import { relatedAt } from './related';

const OUTCOMES: Record<IdentityUse['kind'], string> = {
  monitor: 'This monitor excludes nobody and cannot be named again',
  comparison: 'These references are never the same',
  hash: 'This hash code differs on every call',
  weak: 'Nothing else refers to this object, so it can be neither found nor kept',
  removal: 'This never removes a handler',
};

function reportOf({ kind, value, box, node, twin }: IdentityUse, file: SourceFile): Report {
  const struct = `${quote(value, file)}, a value of \`${displayType(value.type)}\``;
  const cause =
    kind === 'removal'
      ? `each delegate that is made from ${quote(box, file)} has a new box of ${struct}`
      : `${struct}, is put into a new box each time`;
  const declaration = value.type.kind === 'named' ? value.type.definition.location : undefined;
  return {
    span: spanOf(node.kind === 'lock' ? box : node, file),
    message: `${OUTCOMES[kind]}, because ${cause}.`,
    related: [
      ...(twin ? [relatedAt(twin, file, 'This delegate has a box of its own')] : []),
      ...(declaration ? [{ location: declaration, message: `\`${displayType(value.type)}\` is a value type` }] : []),
    ],
  };
}

export const boxIdentity: Rule = {
  id: 'SL5001',
  name: 'box-identity',
  severity: 'warning',
  docs: {
    summary: 'A struct is boxed on the spot, and the new box is used for its identity.',
    why: `Each conversion of a struct to \`object\`, and each delegate made from one of its methods, makes a new box.
\`Monitor.Enter\` then locks an object that nobody else has, \`ReferenceEquals\` is false, and \`-=\` finds no handler to
remove.`,
    example: `using System;

struct Listener { public void Hear() { } }

class Bell
{
    event Action Rang;

    void RingOnce(Listener listener)
    {
        Rang += listener.Hear;
        Rang();
        Rang -= listener.Hear;
    }
}
`,
    instead: `using System;

struct Listener { public void Hear() { } }

class Bell
{
    event Action Rang;

    void RingOnce(Listener listener)
    {
        Action handler = listener.Hear;
        Rang += handler;
        Rang();
        Rang -= handler;
    }
}
`,
    notes: `It covers \`Monitor\`, \`lock\`, \`ReferenceEquals\`, \`==\` on \`object\`, \`RuntimeHelpers.GetHashCode\`, weak references,
\`-=\` and a library's \`RemoveListener\`, and methods in source that lock on a parameter or unsubscribe it.

It is silent for a type parameter that may be a class, for a comparison with \`null\`, and for a short cut that has
another test behind it, as in \`ReferenceEquals(a, b) || a.Id == b.Id\`.

Where one method adds and removes the handler, the fix keeps the delegate in a variable. A monitor needs an object that
all threads share, such as a \`readonly object\` field, so it has no fix.`,
  },
  checkBody(body, context) {
    for (const use of identityUsesIn(body))
      context.report({ ...reportOf(use, context.file), fixes: () => keepHandler(use, body, context) });
  },
};
