import { basename } from 'node:path';
import type { Disk } from '../files/disk';

/** A project that relies on implicit usings shows it in most files, so a few are enough to read. */
const MOST_FILES_READ = 20;
/** Where projects keep their `global using` directives. */
const SHARED_FILE = /using|global|import|assemblyinfo/i;

/** What nearly all code uses of a namespace, when it is not qualified: `List<int> scores`, `Console.WriteLine()`. */
const SIGNS: readonly (readonly [namespace: string, use: RegExp])[] = [
  [
    'System',
    /(?<![\w.])(Console\.Write|(ReadOnly)?Span<|Func<|IDisposable\b|(Argument\w*|InvalidOperation)Exception\b)/,
  ],
  ['System.Collections.Generic', /(?<![\w.])(List|Dictionary|HashSet|IEnumerable)</],
  ['System.Threading.Tasks', /\basync Task\b/],
];

/** Whether some file uses one of the SDK's namespaces that neither it nor a `global using` imports. */
export function relyOnImplicitUsings(disk: Disk, files: readonly string[]): boolean {
  const codeOf = (path: string): string => disk.readIfAny(path).replace(/\/\*.*?\*\/|\/\/[^\n]*|"[^"\n]*"/gs, '');
  const shared = files.filter((path) => SHARED_FILE.test(basename(path))).slice(0, MOST_FILES_READ);
  const globals = shared.flatMap((path) => codeOf(path).match(/\bglobal\s+using\b[^;]*;/g) ?? []).join('');
  return files.slice(0, MOST_FILES_READ).some((path) => {
    const code = globals + codeOf(path);
    const sees = (namespace: string): boolean =>
      new RegExp(`\\busing\\s+(global::)?${namespace}\\s*;|\\bnamespace\\s+${namespace}\\b`).test(code);
    return SIGNS.some(([namespace, use]) => use.test(code) && !sees(namespace));
  });
}
