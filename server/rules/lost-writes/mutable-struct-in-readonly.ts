import { fixesOfLoss } from '../../fixes/repairs';
import type { Rule } from '../rule';
import { lossesIn } from './reports';
import { temporaryReport } from './temporary-report';

export const mutableStructInReadonly: Rule = {
  id: 'SL1001',
  name: 'mutable-struct-in-readonly',
  severity: 'warning',
  docs: {
    summary: 'A member that writes its struct is called on read-only storage, so it changes a hidden copy.',
    why: `A \`readonly\` field, an \`in\` parameter, a \`ref readonly\` result and \`this\` in a \`readonly\` member must not
change. The compiler keeps that promise without a word: it copies the struct and calls the member on the copy. A counter
never counts, an enumerator never advances, and a \`SpinLock\` locks nothing.`,
    example: `struct Cursor
{
    int position;
    public void Advance() { position++; }
}

class Reader
{
    readonly Cursor cursor;
    public void Skip() { cursor.Advance(); }
}
`,
    instead: `struct Cursor
{
    int position;
    public void Advance() { position++; }
}

class Reader
{
    Cursor cursor;
    public void Skip() { cursor.Advance(); }
}
`,
    notes: `The rule reads the member's body, in source or in IL, through any depth of calls. Getters, event accessors and
\`GetEnumerator\` count as calls. It is silent when:

- the member only reads the struct, or writes only what the struct points to;
- the member returns the changed copy, and that is used;
- the member fills a field lazily, and the constructor has already forced that;
- the write lies in \`GetHashCode\`, \`ToString\`, \`Equals\` or \`CompareTo\`, which can only remember an answer;
- a getter only fills a cache: it does not count, and nobody fills the object that it gives;
- the member sets a private field that every member sets before reading it, or a generator is reseeded for its one draw;
- the member releases a resource, as \`GCHandle.Free\` does, and nothing in the file tests whether that has happened. For a
  field, its owner must also guard against a second release, or be disposing native memory or a library's handle.

The fixes remove \`readonly\`, turn \`in\` into \`ref\` with all its callers, or take a \`foreach\` variable by \`ref\`. Where the
method goes on to read the change, an editor also offers an explicit local copy.`,
  },
  checkBody(body, context) {
    for (const loss of lossesIn(body, context)) {
      if (loss.kind === 'temporary' && !loss.presumption && loss.storage.access === 'readonly') {
        context.report({ ...temporaryReport(loss, context.file), fixes: () => fixesOfLoss(loss, body, context) });
      }
    }
  },
};
