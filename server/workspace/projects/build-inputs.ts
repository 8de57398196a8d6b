import { basename, dirname, extname, resolve } from 'node:path';
import { notAnalysed } from '../../rules/input';
import { groupBy, unique } from '../collections';
import { statOf } from '../files/io';
import { isInside, isSourceFile } from '../files/paths';
import { spelledAsOnDisk } from '../files/spelling';
import { parseFramework, targetOf } from '../frameworks';
import { isTrue, splitNames } from '../msbuild/text';
import { isInBaseLibrary } from '../packages/base-library';
import { InputError } from '../problem';
import { LATEST_FRAMEWORK } from './declared-projects';
import { emptyProject, ourRulesAmong, type Project } from './project';

/** What a running build says of one compilation. The NuGet package's targets write it, one `key=value` a line. */
export interface BuildInputs {
  readonly step: 'lower' | 'check';
  readonly project: Project;
  /** Whether the user wrote this source, rather than a package or a step of the build. */
  isOwn(path: string): boolean;
  /** Whether the project makes an error of this rule's warnings. */
  isError(ruleId: string): boolean;
}

const assemblyNameOf = (path: string): string => basename(path, extname(path));

export function parseBuildInputs(text: string): BuildInputs {
  const pairs = text.split(/\r?\n/).map((line) => /^(\w+)=(.+)$/.exec(line) ?? []);
  const byKey = groupBy(pairs, ([, key]) => key);
  const all = (key: string): string[] => (byKey.get(key) ?? []).map(([, , value]) => value);
  const one = (key: string): string => all(key)[0] ?? '';
  const paths = (key: string): string[] => unique(all(key).map((path) => spelledAsOnDisk(resolve(path))));
  const rules = (key: string): string[] => ourRulesAmong(splitNames(one(key)));

  const [step, [id]] = [one('step'), paths('project')];
  if (!id || (step !== 'lower' && step !== 'check')) throw new InputError('it does not describe a build');
  const references = paths('reference').filter((path) => !isInBaseLibrary(assemblyNameOf(path)));
  const referenced = new Set(references.map(assemblyNameOf));
  const generated = new Set(paths('generated'));
  // A folder of packages or of build output may also be one that holds the project.
  const foreign = paths('foreign').filter((folder) => !isInside(id, folder));
  // What we cannot read is no reason to fail a build, unless the project asks for just that.
  const [asErrors, notAsErrors] = [rules('asErrors'), [...rules('notAsErrors'), notAnalysed.id]];
  return {
    step,
    project: {
      ...emptyProject(id, one('assembly') || assemblyNameOf(id)),
      folder: dirname(id),
      files: unique([...paths('source'), ...generated]).filter(isSourceFile),
      defines: splitNames(one('defines')),
      target: targetOf(parseFramework(one('framework')) ?? LATEST_FRAMEWORK, one('language')),
      assemblies: [...references, ...paths('runtime').filter((path) => referenced.has(assemblyNameOf(path)))],
      // Generators may declare what no file on disk does, and the compiler is at hand to report what is missing.
      build: { lacksLibraries: true, writesCode: true, assetsFile: undefined },
      noWarn: rules('noWarn'),
      globalConfigs: paths('globalConfig').filter((path) => statOf(path)),
    },
    isOwn: (path) => !generated.has(path) && !foreign.some((folder) => isInside(path, folder)),
    isError: (rule) => asErrors.includes(rule) || (isTrue(one('allAsErrors')) && !notAsErrors.includes(rule)),
  };
}
