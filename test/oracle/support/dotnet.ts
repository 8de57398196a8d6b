import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const MAJOR_VERSION = 10;
const ROSLYN_ASSEMBLIES = ['Microsoft.CodeAnalysis.dll', 'Microsoft.CodeAnalysis.CSharp.dll'];

/** Keeps the `dotnet` command quiet, and from leaving servers behind. */
export const dotnetEnvironment = {
  ...process.env,
  DOTNET_NOLOGO: '1',
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_USE_MSBUILD_SERVER: '0',
  MSBUILDDISABLENODEREUSE: '1',
  UseSharedCompilation: 'false',
};

export interface Sdk {
  version: string;
  folder: string;
  /** Holds `csc.dll` and Roslyn's assemblies. */
  compilerFolder: string;
  /** The base library's reference assemblies. */
  referenceFolder: string;
  /** The base library's implementation: the shared runtime. */
  runtimeFolder: string;
}

/** An error in the set-up, which one line explains better than a stack does. */
export class SetupError extends Error {
  constructor(message: string) {
    super(message);
    this.stack = message;
  }
}

let found: Sdk | undefined;

/** The newest .NET 10 SDK that `dotnet` on PATH knows. */
export function sdk(): Sdk {
  return (found ??= findSdk());
}

function findSdk(): Sdk {
  const listing = spawnSync('dotnet', ['--list-sdks'], { encoding: 'utf8', env: dotnetEnvironment }).stdout ?? '';
  const newest = [...listing.matchAll(new RegExp(`^(${MAJOR_VERSION}\\.\\S+) \\[(.+)\\]`, 'gm'))].at(-1);
  if (!newest) throw new SetupError(`This needs the .NET ${MAJOR_VERSION} SDK, and no "dotnet" on PATH has it.`);
  const [, version, sdks] = newest;
  const root = path.dirname(sdks);
  const pack = newestVersionIn(path.join(root, 'packs', 'Microsoft.NETCore.App.Ref'));
  return {
    version,
    folder: path.join(sdks, version),
    compilerFolder: path.join(sdks, version, 'Roslyn', 'bincore'),
    referenceFolder: path.join(pack, 'ref', `net${MAJOR_VERSION}.0`),
    runtimeFolder: newestVersionIn(path.join(root, 'shared', 'Microsoft.NETCore.App')),
  };
}

