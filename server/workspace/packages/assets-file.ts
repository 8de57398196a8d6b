import { basename, join } from 'node:path';
import type { Disk } from '../files/disk';
import { readText } from '../files/io';
import { parseJson } from '../files/json';
import { type Framework, nearestFramework } from '../frameworks';
import { isInBaseLibrary } from './base-library';

interface Assets {
  targets: Record<string, Record<string, { type?: string; compile?: object; runtime?: object }>>;
  libraries: Record<string, { path?: string }>;
  packageFolders: object;
  project: { restore?: { projectPath?: string } };
}

/**
 * The assemblies of each package that a restore chose, by its id in lower case. A package whose files have gone is left
 * out, and a file that another project in the folder wrote gives none. Throws when the file is malformed.
 */
export function readAssetsFile(
  disk: Disk,
  path: string,
  project: string,
  framework: Framework,
  localFolders: readonly string[],
): Map<string, string[]> {
  // These files are large, so the disk keeps a stamp in place of the text.
  disk.stamp(path);
  const assets = parseJson<Assets>(readText(path));
  const packages = new Map<string, string[]>();
  const restored = assets.project?.restore?.projectPath?.replaceAll('\\', '/');
  if (restored && basename(restored).toLowerCase() !== basename(project).toLowerCase()) return packages;

  const target = nearestFramework(framework, Object.keys(assets.targets ?? {}));
  const folders = [...Object.keys(assets.packageFolders ?? {}), ...localFolders];
  for (const [key, { type, compile = {}, runtime = {} }] of Object.entries(assets.targets?.[target ?? ''] ?? {})) {
    const [id] = key.toLowerCase().split('/');
    if (type !== 'package' || isInBaseLibrary(id)) continue;
    const place = assets.libraries?.[key]?.path ?? key.toLowerCase();
    const folder = folders.map((each) => disk.find(join(each, place))?.path).find(Boolean);
    if (!folder) continue;
    const files = withImplementations(Object.keys(compile), Object.keys(runtime));
    packages.set(
      id,
      files.map((file) => join(folder, file)),
    );
  }
  return packages;
}

/** The assemblies to compile against, each replaced by its implementation where there is one: that has bodies. */
export function withImplementations(compile: readonly string[], runtime: readonly string[]): string[] {
  return compile
    .filter((file) => /\.dll$/i.test(file))
    .map((file) => runtime.find((other) => basename(other) === basename(file)) ?? file);
}
