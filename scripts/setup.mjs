// Makes a fresh clone ready to run: installs the dependencies when they are missing, then builds.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const { npm_config_global: isGlobal, npm_config_install_links: copiesLinks } = process.env;
if (isGlobal === 'true' && copiesLinks !== 'true' && basename(cwd).startsWith('git-clone')) {
  console.error('A global install from a git URL needs --install-links, or npm links to a clone that it then deletes.');
  process.exit(1);
}
if (!existsSync(new URL('../node_modules/esbuild', import.meta.url))) {
  // A global install from a git URL passes its own flags down to this one.
  execSync('npm ci --global=false --prefix . --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd,
    stdio: ['ignore', 2, 2],
  });
}
await import('./build.mjs');
