import { type Step, stepsOf } from '../../analysis';
import type { BoundNode, SourceFile } from '../../semantics';
import type { Report } from '../rule';

type Related = NonNullable<Report['related']>;

export function relatedAt({ syntax: { start, end } }: BoundNode, file: SourceFile, message: string): Related[number] {
  return { location: { file, start, end }, message };
}

/** The calls that lead to a cause, as far as they are in source. `deed` is what the last member does. */
export function trailTo(witness: Step | undefined, deed: string): Related {
  return (witness ? stepsOf(witness) : []).flatMap(({ location, member, next }) => {
    const message = !next ? deed : `calls \`${next.member}\`${next.location || next.next ? '' : `, which ${deed}`}`;
    return location ? [{ location, message: `\`${member}\` ${message}` }] : [];
  });
}
