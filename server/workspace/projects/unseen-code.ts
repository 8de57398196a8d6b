// What a project's build has that we do not, and so which names may exist though nothing declares them for us.
import { basename } from 'node:path';
import type { UnseenCode } from '../../semantics';
import type { Disk } from '../files/disk';
import { readText } from '../files/io';
import type { Framework } from '../frameworks';
import type { Evaluation } from '../msbuild/evaluation';
import { isTrue } from '../msbuild/text';
import { isInBaseLibrary } from '../packages/base-library';
import type { DeclaredReferences } from './msbuild-references';
import { LATEST_NET, type Project } from './project';

/** What a project file tells of it. */
export interface BuildFacts {
  readonly lacksLibraries: boolean;
  readonly writesCode: boolean;
  readonly assetsFile: string | undefined;
}

const ITEMS_THAT_GIVE_CODE = ['Analyzer', 'Protobuf', 'Page', 'OpenApiReference', 'COMReference', 'AdditionalFiles'];
/** An SDK that we do not know, a target that adds sources, or resources that become a class. */
const TEXT_THAT_GIVES_CODE =
  /\bSdk\s*=\s*"(?!Microsoft\.NET\.Sdk")|<Target\b(?:(?!<\/Target>)[^])*\bCompile\b|StronglyTyped|GenerateSource/i;
/** In `project.assets.json`: a compiler plug-in, a source file or a build task that some package brings. */
const PACKAGE_FILE = /"((?:analyzers|tasks|tools|build\w*)\/[^"]*\.dll|contentFiles\/[^"]*\.(?:cs|pp))"/gi;
/** These only report, or only complete partial members, as the SDK's own generators do. */
const DECLARES_NOTHING =
  /analy[sz]er|codefix|\.resources\.|^System\.|^Microsoft\.(Extensions|SourceLink|Build\.Tasks)\./i;

export function buildFactsOf(
  disk: Disk,
  path: string,
  evaluation: Evaluation,
  framework: Framework,
  { assetsFile, assemblies, sharedFrameworks }: DeclaredReferences,
): BuildFacts {
  const isAnalyzer = (metadata: ReadonlyMap<string, string>): boolean =>
    /analyzer/i.test(metadata.get('outputitemtype') ?? '');
  const named = evaluation.items('Reference').filter(({ name }) => !isInBaseLibrary(name.replace(/,.*/, '')));
  const isRestored = assetsFile !== undefined || evaluation.items('PackageReference').length === 0;
  return {
    assetsFile,
    lacksLibraries:
      framework.platform !== '' ||
      framework.family === 'framework' ||
      named.length > assemblies.length ||
      sharedFrameworks.some((name) => /WindowsDesktop/i.test(name)) ||
      evaluation.missingImports.some(({ isOfProject }) => isOfProject) ||
      evaluation.problems.length > 0,
    writesCode:
      !isRestored ||
      isTrue(evaluation.property('UseMaui')) ||
      ITEMS_THAT_GIVE_CODE.some((type) => evaluation.items(type).length > 0) ||
      evaluation.items('ProjectReference').some(({ metadata }) => isAnalyzer(metadata)) ||
      evaluation.items('Compile').some((item) => !disk.findFile(item.path)) ||
      TEXT_THAT_GIVES_CODE.test(disk.readIfAny(path)),
  };
}

function packagesWriteCode(assetsFile: string): boolean {
  try {
    return [...readText(assetsFile).matchAll(PACKAGE_FILE)].some(([, file]) => !DECLARES_NOTHING.test(basename(file)));
  } catch {
    return true;
  }
}

/** It reads the record of the restore, which is large, so it is asked only once a name has failed to resolve. */
export function unseenCodeOf({ build, missing, usesUnity, isBroken, target }: Project): UnseenCode {
  return {
    references: usesUnity || !!isBroken || missing.length > 0 || !!build?.lacksLibraries,
    generators: !!build && (build.writesCode || (!!build.assetsFile && packagesWriteCode(build.assetsFile))),
    isGuessed: !build,
    hasOtherBaseLibrary: target.netVersion === 0 || target.netVersion > LATEST_NET,
  };
}
