import { join } from 'node:path';
import type { Disk } from '../files/disk';
import { isInside, pathBelow } from '../files/paths';
import type { Evaluation } from '../msbuild/evaluation';
import { resolvePath } from '../msbuild/text';

export const CODE_BEHIND = /\.xaml\.cs$/i;

/** What the last build of a WPF project made of its XAML: each window's base class and named elements. */
export function filesBuiltFromXaml(
  disk: Disk,
  folder: string,
  evaluation: Evaluation,
  files: readonly string[],
): string[] {
  const [base, platform, configuration, framework] = [
    'BaseIntermediateOutputPath',
    'Platform',
    'Configuration',
    'TargetFramework',
  ].map((name) => evaluation.property(name));
  const outputs = ['.', platform].map((each) => resolvePath(folder, [base, each, configuration, framework].join('/')));
  return files
    .filter((file) => CODE_BEHIND.test(file) && isInside(file, folder))
    .flatMap((file) => {
      const name = pathBelow(folder, file).replace(CODE_BEHIND, '.g.cs');
      return outputs.map((output) => disk.findFile(join(output, name))).find(Boolean) ?? [];
    });
}
