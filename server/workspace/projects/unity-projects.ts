import { basename, dirname, join } from 'node:path';
import { cached, groupBy, unique } from '../collections';
import type { Disk } from '../files/disk';
import { parseJson, stringsIn } from '../files/json';
import { isAssemblyDefinition, isInside, isSourceFile, pathBelow } from '../files/paths';
import { filesUnder } from '../files/walk';
import type { Framework } from '../frameworks';
import { isInBaseLibrary } from '../packages/base-library';
import { assembliesIn } from '../packages/shared-frameworks';
import { InputError, problemFrom } from '../problem';
import { emptyProject, type Project } from './project';
import { isInVersionRange, type UnitySettings, unitySettings, withResponseFile } from './unity-settings';

interface DefinitionFile {
  name: unknown;
  references: unknown;
  /** In an `.asmref`: the assembly that its folder joins. */
  reference: unknown;
  autoReferenced: unknown;
  versionDefines: unknown;
}

interface Definition extends Partial<DefinitionFile> {
  readonly path: string;
}

/** Unity's own assemblies for scripts outside any definition. Each may use those before it. */
const PREDEFINED = [
  'Assembly-CSharp-firstpass',
  'Assembly-CSharp-Editor-firstpass',
  'Assembly-CSharp',
  'Assembly-CSharp-Editor',
];
const FIRST_PASS = /^Assets\/(Plugins|Standard Assets|Pro Standard Assets)\//i;

/**
 * The assemblies of the Unity project in a folder. `engineAssemblies` are the engine's own, where they are known.
 */
export function readUnityProject(disk: Disk, folder: string, engineAssemblies: readonly string[]): Project[] {
  const settings = unitySettings(disk, folder);
  const folders = [join(folder, 'Assets'), join(folder, 'Packages'), ...settings.localPackages];
  const assets = unique(folders.flatMap((each) => assetsUnder(disk, disk.find(each)?.path)));
  const built = disk.find(join(folder, 'Library', 'ScriptAssemblies'));
  const builtAssemblies = built ? assembliesIn(disk, built.path) : [];
  const cachedPackages = builtAssemblies.length > 0 ? [] : cachedPackageFiles(disk, folder);
  const { projects, automatic, unclaimed } = readDefinitions(disk, [...cachedPackages, ...assets], settings);

  const groups = groupBy(
    unclaimed.filter((file) => isInside(file, folder) && !isInPackageCache(file)),
    (file) => predefinedAssemblyOf(pathBelow(folder, file)),
  );
  const references = [...automatic];
  for (const name of PREDEFINED.filter((each) => groups.has(each))) {
    const id = join(folder, name);
    const usable = references.filter((other) => name.includes('Editor') || other !== join(folder, PREDEFINED[1]));
    projects.push({
      ...unityProject(id, name, settings),
      folder,
      files: groups.get(name) ?? [],
      projectReferences: usable,
    });
    references.push(id);
  }

  const compiledPackages = builtAssemblies.filter((path) => !/\.(Editor|CodeGen|Tests)\b/.test(basename(path)));
  const optionalAssemblies = librariesAmong([...engineAssemblies, ...compiledPackages, ...assets], projects);
  const sharedOptions = disk.readIfAny(join(folder, 'Assets', 'csc.rsp'));
  return projects.map((project) =>
    withResponseFile({ ...project, optionalAssemblies }, ownOptions(disk, project) || sharedOptions),
  );
}

/** The assemblies that are defined under these folders, which lie in no Unity project. */
export function readUnityPackages(disk: Disk, folders: readonly string[]): Project[] {
  const assets = unique(folders.flatMap((folder) => assetsUnder(disk, folder)));
  const { projects } = readDefinitions(disk, assets, unitySettings(disk));
  const optionalAssemblies = librariesAmong(assets, projects);
  return projects.map((project) => withResponseFile({ ...project, optionalAssemblies }, ownOptions(disk, project)));
}

/** The DLLs, but for those whose code we have already, as source or in the base library. */
function librariesAmong(files: readonly string[], projects: readonly Project[]): string[] {
  const ours = new Set([...PREDEFINED, ...projects.map((project) => project.assemblyName)]);
  return files.filter((path) => {
    const name = /^(.*)\.dll$/i.exec(basename(path))?.[1];
    return name !== undefined && !ours.has(name) && !isInBaseLibrary(name);
  });
}

