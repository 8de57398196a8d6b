import { DidChangeWorkspaceFoldersNotification, type InitializeParams } from 'vscode-languageserver';
import type { Feature } from '../feature';
import { isFileUri, pathOf, uriOf } from '../uris';

/** The workspace's roots: several, one or none. */
export const folders: Feature = (session, params) => {
  session.setRoots(pathsOf(initialFolders(params)));
  session.connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    const removed = pathsOf(event.removed);
    const kept = session.roots.filter((root) => !removed.includes(root));
    session.setRoots([...new Set([...kept, ...pathsOf(event.added)])]);
  });
  return { capabilities: { workspace: { workspaceFolders: { supported: true, changeNotifications: true } } } };
};

function initialFolders({ workspaceFolders, rootUri, rootPath }: InitializeParams): readonly { uri: string }[] {
  if (workspaceFolders?.length) return workspaceFolders;
  const uri = rootUri || (rootPath && uriOf(rootPath));
  return uri ? [{ uri }] : [];
}

function pathsOf(list: readonly { uri: string }[]): string[] {
  return list.filter(({ uri }) => isFileUri(uri)).map(({ uri }) => pathOf(uri));
}
