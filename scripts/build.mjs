// Bundles the product into dist/. Node parses a whole file before it runs any of it, so each part that only some
// runs need is a file of its own.
import { build } from 'esbuild';
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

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
const dist = join(root, 'dist');
for (const name of existsSync(dist) ? readdirSync(dist) : []) {
  if (name.endsWith('.cache')) rmSync(join(dist, name), { force: true });
}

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

const loader = await build({ entryPoints: [join(root, 'server/bundles.ts')], format: 'esm', write: false });
const { saveBytecode } = await import(`data:text/javascript,${encodeURIComponent(loader.outputFiles[0].text)}`);
for (const name of ['cli', 'lsp']) saveBytecode(join(dist, `${name}.js`));
