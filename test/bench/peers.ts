import fs from 'node:fs';
import path from 'node:path';
import { buildTool, cached, dotnet, filesIn, sdk } from '../oracle/support/dotnet';

/** Installs what we are compared with into the test cache, from the package source that `dotnet` is set up with. */

const ERROR_PRONE = { name: 'ErrorProne.NET.Structs', version: '0.1.2' };
const CSHARP_LS = '0.28.0';

function errorProneAssemblies(): string[] {
  const { name, version } = ERROR_PRONE;
  const folder = cached('errorprone', [version], (to) => {
    const project = path.join(to, 'Download.csproj');
    fs.writeFileSync(
      project,
      `<Project Sdk="Microsoft.NET.Sdk">
        <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        <ItemGroup><PackageDownload Include="${name}" Version="[${version}]" /></ItemGroup>
      </Project>`,
    );
    dotnet(['restore', project, '--packages', path.join(to, 'packages')]);
  });
  const installed = path.join(folder, 'packages', name.toLowerCase(), version, 'analyzers', 'dotnet', 'cs');
  return filesIn(installed, '.dll');
}

/** The arguments of `dotnet` that compile and analyse the projects that a file lists. */
export function compilerCommand(projectList: string): string[] {
  const tool = buildTool(path.join(__dirname, 'compiler'), [
    path.join(__dirname, '../oracle/binding/roslyn/Projects.cs'),
  ]);
  const style = path.join(sdk().folder, 'Sdks', 'Microsoft.NET.Sdk', 'codestyle', 'cs');
  const analysers = ['', '.CSharp'].map((part) => path.join(style, `Microsoft.CodeAnalysis${part}.CodeStyle.dll`));
  return [tool, projectList, ...analysers, ...errorProneAssemblies()];
}

export function csharpLs(): string {
  const install = (to: string) =>
    void dotnet(['tool', 'install', 'csharp-ls', '--version', CSHARP_LS, '--tool-path', to]);
  return path.join(cached('csharp-ls', [CSHARP_LS], install), 'csharp-ls');
}
