/* eslint-disable @typescript-eslint/no-require-imports -- `--require` loads it before any loader of ours */
// Load it with `node --require`. The product and its tests then see Windows: drive letters, backslashes, a disk that
// ignores case, and sharing violations. Node itself, Mocha and the TypeScript loader go on seeing the host.
const childProcess = require('node:child_process');
const Module = require('node:module');
const os = require('node:os');
const { join, win32 } = require('node:path');
const url = require('node:url');
const workerThreads = require('node:worker_threads');
const { simulated, toHost, toWindows } = require('./disk.cjs');

const ROOT = join(__dirname, '../../..');
/** The entry point is left out, since it hands its bundles' paths to Node's loader. */
const DECEIVED = /^\/(server|shared|test(?!\/support\/windows\/)|dist(?!\/structlens\.js)|node_modules\/vscode-uri)\//;

const isDeceived = (file) => !!file?.startsWith(ROOT) && DECEIVED.test(file.slice(ROOT.length));

function fileCalling(callee) {
  const { prepareStackTrace } = Error;
  const holder = {};
  Error.prepareStackTrace = (_, frames) => frames[0]?.getFileName();
  Error.captureStackTrace(holder, callee);
  const file = holder.stack;
  Error.prepareStackTrace = prepareStackTrace;
  return file;
}

function startingOnHost(start) {
  return (command, args = [], options = {}) =>
    start(
      toHost(command),
      args.map((arg, i) => (i === 0 ? toHost(arg) : arg)),
      {
        ...options,
        cwd: toHost(options.cwd),
      },
    );
}

function install() {
  const { platform, cwd } = process;
  const modules = {
    'node:fs': simulated,
    'node:path': { ...win32, resolve: (...parts) => win32.resolve(toWindows(cwd()), ...parts) },
    'node:os': { ...os, EOL: '\r\n', tmpdir: () => toWindows(os.tmpdir()), homedir: () => toWindows(os.homedir()) },
    'node:url': {
      ...url,
      pathToFileURL: (path) => url.pathToFileURL(`/${win32.resolve('C:\\', path).replaceAll('\\', '/')}`),
      fileURLToPath: (address) => url.fileURLToPath(address).slice(1).replaceAll('/', '\\'),
    },
    'node:worker_threads': {
      ...workerThreads,
      Worker: class extends workerThreads.Worker {
        constructor(file, options) {
          super(toHost(file), { ...options, execArgv: ['--require', __filename] });
        }
      },
    },
    'node:child_process': {
      ...childProcess,
      spawn: startingOnHost(childProcess.spawn),
      spawnSync: startingOnHost(childProcess.spawnSync),
      execFileSync: startingOnHost(childProcess.execFileSync),
    },
  };
  const load = Module._load;
  Module._load = (request, parent, ...rest) =>
    (isDeceived(parent?.filename) && modules[request]) || load.call(Module, request, parent, ...rest);
  const get = () => (isDeceived(fileCalling(get)) ? 'win32' : platform);
  Object.defineProperty(process, 'platform', { get });
  // Editors start a terminal on a drive in lower case.
  process.cwd = () => (isDeceived(fileCalling(process.cwd)) ? toWindows(cwd()).replace('C:', 'c:') : cwd());
  // The servers and commands that tests start are deceived too.
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(__filename)}`;
}

if (process.platform !== 'win32') install();
