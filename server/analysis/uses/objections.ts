import type { BoundBody, MethodSymbol, SourceFile } from '../../semantics';
import { FileMemo } from './file-memo';

/** A rule that is on by default gives up, and stays silent, rather than bind more methods than this for one type. */
const MOST_METHODS = 400;

/** Looks for one body that speaks against something. The tests must rest on that file and on declarations alone. */
export class Search<Subject extends object> {
  private readonly candidates: FileMemo<Subject, readonly MethodSymbol[] | 'found'>;
  private readonly verdicts: FileMemo<Subject, boolean>;

  constructor(
    /** The methods of a file that are worth binding, or `found` when its text or declarations settle the matter. */
    narrow: (subject: Subject, file: SourceFile) => readonly MethodSymbol[] | 'found',
    test: (subject: Subject, body: BoundBody) => boolean,
    private readonly mostMethods = MOST_METHODS,
  ) {
    this.candidates = new FileMemo(narrow);
    this.verdicts = new FileMemo((subject, file) => {
      const methods = this.candidates.get(subject, file);
      return methods === 'found' || methods.some(({ body }) => body !== undefined && test(subject, body));
    });
  }

  /** True too when there is too much to read. */
  mayFind(subject: Subject, files: readonly SourceFile[]): boolean {
    const worthReading: SourceFile[] = [];
    let count = 0;
    for (const file of files) {
      const methods = this.candidates.get(subject, file);
      if (methods === 'found' || (count += methods.length) > this.mostMethods) return true;
      if (methods.length > 0) worthReading.push(file);
    }
    return worthReading.some((file) => this.verdicts.get(subject, file));
  }
}
