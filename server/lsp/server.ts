import { setTimeout as delay } from 'node:timers/promises';
import {
  TextDocumentSyncKind,
  type Connection,
  type ConnectionOptions,
  type InitializeResult,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { profileOf } from './client-profile';
import type { FeatureSetup } from './feature';
import { features } from './features';
import { Lifecycle, OUT_OF_TURN } from './lifecycle';
import { Scheduler } from './scheduler';
import { Session, type Product } from './session';

/** How long a client may take to send its settings before we begin without them. */
const START_TIMEOUT_MS = 1000;

/** Serves one client. Returns the way to report a fault that nothing else caught. */
export function serve(connect: (options: ConnectionOptions) => Connection, product: Product): (error: unknown) => void {
  const scheduler = new Scheduler();
  const lifecycle = new Lifecycle();
  const connection = connect({
    messageStrategy: {
      handleMessage(message, next) {
        scheduler.noteMessage();
        const admitted = lifecycle.admit(message);
        return admitted && next(admitted);
      },
    },
  });
  let session: Session | undefined;
  let setups: FeatureSetup[] = [];

  connection.onRequest(OUT_OF_TURN, () => lifecycle.refusal());
  connection.onInitialize((params): InitializeResult => {
    const current = (session = new Session(connection, profileOf(params.capabilities ?? {}), product, scheduler));
    setups = features.map((feature) => feature(current, params));
    return { capabilities: capabilitiesOf(setups), serverInfo: { name: 'structlens', version: product.version } };
  });
  connection.onInitialized(() => {
    const ready = Promise.allSettled(setups.map((setup) => setup.initialized?.()));
    void Promise.race([ready, delay(START_TIMEOUT_MS, undefined, { ref: false })]).then(() => scheduler.start());
  });
  connection.listen();
  return (error) => (session ? session.status.fault('the server', error) : console.error(error));
}

function capabilitiesOf(setups: readonly FeatureSetup[]): ServerCapabilities {
  const base: ServerCapabilities = {
    positionEncoding: 'utf-16',
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
  };
  return Object.assign(base, ...setups.map((setup) => setup.capabilities));
}
