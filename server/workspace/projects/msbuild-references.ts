import { dirname, join } from 'node:path';
import { splitList } from '../collections';
import type { Disk } from '../files/disk';
import { isProjectFile } from '../files/paths';
import type { Framework } from '../frameworks';
import type { Evaluation } from '../msbuild/evaluation';
import type { Item } from '../msbuild/item';
import { isFalse, resolvePath } from '../msbuild/text';
import { readAssetsFile } from '../packages/assets-file';
import { isInBaseLibrary } from '../packages/base-library';
import { defaultPackageFolder, type LocalPackages, type PackageRequest } from '../packages/package-folder';
import { netFrameworkFolders, sharedFrameworkName } from '../packages/shared-frameworks';
import { type Problem, problemFrom } from '../problem';
import type { MissingReference } from './project';

/** Assemblies that come with .NET Framework or Mono, which projects name without a path. */
const INSTALLED_WITH_FRAMEWORK =
  /^(System\.|Microsoft\.(?!Xna)|Mono\.|Xamarin\.|Presentation|UIAutomation|Windows|Accessibility$|ReachFramework$)/i;
const UNITY_ASSEMBLY = /^Unity(Engine|Editor|3D|\.)/i;
/** Packages that only take part in the build. No code uses them, so none goes unchecked without them. */
const BUILD_TOOL = /analy[sz]ers?\b|sourcelink|gitversion|minver|reproduciblebuilds/i;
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
  /** The parts of .NET Framework that it names and that are at hand. */
  readonly frameworkAssemblies: readonly string[];
  readonly sharedFrameworks: readonly string[];
  readonly missing: readonly MissingReference[];
  readonly assetsFile: string | undefined;
  readonly packageFolders: readonly string[];
}

export function declaredReferences(disk: Disk, path: string, evaluation: Evaluation): DeclaredReferences {
  const folder = dirname(path);
  const ownFolder = evaluation.property('RestorePackagesPath');
  const packageFolders = [...(ownFolder ? [resolvePath(folder, ownFolder)] : []), defaultPackageFolder()];
  const missing: MissingReference[] = [];
  const firstFile = (paths: readonly string[]): string | undefined =>
    paths.map((each) => disk.findFile(each)).find(Boolean);
  const found = (item: Item, paths: readonly string[]): string[] => {
    const file = firstFile(paths);
    const kind = IN_PACKAGES_FOLDER.test(item.metadata.get('hintpath') ?? '') ? 'packagesConfig' : 'file';
    if (!file) missing.push({ ...asMissing(item, kind), path: paths[0] });
    return file ? [file] : [];
  };
  const projects = evaluation
    .items('ProjectReference')
    .filter((item) => isProjectFile(item.path) && !isFalse(item.metadata.get('referenceoutputassembly')))
    .flatMap((item) => found(item, [item.path]));

  const searchFolders = splitList(
    `${evaluation.property('ReferencePath')};${evaluation.property('AssemblySearchPaths')}`,
  )
    .filter((each) => !each.startsWith('{'))
    .map((each) => resolvePath(folder, each));
  const inFolders = (item: Item, folders: readonly string[]): string[] =>
    folders.map((each) => join(each, `${shortName(item)}.dll`));
  const placesOf = (item: Item): string[] => {
    const hint = item.metadata.get('hintpath');
    return [
      ...(hint ? [resolvePath(folder, hint)] : []),
      ...(/\.(dll|exe)$/i.test(item.name) ? [item.path] : inFolders(item, [folder])),
      ...inFolders(item, searchFolders),
    ];
  };
  const references = evaluation.items('Reference').filter((item) => !isInBaseLibrary(shortName(item)));
  const ofFramework = references.filter(isPartOfFramework);
  const frameworkFolders = ofFramework.length > 0 ? netFrameworkFolders(disk, packageFolders) : [];
  return {
    projects,
    assemblies: references.filter((item) => !isPartOfFramework(item)).flatMap((item) => found(item, placesOf(item))),
    packages: packageReferences(evaluation),
    frameworkAssemblies: ofFramework.flatMap((item) => firstFile(inFolders(item, frameworkFolders)) ?? []),
    sharedFrameworks: evaluation.items('FrameworkReference').flatMap((item) => sharedFrameworkName(item.name) ?? []),
    missing,
    assetsFile: disk.findFile(
      resolvePath(
        folder,
        evaluation.property('ProjectAssetsFile') ||
          `${evaluation.property('MSBuildProjectExtensionsPath')}/project.assets.json`,
      ),
    ),
    packageFolders,
  };
}

function isPartOfFramework({ name, metadata }: Item): boolean {
  return !metadata.get('hintpath') && INSTALLED_WITH_FRAMEWORK.test(name) && !/\.dll$/i.test(name);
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
      .filter(({ id, isPrivate }) => !packages.has(id) && !(isPrivate && BUILD_TOOL.test(id)))
      .map(({ item }) => asMissing(item, 'package')),
    ...references.missing,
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
