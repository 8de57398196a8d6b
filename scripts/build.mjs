// Bundles the product into dist/. Node parses a whole file before it runs any of it, so each part that only some
// runs need is a file of its own.
import { build } from 'esbuild';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

const root = fileURLToPath(new URL('..', import.meta.url));
const { resolve } = createRequire(import.meta.url);

const entryPoints = Object.entries({
  structlens: join(root, 'server/main.ts'),
  cli: join(root, 'server/cli/index.ts'),
  lsp: join(root, 'server/lsp/index.ts'),
  extension: join(root, 'client/extension.ts'),
  'iconv-lite': resolve('iconv-lite'),
  chardet: resolve('chardet'),
}).map(([out, file]) => ({ out, in: file }));

/** Turns an import of the code pages or their detector into a `require` of their file. */
const separateParts = {
  name: 'separate-parts',
  setup(bundler) {
    bundler.onResolve({ filter: /^(iconv-lite|chardet)$/ }, ({ path }) => ({ path: `./${path}.js`, external: true }));
  },
};

// V8 does not check that bytecode belongs to its source, so none may outlive a bundle.
const precompiled = ['cli', 'lsp'].map((name) => join(root, 'dist', `${name}.js`));
for (const path of precompiled) rmSync(`${path}.cache`, { force: true });

await build({
  absWorkingDir: root,
  entryPoints,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  // `import()` would start Node's module loader, which `require` does not need.
  supported: { 'dynamic-import': false },
  // Less text to parse at each start. Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  external: ['vscode'],
  plugins: [separateParts],
  logLevel: 'error',
}).catch(() => process.exit(1));

chmodSync(join(root, 'dist/structlens.js'), 0o755);

// The bytecode for `loadBundle`, of every function. V8 takes it only under the flags that were set when it was saved.
for (const path of precompiled) {
  setFlagsFromString('--no-lazy');
  const script = new Script(Module.wrap(readFileSync(path, 'utf8')), { filename: path });
  setFlagsFromString('--lazy');
  writeFileSync(`${path}.cache`, script.createCachedData());
}
