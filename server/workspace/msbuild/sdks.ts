/** What the SDKs do to the properties and items that we read, restated as short imports so that no SDK need be installed. */

export const SDK_USINGS = [
  'System',
  'System.Collections.Generic',
  'System.IO',
  'System.Linq',
  'System.Net.Http',
  'System.Threading',
  'System.Threading.Tasks',
];
const HOST_USINGS =
  'Microsoft.Extensions.Configuration;Microsoft.Extensions.DependencyInjection;Microsoft.Extensions.Logging';
const IMPLICIT_USINGS = `'$(ImplicitUsings)' == 'enable' or '$(ImplicitUsings)' == 'true'`;

const byDefault = (name: string, value: string): string => `<${name} Condition="'$(${name})' == ''">${value}</${name}>`;
const usings = (list: string): string =>
  `<ItemGroup Condition="${IMPLICIT_USINGS}"><Using Include="${list}" /></ItemGroup>`;
const nearest = (name: string): string => `$([MSBuild]::GetPathOfFileAbove('${name}', '$(MSBuildProjectDirectory)'))`;
const importNearest = (property: string, name: string): string => `
  <PropertyGroup>${byDefault(`${property}Path`, nearest(name))}</PropertyGroup>
  <Import Project="$(${property}Path)" Condition="'$(Import${property})' != 'false'" />`;

/** Every project has these two, with or without an SDK. */
export const COMMON_PROPS = `
  ${importNearest('DirectoryBuildProps', 'Directory.Build.props')}
  ${importNearest('DirectoryPackagesProps', 'Directory.Packages.props')}
  <PropertyGroup Condition="'$(UseArtifactsOutput)' == 'true' or '$(ArtifactsPath)' != ''">
    ${byDefault('ArtifactsPath', `$([System.IO.Path]::GetDirectoryName('$(DirectoryBuildPropsPath)'))/artifacts`)}
    ${byDefault('BaseIntermediateOutputPath', '$(ArtifactsPath)/obj/$(MSBuildProjectName)/')}
    <DefaultItemExcludes>$(DefaultItemExcludes);$(ArtifactsPath)/**;bin/**;obj/**</DefaultItemExcludes>
  </PropertyGroup>
  <PropertyGroup>
    ${byDefault('BaseIntermediateOutputPath', 'obj/')}
    ${byDefault('MSBuildProjectExtensionsPath', '$(BaseIntermediateOutputPath)')}
  </PropertyGroup>
  <ItemGroup><Compile Include="**/*.vtcs" Exclude="$(DefaultItemExcludes);bin/**;obj/**;**/.*/**" /></ItemGroup>`;

export const COMMON_TARGETS = `
  <Import Project="$(MSBuildProjectFullPath).user" />
  ${importNearest('DirectoryBuildTargets', 'Directory.Build.targets')}`;

const NET_PROPS = `
  <PropertyGroup>
    ${byDefault('Configuration', 'Debug')}
    ${byDefault('Platform', 'AnyCPU')}
    ${byDefault('AssemblyName', '$(MSBuildProjectName)')}
    <DefineConstants>$(DefineConstants);TRACE</DefineConstants>
  </PropertyGroup>
  <ItemGroup Condition="'$(EnableDefaultItems)' != 'false' and '$(EnableDefaultCompileItems)' != 'false'">
    <Compile Include="**/*.cs" Exclude="$(DefaultItemExcludes);$(DefaultItemExcludesInProjectFolder);$(DefaultExcludesInProjectFolder);**/.*/**" />
  </ItemGroup>
  ${usings(SDK_USINGS.join(';'))}
  <ItemGroup Condition="${IMPLICIT_USINGS}">
    <Using Remove="System.Net.Http" Condition="'$(TargetFrameworkIdentifier)' == '.NETFramework'" />
    <Using Remove="System.IO;System.Net.Http" Condition="'$(UseWPF)' == 'true'" />
    <Using Include="System.Drawing;System.Windows.Forms" Condition="'$(UseWindowsForms)' == 'true'" />
  </ItemGroup>
  <ItemGroup Condition="'$(TargetFrameworkIdentifier)' != '.NETFramework'">
    <FrameworkReference Include="Microsoft.WindowsDesktop.App" Condition="'$(UseWPF)' == 'true' or '$(UseWindowsForms)' == 'true'" />
  </ItemGroup>
  <ItemGroup Condition="'$(TargetFrameworkIdentifier)' == '.NETFramework'">
    <Reference Include="System.Drawing" />
    <Reference Include="System.Windows.Forms" Condition="'$(UseWindowsForms)' == 'true'" />
    <Reference Include="PresentationCore;PresentationFramework;WindowsBase;System.Xaml" Condition="'$(UseWPF)' == 'true'" />
  </ItemGroup>`;

