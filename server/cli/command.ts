import type { Terminal } from './terminal';

export const ExitCode = { clean: 0, findings: 1, failure: 2 } as const;

/** The user asked for something that cannot be done. Its message is printed as one line, and the exit status is 2. */
export class UsageError extends Error {}

export interface Flag {
  readonly name: string;
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
}

export interface Installation {
  readonly dataFolder: string;
  readonly version: string;
}

export interface Invocation extends Installation {
  readonly terminal: Terminal;
  readonly operands: readonly string[];
  /** Each flag that was given, with all its values. */
  readonly flags: ReadonlyMap<string, readonly string[]>;
}

export interface Command {
  readonly name: string;
  /** How the help writes its operands. */
  readonly operands: string;
  readonly summary: string;
  readonly flags: readonly Flag[];
  /** Returns the exit status. */
  run(invocation: Invocation): number | Promise<number>;
}

/** The last value given for a flag, which must be one of `choices`. */
export function choiceOf<T extends string>({ flags }: Invocation, name: string, choices: readonly T[]): T | undefined {
  const value = flags.get(name)?.at(-1);
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  throw new UsageError(`--${name} takes ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}, not '${value}'`);
}

/** The items of a flag that may be repeated, and whose value is a list. */
export function listOf({ flags }: Invocation, name: string): string[] {
  return (flags.get(name) ?? []).flatMap((value) => value.split(/[\s,;]+/)).filter(Boolean);
}
