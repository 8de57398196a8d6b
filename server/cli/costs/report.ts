import type { Cold } from '../../analysis/costs/heat';
import { formatSize } from '../../analysis/layout';
import type { FindingCost, Place } from '../../service/api';
import { WHEN } from '../../service/heat';
import type { RankedCost } from '../../service/ranking';
import { printedPlace } from '../formats/format';
import { counted } from '../terminal';

/** What every format of `costs` starts from, and the words that they share. */
export interface CostReport {
  readonly files: number;
  /** The costliest first, as many as were asked for. */
  readonly costs: readonly RankedCost[];
  readonly total: number;
  /** Some cost was reached from an entry point. */
  readonly hasHotPath: boolean;
  readonly cwd: string;
  textOf(path: string): string | undefined;
}

const COLD: Readonly<Record<Cold, string>> = {
  unshipped: 'in a test or a tool',
  errorPath: 'on an error path',
  setUp: 'in set-up code',
  unreached: 'not reached from an entry point',
};

export const NO_HOT_PATH =
  'No entry point leads to any of these, so they are ranked by their loops alone. ' +
  'Name the methods that run all the time in .editorconfig: structlens_hot_roots = World.Tick';

export function locationOf(place: Place, cwd: string): string {
  const { path, line, column } = printedPlace(place, cwd);
  return `${path}:${line}:${column}`;
}

/** `allocates 72 B in 3 places` */
export function describeSaving({ findings, bytes }: RankedCost): string {
  const isExact = !findings.some(({ cost }) => cost.isLowerBound);
  const places = findings.length > 1 ? ` in ${counted(findings.length, 'place')}` : '';
  return `${findings[0].cost.allocates ? 'allocates' : 'copies'} ${formatSize({ bytes, isExact })}${places}`;
}

/** `each frame, in a loop`; empty where nothing is known. */
export function describeHeat({ heat, loopDepth, isCalledInLoop }: FindingCost): string {
  if (heat.cold) return `cold: ${COLD[heat.cold]}`;
  const loops = loopDepth > 1 ? `in ${loopDepth} nested loops` : loopDepth === 1 && 'in a loop';
  return [heat.rhythm && WHEN[heat.rhythm], loops || (isCalledInLoop && 'called in a loop')].filter(Boolean).join(', ');
}

export function describeCount({ costs, total, files }: CostReport): string {
  const checked = counted(files, 'file');
  if (total === 0) return `No copy or box in ${checked} is worth removing, tests and error paths aside.`;
  return `${costs.length < total ? `The costliest ${costs.length} of ` : ''}${counted(total, 'cost')} in ${checked}.`;
}

/** The first line of a place, and where in it the place lies. */
export function lineAt(
  { path, start, end }: Place,
  { textOf }: CostReport,
): { line: string; from: number; to: number } {
  const line = textOf(path)?.split(/\r\n?|\n/, start.line + 1)[start.line] ?? '';
  return { line, from: start.character, to: end.line === start.line ? end.character : line.length };
}
