import type { CompilationUnit, Declaration, Span, TypeSyntax } from './ast';
import { isIdentifier, kindSet, Tok } from './lexer/kinds';
import { lex } from './lexer/lexer';
import { NameSearch } from './lexer/name-search';
import type { LexedFile } from './lexer/tokens';
import { Cursor, type Source } from './parser/cursor';
import type { DeferredCode } from './parser/deferred';
import { Outline } from './parser/outline';
import { parseType } from './parser/types';
import { parseCompilationUnit } from './parser/unit';
import { countUpTo } from './sorted';
import type { ParseOptions, SyntaxProblem, SyntaxTree, Token, WarningPragma } from './tree';

/** Parses a file's declarations. Bodies are parsed when they are read. Any text yields a tree. */
export function parse(text: string, options: ParseOptions): SyntaxTree {
  return new ParsedFile(text, options);
}

/** Parses a type name such as `System.Collections.Generic.List<int>`. Undefined if the text is anything else. */
export function parseTypeSyntax(text: string): TypeSyntax | undefined {
  const file = lex(text, new Set());
  const p = openCursor(file, false);
  const type = p.guarded(() => parseType(p));
  return p.at(Tok.End) && p.problems.length + file.problems.length === 0 ? type : undefined;
}

function openCursor(file: LexedFile, dialect: boolean): Cursor {
  const letIsKeyword = dialect && !hasTypeNamedLet(file);
  return new Cursor({ file, dialect, letIsKeyword, parsedCode: [] }, 0, file.kinds.length - 1);
}

const BEFORE_TYPE_NAME = kindSet(Tok.Class, Tok.Struct, Tok.Interface, Tok.Enum, Tok.Record, Tok.New);

/** Whether the file declares, aliases or creates a type `let`. As with `var`, such a type wins over the keyword. */
function hasTypeNamedLet({ kinds }: LexedFile): boolean {
  for (let i = kinds.indexOf(Tok.Let); i >= 0; i = kinds.indexOf(Tok.Let, i + 1)) {
    const [before, after] = [kinds[i - 1], kinds[i + 1]];
    if (isIdentifier(after) && kinds[i + 2] === Tok.Assign) continue;
    if (BEFORE_TYPE_NAME[before] || before === Tok.Using || (before === Tok.Less && after === Tok.Greater)) return true;
  }
  return false;
}

class ParsedFile implements SyntaxTree {
  readonly root: CompilationUnit;
  readonly declarations: readonly Declaration[];
  readonly pragmas: readonly WarningPragma[];
  readonly inactiveRegions: readonly Span[];
  readonly mayPromise: boolean;
  private readonly file: LexedFile;
  private readonly names: NameSearch;
  private readonly source: Source;
  private readonly outline: Outline;
  private readonly declarationProblems: readonly SyntaxProblem[];
  private allProblems: readonly SyntaxProblem[] | undefined;

  constructor(
    readonly text: string,
    readonly options: ParseOptions,
  ) {
    this.file = lex(text, options.defines);
    this.names = new NameSearch(this.file);
    const p = openCursor(this.file, options.dialect);
    this.source = p.source;
    this.outline = new Outline(p);
    this.root = parseCompilationUnit(p, this.outline);
    this.declarations = this.outline.declarations;
    this.declarationProblems = p.problems;
    this.mayPromise = options.dialect || this.file.markers !== undefined;
    this.pragmas = this.file.pragmas;
    this.inactiveRegions = this.file.inactiveRegions;
  }

  problems(): readonly SyntaxProblem[] {
    return (this.allProblems ??= this.file.problems
      .concat(
        this.outline.deferred.flatMap((code) => code.problems),
        this.declarationProblems,
      )
      .sort((a, b) => a.start - b.start)
      // One missing `}` leaves the body, its type and its namespace open, all at the same place.
      .filter((problem, index, all) => index === 0 || problem.start !== all[index - 1].start));
  }

  comments(span: Span = this.root): readonly Span[] {
    const { commentStarts, commentEnds } = this.file;
    const comments: Span[] = [];
    for (let i = countUpTo(commentEnds, span.start); i < commentStarts.length && commentStarts[i] < span.end; i++) {
      comments.push({ start: commentStarts[i], end: commentEnds[i] });
    }
    return comments;
  }

  tokens(span: Span): readonly Token[] {
    const { starts, ends } = this.file;
    const tokens: Token[] = [];
    for (let i = countUpTo(starts, span.start - 1); i < ends.length && ends[i] <= span.end; i++) {
      if (ends[i] > starts[i]) tokens.push({ start: starts[i], end: ends[i], text: this.tokenText(i) });
    }
    return tokens;
  }

  mentions(identifier: string): boolean {
    return this.names.has(identifier);
  }

  offsetsOf(identifier: string): readonly number[] {
    return this.names.offsetsOf(identifier);
  }

  declaresSameAs(other: SyntaxTree): boolean {
    if (!(other instanceof ParsedFile) || this.options.dialect !== other.options.dialect) return false;
    const mine = this.declaringRanges();
    const theirs = other.declaringRanges();
    return (
      mine.length === theirs.length &&
      this.declarations.length === other.declarations.length &&
      this.declarations.every((declaration, i) => haveSameShape(declaration, other.declarations[i])) &&
      mine.every((range, i) => this.hasSameTokens(range, other, theirs[i]))
    );
  }

  releaseBodies(): void {
    for (let code; (code = this.source.parsedCode.pop());) code.release();
  }

  private tokenText(index: number): string {
    return this.text.slice(this.file.starts[index], this.file.ends[index]);
  }

  /** The runs of tokens between the bodies. */
  private declaringRanges(): TokenRange[] {
    const bodies = this.outline.deferred.filter((code) => !this.outline.constants.has(code));
    const ranges = bodies.map((body, i) => ({ first: i === 0 ? 0 : bodies[i - 1].limit, limit: body.first }));
    return [...ranges, { first: bodies.at(-1)?.limit ?? 0, limit: this.file.kinds.length }];
  }

  private hasSameTokens(mine: TokenRange, other: ParsedFile, theirs: TokenRange): boolean {
    if (mine.limit - mine.first !== theirs.limit - theirs.first) return false;
    const [a, b] = [this.file, other.file];
    for (let i = mine.first, j = theirs.first; i < mine.limit; i++, j++) {
      const kind: Tok = a.kinds[i];
      if (kind !== b.kinds[j] || a.markers?.get(i)?.word !== b.markers?.get(j)?.word) return false;
      if (kind === Tok.Identifier && a.links[i] !== b.links[j]) return false;
      if (kind < Tok.OpenBrace && this.tokenText(i) !== other.tokenText(j)) return false;
    }
    return true;
  }
}

type TokenRange = Pick<DeferredCode, 'first' | 'limit'>;

/** Equal tokens can still differ in this, since recovery from missing braces reads the indentation. */
function haveSameShape(a: Declaration, b: Declaration): boolean {
  if (a.kind === 'type' && b.kind === 'type') return a.members.length === b.members.length;
  if (a.kind === 'property' && b.kind === 'property') return a.usesFieldKeyword === b.usesFieldKeyword;
  return a.kind === b.kind;
}
