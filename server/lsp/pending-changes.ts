import type { WorkspaceApi, WorkspaceSettings } from '../workspace/api';
import type { OpenDocument } from './documents';

/** Changes that the workspace has yet to hear of. Gathering them makes a burst cost as much as one. */
export class PendingChanges {
  settings: WorkspaceSettings | undefined;
  roots: readonly string[] | undefined;
  isWholeDiskStale = false;
  readonly diskPaths = new Set<string>();
  /** No document means that it was closed. */
  readonly buffers = new Map<string, OpenDocument | undefined>();

  /** Each step is apart from the others, so that a fault in one loses no other. */
  stepsFor(workspace: WorkspaceApi): (() => void)[] {
    const { settings, roots } = this;
    const steps: (() => void)[] = [];
    if (settings) steps.push(() => workspace.updateSettings(settings));
    if (roots) steps.push(() => workspace.load(roots));
    if (this.isWholeDiskStale) steps.push(() => workspace.diskChanged());
    else if (this.diskPaths.size > 0) steps.push(() => workspace.diskChanged([...this.diskPaths]));
    for (const [path, open] of this.buffers) {
      steps.push(() =>
        open ? workspace.setBuffer(path, open.buffer.getText(), open.isDialect) : workspace.closeBuffer(path),
      );
    }
    return steps;
  }
}
