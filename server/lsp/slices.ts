import type { CancellationToken, WorkDoneProgressReporter } from 'vscode-languageserver';
import { Priority } from './scheduler';
import type { Session } from './session';

/** The longest that a keystroke waits behind work on the whole workspace, give or take one file. */
const SLICE_MS = 8;

/** Starts a slice, and gives a way to ask whether it has time left. */
export function sliceTimer(): () => boolean {
  const end = performance.now() + SLICE_MS;
  return () => performance.now() < end;
}

/** Absent where the client refuses it. The work never waits for this. */
export type Progress = Promise<WorkDoneProgressReporter | undefined>;

export async function beginProgress({ connection }: Session, title: string): Progress {
  const reporter = await connection.window.createWorkDoneProgress().catch(() => undefined);
  reporter?.begin(title, 0);
  return reporter;
}

/** Visits the workspace's source files in short slices, behind all other work, and ends the progress. */
export async function forEachFile(
  session: Session,
  progress: Progress,
  visit: (path: string) => void,
  token?: CancellationToken,
): Promise<void> {
  const list = (): readonly string[] => session.guard('listing the workspace', () => session.workspace.targets()) ?? [];
  try {
    const files = await session.run(Priority.Background, list, token);
    let done = 0;
    let shown = 0;
    const slice = (): void => {
      const hasTime = sliceTimer();
      do visit(files[done++]);
      while (done < files.length && hasTime());
    };
    while (done < files.length) {
      await session.run(Priority.Background, slice, token);
      const percent = Math.floor((100 * done) / files.length);
      const message = `${done} of ${files.length} files`;
      if (percent > shown) void progress.then((reporter) => reporter?.report(percent, message));
      shown = percent;
    }
  } finally {
    void progress.then((reporter) => reporter?.done());
  }
}
