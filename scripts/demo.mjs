// Checks the bundled examples. They have bugs on purpose, so here findings mean success.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const args = ['check', 'examples/game', ...process.argv.slice(2)];
console.log(`$ structlens ${args.join(' ')}\n`);
const { status } = spawnSync(process.execPath, ['dist/structlens.js', ...args], { cwd, stdio: 'inherit' });
process.exitCode = status === 1 ? 0 : 1;
