import { notAnalysed } from '../rules/input';
import type { FileConfig, Finding } from '../service/api';

/** Something that could not be used. It is shown as SL0002. */
export interface Problem {
  readonly path: string;
  /** Counted from 0. */
  readonly line?: number;
  readonly message: string;
  /** The problems that this one sums up. */
  readonly details?: readonly Problem[];
}

/** A file's content cannot be used. The message completes "…, because ". */
export class InputError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOENT: 'it does not exist',
  ENOTDIR: 'it does not exist',
  ELOOP: 'it is a loop of symbolic links',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** Completes "…, because ". */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_ERRORS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message.replace(/\.$/, '');
}

/** `consequence` says what is left undone: "This file is not checked". */
export function problemFrom(path: string, consequence: string, error: unknown): Problem {
  const line = error instanceof InputError ? error.line : undefined;
  return { path, line, message: `${consequence}, because ${causeOf(error)}.` };
}

/** Each problem once, at the severity that is configured for its file. */
export function asFindings(problems: readonly Problem[], configFor: (path: string) => FileConfig): Finding[] {
  const distinct = new Map(problems.map((problem) => [`${problem.path}:${problem.line}:${problem.message}`, problem]));
  return [...distinct.values()].flatMap((problem) => {
    const severity = configFor(problem.path).severities.get(notAnalysed.id) ?? notAnalysed.severity;
    const related = (problem.details ?? []).map(placed);
    return severity === 'none' ? [] : [{ ...placed(problem), rule: notAnalysed.id, severity, related, fixes: [] }];
  });
}

function placed({ path, line = 0, message }: Problem): Finding['related'][number] {
  const start = { line, character: 0 };
  return { path, start, end: start, message };
}
