/** The files whose change can change a finding, by extension and by name. Both front ends watch for these. */
export const INPUT_EXTENSIONS = [
  ...['cs', 'vtcs', 'dll'],
  ...['csproj', 'csproj.user', 'sln', 'slnx', 'slnf', 'props', 'targets', 'projitems', 'globalconfig'],
  ...['asmdef', 'asmdef.meta', 'asmref', 'rsp'],
];

export const INPUT_NAMES = [
  ...['.editorconfig', '.globalconfig', '.gitignore', 'project.assets.json'],
  ...['ProjectVersion.txt', 'ProjectSettings.asset', 'manifest.json', 'packages-lock.json', 'package.json'],
];

export function isInputName(name: string): boolean {
  return (
    INPUT_NAMES.includes(name) || INPUT_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`))
  );
}
