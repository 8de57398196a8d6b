import { join } from 'node:path';
import type { LackedTypes } from '../semantics/names/namespace';
import { cached } from './collections';
import { readText } from './files/io';
import { type Framework, parseFramework } from './frameworks';
import { LATEST_NET } from './projects/project';

/**
 * Its first line names the frameworks that it knows, each family from old to new. Every other line has a namespace, the
 * frameworks that lack some of its types, and those types, parted by tabs.
 */
export const LACKED_TYPES_FILE = 'lacked-types.txt';

/** Tells which types of the bundled base library an older framework does not have. */
export class FrameworkGaps {
  private readonly byFramework = new Map<string, ReadonlyMap<string, ReadonlySet<string>>>();

  constructor(private readonly dataFolder: string) {}

  /** Absent for a framework that lacks none. The file is read at the first question. */
  of(framework: Framework | undefined): LackedTypes | undefined {
    if (!framework || framework.version >= LATEST_NET * 100) return undefined;
    let lacked: ReadonlyMap<string, ReadonlySet<string>> | undefined;
    return (namespace) =>
      (lacked ??= cached(this.byFramework, `${framework.family} ${framework.version}`, () => this.read(framework))).get(
        namespace,
      );
  }

  private read({ family, version }: Framework): Map<string, Set<string>> {
    const [header, ...lines] = readText(join(this.dataFolder, LACKED_TYPES_FILE)).trim().split(/\r?\n/);
    const known = header.split(' ').filter((name) => parseFramework(name)?.family === family);
    // To take an older one is harmless, since a lacked type still counts where there is no other.
    const nearest = known.findLast((name) => parseFramework(name)!.version <= version) ?? known[0];
    const lacked = new Map<string, Set<string>>();
    for (const [namespace, frameworks, names] of lines.map((line) => line.split('\t'))) {
      if (!frameworks.split(' ').includes(nearest)) continue;
      for (const name of names.split(' ')) cached(lacked, namespace, () => new Set()).add(name);
    }
    return lacked;
  }
}
