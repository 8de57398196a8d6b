import { Console } from 'node:console';
import { join } from 'node:path';
import { createConnection } from 'vscode-languageserver/node';
import { Workspace } from '../workspace';
import { tuneEngine } from '../workspace/engine';
import { serve } from './server';

export interface ServerOptions {
  /** `server/data` of the installed package. */
  readonly dataFolder: string;
  readonly version: string;
}

/** Speaks LSP on stdin and stdout. The process ends on `exit`, at the end of stdin, or when the client's does. */
export function runServer({ dataFolder, version }: ServerOptions): void {
  tuneEngine();
  globalThis.console = new Console(process.stderr);
  process.stdout.on('error', () => process.exit(1));
  const reportFault = serve((options) => createConnection(process.stdin, process.stdout, options), {
    version,
    rulesFolder: join(dataFolder, '..', '..', 'docs', 'rules'),
    createWorkspace: (options) => new Workspace({ ...options, dataFolder }),
  });
  process.on('uncaughtException', reportFault);
}