const NET_TARGETS = `
  <PropertyGroup>
    ${byDefault('TargetFrameworkIdentifier', `$([MSBuild]::GetTargetFrameworkIdentifier('$(TargetFramework)'))`)}
    ${byDefault('TargetFrameworkVersion', `v$([MSBuild]::GetTargetFrameworkVersion('$(TargetFramework)'))`)}
    ${byDefault('TargetPlatformIdentifier', `$([MSBuild]::GetTargetPlatformIdentifier('$(TargetFramework)'))`)}
    ${byDefault('BaseOutputPath', 'bin/')}
    <DefaultItemExcludes>$(DefaultItemExcludes);$(BaseOutputPath)/**;$(BaseIntermediateOutputPath)/**</DefaultItemExcludes>
    <DefaultItemExcludes Condition="'$(OutputPath)' != ''">$(DefaultItemExcludes);$(OutputPath)/**</DefaultItemExcludes>
    <DefineConstants Condition="'$(DisableImplicitConfigurationDefines)' != 'true'">
      $(DefineConstants);$(Configuration.ToUpperInvariant().Replace('-', '_').Replace('.', '_').Replace(' ', '_'))
    </DefineConstants>
  </PropertyGroup>`;

const ASP_NET = `
  <ItemGroup Condition="'$(TargetFrameworkIdentifier)' == '.NETCoreApp'">
    <FrameworkReference Include="Microsoft.AspNetCore.App" />
  </ItemGroup>`;
const WEB_USINGS = ['Builder', 'Hosting', 'Http', 'Routing'].map((name) => `Microsoft.AspNetCore.${name}`).join(';');
const WORKER = usings(`${HOST_USINGS};Microsoft.Extensions.Hosting`);

const OWN_PROPS = new Map([
  ['microsoft.net.sdk.web', ASP_NET + WORKER + usings(`System.Net.Http.Json;${WEB_USINGS}`)],
  ['microsoft.net.sdk.worker', WORKER],
  ['microsoft.net.sdk.blazorwebassembly', usings(HOST_USINGS)],
]);
/** Set for an SDK whose own imports we have no stand-in for. */
export const HAS_UNREAD_SDK = '_StructlensHasUnreadSdk';
const UNREAD_SDK = `<PropertyGroup><${HAS_UNREAD_SDK}>true</${HAS_UNREAD_SDK}></PropertyGroup>`;
const GODOT_PLATFORMS: Readonly<Record<string, string>> = { win32: 'GODOT_WINDOWS', darwin: 'GODOT_OSX;GODOT_MACOS' };

export interface SdkImports {
  readonly props: readonly string[];
  readonly targets: readonly string[];
}

/** For a name such as `Godot.NET.Sdk/4.4.1`. An SDK that we do not know is taken to build on Microsoft.NET.Sdk. */
export function sdkImports(reference: string): SdkImports {
  const [name, version = ''] = reference
    .toLowerCase()
    .split('/')
    .map((part) => part.trim());
  const props = [
    '<PropertyGroup><UsingMicrosoftNETSdk>true</UsingMicrosoftNETSdk></PropertyGroup>',
    COMMON_PROPS,
    NET_PROPS,
  ];
  const targets = [NET_TARGETS, COMMON_TARGETS];
  if (name === 'godot.net.sdk')
    return { props: [GODOT_FOLDERS, ...props, godotProps(version)], targets: [...targets, GODOT_TARGETS] };
  if (name === 'microsoft.build.notargets' || name === 'microsoft.build.traversal') {
    return {
      props: [...props, '<PropertyGroup><EnableDefaultCompileItems>false</EnableDefaultCompileItems></PropertyGroup>'],
      targets,
    };
  }
  const standIn = name.startsWith('microsoft.net.sdk') ? '' : UNREAD_SDK;
  return { props: [...props, OWN_PROPS.get(name) ?? standIn], targets };
}

const GODOT_FOLDERS = `<PropertyGroup>${byDefault('BaseIntermediateOutputPath', '.godot/mono/temp/obj/')}</PropertyGroup>`;

const GODOT_TARGETS = `
  <PropertyGroup Condition="'$(GodotFloat64)' == 'true'">
    <DefineConstants>$(DefineConstants);GODOT_REAL_T_IS_DOUBLE</DefineConstants>
  </PropertyGroup>`;

function godotProps(version: string): string {
  const [, major = '4', minor = '0', patch = '0', label = ''] =
    /^(\d+)\.(\d{1,2})\.(\d{1,2})(-[\w.]+)?$/.exec(version) ?? [];
  const upTo = (last: string, prefix: string): string[] =>
    Array.from({ length: Number(last) + 1 }, (_, each) => `${prefix}_${each}_OR_GREATER`);
  const [family, series] = [`GODOT${major}`, `GODOT${major}_${minor}`];
  const versions = [
    family,
    `${family}_OR_GREATER`,
    series,
    `${series}_${patch}`,
    ...upTo(minor, family),
    ...upTo(patch, series),
  ];
  const platform = GODOT_PLATFORMS[process.platform] ?? 'GODOT_LINUXBSD';
  // Godot 3 has no package: its editor puts the assemblies in the project.
  const references =
    major === '3'
      ? '<Reference Include="GodotSharp" HintPath=".mono/assemblies/Debug/GodotSharp.dll" />'
      : `<PackageReference Include="GodotSharp;GodotSharpEditor" Version="${major}.${minor}.${patch}${label}" />`;
  return `
    <PropertyGroup><DefineConstants>GODOT;GODOT_PC;${platform};${versions.join(';')};$(DefineConstants);TOOLS</DefineConstants></PropertyGroup>
    <ItemGroup Condition="'$(DisableImplicitGodotSharpReferences)' != 'true'">${references}</ItemGroup>`;
}
