import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { SetupError } from '../support/dotnet';
import type { Plant } from './plant';
import type { Round } from './set';

export const BUILT_COMMAND = path.join(__dirname, '../../../dist/structlens.js');

interface Place {
  path: string;
  line: number;
}

export interface Finding extends Place {
  rule: string;
  severity: string;
  message: string;
  related?: Place[];
}

export interface Outcome {
  plant: Plant;
  /** The round's folder. */
  folder: string;
  /** The warnings and errors on its lost lines. It was found if there is one. */
  warnings: Finding[];
  /** The milder findings there, which do not count. */
  suggestions: Finding[];
}

export const isWarning = ({ severity }: Finding) => severity === 'warning' || severity === 'error';

/** The SL1 findings for some paths of a folder, down to suggestions. */
export function lostWritesIn(folder: string, paths: readonly string[], command = BUILT_COMMAND): Finding[] {
  const args = [command, 'check', '--format', 'json', '--select', 'SL1', ...paths.map((file) => `./${file}`)];
  const run = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 29 });
  if (!run.stdout || (run.status !== 0 && run.status !== 1)) {
    throw new SetupError(`structlens failed in ${folder}: ${run.error?.message ?? run.stderr}`);
  }
  return JSON.parse(run.stdout).findings;
}

const keyOf = ({ rule, path, line }: Finding) => `${rule} ${path} ${line}`;

/** Matches a round's findings with its plants. One that the unchanged folder has too finds nothing. */
export function outcomesOf(round: Round, findings: readonly Finding[], unchanged: readonly Finding[] = []): Outcome[] {
  const old = new Set(unchanged.map(keyOf));
  const added = findings.filter((finding) => !old.has(keyOf(finding)));
  return round.plants.map((plant) => {
    const isLost = ({ path, line }: Place) => plant.lost.some((lost) => lost.path === path && lost.number === line);
    const matches = added.filter((finding) => [finding, ...(finding.related ?? [])].some(isLost));
    return {
      plant,
      folder: round.folder,
      warnings: matches.filter(isWarning),
      suggestions: matches.filter((finding) => !isWarning(finding)),
    };
  });
}
