// Fails on a circle of imports that survives compilation: which file of it is loaded first would then matter.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

/** Recursive descent: expressions hold statements, which hold expressions. */
const RECURSIVE_FOLDERS = ['server/syntax/parser/', 'server/semantics/binding/'];

const { metafile } = await build({
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  entryPoints: ['server/main.ts', 'server/cli/index.ts', 'server/lsp/index.ts', 'client/extension.ts'],
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  packages: 'external',
  metafile: true,
  write: false,
});

const isRecursive = (from, to) => RECURSIVE_FOLDERS.some((folder) => from.startsWith(folder) && to.startsWith(folder));
const finished = new Set();

function visit(file, way) {
  if (way.includes(file)) {
    const circle = [...way.slice(way.indexOf(file)), file];
    if (circle.every((each) => isRecursive(file, each))) return;
    console.error(`Import circle:\n  ${circle.join('\n  ')}`);
    process.exitCode = 1;
  } else if (!finished.has(file)) {
    for (const { path, external } of metafile.inputs[file].imports) if (!external) visit(path, [...way, file]);
    finished.add(file);
  }
}

for (const file of Object.keys(metafile.inputs)) visit(file, []);
