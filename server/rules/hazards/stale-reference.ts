import { nameOfRoute } from '../../analysis/hazards/shared/routes';
import { type StaleReference, staleReferencesIn } from '../../analysis/hazards/stale';
import { fixesOfStaleReference } from '../../fixes/hazards/stale';
import type { BoundExpression, SourceFile } from '../../semantics';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Report, Rule } from '../rule';
import { relatedAt, trailTo } from './related';

function reportOf(
  { kind, node, target, source, holder, owner, move, witness }: StaleReference,
  file: SourceFile,
): Report {
  const mover = quote(move as BoundExpression, file);
  const held = holder ? `\`${holder.name}\`` : quote(source, file);
  const name = owner && `\`${nameOfRoute(owner)}\``;
  const moves = name ? `may move the elements of ${name}` : 'makes a structural change';
  const messages = {
    held: name
      ? `The write to ${quote(target, file)} may go to abandoned storage, because ${mover} ${moves} after ${held} was taken.`
      : `${held} is no longer valid here, because ${mover} ${moves} after it was taken.`,
    located: `The write to ${held} may go to abandoned storage, because it is located before ${mover} runs, which ${moves}.`,
    lent: `The write to ${held} may go to abandoned storage, because \`${witness.next?.member}\` ${moves} before it writes through that reference.`,
  };
  return {
    span: spanOf(node, file),
    message: messages[kind],
    related: [
      ...(kind === 'held' && source !== target ? [relatedAt(source, file, `${held} is taken here`)] : []),
      ...trailTo(witness, name ? `replaces the storage of ${name}` : moves),
    ],
  };
}

export const staleReference: Rule = {
  id: 'SL1011',
  name: 'stale-reference',
  severity: 'warning',
  needsWholeBody: true,
  docs: {
    summary: 'A write goes through a `ref` or a span whose storage may have moved since it was taken.',
    why: `A collection grows by copying its elements to a new array. A \`ref\` or a span that was taken earlier still points
into the old one, so a write through it is lost, but only on the call that happens to grow. An assignment has the same
fault with no \`ref\` in sight: \`links[at].Next = Allocate()\` finds the element first, and then runs \`Allocate\`.`,
    example: `using System;

struct Link { public int Next; }

class Chain
{
    Link[] links = new Link[1];
    int count = 1;

    int Allocate()
    {
        if (count == links.Length) Array.Resize(ref links, count * 2);
        return count++;
    }

    public void Append(int at) { links[at].Next = Allocate(); }
}
`,
    instead: `using System;

struct Link { public int Next; }

class Chain
{
    Link[] links = new Link[1];
    int count = 1;

    int Allocate()
    {
        if (count == links.Length) Array.Resize(ref links, count * 2);
        return count++;
    }

    public void Append(int at)
    {
        int next = Allocate();
        links[at].Next = next;
    }
}
`,
    notes: `The reference may be a \`ref\` local, a span, a \`foreach (ref …)\` variable, the target of an assignment, or a \`ref\`
argument whose callee does the growing. It may point into an array or a block of native memory, directly or through
members that return \`ref\`. What a library's method replaces and shows is read from its IL, as with \`List<T>.Add\` and
\`CollectionsMarshal.AsSpan\`.

In Unity it also reports \`NativeList<T>.ElementAt\` across growth, and any use of a \`DynamicBuffer<T>\`, \`RefRW<T>\` or
\`RefRO<T>\` after a structural change through the \`EntityManager\`. In a project on Unity 2022.2 or later,
\`CreateEntity\` and \`Instantiate\` do not count, and a singleton's \`RefRW<T>\` is never reported.

It is silent when:

- the method has made room before it takes the reference, as by \`EnsureCapacity\` or \`new List<T>(count)\`;
- the old array stays in use, as in a swap of two buffers or an arena that keeps its full blocks;
- the array is only made on first use;
- the reference is taken again, or its struct is stored back whole;
- the growth lies behind an interface, a delegate, or another name for the same collection.

The fixes take the reference again, or evaluate the right side first. They change what the program does, so they are
unsafe. None is offered when the expression might name another element by then, as \`items[count - 1]\` would.`,
  },
  checkBody(body, context) {
    for (const stale of staleReferencesIn(body, context.analysis))
      context.report({ ...reportOf(stale, context.file), fixes: () => fixesOfStaleReference(stale, body, context) });
  },
};
