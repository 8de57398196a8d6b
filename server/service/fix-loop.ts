import { applyEdits } from '../fixes/edit/text';
import type { Fix } from '../fixes/fix';
import type { CheckOptions, Finding, LanguageService } from './api';
import { type EditBatch, pathsOf, preferredOf } from './edits';

/** Each round applies at least one fix in every member that has one, so only fixes that undo each other get here. */
const MAX_ROUNDS = 200;

/** What fixing needs of the service. */
export interface FixService extends Pick<LanguageService, 'check' | 'textOf'> {
  parses(path: string): boolean;
  newBatch(): EditBatch;
}

export interface FixRequest {
  readonly paths: readonly string[];
  readonly wants: CheckOptions['wants'];
  readonly allowsUnsafe: boolean;
  /** Makes `text` the file's current text, in memory, and tells the service. */
  setText(path: string, text: string): void;
  onProgress?(done: number, total: number): void;
}

export interface FileChange {
  readonly path: string;
  readonly oldText: string;
  readonly newText: string;
}

/** Files that fixes tie together: all of them are to be saved, or none. */
export interface ChangeGroup {
  readonly changes: readonly FileChange[];
  readonly fixCount: number;
  /** Why it must not be saved. */
  readonly problem: string | undefined;
}

interface Tie {
  readonly paths: Set<string>;
  fixCount: number;
}

class FixLoop {
  private readonly oldTexts = new Map<string, string>();
  private readonly ties = new Map<string, Tie>();

  constructor(
    private readonly service: FixService,
    private readonly request: FixRequest,
  ) {}

  run(): ChangeGroup[] {
    const targets = new Set(this.request.paths);
    let unsettled = targets;
    for (let round = 0; round < MAX_ROUNDS && unsettled.size > 0; round++) {
      const wasFull = unsettled === targets;
      unsettled = this.round([...unsettled].filter((path) => targets.has(path)));
      // A fix can bring up findings in files that it did not touch, so only a pass over all of them ends the loop.
      if (unsettled.size === 0 && !wasFull) unsettled = targets;
    }
    return [...new Set(this.ties.values())].map((tie) => this.toGroup(tie, unsettled));
  }

  /** Applies the fixes that fit together, and returns the files to look at again. */
  private round(paths: readonly string[]): Set<string> {
    const { service, request } = this;
    const batch = service.newBatch();
    const again = new Set<string>();
    paths.forEach((path, index) => {
      request.onProgress?.(index, paths.length);
      for (const finding of service.check(path, { wants: request.wants, withFixes: true })) {
        const fix = this.fixFor(finding);
        if (!fix) continue;
        again.add(path);
        if (batch.add(fix)) this.tie(pathsOf(fix));
      }
    });
    const changes = [...batch.editsByPath].map(([path, edits]) => {
      const oldText = service.textOf(path)!;
      return { path, oldText, newText: applyEdits(oldText, edits) };
    });
    for (const { path, oldText, newText } of changes) {
      if (!this.oldTexts.has(path)) this.oldTexts.set(path, oldText);
      request.setText(path, newText);
      again.add(path);
    }
    return again;
  }

  private fixFor({ fixes }: Finding): Fix | undefined {
    const preferred = preferredOf(fixes);
    if (!preferred || !(preferred.isSafe || this.request.allowsUnsafe)) return undefined;
    return pathsOf(preferred).every((path) => this.service.parses(path)) ? preferred : undefined;
  }

  private tie(paths: readonly string[]): void {
    const [tie = { paths: new Set<string>(), fixCount: 0 }, ...others] = new Set(
      paths.flatMap((path) => this.ties.get(path) ?? []),
    );
    tie.fixCount += others.reduce((count, other) => count + other.fixCount, 1);
    for (const path of [...paths, ...others.flatMap((other) => [...other.paths])]) {
      tie.paths.add(path);
      this.ties.set(path, tie);
    }
  }

  private toGroup({ paths, fixCount }: Tie, unsettled: ReadonlySet<string>): ChangeGroup {
    const changes = [...paths]
      .sort()
      .map((path) => ({ path, oldText: this.oldTexts.get(path)!, newText: this.service.textOf(path)! }));
    let problem: string | undefined;
    if (changes.some(({ path }) => !this.service.parses(path))) problem = 'the fixed text would not parse';
    else if (changes.some(({ path }) => unsettled.has(path))) problem = 'its fixes do not settle';
    return { changes, fixCount, problem };
  }
}

/** Applies each finding's preferred fix in memory, again and again until nothing changes. */
export function fixUntilSettled(service: FixService, request: FixRequest): ChangeGroup[] {
  return new FixLoop(service, request).run();
}
