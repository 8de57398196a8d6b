import { resolve } from 'node:path';
import type { WorkspaceSettings } from '../workspace/api';
import { statOf } from '../workspace/files/io';
import { isProjectFile, isSolutionFile, isSourceFile } from '../workspace/files/paths';
import { exclusion } from '../workspace/projects/selection';
import type { Flag, Invocation } from './command';

export const OPERAND_FLAGS: readonly Flag[] = [
  { name: 'exclude', value: 'GLOB', help: 'Leave out these files or folders, such as ThirdParty; may be repeated' },
  { name: 'ignore-missing', help: 'Pass over paths that do not exist, as in a list of changed files' },
];

export function exclusionSettings({ flags, terminal }: Invocation): WorkspaceSettings {
  return { exclude: flags.get('exclude'), excludeFrom: terminal.cwd };
}

/** A list of changed files may be passed as it is: this drops what is not C#, is excluded, or may be missing and is. */
export function operandsToCheck({ operands, flags, terminal }: Invocation): string[] {
  const isExcluded = exclusion(flags.get('exclude') ?? [], [terminal.cwd]);
  return operands.filter((operand) => {
    const path = resolve(terminal.cwd, operand);
    if (isExcluded(path)) return false;
    const stats = statOf(path);
    if (!stats) return !flags.has('ignore-missing');
    return stats.isDirectory() || [isSourceFile, isProjectFile, isSolutionFile].some((isInput) => isInput(path));
  });
}
