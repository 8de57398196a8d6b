import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { cached } from '../collections';
import type { Disk } from '../files/disk';
import { type Framework, nearestFramework, parseFramework } from '../frameworks';
import { compareVersions } from '../msbuild/text';
import { descendants, parseXml, type XmlElement } from '../msbuild/xml';
import { withImplementations } from './assets-file';
import { isInBaseLibrary } from './base-library';

export interface PackageRequest {
  /** In lower case. */
  readonly id: string;
  /** A version, a range or a floating version; empty for any. */
  readonly version: string;
}

export function defaultPackageFolder(): string {
  return resolve(process.env.NUGET_PACKAGES || join(homedir(), '.nuget', 'packages'));
}

/** Finds packages that have been unpacked on this machine, for a project that is not restored. */
export class LocalPackages {
  /** The projects of a solution mostly ask for the same. */
  private readonly found = new Map<string, { assemblies: string[]; dependencies: PackageRequest[] } | undefined>();

  constructor(private readonly disk: Disk) {}

  /** The assemblies of each package that is there, and of what it depends on. The nearest request for an id decides. */
  resolve(
    requests: readonly PackageRequest[],
    framework: Framework,
    folders: readonly string[],
  ): Map<string, string[]> {
    const packages = new Map<string, string[]>();
    const queue = [...requests];
    const context = JSON.stringify([framework, folders]);
    for (const request of queue) {
      if (packages.has(request.id) || isInBaseLibrary(request.id)) continue;
      const found = cached(this.found, `${request.id} ${request.version} ${context}`, () => {
        const folder = this.findVersion(request, folders);
        if (!folder) return undefined;
        const dependencies = this.dependenciesOf(join(folder, `${request.id}.nuspec`), framework);
        return { assemblies: this.assembliesOf(folder, framework), dependencies };
      });
      if (!found) continue;
      packages.set(request.id, found.assemblies);
      queue.push(...found.dependencies);
    }
    return packages;
  }

  /** The version asked for, else the lowest above it, else the highest there is. */
  private findVersion({ id, version }: PackageRequest, folders: readonly string[]): string | undefined {
    const least = /^[[(]?\s*([^,\])\s]*)/.exec(version.toLowerCase())?.[1] ?? '';
    const installed = folders
      .flatMap((folder) => {
        const versions = this.disk.find(join(folder, id));
        return versions ? this.disk.list(versions.path).filter((entry) => entry.isFolder) : [];
      })
      .sort((a, b) => compareVersions(a.name, b.name));
    const fitting = least.includes('*')
      ? installed.findLast(({ name }) => name.startsWith(least.slice(0, least.indexOf('*'))))
      : (installed.find(({ name }) => name === least) ??
        installed.find(({ name }) => least && compareVersions(name, least) >= 0));
    return (fitting ?? installed.at(-1))?.path;
  }

  private assembliesOf(folder: string, framework: Framework): string[] {
    const [references, implementations] = ['ref', 'lib'].map((name) => {
      const parent = this.disk.child(folder, name)?.path;
      if (!parent) return [];
      const names = this.disk.list(parent).map((entry) => entry.name);
      // The version at hand may be a later one, built only for newer frameworks. Its API is still the best guess.
      const nearest = nearestFramework(framework, names) ?? (name === 'lib' ? names.find(parseFramework) : undefined);
      return this.disk.list(nearest ? join(parent, nearest) : parent).map((entry) => entry.path);
    });
    return withImplementations(references.length > 0 ? references : implementations, implementations);
  }

  private dependenciesOf(path: string, framework: Framework): PackageRequest[] {
    const manifest = this.readManifest(path);
    const [all] = manifest ? descendants(manifest, 'dependencies') : [];
    if (!all) return [];
    const frameworkOf = (group: XmlElement): string => group.attributes.get('targetframework') ?? '';
    const groups = descendants(all, 'group');
    const nearest = nearestFramework(framework, groups.map(frameworkOf)) ?? '';
    return (groups.find((group) => frameworkOf(group) === nearest) ?? all).children
      .filter(({ name, attributes }) => name === 'dependency' && !/compile|all/i.test(attributes.get('exclude') ?? ''))
      .map(({ attributes }) => ({
        id: attributes.get('id')?.toLowerCase() ?? '',
        version: attributes.get('version') ?? '',
      }));
  }

  /** A package without a readable manifest still has its own assemblies. */
  private readManifest(path: string): XmlElement | undefined {
    try {
      return parseXml(this.disk.read(path));
    } catch {
      return undefined;
    }
  }
}
