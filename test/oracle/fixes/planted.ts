import path from 'node:path';
import { fixUntilSettled } from '../../../server/service/fix-loop';
import { loadFolder } from '../binding/load';
import { type Finding, isWarning, outcomesOf } from '../planted/score';
import type { Round } from '../planted/set';
import type { CompilerError } from '../support/dotnet';
import { compareErrors } from './folder';
import { isLoss } from './variants';

export interface PlantedFinding extends Finding {
  kind: string;
  /** `preferred` is what `--fix --unsafe` applies. */
  fix: 'preferred' | 'manual' | 'none';
}

export interface RoundResult {
  findings: PlantedFinding[];
  errorsBefore: number;
  newErrors: CompilerError[];
}

/** The warnings on a round's planted bugs with their fixes, and Roslyn's view once those are applied in memory. */
export function fixRound(round: Round, withCompiler: boolean): RoundResult {
  const folder = loadFolder(round.folder);
  const { service } = folder;
  const names = new Set(round.plants.flatMap(({ lost, edits }) => [...lost, ...edits].map((place) => place.path)));
  const paths = [...names].map((name) => path.join(round.folder, name));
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
  const findings = outcomesOf(round, all.filter(isWarning)).flatMap(({ plant, warnings }) =>
    warnings.map((finding) => ({ ...(finding as PlantedFinding), kind: plant.kind })),
  );
  if (!withCompiler) return { findings, errorsBefore: 0, newErrors: [] };

  const originals = new Map<string, string | undefined>();
  const setText = (file: string, text: string) => {
    if (!originals.has(file)) originals.set(file, folder.textOf(file));
    folder.setText(file, text);
  };
  const unsettled = fixUntilSettled(service, { paths, wants: isLoss, allowsUnsafe: true, setText }).find(
    ({ problem }) => problem,
  );
  if (unsettled) throw new Error(`In ${unsettled.changes[0].path}, ${unsettled.problem}.`);
  const before = { ...folder, textOf: (file: string) => originals.get(file) ?? folder.textOf(file) };
  return { findings, ...compareErrors(before, folder.textOf) };
}
