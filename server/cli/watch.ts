import { watch, type FSWatcher } from 'node:fs';
import { basename, join } from 'node:path';
import { messageOf } from '../service/faults';
import type { Workspace } from '../workspace';
import { statOf } from '../workspace/files/io';
import { isInside, isSourceFile } from '../workspace/files/paths';
import { isInputName } from '../workspace/files/watched';
import { UsageError } from './command';
import { complain, type Terminal } from './terminal';

/** An editor saves a file in several steps, and a checkout changes many. */
const QUIET_MS = 80;
/** Elsewhere Node's recursive watch opens every file. On Windows a watch on each folder would block renames. */
const WATCHES_TREES = process.platform === 'win32' || process.platform === 'darwin';
/** A folder that is gone or closed to us has nothing to tell. */
const HARMLESS = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'];

/** Watches the folders that a workspace has read, and tells it of the changes that concern it. */
class DiskWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private folders = new Set<string>();
  private changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly onQuiet: () => void,
  ) {}

  /** Returns whether a source file was among the changes. */
  takeChanges(): boolean {
    const paths = [...this.changed];
    this.changed = new Set();
    // A folder that was replaced needs a new watch, and has it before it is read.
    for (const [folder, watcher] of [...this.watchers]) {
      if (!paths.some((path) => isInside(folder, path))) continue;
      this.watchers.delete(folder);
      this.open(folder);
      watcher.close();
    }
    this.workspace.diskChanged(paths);
    return paths.some(isSourceFile);
  }

  /** Brings the watches in line with what the workspace has read by now. */
  follow(): void {
    const before = this.folders;
    this.folders = new Set(this.workspace.foldersRead());
    const isCovered = (folder: string): boolean =>
      this.workspace.roots.some((root) => root !== folder && this.isTree(root) && isInside(folder, root));
    this.close((folder) => !this.folders.has(folder));
    for (const folder of this.folders) {
      if (!this.watchers.has(folder) && !isCovered(folder)) this.open(folder);
      // It may have changed between the reading and the watch.
      if (!before.has(folder)) this.note(folder);
    }
  }

  close(isUnwanted: (folder: string) => boolean = () => true): void {
    for (const [folder, watcher] of this.watchers) {
      if (isUnwanted(folder) && this.watchers.delete(folder)) watcher.close();
    }
  }

  private isTree(folder: string): boolean {
    return WATCHES_TREES && this.workspace.roots.includes(folder);
  }

  private open(folder: string): void {
    try {
      const watcher = watch(folder, { recursive: this.isTree(folder) }, (_event, name) => {
        if (!name || this.matters(join(folder, name))) this.note(join(folder, name ?? ''));
      });
      watcher.on('error', () => this.note(folder));
      this.watchers.set(folder, watcher);
    } catch (error) {
      if (HARMLESS.includes((error as NodeJS.ErrnoException).code ?? '')) return;
      throw new UsageError(`cannot watch '${folder}': ${messageOf(error)}`);
    }
  }

  private matters(path: string): boolean {
    const { workspace } = this;
    if (isInputName(basename(path)) || this.folders.has(path)) return true;
    if (workspace.baselines().some((file) => file.path === path)) return true;
    // The folders above the projects are watched for their settings alone.
    const homes = [...workspace.roots, ...workspace.projects().flatMap(({ folder }) => folder ?? [])];
    return homes.some((home) => isInside(path, home)) && statOf(path)?.isDirectory() === true;
  }

  private note(path: string): void {
    this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(this.onQuiet, QUIET_MS);
  }
}

/**
 * Calls `run` now, and again after each change on disk, until the process is stopped. What has not changed is not
 * parsed again. `run` hears whether it is the first run or a source file was saved; otherwise there may be no news.
 * A failure of the first run is thrown, and later ones are printed.
 */
export function watchWorkspace(
  workspace: Workspace,
  terminal: Terminal,
  run: (isAwaited: boolean) => void,
): Promise<never> {
  run(true);
  return new Promise((_resolve, reject) => {
    let lastFailure = '';
    const follow = (): void => {
      try {
        watcher.follow();
      } catch (error) {
        watcher.close();
        reject(error as Error);
      }
    };
    const watcher = new DiskWatcher(workspace, () => {
      try {
        run(watcher.takeChanges() || lastFailure !== '');
        lastFailure = '';
      } catch (error) {
        if (messageOf(error) !== lastFailure) complain(terminal, (lastFailure = messageOf(error)));
      }
      follow();
    });
    follow();
  });
}
