import fs from 'node:fs';
import path from 'node:path';
import { KINDS } from './plant';
import type { Finding, Outcome } from './score';

const LINES_SHOWN = 3;

const isFound = ({ warnings }: Outcome) => warnings.length > 0;
const isRejected = ({ plant }: Outcome) => plant.rejections.length > 0;

function recall(outcomes: readonly Outcome[]): string {
  const found = outcomes.filter(isFound).length;
  return outcomes.length === 0 ? '-' : `${found}/${outcomes.length} ${((100 * found) / outcomes.length).toFixed(1)}%`;
}

export function recallTable(outcomes: readonly Outcome[]): string {
  const row = (name: string, compiles: string, rejected: string) =>
    name.padEnd(14) + compiles.padStart(18) + rejected.padStart(20);
  const rowOf = (name: string, some: readonly Outcome[]) =>
    row(name, recall(some.filter((outcome) => !isRejected(outcome))), recall(some.filter(isRejected)));
  const ofKind = (kind: string) => outcomes.filter(({ plant }) => plant.kind === kind);
  const kinds = KINDS.map((kind) => rowOf(kind, ofKind(kind)));
  return [row('Found', 'that compile', 'that are rejected'), ...kinds, rowOf('all', outcomes)].join('\n');
}

function describeMiss({ plant, folder, suggestions }: Outcome): string {
  const notes = [...plant.rejections, ...new Set(suggestions.map(({ rule }) => `only a suggestion, ${rule}`))];
  const lost = plant.lost.slice(0, LINES_SHOWN).map(({ path: file, number }) => {
    const text = fs.readFileSync(path.join(folder, file), 'utf8').split(/\r\n|\r|\n/)[number - 1];
    return `    ${file === plant.path ? '' : `${file}:`}${number}: ${text?.trim()}`;
  });
  const more = plant.lost.length > LINES_SHOWN ? [`    and ${plant.lost.length - LINES_SHOWN} more lines`] : [];
  const heading = `${plant.kind} ${path.join(folder, plant.path)}:${plant.line}: ${plant.change}`;
  return [heading + notes.map((note) => ` (${note})`).join(''), ...lost, ...more].join('\n');
}

export function listMisses(outcomes: readonly Outcome[]): string {
  const misses = outcomes.filter((outcome) => !isFound(outcome));
  misses.sort((a, b) => KINDS.indexOf(a.plant.kind) - KINDS.indexOf(b.plant.kind));
  return [`Missed: ${misses.length}`, ...misses.map(describeMiss)].join('\n');
}

export function listWarnings(root: string, warnings: readonly Finding[]): string {
  const lines = warnings.map(({ path, line, rule, message }) => `${path}:${line}: ${rule} ${message}`);
  return [`Warnings in ${root}, unchanged: ${warnings.length}`, ...lines].join('\n');
}
