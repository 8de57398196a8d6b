import { dirname } from 'node:path';
import picocolors from 'picocolors';
import { runCommandLine } from '../../../server/cli';
import { SNAPSHOT_PATH } from '../../support/library';

/** Runs the command line in this process, with its output captured. */
export async function structlens(cwd: string, args: string | readonly string[], isTerminal = false) {
  const captured = { stdout: '', stderr: '' };
  const output = (name: keyof typeof captured) => ({
    isTerminal,
    colors: picocolors.createColors(isTerminal),
    write: (text: string) => void (captured[name] += text),
  });
  const terminal = {
    cwd,
    stdout: output('stdout'),
    stderr: output('stderr'),
    isDebugging: false,
    flush: async () => {},
  };
  const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
  const status = await runCommandLine(words, { dataFolder: dirname(SNAPSHOT_PATH), version: '1.2.3' }, terminal);
  return { status, ...captured };
}
