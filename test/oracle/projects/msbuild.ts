import { existsSync } from 'node:fs';
import { Disk } from '../../../server/workspace/files/disk';
import { MsBuildProjects } from '../../../server/workspace/projects/msbuild-projects';
import { LATEST_LANGUAGE } from '../../../server/workspace/projects/project';
import { dotnet } from '../support/dotnet';

export interface Compilation {
  files: string[];
  symbols: string[];
  usings: string[];
  languageVersion: number;
}

const sorted = (values: readonly string[]) => [...new Set(values)].sort();

export function byUs(path: string): Compilation {
  const { files, defines, globalUsings, target } = new MsBuildProjects(new Disk(), undefined).read(path);
  const { languageVersion } = target;
  return { files: sorted(files), symbols: sorted(defines), usings: sorted(globalUsings), languageVersion };
}

export function byMsBuild(path: string, framework?: string): Compilation {
  const args = [
    ...['msbuild', path, '-getItem:Compile,Using', '-getProperty:DefineConstants,LangVersion,UsingMicrosoftNETSdk'],
    ...(framework ? [`-p:TargetFramework=${framework}`] : []),
  ];
  let answer = JSON.parse(dotnet(args));
  // An SDK adds the framework's symbols in a target, not during evaluation.
  if (answer.Properties.UsingMicrosoftNETSdk) answer = JSON.parse(dotnet([...args, '-t:AddImplicitDefineConstants']));
  const { Items, Properties } = answer;
  const usingText = ({ Identity, Alias, Static }: Record<string, string>) =>
    Alias ? `${Alias} = ${Identity}` : /true/i.test(Static) ? `static ${Identity}` : Identity;
  return {
    files: sorted(Items.Compile.map((item: { FullPath: string }) => item.FullPath)).filter((file) => existsSync(file)),
    symbols: sorted(Properties.DefineConstants.split(/[;,\s]/).filter(Boolean)),
    usings: sorted(Items.Using.map(usingText)),
    languageVersion: Number(Properties.LangVersion) || LATEST_LANGUAGE,
  };
}
