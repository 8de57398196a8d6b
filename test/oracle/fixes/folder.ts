import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { loadFolder, type LoadedFolder } from '../binding/load';
import { describeProjects } from '../binding/roslyn';
import { buildTool, cached, dotnet, SetupError, type CompilerError } from '../support/dotnet';

const COMMAND = path.join(__dirname, '../../../dist/structlens.js');

export interface Comparison {
  /** What `--fix` said that it did. */
  summary: string;
  errorsBefore: number;
  /** With the paths and lines of the fixed copy. */
  newErrors: CompilerError[];
}

export function errorsOf(folder: LoadedFolder): CompilerError[] {
  const tool = buildTool(path.join(__dirname, 'diagnostics'), [path.join(__dirname, '../binding/roslyn/Projects.cs')]);
  const input = JSON.stringify(describeProjects(folder));
  const fileIn = (cache: string) => path.join(cache, 'errors.json');
  const cache = cached('errors', [tool, input], (to) => dotnet([tool, fileIn(to)], { input }));
  return JSON.parse(fs.readFileSync(fileIn(cache), 'utf8'));
}

/** Lines move, and a message may spell out a signature that a fix has changed. */
const keyOf = ({ id, path, message }: CompilerError) => `${id} ${path} ${message.replace(/\b(in|ref|readonly) /g, '')}`;

/** The errors that Roslyn reports only when the folder's files have these texts. */
export function compareErrors(original: LoadedFolder, textOf: LoadedFolder['textOf']): Omit<Comparison, 'summary'> {
  const before = errorsOf(original);
  const allowed = new Map<string, number>();
  for (const error of before) allowed.set(keyOf(error), (allowed.get(keyOf(error)) ?? 0) + 1);
  const newErrors = errorsOf({ ...original, textOf }).filter((error) => {
    const left = allowed.get(keyOf(error)) ?? 0;
    allowed.set(keyOf(error), left - 1);
    return left <= 0;
  });
  return { errorsBefore: before.length, newErrors };
}

/**
 * Copies a folder to `scratch`, fixes the copy with these flags, and finds the errors that Roslyn reports only there.
 * It compiles `project`, a path within the folder, with the projects that it refers to.
 */
export function compareAfterFix(root: string, scratch: string, flags: readonly string[], project = '.'): Comparison {
  fs.cpSync(root, scratch, { recursive: true, filter: (source) => path.basename(source) !== '.git' });
  // A read-only original gives a read-only copy.
  for (const entry of fs.readdirSync(scratch, { recursive: true, encoding: 'utf8' })) {
    const { mode } = fs.lstatSync(path.join(scratch, entry));
    if (!(mode & 0o200)) fs.chmodSync(path.join(scratch, entry), mode | 0o200);
  }
  const run = spawnSync(process.execPath, [COMMAND, 'check', '--fix', ...flags], {
    cwd: scratch,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (run.status !== 0 && run.status !== 1) throw new SetupError(`structlens failed: ${run.stderr}`);

  const [original, copy] = [root, scratch].map((folder) => loadFolder(path.join(folder, project)));
  const inCopy = (file: string) => (file.startsWith(root + path.sep) ? scratch + file.slice(root.length) : file);
  const { errorsBefore, newErrors } = compareErrors(original, (file) => copy.textOf(inCopy(file)));
  return {
    summary: /^(Applied|Nothing was fixed).*/m.exec(run.stderr)?.[0] ?? run.stderr.trim(),
    errorsBefore,
    newErrors: newErrors.map((error) => ({ ...error, path: inCopy(error.path) })),
  };
}
