import { sameEdit } from '../fixes/edit/text';
import type { Fix, TextEdit } from '../fixes/fix';

/** The fix that is applied in bulk, and that an editor marks as the one to take. */
export function preferredOf([first]: readonly Fix[]): Fix | undefined {
  return first?.isManual ? undefined : first;
}

export function pathsOf(fix: Fix): string[] {
  return [...new Set(fix.edits.map((edit) => edit.path))];
}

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
    const edits = fix.edits.filter((edit) => !taken(edit).some((other) => sameEdit(edit, other)));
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
