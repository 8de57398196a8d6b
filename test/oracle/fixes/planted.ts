import path from 'node:path';
import { loadFolder } from '../binding/load';
import { type Finding, isWarning, outcomesOf } from '../planted/score';
import type { Round } from '../planted/set';
import { filesOfPlants } from '../planted/plant';
import { isLoss } from './variants';

export interface PlantedFinding extends Finding {
  kind: string;
  /** `preferred` is what `--fix --unsafe` applies. */
  fix: 'preferred' | 'manual' | 'none';
}

/** The warnings on a round's planted bugs, each with the kind of fix that it is offered. */
export function findingsOf(round: Round): PlantedFinding[] {
  const { service } = loadFolder(round.folder);
  const paths = filesOfPlants(round.plants).map((name) => path.join(round.folder, name));
  const placeOf = (place: { path: string; start: { line: number } }) => ({
    path: path.relative(round.folder, place.path).replaceAll(path.sep, '/'),
    line: place.start.line + 1,
  });
  const all = paths.flatMap((file) =>
    service.check(file, { wants: isLoss, withFixes: true }).map((finding) => {
      const [first] = finding.fixes;
      const fix: PlantedFinding['fix'] = first ? (first.isManual ? 'manual' : 'preferred') : 'none';
      const { rule, severity, message, related } = finding;
      return { ...placeOf(finding), rule, severity, message, related: related.map(placeOf), fix, kind: '' };
    }),
  );
  return outcomesOf(round, all.filter(isWarning)).flatMap(({ plant, warnings }) =>
    warnings.map((finding) => ({ ...(finding as PlantedFinding), kind: plant.kind })),
  );
}
