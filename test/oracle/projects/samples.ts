import { csproj } from '../../support/disk-workspace';

export interface Sample {
  /** The project is `App/App.csproj`. */
  readonly files: Record<string, string>;
  /** The one that we should choose, where the project has several. */
  readonly framework?: string;
}

const sources = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));
const props = (properties: string, rest = '') =>
  `<Project><PropertyGroup>${properties}</PropertyGroup>${rest}</Project>`;
const define = (symbol: string, condition = '') =>
  `<DefineConstants Condition="${condition}">$(DefineConstants);${symbol}</DefineConstants>`;
const app = (project: string, others: Record<string, string> = {}): Sample => ({
  files: { 'App/App.csproj': project, 'App/A.cs': '', ...others },
});
const withProperties = (properties: string) => csproj(`<PropertyGroup>${properties}</PropertyGroup>`);

const FRAMEWORKS =
  'net10.0 net8.0 net8.0-windows net9.0-windows10.0.19041.0 net6.0 netcoreapp3.1 netstandard2.1 netstandard2.0 net472 net48 net35';

const CONDITIONS = [
  `'$(Configuration)|$(Platform)' == 'Debug|AnyCPU'`,
  `'$(Configuration)' == 'RELEASE'`,
  `'$(configuration)' == 'DEBUG'`,
  `$(Flag)`,
  `!$(Flag)`,
  `'$(Flag)' == 'on'`,
  `'$(Unset)' != '' or ('$(Level)' &gt;= '3' AND $(Level) &lt; 10)`,
  `'$(Level)' == '3.0'`,
  `'0x10' &gt; 15`,
  `'1.2.10' &gt; '1.2.9'`,
  `Exists('A.cs') and !Exists('B.cs')`,
  `Exists('..\\App')`,
  `Exists('')`,
  `HasTrailingSlash('$(MSBuildThisFileDirectory)')`,
  `HasTrailingSlash('$(MSBuildProjectDirectory)')`,
  `$(TargetFramework.StartsWith('net1'))`,
  `'$(MSBuildProjectName.ToLower().Substring(1, 2))' == 'pp'`,
  `$(DefineConstants.Contains('TRACE'))`,
  `$([MSBuild]::IsTargetFrameworkCompatible('$(TargetFramework)', 'netstandard2.1'))`,
  `$([MSBuild]::IsTargetFrameworkCompatible('net472', 'netstandard2.1'))`,
  `'$([MSBuild]::GetTargetFrameworkIdentifier($(TargetFramework)))' == '.NETCoreApp'`,
  `$([MSBuild]::VersionGreaterThanOrEquals('$([MSBuild]::GetTargetFrameworkVersion($(TargetFramework)))', '9.0'))`,
  `$([MSBuild]::IsOSPlatform('Windows'))`,
  `'$(OS)' == 'Unix'`,
  `$([System.Text.RegularExpressions.Regex]::IsMatch('$(TargetFramework)', '^net\\d+\\.'))`,
  `$([System.Text.RegularExpressions.Regex]::IsMatch('$(TargetFramework)', '(?i)^NET'))`,
  `'$([System.IO.Path]::GetFileName($(MSBuildProjectDirectory)))' == 'App'`,
  `$(TargetFramework.Split('.')[0]) == 'net10'`,
  `$([System.String]::IsNullOrEmpty('$(Unset)'))`,
  `$([MSBuild]::Add($(Level), 1)) == 4`,
];

