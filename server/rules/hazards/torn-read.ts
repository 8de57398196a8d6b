import { tornReadsIn } from '../../analysis/hazards/torn-reads';
import { formatSize } from '../../analysis/layout';
import { spanOf } from '../lost-writes/reports';
import type { Rule } from '../rule';

export const tornRead: Rule = {
  id: 'SL5005',
  name: 'torn-read',
  severity: 'suggestion',
  needsWholeBody: true,
  docs: {
    summary: 'A struct that is wider than a pointer is written under a lock and read without it.',
    why: `The runtime copies such a struct in several steps. A reader that does not take the lock can get the first fields of
one value and the last of another, even when the struct is \`readonly\`.`,
    example: `struct Quote { public long Bid, Ask; }

class Board
{
    readonly object gate = new object();
    Quote latest;
    public void Publish(Quote quote) { lock (gate) latest = quote; }
    public Quote Peek() { return latest; }
}
`,
    instead: `struct Quote { public long Bid, Ask; }

class Board
{
    readonly object gate = new object();
    Quote latest;
    public void Publish(Quote quote) { lock (gate) latest = quote; }
    public Quote Peek() { lock (gate) return latest; }
}
`,
    notes: `It looks at the code of the type that declares the field, and only when every write there, outside constructors, is
under a lock. A read of one narrow field of the struct cannot tear. A private method counts as locked when all its
callers are, and so does one that has called something like \`Enter\` or \`Wait\`.

It is a suggestion because it cannot tell which threads run the code: a reader on the writer's own thread is safe.`,
  },
  checkType(type, { file, options, analysis, report }) {
    for (const { node, field, size, write, gate } of tornReadsIn(type, file, options.pointerBytes, analysis)) {
      const lock = gate.file.tree.text.slice(gate.start, gate.end).replace(/\s+/g, ' ').replaceAll('`', "'");
      report({
        span: spanOf(node, file),
        message: `This read may see half of a write, because \`${field.name}\` takes ${formatSize(size)} and is written under \`lock (${lock})\`, which is not held here.`,
        related: [{ location: write, message: `\`${field.name}\` is written under the lock` }],
      });
    }
  },
};
