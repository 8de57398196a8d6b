import type { Fix, TextEdit } from '../fixes/fix';

/** Insertions at one offset keep their order, and go before a replacement that starts there. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done || edit.end < edit.start || edit.end > text.length) {
      throw new Error(`The edits of ${edit.path} overlap or lie outside it, at offset ${edit.start}`);
    }
    result += text.slice(done, edit.start) + edit.newText;
    done = edit.end;
  }
  return result + text.slice(done);
}

export function pathsOf(fix: Fix): string[] {
  return [...new Set(fix.edits.map((edit) => edit.path))];
}

const isSame = (a: TextEdit, b: TextEdit): boolean => a.start === b.start && a.end === b.end && a.newText === b.newText;

/** Edits that start at one offset collide too, because their order would be a guess. */
const collide = (a: TextEdit, b: TextEdit): boolean => a.start === b.start || (a.start < b.end && b.start < a.end);

/** A name after a type and before `=` or `in`. A false match only puts a fix off until the next round. */
const DECLARED_NAME = /(?<=[\p{L}\p{N}_>\]?*]\s+)[\p{L}_][\p{L}\p{N}_]*(?=\s*=[^=>]|\s+in\b)/gu;

/** Gathers fixes that can be applied together to the same texts. */
export class EditBatch {
  readonly editsByPath = new Map<string, TextEdit[]>();
  /** Each fix picks a name that is free in the old text, so two in one member may pick the same. */
  private readonly declaredNames = new Set<string>();

  /** `memberAt` tells members of a file apart, by any number. */
  constructor(private readonly memberAt: (path: string, offset: number) => number) {}

  /** Takes the whole fix, or none of it when it conflicts with one already taken. An equal edit is shared. */
  add(fix: Fix): boolean {
    const taken = (edit: TextEdit): readonly TextEdit[] => this.editsByPath.get(edit.path) ?? [];
    const edits = fix.edits.filter((edit) => !taken(edit).some((other) => isSame(edit, other)));
    if (edits.some((edit) => taken(edit).some((other) => collide(edit, other)))) return false;
    const names = edits.flatMap(({ path, start, newText }) =>
      (newText.match(DECLARED_NAME) ?? []).map((name) => `${name} ${this.memberAt(path, start)} ${path}`),
    );
    if (names.some((name) => this.declaredNames.has(name))) return false;
    for (const name of names) this.declaredNames.add(name);
    for (const edit of edits) {
      if (!this.editsByPath.has(edit.path)) this.editsByPath.set(edit.path, []);
      this.editsByPath.get(edit.path)!.push(edit);
    }
    return true;
  }
}
