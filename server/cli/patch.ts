import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { FileChange } from '../service/fix-loop';
import type { Workspace } from '../workspace';
import { type Colors, displayPath, printable, type Terminal } from './terminal';

function patchOf(name: string, before: string, after: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
}

function painted(patch: string, { red, green, cyan }: Colors): string {
  const paints: Partial<Record<string, typeof red>> = { '-': red, '+': green, '@': cyan };
  const paint = (line: string): string => paints[line[0]]?.(line) ?? line;
  const harmless = (line: string): string => line.split('\t').map(printable).join('\t');
  return patch.split(/\r?\n/).map(harmless).map(paint).join('\n');
}

/**
 * A change as a unified diff. A person gets text. A pipe or a file gets the file's own bytes, in whatever encoding, or
 * the patch would not apply. Throws where the change could not be written either.
 */
export function patchFor(workspace: Workspace, change: FileChange, { cwd, stdout }: Terminal): string | Buffer {
  const name = displayPath(cwd, change.path);
  const { before, after } = workspace.rewritten(change.path, change.newText);
  if (stdout.isTerminal) return painted(patchOf(name, change.oldText, change.newText), stdout.colors);
  const patch = patchOf(name, before.toString('latin1'), after.toString('latin1'));
  const hunks = patch.indexOf('\n@@');
  return Buffer.concat([Buffer.from(patch.slice(0, hunks)), Buffer.from(patch.slice(hunks), 'latin1')]);
}
