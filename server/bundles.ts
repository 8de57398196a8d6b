import { accessSync, constants, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

/** V8 takes bytecode only from its own version, so each version has a file. */
const bytecodePathOf = (path: string): string => `${path}.${process.versions.v8}.cache`;

const compile = (path: string, cachedData?: Buffer): Script =>
  new Script(Module.wrap(readFileSync(path, 'utf8')), { filename: path, cachedData });

/** Compiles every function of a bundle, and leaves the bytecode beside it. V8's flags must be as they are at a start. */
export function saveBytecode(path: string): Script {
  const { setFlagsFromString } = createRequire(path)('node:v8') as typeof import('node:v8');
  setFlagsFromString('--no-lazy');
  const script = compile(path);
  setFlagsFromString('--lazy');
  // Another process may be reading it.
  const draft = `${path}.${process.pid}.cache`;
  try {
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, bytecodePathOf(path));
  } finally {
    rmSync(draft, { force: true });
  }
  return script;
}

function scriptOf(path: string): Script {
  const saved = bytecodePathOf(path);
  try {
    if (existsSync(saved)) return compile(path, readFileSync(saved));
    accessSync(dirname(path), constants.W_OK);
    return saveBytecode(path);
  } catch {
    // An installation that cannot be written only starts more slowly.
    return compile(path);
  }
}

/** Loads a bundle as `require` does, but from the bytecode that the build or an earlier start has left beside it. */
export function loadBundle(path: string): unknown {
  const module = { exports: {} };
  scriptOf(path).runInThisContext()(module.exports, createRequire(path), module, path, dirname(path));
  return module.exports;
}
