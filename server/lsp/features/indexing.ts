import { basename } from 'node:path';
import type { StatusProblem } from '../../../shared/messages';
import { isAssemblyDefinition, isProjectFile, isSolutionFile } from '../../workspace/files/paths';
import type { Feature } from '../feature';
import { Priority } from '../scheduler';
import type { Session } from '../session';
import { beginProgress, forEachFile, type Progress } from '../slices';
import { UnknownCounter } from '../unknown-counter';

/** Parses the workspace when nothing more urgent waits, so that opening a file is quick, and keeps the status true. */
export const indexing: Feature = (session) => {
  const unknown = new UnknownCounter(session);
  let running = 0;

  async function index(progress: Progress): Promise<void> {
    running++;
    session.status.setState('indexing');
    const { workspace } = session;
    await forEachFile(session, progress, (path) =>
      session.guard(`reading ${path}`, () => workspace.service.preload(path)),
    );
    await updateStatus(session);
    if (--running > 0) return;
    session.status.setState('ready');
    await unknown.update();
  }

  return {
    async initialized() {
      const begin = (): Progress => beginProgress(session, 'Indexing structs');
      session.onChange(({ kind }) => {
        if (kind === 'roots') void index(begin());
      });
      session.onSettled(() => {
        void updateStatus(session);
        if (running === 0) void unknown.update();
      });
      const progress = begin();
      void index(progress);
      await progress;
    },
  };
};

function kindOf(path: string): StatusProblem['kind'] {
  if (/\.(editor|global)config$/i.test(basename(path))) return 'setting';
  return isProjectFile(path) || isSolutionFile(path) || isAssemblyDefinition(path) ? 'project' : 'file';
}

function updateStatus(session: Session): Promise<void> {
  const { workspace, documents, status } = session;
  const update = (): void => {
    const problems = workspace
      .problems()
      .map(({ path, message }): StatusProblem => ({ message, uri: documents.uriOf(path), kind: kindOf(path) }));
    status.setWorkspace(workspace.targets().length, problems);
  };
  return session.run(Priority.Background, () => session.guard('listing the workspace', update));
}
