/* eslint-disable @typescript-eslint/no-require-imports -- `--require` loads it before any loader of ours */
// Node's file functions as they behave on Windows, over the real disk of a Linux or macOS host, which is drive `C:`.
const fs = require('node:fs');
const { posix, win32 } = require('node:path');

const TAKES_TWO_PATHS = /^(rename|symlink|link|copyFile|cp)Sync$/;

const toWindows = (path) => (path.startsWith('/') ? 'C:' : '') + path.replaceAll('/', '\\');

function spelled(folder, name) {
  try {
    if (fs.lstatSync(posix.join(folder, name), { throwIfNoEntry: false })) return name;
    return fs.readdirSync(folder).find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;
  } catch {
    return name;
  }
}

/** The host's path for one of Windows, in any case. What is no text, such as a file descriptor, stays. */
function toHost(path) {
  if (path instanceof URL) return toHost(decodeURIComponent(path.pathname).replace(/^\/c:/i, ''));
  if (typeof path !== 'string') return path;
  const parts = path.replace(/^c:/i, '').split(/[\\/]/);
  if (parts[0] !== '') return parts.join('/');
  return parts.reduce((folder, name) => posix.join(folder, spelled(folder, name)), '/');
}

const simulated = { ...fs };
for (const [name, real] of Object.entries(fs)) {
  if (!name.endsWith('Sync')) continue;
  const paths = TAKES_TWO_PATHS.test(name) ? 2 : 1;
  simulated[name] = (...args) => real(...args.map((arg, i) => (i < paths ? toHost(arg) : arg)));
}

simulated.mkdtempSync = (prefix) => toWindows(fs.mkdtempSync(toHost(prefix)));

simulated.readdirSync = (path, options) =>
  fs.readdirSync(toHost(path), options).map((entry) => (typeof entry === 'string' ? toWindows(entry) : entry));

simulated.watch = (path, ...rest) => fs.watch(toHost(path), ...rest);

// Only the native one asks the disk how a path is spelled.
const realPath = (path) => toWindows(fs.realpathSync(toHost(path)));
simulated.realpathSync = (path) => (realPath(path).toLowerCase() === path.toLowerCase() ? path : realPath(path));
simulated.realpathSync.native = realPath;

// A virus scanner has each temporary file open at first, and an editor never lets go of one with `Locked` in its name.
const scanned = new Set();
simulated.renameSync = (from, to) => {
  const isHeld = win32.basename(to).includes('Locked') || (from.endsWith('.tmp') && !scanned.delete(from));
  if (!isHeld) return fs.renameSync(toHost(from), toHost(to));
  scanned.add(from);
  throw Object.assign(new Error(`EPERM: operation not permitted, rename '${from}' -> '${to}'`), { code: 'EPERM' });
};

module.exports = { simulated, toHost, toWindows };
