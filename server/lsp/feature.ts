import type { InitializeParams, ServerCapabilities } from 'vscode-languageserver';
import type { Session } from './session';

/** One part of the server. It is called during `initialize`, and sets up its own handlers. */
export type Feature = (session: Session, params: InitializeParams) => FeatureSetup;

export interface FeatureSetup {
  readonly capabilities?: ServerCapabilities;
  /** The client now takes requests. Analysis waits a short while for what this returns. */
  initialized?(): Promise<void> | void;
}
