import type { BoundBody, Member, MethodSymbol, SourceFile, TypeDefinition } from '../../semantics';
import type { Span } from '../../syntax/ast';
import type { SyntaxTree } from '../../syntax/tree';
import type { Analysis } from '..';

/** Searches of the whole workspace that are cheap enough for every keystroke. */

/** A rule that is on by default gives up, and stays silent, rather than bind more methods than this for one type. */
const MOST_METHODS = 400;

const withOuterTypes = (type: TypeDefinition | undefined): TypeDefinition[] =>
  type ? [type, ...withOuterTypes(type.containingType)] : [];

/** Whether code in other assemblies can name it. */
export function isExported(symbol: TypeDefinition | Member): boolean {
  return [symbol, ...withOuterTypes(symbol.containingType)].every(({ accessibility }) =>
    ['public', 'protected', 'protectedInternal'].includes(accessibility),
  );
}

/** The files whose code can use it. An internal symbol may be visible to other projects, so they count too. */
export function filesSeeing(symbol: TypeDefinition | Member, analysis: Analysis): readonly SourceFile[] {
  const hidden = [symbol, ...withOuterTypes(symbol.containingType)].find((each) => each.accessibility === 'private');
  if (hidden?.containingType) return [...new Set(hidden.containingType.parts.map((part) => part.file))];
  const home = symbol.location?.file.compilation;
  return home ? analysis.compilationsSeeing(home).flatMap((compilation) => compilation.files) : [];
}

/** Everything of a type that has code, in all its parts. */
export function methodsOf(type: TypeDefinition): MethodSymbol[] {
  const files = new Set(type.parts.map((part) => part.file));
  return [...files].flatMap((file) => file.methods.filter((method) => method.containingType === type));
}

function wordPattern(names: readonly string[]): RegExp {
  const words = names.map((name) => name.replace(/[^\p{L}\p{M}\p{N}_]/gu, '')).join('|');
  return new RegExp(`(?<![\\p{L}\\p{N}_])(?:${words})(?![\\p{L}\\p{N}_])`, 'u');
}

/** Whether code that `#if` leaves out has one of these words. */
export function inactiveCodeMentions(tree: SyntaxTree, names: readonly string[]): boolean {
  if (tree.inactiveRegions.length === 0) return false;
  const pattern = wordPattern(names);
  return tree.inactiveRegions.some(({ start, end }) => pattern.test(tree.text.slice(start, end)));
}

export function hasInactiveCode(tree: SyntaxTree, span: Span): boolean {
  return tree.inactiveRegions.some(({ start, end }) => start < span.end && span.start < end);
}

/** The methods of a file whose text has one of these words. None is bound. */
export function methodsMentioning(file: SourceFile, names: readonly string[]): readonly MethodSymbol[] {
  const { tree } = file;
  if (!names.some((name) => tree.mentions(name))) return [];
  const pattern = wordPattern(names);
  return file.methods.filter(({ syntax }) => syntax && pattern.test(tree.text.slice(syntax.start, syntax.end)));
}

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
