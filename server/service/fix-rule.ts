import { diffLines } from 'diff';
import type { Fix, TextEdit } from '../fixes/fix';
import type { CheckOptions } from './api';
import { pathsOf, preferredOf } from './edits';
import { type FileChange, type FixService, fixUntilSettled } from './fix-loop';

export interface RuleFixRequest {
  readonly path: string;
  readonly rule: string;
  readonly allowsUnsafe: boolean;
  /** Makes `text` the file's current text, in memory, and tells the service. */
  setText(path: string, text: string): void;
  /** Takes that back. */
  restore(path: string): void;
}

function editsOf({ path, oldText, newText }: FileChange): TextEdit[] {
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(oldText, newText)) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const { start, newText: earlier } = edits.at(-1)?.end === offset ? edits.pop()! : { start: offset, newText: '' };
      edits.push({ path, start, end, newText: earlier + (added ? value : '') });
    }
    offset = end;
  }
  return edits;
}

/** Fixes that get in each other's way, as two that declare the same name do, are applied in rounds on a draft. */
function inRounds(service: FixService, wants: CheckOptions['wants'], request: RuleFixRequest): TextEdit[] {
  const drafts = new Set<string>();
  const setText = (path: string, text: string): void => {
    drafts.add(path);
    request.setText(path, text);
  };
  try {
    const groups = fixUntilSettled(service, { ...request, paths: [request.path], wants, setText });
    return groups.flatMap(({ changes, problem }) => (problem ? [] : changes.flatMap(editsOf)));
  } finally {
    for (const path of drafts) request.restore(path);
  }
}

/** The preferred fixes of one rule's findings in a file, as one. Absent unless there are several. */
export function fixAllOfRule(service: FixService, request: RuleFixRequest): Fix | undefined {
  const { path, rule, allowsUnsafe } = request;
  const wants: CheckOptions['wants'] = (id) => id === rule;
  const fixes = service
    .check(path, { wants, withFixes: true })
    .flatMap((finding) => preferredOf(finding.fixes) ?? [])
    .filter((fix) => (fix.isSafe || allowsUnsafe) && pathsOf(fix).every((edited) => service.parses(edited)));
  if (fixes.length < 2) return undefined;
  const batch = service.newBatch();
  const fitTogether = fixes.every((fix) => batch.add(fix));
  const edits = fitTogether ? [...batch.editsByPath.values()].flat() : inRounds(service, wants, request);
  const title = `Fix all ${rule} in this file${allowsUnsafe ? '' : ', where that is safe'}`;
  return edits.length > 0 ? { title, isSafe: !allowsUnsafe, edits } : undefined;
}
