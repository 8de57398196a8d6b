import { lower } from '../fixes/dialect/lower';
import { notAnalysed, syntaxError } from '../rules/input';
import type { Finding } from '../service/api';
import type { Workspace } from '../workspace';
import { isDialectFile } from '../workspace/files/paths';
import { UsageError } from './command';
import { LoweredFolder } from './lowered-folder';
import { displayPath } from './terminal';

/** Broken promises in any file, and whatever keeps a `.vtcs` file from being read. */
export function loweringFindings(workspace: Workspace): Finding[] {
  const findings = workspace.targets().flatMap((path) => {
    const concernsInput = (id: string): boolean => isDialectFile(path) && [syntaxError.id, notAnalysed.id].includes(id);
    return workspace.service.check(path, {
      wants: (id, severity) => (id.startsWith('SL4') || concernsInput(id)) && ['error', 'warning'].includes(severity),
    });
  });
  return [...workspace.problems().filter(({ path }) => isDialectFile(path)), ...findings];
}

export function blocksLowering({ rule, severity }: Finding): boolean {
  return severity === 'error' || rule.startsWith('SL0');
}

/** Writes each `.vtcs` target as C#, in folders that mirror those below the roots. Returns whether a file changed. */
export function writeLowered(workspace: Workspace, out: string, roots: readonly string[], cwd: string): boolean {
  const { service } = workspace;
  const sources = workspace.targets().filter(isDialectFile);
  const folder = new LoweredFolder(out, [...roots, ...sources], cwd);
  const texts = sources.map((source) => {
    const name = folder.lineNameOf(source);
    // Findings can be suppressed, but what does not parse cannot be lowered.
    const text = service.parses(source)
      ? service.withFile(source, 'lowering', (context) => lower(context, name))
      : undefined;
    if (text === undefined) throw new UsageError(`cannot lower '${displayPath(cwd, source)}': it could not be parsed`);
    return [source, text] as const;
  });
  return folder.write(new Map(texts));
}
