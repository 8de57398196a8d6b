// Packs the built product as a VS Code extension: node scripts/vsix.mjs [FILE]
import { createVSIX } from '@vscode/vsce';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

/** These keep their places, as the server finds its data from where it lies. */
const FOLDERS = ['dist', 'server/data', 'docs/rules', 'syntaxes'];

/** The editor shows a page's pictures only from the web or from the page itself, so they go into it. */
function pageWithPictures() {
  const inline = (path) => `data:image/png;base64,${readFileSync(join(root, 'client', path), 'base64')}`;
  return readFileSync(join(root, 'client/README.md'), 'utf8').replace(/(?<=\]\()[^)]+\.png(?=\))/g, inline);
}

function stage(folder) {
  // VS Code's engine could not use our bytecode. The server saves its own at its first start.
  const filter = (path) => !basename(path).startsWith('.') && !path.endsWith('.cache');
  for (const each of FOLDERS) cpSync(join(root, each), join(folder, each), { recursive: true, filter });
  writeFileSync(join(folder, 'README.md'), pageWithPictures());
  cpSync(join(root, 'client/images/icon.png'), join(folder, 'images/icon.png'));
  if (existsSync(join(root, 'LICENSE'))) cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
  const { version, description, license, keywords } = readJson('package.json');
  const manifest = { ...readJson('client/package.json'), version, description, license, keywords };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, undefined, 2));
  writeFileSync(join(folder, '.vscodeignore'), '');
}

const packagePath = resolve(process.argv[2] ?? join(root, `structlens-${readJson('package.json').version}.vsix`));
const cwd = mkdtempSync(join(tmpdir(), 'structlens-vsix-'));
try {
  stage(cwd);
  await createVSIX({
    cwd,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
    rewriteRelativeLinks: false,
  });
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
