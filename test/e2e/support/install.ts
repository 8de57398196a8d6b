import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

/** The last release that runs on Node 20. */
const CODE_SERVER = 'code-server@4.100.3';

export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** Quiet unless it fails: the error then carries the program's output. */
export function run(program: string, args: string[], cwd?: string, env: NodeJS.ProcessEnv = {}): string {
  return execFileSync(program, args, { cwd, env: { ...cleanEnvironment(), ...env }, encoding: 'utf8', stdio: 'pipe' });
}

/** `npm run` passes the project's own prefix on, which would send a nested install to the wrong folder. */
function cleanEnvironment(): NodeJS.ProcessEnv {
  const own = /^npm_(package_|lifecycle_|config_(local_)?prefix$)/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
}

/** The path of a program, after installing its Debian package if it is missing. */
export function ensureProgram(name: string, debianPackage: string): string {
  const found = findProgram(name);
  if (found) return found;
  if (!findProgram('apt-get')) throw new Error(`These tests need ${name} on PATH.`);
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const [program, ...apt] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  run(program, [...apt, 'update']);
  run(program, [...apt, '-o', 'DPkg::Lock::Timeout=300', 'install', '-y', '--no-install-recommends', debianPackage]);
  return findProgram(name)!;
}

/** The entry point of code-server, which is installed once into the user's cache. */
export function ensureCodeServer(): string {
  const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache');
  const folder = join(cache, 'structlens-e2e', `${CODE_SERVER}-node${process.versions.modules}`);
  const home = join(folder, 'node_modules', 'code-server');
  const done = join(folder, 'installed');
  if (!existsSync(done)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    installCodeServer(folder, home);
    writeFileSync(done, '');
  }
  return join(home, 'out', 'node', 'entry.js');
}

/** Its own install script builds many native modules; only three are needed to edit files. */
function installCodeServer(folder: string, home: string): void {
  for (const tool of ['g++', 'make', 'python3']) ensureProgram(tool, tool);
  const install = ['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  const vscode = join(home, 'lib', 'vscode');
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', [...install, CODE_SERVER], folder);
  run('npm', install, vscode);
  run('npm', install, join(vscode, 'extensions'));
  const argon2 = [home, folder].map((parent) => join(parent, 'node_modules', 'argon2')).find(existsSync);
  run('npm', ['rebuild', '@vscode/spdlog', 'native-watchdog'], vscode, localHeaders());
  run('npx', ['--no', 'node-pre-gyp', 'install', '--build-from-source'], argon2, localHeaders());
}

/** Saves node-gyp a download where Node came with its headers. */
function localHeaders(): NodeJS.ProcessEnv {
  const prefix = dirname(dirname(process.execPath));
  return existsSync(join(prefix, 'include', 'node', 'node.h')) ? { npm_config_nodedir: prefix } : {};
}
