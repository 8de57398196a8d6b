import { largestGroups } from '../support/groups';
import type { Comparison, Disagreement, Tally, Verdict } from './compare';

const totalOf = (tally: Tally) => tally.agreed + tally.unknown + tally.wrong;

export function shareOf(tally: Tally, verdict: Verdict): number {
  return tally[verdict] / Math.max(1, totalOf(tally));
}

function summary(title: string, tally: Tally): string {
  const verdicts = (['agreed', 'unknown', 'wrong'] as const).map(
    (verdict) => `${tally[verdict]} ${verdict} (${(100 * shareOf(tally, verdict)).toFixed(3)}%)`,
  );
  return `${title}: ${totalOf(tally)} accesses, ${verdicts.join(', ')}`;
}

function group(title: string, members: Disagreement[], examples: number): string[] {
  const subjects = largestGroups(members, (member) => member.subject).slice(0, examples);
  return [
    `${title}: ${members.length} (${members.filter((member) => member.isStruct).length} on structs)`,
    ...subjects.flatMap(([, [first, ...others]]) => [
      `  ${first.place}: ${first.code}${others.length > 0 ? `   (and ${others.length} like it)` : ''}`,
      `      Roslyn: ${first.roslyn}`,
      `      ours:   ${first.ours}`,
    ]),
    '',
  ];
}

/** The causes, the largest first, each with examples; then the figures. */
export function report(comparison: Comparison, examples: number): string {
  const { disagreements, faults, structs, all, unboundByRoslyn } = comparison;
  const causes = largestGroups(disagreements, ({ verdict, cause }) => `${verdict.toUpperCase()}, ${cause}`);
  const thrown = largestGroups(faults, (fault) => fault.split('\n')[1] ?? '');
  return [
    ...thrown.map(([, like]) => `THROWN ${like.length} times, as at ${like[0].split('\n', 7).join('\n')}\n`),
    ...causes.flatMap(([title, members]) => group(title, members, examples)),
    summary('Struct receivers', structs),
    summary('All receivers', all),
    `Left out: ${unboundByRoslyn} accesses that Roslyn does not bind either`,
  ].join('\n');
}
