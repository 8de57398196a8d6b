#!/usr/bin/env node
import { join } from 'node:path';
import { version } from '../package.json';

/** The checkout, the npm package and the extension all hold `server/data` beside `dist`. */
const installation = { dataFolder: join(__dirname, '..', 'server', 'data'), version };

/** What editors add to a server's command. Anything else is for the command line to explain. */
const SERVER_FLAG = /^(--stdio|--node-ipc|--clientProcessId(=\d+)?|\d+)$/;

async function main(args: readonly string[]): Promise<void> {
  if (args[0] === 'lsp' && args.slice(1).every((flag) => SERVER_FLAG.test(flag))) {
    const { runServer } = await import('./lsp');
    runServer(installation);
  } else {
    const { runCommandLine } = await import('./cli');
    process.exitCode = await runCommandLine(args, installation);
  }
}

void main(process.argv.slice(2));
