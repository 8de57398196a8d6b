import type { Unknown } from './messages';

const MOST_PROJECTS_NAMED = 3;

export function percent(share: number): string {
  return share < 0.005 ? 'under 1%' : `${Math.round(100 * share)}%`;
}

/** How much is unknown and why, then what to do about it. Plain text, for a terminal or a tooltip. */
export function describeUnknown({ share, causes, projects }: Unknown): string[] {
  const isWhole = projects.length === 1 && projects[0].share === share;
  const named = projects.slice(0, MOST_PROJECTS_NAMED).map((project) => `${percent(project.share)} of ${project.name}`);
  const others = projects.length - named.length;
  if (others > 0) named.push(`over 5% of ${others} more`);
  const where = isWhole ? '' : ` (${named.join(', ')})`;
  const why =
    causes.length > 0
      ? `, mostly for want of ${causes.map(({ name }) => `\`${name}\``).join(', ')}`
      : ', where structlens cannot work out the types';
  const advice = [...new Set(causes.flatMap((cause) => cause.advice.split('; ')))];
  return [
    `Unknown, and so not checked: ${percent(share)} of accesses${where}${why}.`,
    ...(advice.length > 0 ? [`To check more, ${advice.join('; ')}.`] : []),
  ];
}
