#!/usr/bin/env node
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { version } from '../package.json';

/** The checkout, the npm package and the extension all hold `server/data` beside `dist`. */
const installation = { dataFolder: join(__dirname, '..', 'server', 'data'), version };

/** What editors add to a server's command. Anything else is for the command line to explain. */
const SERVER_FLAG = /^(--stdio|--node-ipc|--clientProcessId(=\d+)?|\d+)$/;

/**
 * Our time is spread over thousands of functions, so optimising many of them soon pays more than inlining does. And
 * the parser's nodes for declarations last, which must not make V8 allocate those for bodies among the old objects.
 */
const ENGINE_FLAGS = [
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-allocation-site-pretenuring',
];

async function main(args: readonly string[]): Promise<void> {
  ENGINE_FLAGS.forEach((flag) => setFlagsFromString(flag));
  if (args[0] === 'lsp' && args.slice(1).every((flag) => SERVER_FLAG.test(flag))) {
    const { runServer } = await import('./lsp');
    runServer(installation);
  } else {
    const { runCommandLine } = await import('./cli');
    process.exitCode = await runCommandLine(args, installation);
  }
}

void main(process.argv.slice(2));