function newestVersionIn(folder: string): string {
  const newest = (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
    .filter((name) => name.startsWith(`${MAJOR_VERSION}.`))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .at(-1);
  if (!newest) throw new SetupError(`The .NET SDK is incomplete: ${folder} has no version ${MAJOR_VERSION}.`);
  return path.join(folder, newest);
}

/** The paths of the files in a folder that have this extension, sorted. */
export function filesIn(folder: string, extension: string): string[] {
  const names = fs.readdirSync(folder).filter((name) => name.endsWith(extension));
  return names.sort().map((name) => path.join(folder, name));
}

export function referenceAssemblies(): string[] {
  return filesIn(sdk().referenceFolder, '.dll');
}

/**
 * A folder outside the source tree that `fill` makes once for each `key`. It appears whole or not at all, so several
 * processes may ask at once. STRUCTLENS_TEST_CACHE moves the cache.
 */
export function cached(name: string, key: Iterable<string | Uint8Array>, fill: (folder: string) => void): string {
  const hash = createHash('sha256');
  for (const part of key) hash.update(part).update('\0');
  const root = process.env.STRUCTLENS_TEST_CACHE ?? path.join(os.homedir(), '.cache', 'structlens-test');
  const folder = path.join(root, `${name}-${hash.digest('hex').slice(0, 16)}`);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(root, { recursive: true });
  const draft = fs.mkdtempSync(`${folder}.draft`);
  try {
    fill(draft);
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}

/** Gives `use` an empty folder, and removes it afterwards. */
export function withScratchFolder<T>(use: (folder: string) => T): T {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'structlens-'));
  try {
    return use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs `dotnet` and returns its standard output. Throws, with all its output, when it fails. */
export function dotnet(args: readonly string[], options: { cwd?: string; input?: string } = {}): string {
  sdk();
  const result = spawnSync('dotnet', args, {
    ...options,
    encoding: 'utf8',
    env: dotnetEnvironment,
    maxBuffer: 2 ** 29,
  });
  if (result.status === 0) return result.stdout;
  const cause = result.error?.message ?? result.signal ?? `status ${result.status}`;
  throw new Error(`dotnet ${args[0]} failed (${cause}):\n${result.stdout}${result.stderr}`);
}

const IMPLICIT_USINGS = ['', '.Collections.Generic', '.IO', '.Linq', '.Threading', '.Threading.Tasks'];

/**
 * Builds the `.cs` files of a folder, and any `sharedSources`, into a program, and returns the path to hand to
 * `dotnet`. The program may use Roslyn and unsafe code, and has the usual implicit usings.
 */
export function buildTool(folder: string, sharedSources: readonly string[] = []): string {
  const { version, compilerFolder } = sdk();
  const sources = [...filesIn(folder, '.cs'), ...sharedSources];
  const texts = sources.map((file) => fs.readFileSync(file, 'utf8'));
  const usesRoslyn = texts.some((text) => text.includes('Microsoft.CodeAnalysis'));
  const roslyn = usesRoslyn ? ROSLYN_ASSEMBLIES.map((name) => path.join(compilerFolder, name)) : [];
  const built = cached(path.basename(folder), [version, ...texts], (output) => {
    const usings = path.join(output, 'usings.cs');
    fs.writeFileSync(usings, IMPLICIT_USINGS.map((name) => `global using System${name};\n`).join(''));
    const references = [...referenceAssemblies(), ...roslyn].map((file) => `-r:${file}`);
    const flags = ['-nologo', '-noconfig', '-optimize', '-unsafe', '-nullable:enable', '-debug:embedded'];
    const target = `-out:${path.join(output, 'tool.dll')}`;
    dotnet([path.join(compilerFolder, 'csc.dll'), ...flags, target, ...references, usings, ...sources]);
    for (const file of roslyn) fs.copyFileSync(file, path.join(output, path.basename(file)));
    const runtimeOptions = {
      framework: { name: 'Microsoft.NETCore.App', version: `${MAJOR_VERSION}.0.0` },
      configProperties: {
        'System.Globalization.Invariant': true,
        'System.GC.Concurrent': false,
        'System.Runtime.TieredPGO': false,
      },
    };
    fs.writeFileSync(path.join(output, 'tool.runtimeconfig.json'), JSON.stringify({ runtimeOptions }));
  });
  return path.join(built, 'tool.dll');
}

export interface Program {
  /** One text, or several by path. */
  source: string | Record<string, string>;
  /** The assembly's name. */
  name?: string;
  /** As `-langversion` takes it; the latest by default. */
  languageVersion?: string;
  defines?: readonly string[];
  /** Paths of assemblies, beside the base library. They may be the `outputPath` of earlier programs of the batch. */
  references?: readonly string[];
  /** Runs its entry point, if it compiles. */
  run?: boolean;
  /** Where to write the assembly. */
  outputPath?: string;
  optimize?: boolean;
  /** As `<Nullable>enable</Nullable>` does. */
  nullable?: boolean;
  withWarnings?: boolean;
}

export interface CompilerError {
  /** As in `CS1612`. */
  id: string;
  path: string;
  /** From 1. */
  line: number;
  message: string;
}

export interface ProgramResult {
  errors: CompilerError[];
  /** If they were asked for, and it compiles. */
  warnings?: CompilerError[];
  /** What it printed, if it ran. */
  output?: string;
  /** Why its run ended early: an exception, or a minute gone by. */
  failure?: string;
}

/** Compiles and runs programs, all in one process. Its start costs about a second, so make batches large. */
export function compilePrograms(programs: readonly Program[]): ProgramResult[] {
  const tool = buildTool(path.join(__dirname, 'compiler'));
  const requests = programs.map(({ source, ...options }) => ({
    ...options,
    files: typeof source === 'string' ? { 'Program.cs': source } : source,
  }));
  return JSON.parse(dotnet([tool, sdk().referenceFolder], { input: JSON.stringify(requests) }));
}

export function describeErrors(errors: readonly CompilerError[]): string {
  return errors.map((error) => `${error.path}(${error.line}): ${error.id}: ${error.message}`).join('\n');
}

/** What one program prints. Throws when it does not compile or does not end well. */
export function outputOf(source: Program['source']): string {
  const [{ errors, output, failure }] = compilePrograms([{ source, run: true }]);
  if (output === undefined || failure !== undefined) throw new Error(failure ?? describeErrors(errors));
  return output;
}