export function unityProject(id: string, name: string, { defines, target }: UnitySettings): Project {
  const standard: Framework = { family: 'standard', version: target.hasStandard21 ? 210 : 200, platform: '' };
  return { ...emptyProject(id, name), defines, target, frameworks: [standard], usesUnity: true };
}

function ownOptions(disk: Disk, { folder }: Project): string {
  return folder ? disk.readIfAny(join(folder, 'csc.rsp')) : '';
}

/** Unity does not import what is hidden or ends in a tilde. */
function assetsUnder(disk: Disk, folder: string | undefined): string[] {
  const isImported = ({ name }: { name: string }): boolean => !/^\.|~$|^node_modules$/.test(name);
  return (folder ? filesUnder(disk, folder, isImported) : []).filter(isImported).map((file) => file.path);
}

/** Unity replaces what is there, so it gives declarations, and takes no findings or fixes. */
export function isInPackageCache(path: string): boolean {
  return /[\\/]Library[\\/]PackageCache[\\/]/.test(path);
}

/** What games use of the packages that Unity has downloaded. Their source stands in until it has built them. */
function cachedPackageFiles(disk: Disk, folder: string): string[] {
  const cache = disk.find(join(folder, 'Library', 'PackageCache'))?.path;
  const isForGames = (path: string): boolean => !/[/.](Editor|CodeGen|Tests?)\b.*\//.test(pathBelow(folder, path));
  return assetsUnder(disk, cache).filter(isForGames);
}

function predefinedAssemblyOf(path: string): string {
  return `Assembly-CSharp${/\/Editor\//i.test(path) ? '-Editor' : ''}${FIRST_PASS.test(path) ? '-firstpass' : ''}`;
}

/** `automatic` are the ids of those that the predefined assemblies refer to. */
function readDefinitions(
  disk: Disk,
  assets: readonly string[],
  settings: UnitySettings,
): { projects: Project[]; automatic: string[]; unclaimed: string[] } {
  const broken: Project[] = [];
  const all = assets.filter(isAssemblyDefinition).flatMap((path): Definition[] => {
    try {
      const content = parseJson<DefinitionFile>(disk.read(path));
      if (typeof (content.name ?? content.reference) !== 'string') throw new InputError('it names no assembly');
      return [{ ...content, path }];
    } catch (error) {
      broken.push({
        ...emptyProject(path, basename(path)),
        isBroken: true,
        problems: [problemFrom(path, 'This assembly definition is ignored', error)],
      });
      return [];
    }
  });
  const definitions = all.filter(({ path }) => /\.asmdef$/i.test(path));
  const byReference = new Map<unknown, string>();
  for (const { name, path } of definitions) {
    byReference.set(name, path).set(`GUID:${/^guid:\s*(\w+)/m.exec(disk.readIfAny(`${path}.meta`))?.[1]}`, path);
  }

  const owners = new Map(
    all.map((each) => [dirname(each.path), definitions.includes(each) ? each.path : byReference.get(each.reference)]),
  );
  const ownerOf = (folder: string): string | undefined =>
    cached(owners, folder, () => (dirname(folder) === folder ? undefined : ownerOf(dirname(folder))));
  const files = groupBy(assets.filter(isSourceFile), (file) => ownerOf(dirname(file)));
  const projects = definitions.map(({ path, name, references, versionDefines }) => ({
    ...unityProject(path, String(name), settings),
    folder: dirname(path),
    files: files.get(path) ?? [],
    defines: [...settings.defines, ...symbolsForVersions(versionDefines, settings)],
    projectReferences: stringsIn(references).flatMap((reference) => byReference.get(reference) ?? []),
  }));
  const automatic = definitions.filter(({ autoReferenced }) => autoReferenced !== false).map(({ path }) => path);
  return { projects: [...projects, ...broken], automatic, unclaimed: files.get(undefined) ?? [] };
}

function symbolsForVersions(versionDefines: unknown, { versions }: UnitySettings): string[] {
  const entries: (Record<string, unknown> | null)[] = Array.isArray(versionDefines) ? versionDefines : [];
  return entries.flatMap((entry) => {
    const version = versions.get(String(entry?.name));
    return version !== undefined && isInVersionRange(version, String(entry?.expression ?? ''))
      ? stringsIn([entry?.define])
      : [];
  });
}