export const SAMPLES: Record<string, Sample> = {
  ...Object.fromEntries(
    FRAMEWORKS.split(' ').map((name) => [
      `the defaults of ${name}`,
      app(csproj('', `<TargetFramework>${name}</TargetFramework><ImplicitUsings>enable</ImplicitUsings>`)),
    ]),
  ),

  'default items': app(
    csproj(),
    sources('App/Deep/Er/B.cs', 'App/bin/X.cs', 'App/obj/X.cs', 'App/.hidden/X.cs', 'App/Sub/bin/C.cs', 'Outside.cs'),
  ),

  'include, exclude, remove and links': app(
    csproj(`<ItemGroup>
      <Compile Remove="Old\\**;*.Draft.cs" />
      <Compile Include="Old/Kept.cs" />
      <Compile Include="..\\Shared\\**\\*.cs" Exclude="..\\Shared\\Skip?.cs;../Shared/Tests/**/*" Link="S/%(Filename).cs" />
      <Compile Include="../Odd%3Bname [1].cs" />
      <Compile Include="../Never.cs" Condition="'$(Configuration)' == 'Release'" />
      <Extra Include="../Listed.cs" />
      <Compile Include="@(Extra)" />
      <Compile Update="A.cs" Visible="false" />
    </ItemGroup>`),
    sources(
      ...['App/Old/Kept.cs', 'App/Old/Gone.cs', 'App/B.Draft.cs', 'App/Sub/C.Draft.cs', 'Odd;name [1].cs', 'Never.cs'],
      ...['Listed.cs', 'Shared/é ü/D.cs', 'Shared/Skip1.cs', 'Shared/Skip12.cs', 'Shared/Tests/E.cs'],
    ),
  ),

  'no default items': app(
    csproj(`<PropertyGroup><EnableDefaultCompileItems>False</EnableDefaultCompileItems></PropertyGroup>
      <ItemGroup><Compile Include="*/*.cs" /></ItemGroup>`),
    sources('App/One/B.cs', 'App/One/Two/C.cs'),
  ),

  'other output folders': app(
    withProperties('<DefaultItemExcludes>$(DefaultItemExcludes);Scratch/**</DefaultItemExcludes>'),
    {
      'Directory.Build.props': props(
        '<BaseOutputPath>out\\</BaseOutputPath><BaseIntermediateOutputPath>tmp/</BaseIntermediateOutputPath>',
      ),
      ...sources('App/out/X.cs', 'App/tmp/X.cs', 'App/Scratch/X.cs', 'App/bin/B.cs'),
    },
  ),

  'Directory.Build files': app(withProperties(define('OWN') + '<LangVersion>11</LangVersion>'), {
    'Directory.Build.props': props(
      define('TOP') + '<LangVersion>9.0</LangVersion>',
      '<ItemGroup><Compile Include="$(MSBuildThisFileDirectory)Common.cs" /></ItemGroup>',
    ),
    'App/Directory.Build.props': props(
      define('NEAR'),
      `<Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))" />`,
    ),
    'Directory.Build.targets': props(
      define('LATE', `'$(LangVersion)' == '11'`) + define('CORE', `'$(TargetFrameworkIdentifier)' == '.NETCoreApp'`),
      '<ItemGroup><Compile Remove="Late.cs" /></ItemGroup>',
    ),
    ...sources('Common.cs', 'App/Late.cs'),
  }),

  'a framework that Directory.Build.props sets': app('<Project Sdk="Microsoft.NET.Sdk" />', {
    'Directory.Build.props': props(
      '<TargetFramework>netstandard2.1</TargetFramework><LangVersion>Latest</LangVersion>',
    ),
  }),

  'imports and a shared project': app(
    csproj(`<Import Project="..\\Parts\\Parts.projitems" Label="Shared" />
      <ImportGroup Condition="Exists('../build')"><Import Project="../build/*.props" /></ImportGroup>
      <Import Project="None.props" Condition="Exists('None.props')" />`),
    {
      'Parts/Parts.projitems': props(
        '',
        '<ItemGroup><Compile Include="$(MSBuildThisFileDirectory)Part.cs" /><Compile Include="../Relative.cs" /></ItemGroup>',
      ),
      'build/a.props': props(
        define('FIRST', `Exists('A.cs')`) + define('WRONG_FOLDER', `Exists('b.props')`),
        `<PropertyGroup Condition="Exists('b.props')">${define('GROUP')}</PropertyGroup>`,
      ),
      'build/b.props': props(define('SECOND', `$(DefineConstants.Contains('FIRST'))`)),
      ...sources('Parts/Part.cs', 'Relative.cs'),
    },
  ),

  conditions: app(
    withProperties(
      `<Flag>true</Flag><Level>3</Level>${CONDITIONS.map((each, index) => define(`C${index}`, each)).join('\n')}`,
    ),
  ),

  choose: app(
    csproj(`<Choose>
      <When Condition="'$(Configuration)' == 'Release'"><PropertyGroup>${define('FAST')}</PropertyGroup></When>
      <Otherwise><PropertyGroup>${define('SLOW')}</PropertyGroup><ItemGroup><Compile Remove="B.cs" /></ItemGroup></Otherwise>
    </Choose>`),
    sources('App/B.cs'),
  ),

  'symbols that replace the defaults': app(withProperties('<DefineConstants> ONE, TWO ;THREE</DefineConstants>')),
  'another configuration': app(withProperties('<Configuration>Game-Server</Configuration>')),
  'no implicit symbols': app(withProperties('<DisableImplicitFrameworkDefines>true</DisableImplicitFrameworkDefines>')),

  'several frameworks': {
    framework: 'net8.0',
    ...app(
      csproj(
        `<PropertyGroup Condition="'$(TargetFramework)' == 'net8.0'">${define('MODERN')}</PropertyGroup>
        <ItemGroup Condition="'$(TargetFrameworkIdentifier)' != '.NETFramework'"><Compile Remove="Polyfill.cs" /></ItemGroup>`,
        '<TargetFrameworks>net472; net8.0;netstandard2.0</TargetFrameworks>',
      ),
      sources('App/Polyfill.cs'),
    ),
  },

  usings: app(
    csproj(`<PropertyGroup><ImplicitUsings>true</ImplicitUsings></PropertyGroup>
      <ItemGroup>
        <Using Remove="System.Linq" />
        <Using Include="System.Numerics;System.Text" />
        <Using Include="System.Math" Static="True" />
        <Using Include="System.Numerics.Vector3"><Alias>V3</Alias></Using>
      </ItemGroup>`),
  ),

  'the web SDK': app(withProperties('<ImplicitUsings>enable</ImplicitUsings>').replace('.Sdk"', '.Sdk.Web"')),

  'explicit SDK imports': app(`<Project>
    <Import Project="Sdk.props" Sdk="Microsoft.NET.Sdk" />
    <PropertyGroup><TargetFramework>net9.0</TargetFramework></PropertyGroup>
    <Import Project="Sdk.targets" Sdk="Microsoft.NET.Sdk" />
    <PropertyGroup>${define('AFTER', `$(DefineConstants.Contains('DEBUG'))`)}</PropertyGroup>
  </Project>`),

  'the Godot SDK': app(
    csproj('', '<TargetFramework>net8.0</TargetFramework>').replace('Microsoft.NET.Sdk', 'Godot.NET.Sdk/4.4.1'),
    sources('App/.godot/X.cs'),
  ),

  'an old project': app(
    `<?xml version="1.0" encoding="utf-8"?>
    <Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
      <Import Project="$(MSBuildExtensionsPath)\\$(MSBuildToolsVersion)\\Microsoft.Common.props" />
      <PropertyGroup>
        <Configuration Condition=" '$(Configuration)' == '' ">Debug</Configuration>
        <Platform Condition=" '$(Platform)' == '' ">x86</Platform>
        <TargetFrameworkVersion>v4.7.2</TargetFrameworkVersion>
      </PropertyGroup>
      <PropertyGroup Condition=" '$(Configuration)|$(Platform)' == 'Debug|x86' "><DefineConstants>DEBUG;WINDOWS</DefineConstants></PropertyGroup>
      <PropertyGroup Condition=" '$(Configuration)|$(Platform)' == 'Release|x86' "><DefineConstants>FAST</DefineConstants></PropertyGroup>
      <ItemGroup><Compile Include="Properties\\Info.cs" /><Compile Include="..\\Linked.cs"><Link>Linked.cs</Link></Compile></ItemGroup>
      <Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />
    </Project>`,
    sources('App/Properties/Info.cs', 'Linked.cs'),
  ),
};
