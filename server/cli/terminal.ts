import { isAbsolute, relative, sep } from 'node:path';
import picocolors from 'picocolors';
import { spelledAsOnDisk } from '../workspace/files/spelling';

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface Output {
  /** A person is watching, rather than a pipe or a file. */
  readonly isTerminal: boolean;
  readonly colors: Colors;
  write(text: string | Buffer): void;
}

/** All that a command knows of its process. */
export interface Terminal {
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Our own errors come with their stack. */
  readonly isDebugging: boolean;
  /** Waits for a slow reader. Fails when output was lost, unless the reader chose to leave. */
  flush(): Promise<void>;
}

function outputTo(stream: NodeJS.WriteStream, onError: (error: NodeJS.ErrnoException) => void): Output {
  const isTerminal = stream.isTTY === true && process.env.TERM !== 'dumb';
  stream.on('error', onError);
  return {
    isTerminal,
    colors: picocolors.createColors(isTerminal && !process.env.NO_COLOR),
    write: (text) => void stream.write(text),
  };
}

export function processTerminal(): Terminal {
  let failure: NodeJS.ErrnoException | undefined;
  return {
    cwd: spelledAsOnDisk(process.cwd()),
    stdout: outputTo(process.stdout, (error) => (failure ??= error)),
    // There is nowhere left to report a failure of stderr.
    stderr: outputTo(process.stderr, () => {}),
    isDebugging: Boolean(process.env.STRUCTLENS_DEBUG),
    async flush() {
      const error = await new Promise<Error | null | undefined>((resolve) => process.stdout.write('', resolve));
      failure ??= error ?? undefined;
      if (failure && failure.code !== 'EPIPE') throw new Error(`cannot write the output: ${failure.message}`);
    },
  };
}

/** What could move the cursor, start a line, or reorder the text around it. */
// eslint-disable-next-line no-control-regex
const HARMFUL = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Spells out harmful characters as `\u001b`, which C# and JSON both read. The result is one line. */
export function printable(text: string): string {
  return text.replace(HARMFUL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).split('\n').map(printable).join('\n')}\n`;
}

/** One line on stderr. */
export function complain(terminal: Terminal, message: string): void {
  terminal.stderr.write(`structlens: ${printable(message)}\n`);
}

/** Relative to the current folder, with forward slashes on every system. */
export function displayPath(cwd: string, path: string): string {
  return isAbsolute(path) ? relative(cwd, path).replaceAll(sep, '/') || '.' : path;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  // `toLocaleString` would load locale data, which takes longer than checking a small file.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}
