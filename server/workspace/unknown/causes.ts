import { basename } from 'node:path';
import type { UnknownCause } from '../../../shared/messages';
import type { Import } from '../../service/imports';
import type { Statistics } from '../../service/statistics';
import { groupBy, unique } from '../collections';
import { pathFrom } from '../projects/absent-folders';
import { adviceFor } from '../projects/missing';
import type { MissingReference, Project } from '../projects/project';
import { CODE_BEHIND } from '../projects/xaml';

const MOST_CAUSES = 4;
/** A cause that weighs less than this part of the largest is left out. */
const LEAST_WEIGHT = 0.05;
/** How many unknown accesses one unknown name can account for, as `Assert` does for two in `Assert.True(done)`. */
const MOST_ACCESSES_OF_NAME = 5;
const UNITY_NAMESPACE = /^(UnityEngine|UnityEditor|Unity\.\w+)\b/;

const WPF = /^(PresentationFramework|Microsoft\.WindowsDesktop)/i;
const FRAMEWORK_NAMESPACES = new Map([
  ['microsoft.windowsdesktop.app', /^System\.(Windows|Drawing|Xaml)\b/],
  ['microsoft.aspnetcore.app', /^Microsoft\.(AspNetCore|Extensions)\b/],
]);

const OPEN_IN_UNITY = 'open the project in Unity and let it write its `.csproj` files';
const NAME_ASSEMBLIES = 'name the missing assemblies with `--reference`';
const BUILD_ONCE = 'build the project once';
const GENERATED = 'write any generated code to files that the project compiles';

export interface Cause extends UnknownCause {
  /** An estimate of the unknown accesses that it accounts for. */
  readonly weight: number;
}

/**
 * Blames the unknown accesses of each file, in equal parts, on its XAML and on the namespaces that it imports in vain. A
 * file with neither is blamed on the names that nothing declares, if it has enough. If not, it mostly meets what other
 * files lack, and counts only where no file has a cause of its own.
 */
export function causesIn(own: Project, all: readonly Project[], files: ReadonlyMap<string, Statistics>): Cause[] {
  const reached = projectsSeenBy(own, all);
  const project = { ...own, missing: reached.flatMap(({ missing }) => missing) };
  const assemblies = [
    ...[...own.assemblies, ...own.optionalAssemblies].map((path) => basename(path)),
    ...reached.map(({ assemblyName }) => assemblyName),
  ];
  // Without Unity's own assemblies its namespaces still resolve, but only to the part that the bundled profile has.
  const isLacking = ({ name, isResolved }: Import): boolean => {
    const unityPart = UNITY_NAMESPACE.exec(name)?.[0];
    return !isResolved || (unityPart !== undefined && !assemblies.some((each) => each.startsWith(unityPart)));
  };
  const lackingIn = ({ imports }: Statistics): string[] => imports.filter(isLacking).map(({ name }) => name);
  const namespaces = unique([...files.values()].flatMap(lackingIn)).sort((a, b) => a.length - b.length);
  const outermost = (name: string): string => namespaces.find((outer) => name.startsWith(`${outer}.`)) ?? name;
  const isWpf = [...assemblies, ...project.missing.map(({ name }) => name)].some((name) => WPF.test(name));
  // A submodule's sources need no `using`, and its imports may add some.
  const submodules = project.missing.filter(({ kind }) => kind === 'submodule');

  const suspectsIn = (path: string, file: Statistics): UnknownCause[] => {
    const direct = lackingIn(file).map((name) => namespaceCause(name, outermost(name), project));
    if (CODE_BEHIND.test(path))
      direct.push({ kind: 'generated', name: '*.xaml', advice: isWpf ? BUILD_ONCE : GENERATED });
    if (direct.length > 0 || file.unknownNames.length * MOST_ACCESSES_OF_NAME < file.unknownAccesses) return direct;
    if (submodules.length > 0) return submodules.map(referenceCause);
    return file.unknownNames.map((name) => ({
      kind: 'name',
      name,
      advice: adviceFor(project.missing) || adviceForName(project),
    }));
  };
  const causes = [...files].flatMap(([path, file]) =>
    file.unknownAccesses > 0 ? sharing(file.stride * file.unknownAccesses, suspectsIn(path, file)) : [],
  );
  const total = [...files.values()].reduce((sum, file) => sum + file.stride * file.unknownAccesses, 0);
  const hasOnlyNames = causes.every(({ kind }) => kind === 'name');
  if (!hasOnlyNames) return causes;
  if (project.missing.length > 0) return sharing(total, project.missing.map(referenceCause));
  // Otherwise the fault is ours, as with the variables of a query over something that is no sequence.
  return causes.reduce((sum, { weight }) => sum + weight, 0) > total / 3 ? causes : [];
}

function sharing(weight: number, causes: readonly UnknownCause[]): Cause[] {
  return causes.map((cause) => ({ ...cause, weight: weight / causes.length }));
}

/** The few that weigh most, each once, the heaviest first. */
export function largest(causes: readonly Cause[]): UnknownCause[] {
  const merged = [...groupBy(causes, ({ name }) => name).values()]
    .map((same) => ({ ...same[0], weight: same.reduce((total, { weight }) => total + weight, 0) }))
    .sort((a, b) => b.weight - a.weight);
  return merged
    .filter(({ weight }) => weight >= LEAST_WEIGHT * merged[0].weight)
    .slice(0, MOST_CAUSES)
    .map(({ kind, name, advice }) => ({ kind, name, advice }));
}

/** Itself and all that it refers to. What they lack, it lacks too. */
function projectsSeenBy(project: Project, all: readonly Project[]): Project[] {
  const reached = new Set([project]);
  for (const { projectReferences } of reached) {
    for (const other of all) if (projectReferences.includes(other.id)) reached.add(other);
  }
  return [...reached];
}

function namespaceCause(name: string, shownName: string, project: Project): UnknownCause {
  const provider = providerOf(name, project.missing) ?? providerOf(shownName, project.missing);
  if (provider) return referenceCause(provider);
  const advice = project.usesUnity ? OPEN_IN_UNITY : adviceFor(project.missing) || NAME_ASSEMBLIES;
  return { kind: 'namespace', name: shownName, advice };
}

function adviceForName({ usesUnity }: Project): string {
  return usesUnity ? OPEN_IN_UNITY : `${NAME_ASSEMBLIES}; ${GENERATED}`;
}

function referenceCause(reference: MissingReference): UnknownCause {
  const { kind, folder } = reference;
  const name = folder && kind === 'submodule' ? pathFrom(folder.namedAt.path, folder.path) : reference.name;
  return { kind: kind === 'packagesConfig' ? 'package' : kind, name, advice: adviceFor([reference]) };
}

/** The missing reference that is most like the namespace: `Serilog` for `Serilog.Events`, `GodotSharp` for `Godot`. */
function providerOf(namespace: string, missing: readonly MissingReference[]): MissingReference | undefined {
  const wanted = namespace.toLowerCase();
  const byLength = missing.toSorted((a, b) => a.name.length - b.name.length);
  return (
    byLength.findLast(({ name }) => `${wanted}.`.startsWith(`${name.toLowerCase().replace(/\.csproj$/, '')}.`)) ??
    byLength.find(({ name }) => name.toLowerCase().startsWith(wanted)) ??
    missing.find(({ name }) => FRAMEWORK_NAMESPACES.get(name.toLowerCase())?.test(namespace))
  );
}
