import type { SourceFile } from '../../semantics';
import type { SyntaxTree } from '../../syntax/tree';

const stamps = new WeakMap<SyntaxTree, number>();
let lastStamp = 0;

/** Tells trees apart without keeping them alive. */
function stampOf(tree: SyntaxTree): number {
  if (!stamps.has(tree)) stamps.set(tree, ++lastStamp);
  return stamps.get(tree)!;
}

/** Remembers an answer for each subject and file, for as long as that file's text stays the same. */
export class FileMemo<Subject extends object, T> {
  private readonly answers = new WeakMap<Subject, WeakMap<SourceFile, { stamp: number; answer: T }>>();

  constructor(private readonly compute: (subject: Subject, file: SourceFile) => T) {}

  get(subject: Subject, file: SourceFile): T {
    let byFile = this.answers.get(subject);
    if (!byFile) this.answers.set(subject, (byFile = new WeakMap()));
    const entry = byFile.get(file);
    const stamp = stampOf(file.tree);
    if (entry?.stamp === stamp) return entry.answer;
    const answer = this.compute(subject, file);
    byFile.set(file, { stamp, answer });
    return answer;
  }
}
