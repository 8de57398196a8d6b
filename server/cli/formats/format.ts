import type { Unknown } from '../../../shared/messages';
import type { Finding, Place } from '../../service/api';
import { displayPath, type Colors } from '../terminal';

export interface BaselineCounts {
  /** The old findings that are still there. */
  readonly hidden: number;
  /** The entries whose finding is no more. */
  readonly gone: number;
}

export interface CheckReport {
  /** How many were checked. */
  readonly files: number;
  readonly findings: readonly Finding[];
  readonly unknown?: Unknown;
  readonly baseline?: BaselineCounts;
  /** Counts by rule are wanted. */
  readonly isSummary?: boolean;
  /** Only SARIF has a place for them. */
  readonly fingerprints?: ReadonlyMap<Finding, string>;
  readonly cwd: string;
  readonly version: string;
  readonly colors: Colors;
  textOf(path: string): string | undefined;
}

export type Format = (report: CheckReport) => string;

/** A place as every format gives it: the path relative, lines and columns from 1, the end just past the last character. */
export interface PrintedPlace {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function printedPlace({ path, start, end }: Place, cwd: string): PrintedPlace {
  return {
    path: displayPath(cwd, path),
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}
