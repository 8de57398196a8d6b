import { MarkupKind, type ClientCapabilities } from 'vscode-languageserver';
import type { ClientExtras } from '../../shared/messages';

/** What this client can do, of the things that change how we speak to it. */
export interface ClientProfile {
  /** Without refresh, a client that pulls would miss what an edit elsewhere did to a file. */
  readonly pullsDiagnostics: boolean;
  readonly takesRelatedInformation: boolean;
  readonly takesMarkdown: boolean;
  readonly takesPictures: boolean;
  readonly takesVersionedEdits: boolean;
  readonly takesDisabledActions: boolean;
  readonly refreshesHints: boolean;
  readonly watchesFiles: boolean;
  readonly answersConfiguration: boolean;
  readonly registersConfiguration: boolean;
  readonly extras: ClientExtras;
}

export function profileOf({ textDocument, workspace, experimental }: ClientCapabilities): ClientProfile {
  const extras = (experimental as { structlens?: ClientExtras } | undefined)?.structlens ?? {};
  const takesMarkdown = textDocument?.hover?.contentFormat?.[0] === MarkupKind.Markdown;
  return {
    pullsDiagnostics: !!textDocument?.diagnostic && !!workspace?.diagnostics?.refreshSupport,
    takesRelatedInformation: textDocument?.publishDiagnostics?.relatedInformation !== false,
    takesMarkdown,
    takesPictures: takesMarkdown && !!extras.pictures,
    takesVersionedEdits: !!workspace?.workspaceEdit?.documentChanges,
    takesDisabledActions: !!textDocument?.codeAction?.disabledSupport,
    refreshesHints: !!workspace?.inlayHint?.refreshSupport,
    watchesFiles: !!workspace?.didChangeWatchedFiles?.dynamicRegistration,
    answersConfiguration: !!workspace?.configuration,
    registersConfiguration: !!workspace?.didChangeConfiguration?.dynamicRegistration,
    extras,
  };
}
