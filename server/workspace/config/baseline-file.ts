import { dirname, relative, resolve } from 'node:path';
import { Baseline, type BaselineEntry } from '../../service/baseline';
import type { Disk } from '../files/disk';
import { withSlashes } from '../files/paths';
import { InputError, type Problem, problemFrom } from '../problem';

const TOOL = 'structlens';
const VERSION = 1;
/** In the order in which they are written and sorted. */
const FIELDS = ['path', 'member', 'rule', 'code', 'fingerprint'] as const;

export interface BaselineFile {
  readonly path: string;
  /** Empty when there is a problem. */
  readonly baseline: Baseline;
  readonly problem?: Problem;
}

export class NewerBaselineError extends InputError {}

function isEntry(value: unknown): value is BaselineEntry {
  return FIELDS.every((field) => typeof (value as Partial<BaselineEntry> | null)?.[field] === 'string');
}

/** Throws an `InputError` that says what is wrong. The entries have absolute paths. */
export function parseBaseline(path: string, text: string): BaselineEntry[] {
  let content: { tool?: unknown; version?: unknown; findings?: unknown } | null;
  try {
    content = JSON.parse(text) as typeof content;
  } catch {
    throw new InputError(/^<{7} /m.test(text) ? 'it has a merge conflict' : 'it is not valid JSON');
  }
  const { tool, version, findings } = content ?? {};
  if (typeof version === 'number' && version > VERSION && (tool ?? TOOL) === TOOL) {
    throw new NewerBaselineError(`its format is version ${version}, which needs a newer structlens`);
  }
  if (tool !== TOOL || version !== VERSION || !Array.isArray(findings)) {
    throw new InputError('it is not a structlens baseline');
  }
  return findings.map((entry, index) => {
    if (!isEntry(entry)) throw new InputError(`its entry ${index + 1} lacks one of ${FIELDS.join(', ')}`);
    return { ...entry, path: resolve(dirname(path), entry.path) };
  });
}

/** One entry a line, with nothing that depends on the system, its language or the order of the check. */
export function baselineText(path: string, entries: readonly BaselineEntry[]): string {
  const lines = entries.map((entry) => {
    const stored = { ...entry, path: withSlashes(relative(dirname(path), entry.path)).normalize() };
    return `\n    { ${FIELDS.map((field) => `"${field}": ${JSON.stringify(stored[field])}`).join(', ')} }`;
  });
  return `{\n  "tool": "${TOOL}",\n  "version": ${VERSION},\n  "findings": [${lines.sort().join(',')}\n  ]\n}\n`;
}

export function readBaseline(disk: Disk, path: string): BaselineFile {
  const exists = (file: string): boolean => disk.findFile(file) !== undefined;
  try {
    return { path, baseline: new Baseline(parseBaseline(path, disk.read(path)), exists) };
  } catch (error) {
    return { path, baseline: new Baseline([], exists), problem: problemFrom(path, 'This baseline is not used', error) };
  }
}
