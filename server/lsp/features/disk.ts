import { basename, sep } from 'node:path';
import { DidChangeWatchedFilesNotification, WatchKind, type FileSystemWatcher } from 'vscode-languageserver';
import { INPUT_EXTENSIONS, INPUT_NAMES } from '../../workspace/files/watched';
import type { Feature } from '../feature';
import { Priority } from '../scheduler';
import { isFileUri, pathOf } from '../uris';

const WATCHERS: FileSystemWatcher[] = [
  { globPattern: `**/*.{${INPUT_EXTENSIONS.join()}}` },
  { globPattern: `**/{${INPUT_NAMES.join()}}` },
  // A folder that is moved or deleted is reported alone, without its files.
  { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
];

/** Follows the disk through the client's watcher. What that does not cover is read again on open and save. */
export const disk: Feature = (session) => {
  const { connection } = session;
  let isWatching = session.client.watchesFiles;
  const baselinePatterns = new Set<string>();

  function recheck(uri: string): void {
    const path = pathOf(uri);
    const isWatched = isWatching && session.roots.some((root) => path.startsWith(root.replace(/[\\/]?$/, sep)));
    if (isFileUri(uri) && !isWatched) session.diskChanged();
  }

  async function watch(watchers: FileSystemWatcher[]): Promise<void> {
    try {
      await connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
    } catch {
      isWatching = false;
    }
  }

  /** A baseline may have any name, which only the configuration tells. */
  function watchBaselines(): void {
    const patterns = session.workspace
      .baselines()
      .map(({ path }) => `**/${basename(path).replace(/[*{}[\]]/g, '?')}`)
      .filter((pattern) => !baselinePatterns.has(pattern) && baselinePatterns.add(pattern));
    if (patterns.length > 0) void watch(patterns.map((globPattern) => ({ globPattern })));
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
      if (!isWatching) return;
      void watch(WATCHERS);
      const update = (): void =>
        void session.run(Priority.Background, () => session.guard('listing the baselines', watchBaselines));
      session.onSettled(update);
      update();
    },
  };
};
