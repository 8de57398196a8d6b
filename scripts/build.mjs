// Bundles the product into dist/. Node parses a whole file before it runs any of it, so each part that only some
// runs need is a file of its own.
import { build } from 'esbuild';
import { chmodSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { resolve } = createRequire(import.meta.url);

const entryPoints = Object.entries({
  structlens: join(root, 'server/main.ts'),
  cli: join(root, 'server/cli/index.ts'),
  lsp: join(root, 'server/lsp/index.ts'),
  extension: join(root, 'client/extension.ts'),
  'iconv-lite': resolve('iconv-lite'),
})
  .map(([out, file]) => ({ out, in: file }))
  .filter((entry) => existsSync(entry.in));

/** Turns an import of one of those parts into a `require` of its file. */
const separateParts = {
  name: 'separate-parts',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.\/cli|\.\/lsp|iconv-lite)$/ }, ({ path, importer }) =>
      path.startsWith('.') && importer !== join(root, 'server/main.ts')
        ? undefined
        : { path: `./${basename(path)}.js`, external: true },
    );
  },
};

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
