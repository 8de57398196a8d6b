// A file, its namespaces and its top-level statements.
import type { Attribute, CompilationUnit, Identifier, NamespaceDeclaration, TopLevelProgram } from '../ast';
import type { UsingDirective } from '../ast';
import { isIdentifier, Tok } from '../lexer/kinds';
import { parseLabel } from './arguments';
import { compact, Cursor, NONE } from './cursor';
import { scanAttributes, scanType, startsExpression } from './lookahead';
import { parseHead, parseMember } from './members';
import { isModifierWord } from './modifiers';
import type { Outline } from './outline';
import { parseAttributeList } from './signatures';
import { parseStatementInto } from './statements';
import { findOpenBrace, parseBraces, parseGuarded } from './type-declarations';
import { parseTypeDeclaration, startsTypeDeclaration } from './type-declarations';
import { parseName, parseType } from './types';

/** What a file or a namespace holds. */
class Contents {
  readonly externAliases: Identifier[] = [];
  readonly usings: UsingDirective[] = [];
  readonly attributes: Attribute[] = [];
  readonly members: CompilationUnit['members'][number][] = [];
}

export function parseCompilationUnit(p: Cursor, outline: Outline): CompilationUnit {
  const contents = new Contents();
  let topLevel: TopLevelProgram | undefined;
  for (; !p.at(Tok.End); p.resume()) {
    if (!topLevel && contents.members.length === 0 && startsStatement(p)) topLevel = parseTopLevel(p, outline);
    else parseItem(p, outline, contents);
  }
  return {
    kind: 'compilationUnit',
    start: 0,
    end: p.file.text.length,
    externAliases: compact(contents.externAliases),
    usings: compact(contents.usings),
    attributes: compact(contents.attributes),
    members: compact(contents.members),
    topLevel,
  };
}

function startsStatement(p: Cursor): boolean {
  if (p.at(Tok.End) || p.at(Tok.Namespace) || startsExternAlias(p) || startsGlobalAttribute(p)) return false;
  let index = scanAttributes(p, p.index);
  for (; isModifierWord(p.kindAt(index)); index++) {
    if (p.kindAt(index) >= Tok.Private && p.kindAt(index) <= Tok.Public) return false;
  }
  return index >= 0 && !startsTypeDeclaration(p, index) && !p.guarded(() => startsUsingDirective(p));
}

/** The statements are parsed once here, to find where they end. */
function parseTopLevel(p: Cursor, outline: Outline): TopLevelProgram {
  const trial = new Cursor(p.source, p.index, p.limit);
  trial.isAsync = true;
  trial.guarded(() => {
    do parseStatementInto(trial, []);
    while (startsStatement(trial));
  });
  // Past the nesting limit the trial stops midway; the statements then reach to the first declaration.
  if (trial.problems.some((problem) => problem.isLimit)) {
    while (!trial.at(Tok.End) && !startsDeclarationLine(trial)) trial.advance();
  }
  const body = outline.defer('statements', trial.index, true);
  const { start, end } = body;
  return outline.add({ kind: 'topLevel', start, end, index: outline.reserve(), attributes: NONE, modifiers: 0, body });
}

function startsDeclarationLine(p: Cursor): boolean {
  return p.indentation(p.index) === 0 && p.kind >= Tok.Bool && !startsStatement(p);
}

function startsExternAlias(p: Cursor): boolean {
  return p.at(Tok.Extern) && p.peek() === Tok.Alias && p.peek(3) !== Tok.OpenParen;
}

function startsGlobalAttribute(p: Cursor): boolean {
  if (!p.at(Tok.OpenBracket) || !isIdentifier(p.peek()) || p.peek(2) !== Tok.Colon) return false;
  const target = p.nameAt(p.index + 1);
  return target === 'assembly' || target === 'module';
}

/** Tells a directive from the statements `using (x) …` and `using T x = …;`. */
function startsUsingDirective(p: Cursor): boolean {
  if (p.at(Tok.Global)) return p.peek() === Tok.Using;
  if (!p.at(Tok.Using) || p.peek() === Tok.OpenParen) return false;
  const name = scanType(p, p.index + 1);
  return !isIdentifier(p.kindAt(name)) || p.kindAt(name + 1) !== Tok.Assign;
}

function parseItem(p: Cursor, outline: Outline, contents: Contents): void {
  const member = parseGuarded(p, outline, () => {
    if (p.at(Tok.Namespace)) return parseNamespace(p, outline);
    if (parseDirective(p, contents)) return undefined;
    const head = parseHead(p);
    if (startsTypeDeclaration(p, p.index)) return parseTypeDeclaration(p, outline, head);
    if (p.index > head.first || startsExpression(p.kind)) {
      p.fail(p.span(), 'Expected a type or a namespace');
      // It is most likely a member whose type closed too early; reading it as one finds where it ends.
      parseMember(p, outline, head);
    }
    return undefined;
  });
  if (member) contents.members.push(member);
}

/** Parses an extern alias, a using directive or a global attribute, if one is there. */
function parseDirective(p: Cursor, contents: Contents): boolean {
  if (startsExternAlias(p)) {
    p.advanceTo(p.index + 2);
    contents.externAliases.push(p.identifier());
    p.semicolon();
  } else if (startsUsingDirective(p)) {
    contents.usings.push(parseUsingDirective(p));
  } else if (startsGlobalAttribute(p)) {
    parseAttributeList(p, contents.attributes);
  } else {
    return false;
  }
  return true;
}

function parseUsingDirective(p: Cursor): UsingDirective {
  const { start } = p;
  const isGlobal = p.accept(Tok.Global);
  p.advance();
  const isStatic = p.accept(Tok.Static);
  p.accept(Tok.Unsafe);
  const alias = parseLabel(p, Tok.Assign);
  const target = parseType(p);
  p.semicolon();
  return { kind: 'usingDirective', start, end: p.end, isGlobal, isStatic, alias, target };
}

function parseNamespace(p: Cursor, outline: Outline): NamespaceDeclaration {
  const { start, index } = p;
  const contents = new Contents();
  p.advance();
  const name = parseName(p);
  const isFileScoped = p.accept(Tok.Semicolon) || !findOpenBrace(p);
  if (isFileScoped) {
    p.enter();
    for (p.resume(); !p.at(Tok.End); p.resume()) parseItem(p, outline, contents);
    p.leave();
  } else {
    parseBraces(p, index, () => parseItem(p, outline, contents));
    p.accept(Tok.Semicolon);
  }
  const { usings, members } = contents;
  return {
    kind: 'namespace',
    start,
    end: p.end,
    name,
    isFileScoped,
    usings: compact(usings),
    members: compact(members),
  };
}
