import { sep } from 'node:path';
import { DidChangeWatchedFilesNotification, WatchKind, type FileSystemWatcher } from 'vscode-languageserver';
import type { Feature } from '../feature';
import { isFileUri, pathOf } from '../uris';

const WATCHERS: FileSystemWatcher[] = [
  { globPattern: '**/*.{cs,vtcs,csproj,sln,slnx,props,targets,projitems,asmdef,asmref,rsp,dll,globalconfig}' },
  { globPattern: '**/{.editorconfig,.globalconfig,.gitignore,project.assets.json}' },
  // A folder that is moved or deleted is reported alone, without its files.
  { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
];

/** Follows the disk through the client's watcher. What that does not cover is read again on open and save. */
export const disk: Feature = (session) => {
  const { connection } = session;
  let isWatching = session.client.watchesFiles;

  function recheck(uri: string): void {
    const path = pathOf(uri);
    const isWatched = isWatching && session.roots.some((root) => path.startsWith(root.replace(/[\\/]?$/, sep)));
    if (isFileUri(uri) && !isWatched) session.diskChanged();
  }

  async function watch(): Promise<void> {
    try {
      await connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS });
    } catch {
      isWatching = false;
    }
  }

  connection.onDidChangeWatchedFiles(({ changes }) => {
    const paths = changes.filter(({ uri }) => isFileUri(uri) && !uri.includes('/.git/')).map(({ uri }) => pathOf(uri));
    if (paths.length > 0) session.diskChanged(paths);
  });
  connection.onDidSaveTextDocument(({ textDocument }) => recheck(textDocument.uri));
  session.onChange((change) => {
    if (change.kind === 'opened') recheck(change.document.buffer.uri);
  });
  return {
    initialized() {
      if (isWatching) void watch();
    },
  };
};
