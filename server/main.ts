#!/usr/bin/env node
import { join } from 'node:path';
import { version } from '../package.json';
import { loadBundle } from './bundles';

/** The checkout, the npm package and the extension all hold `server/data` beside `dist`. */
const installation = { dataFolder: join(__dirname, '..', 'server', 'data'), version };

/** What editors add to a server's command. Anything else is for the command line to explain. */
const SERVER_FLAG = /^(--stdio|--node-ipc|--clientProcessId(=\d+)?|\d+)$/;

async function main(args: readonly string[]): Promise<void> {
  if (args[0] === 'lsp' && args.slice(1).every((flag) => SERVER_FLAG.test(flag))) {
    const { runServer } = loadBundle(join(__dirname, 'lsp.js')) as typeof import('./lsp');
    runServer(installation);
  } else {
    const { runCommandLine } = loadBundle(join(__dirname, 'cli.js')) as typeof import('./cli');
    process.exitCode = await runCommandLine(args, installation);
  }
}

void main(process.argv.slice(2));
