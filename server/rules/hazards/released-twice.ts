import { displayPath } from '../../analysis';
import { type DoubleRelease, doubleReleasesIn } from '../../analysis/hazards/releases';
import { displayName, type SourceFile } from '../../semantics';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Report, Rule } from '../rule';

function reportOf({ node, subject, method, flag, copy, other, caller }: DoubleRelease, file: SourceFile): Report {
  const name = quote(subject, file);
  const fact = caller
    ? `${name} is a copy of an argument that \`${displayName(caller)}\` releases again`
    : `${name} and a copy that shares its resource are both released`;
  const mark = flag.length > 0 ? `resets \`${displayPath(flag)}\`` : 'resets the struct';
  return {
    span: spanOf(node.syntax.kind === 'invocation' ? node : subject, file),
    message: `${fact}, and \`${displayName(method)}\` ${mark} only in the one that it runs on.`,
    related: [
      { location: copy, message: 'The struct is copied here' },
      { location: other, message: 'The other release' },
    ],
  };
}

export const releasedTwice: Rule = {
  id: 'SL5002',
  name: 'released-twice',
  severity: 'warning',
  needsWholeBody: true,
  docs: {
    summary: 'A struct that guards its release by a field of its own is copied, and both are released.',
    why: `\`if (buffer == null) return; …; buffer = null;\` makes a second \`Dispose\` harmless only on the same variable. A
copy has its own \`buffer\`, so the array goes back to its pool twice and is then rented to two owners, or a handle is
freed twice.`,
    example: `using System.Runtime.InteropServices;

class Pins
{
    void Pin(byte[] bytes)
    {
        var handle = GCHandle.Alloc(bytes, GCHandleType.Pinned);
        var kept = handle;
        handle.Free();
        if (kept.IsAllocated) kept.Free();
    }
}
`,
    instead: `using System.Runtime.InteropServices;

class Pins
{
    void Pin(byte[] bytes)
    {
        var handle = GCHandle.Alloc(bytes, GCHandleType.Pinned);
        ref var kept = ref handle;
        handle.Free();
        if (kept.IsAllocated) kept.Free();
    }
}
`,
    notes: `A release is a method such as \`Dispose\`, \`Free\` or \`Return\` that reads a field, resets it, and changes something
outside the struct. The rule follows copies within a method, and into a by-value parameter that the callee always
releases. That finding stands at the callee's release, with the caller as a related location.

It is silent when either variable is reset in between, as in \`var moved = owner; owner = default;\`, and when the
release only disposes or closes an object, which may be done twice.

There is no fix, since only you know which of the two is the owner. Remove the other's release, pass the struct by
\`ref\`, or make it a class.`,
  },
  checkBody(body, { analysis, file, report }) {
    for (const release of doubleReleasesIn(body, analysis)) report(reportOf(release, file));
  },
};
