import { dirname, join } from 'node:path';
import type { Disk } from '../files/disk';
import { isProjectFile } from '../files/paths';
import type { Framework } from '../frameworks';
import type { Evaluation } from '../msbuild/evaluation';
import type { Item } from '../msbuild/items';
import { isFalse, resolvePath } from '../msbuild/text';
import { readAssetsFile } from '../packages/assets-file';
import { isInBaseLibrary } from '../packages/base-library';
import { defaultPackageFolder, type LocalPackages, type PackageRequest } from '../packages/package-folder';
import { type Problem, problemFrom } from '../problem';
import type { MissingReference } from './project';

/** Assemblies that come with .NET Framework or Mono, which projects name without a path. */
const INSTALLED_WITH_FRAMEWORK =
  /^(System\.|Microsoft\.(?!Xna)|Mono\.|Xamarin\.|Presentation|UIAutomation|Windows|Accessibility$|ReachFramework$)/i;
const UNITY_ASSEMBLY = /^Unity(Engine|Editor|3D|\.)/i;
const IN_PACKAGES_FOLDER = /(^|[\\/])packages[\\/]/i;

export interface PackageReference extends PackageRequest {
  readonly item: Item;
  /** It does not flow to the projects that refer to this one. Analysers and build tools are marked so. */
  readonly isPrivate: boolean;
}

/** What a project file asks for, before its packages are looked up. */
export interface DeclaredReferences {
  readonly projects: readonly string[];
  readonly assemblies: readonly string[];
  readonly packages: readonly PackageReference[];
  readonly sharedFrameworks: readonly string[];
  readonly missing: readonly Item[];
  readonly assetsFile: string | undefined;
  readonly packageFolders: readonly string[];
}

export function declaredReferences(disk: Disk, path: string, evaluation: Evaluation): DeclaredReferences {
  const folder = dirname(path);
  const missing: Item[] = [];
  const found = (item: Item, paths: readonly string[]): string[] => {
    const file = paths.map((each) => disk.findFile(each)).find(Boolean);
    if (!file) missing.push(item);
    return file ? [file] : [];
  };
  const projects = evaluation
    .items('ProjectReference')
    .filter((item) => isProjectFile(item.path) && !isFalse(item.metadata.get('referenceoutputassembly')))
    .flatMap((item) => found(item, [item.path]));
  const assemblies = evaluation.items('Reference').flatMap((item) => {
    const hint = item.metadata.get('hintpath');
    const name = shortName(item);
    if (
      isInBaseLibrary(name) ||
      (!hint && item.name !== item.path && INSTALLED_WITH_FRAMEWORK.test(item.name) && !/\.dll$/i.test(item.name))
    )
      return [];
    return found(item, [
      ...(hint ? [resolvePath(folder, hint)] : []),
      /\.(dll|exe)$/i.test(item.name) ? item.path : join(folder, `${name}.dll`),
    ]);
  });
  const ownFolder = evaluation.property('RestorePackagesPath');
  return {
    projects,
    assemblies,
    packages: packageReferences(evaluation),
    sharedFrameworks: evaluation.items('FrameworkReference').map((item) => item.name),
    missing,
    assetsFile: disk.findFile(
      resolvePath(
        folder,
        evaluation.property('ProjectAssetsFile') ||
          `${evaluation.property('MSBuildProjectExtensionsPath')}/project.assets.json`,
      ),
    ),
    packageFolders: [...(ownFolder ? [resolvePath(folder, ownFolder)] : []), defaultPackageFolder()],
  };
}

function packageReferences(evaluation: Evaluation): PackageReference[] {
  const central = new Map(
    evaluation.items('PackageVersion').map((item) => [item.name.toLowerCase(), item.metadata.get('version')]),
  );
  const mentionsCompile = (assets: string): boolean => /\b(compile|all)\b/i.test(assets);
  return evaluation
    .items('PackageReference')
    .filter(
      ({ metadata }) =>
        mentionsCompile(metadata.get('includeassets') || 'all') &&
        !mentionsCompile(metadata.get('excludeassets') ?? ''),
    )
    .map((item) => {
      const id = item.name.toLowerCase();
      const version = item.metadata.get('versionoverride') || item.metadata.get('version') || central.get(id) || '';
      return { id, version, item, isPrivate: mentionsCompile(item.metadata.get('privateassets') ?? '') };
    })
    .filter(({ id }) => !isInBaseLibrary(id));
}

/** `inherited` are the packages of the projects that this one refers to. */
export function resolvePackages(
  disk: Disk,
  local: LocalPackages,
  project: { readonly path: string; readonly framework: Framework; readonly references: DeclaredReferences },
  inherited: readonly PackageRequest[],
): { assemblies: string[]; missing: MissingReference[]; problems: Problem[] } {
  const { path, framework, references } = project;
  const problems: Problem[] = [];
  let restored = new Map<string, string[]>();
  if (references.assetsFile) {
    try {
      restored = readAssetsFile(disk, references.assetsFile, path, framework, references.packageFolders);
    } catch (error) {
      problems.push(problemFrom(references.assetsFile, 'This restore is not used', error));
    }
  }
  const others = [...references.packages, ...inherited].filter(({ id }) => !restored.has(id));
  const packages = new Map([...local.resolve(others, framework, references.packageFolders), ...restored]);
  const missing = [
    ...references.packages
      .filter(({ id, isPrivate }) => !isPrivate && !packages.has(id))
      .map(({ item }) => asMissing(item, 'package')),
    ...references.missing.map((item) =>
      asMissing(item, IN_PACKAGES_FOLDER.test(item.metadata.get('hintpath') ?? '') ? 'packagesConfig' : 'file'),
    ),
  ];
  // The bundled profile stands in for Unity's own assemblies.
  return {
    assemblies: [...packages.values()].flat(),
    missing: missing.filter(({ name, kind }) => kind !== 'file' || !UNITY_ASSEMBLY.test(name)),
    problems,
  };
}

function asMissing(item: Item, kind: MissingReference['kind']): MissingReference {
  return { name: shortName(item), kind, line: item.line };
}

/** Without folder, extension, version or key. */
function shortName({ name }: Item): string {
  return name.replace(/^.*[\\/]|,.*$|\.(dll|exe)$/gi, '').trim();
}
