import { Modifier } from '../ast';
import type { Argument, EnumMember, Member, Parameter, PromiseMark, TypeDeclaration, TypeSyntax } from '../ast';
import { isIdentifier, SPELLINGS, Tok } from '../lexer/kinds';
import { parseArguments } from './arguments';
import { compact, type Cursor, NONE } from './cursor';
import { parseExpression } from './expressions';
import { type Container, type Head, parseHead, parseMember } from './members';
import { allowedWord, dialectPromise, type Modifiers } from './modifiers';
import type { Outline } from './outline';
import { parseAttributes, parseConstraints, parseParameters, parseReceiverParameters } from './signatures';
import { parseTypeParameters } from './signatures';
import { parseRef, parseType } from './types';

type Keyword = TypeDeclaration['keyword'];

/** Whether the token, which follows any modifiers, starts a type declaration. */
export function startsTypeDeclaration(p: Cursor, index: number): boolean {
  const next = p.kindAt(index + 1);
  switch (p.kindAt(index)) {
    case Tok.Class:
    case Tok.Struct:
    case Tok.Interface:
    case Tok.Enum:
      return true;
    case Tok.Delegate:
      if (next === Tok.OpenParen) return p.kindAt(p.afterPartner(index + 1)) !== Tok.OpenBrace;
      return next !== Tok.Star && next !== Tok.OpenBrace;
    case Tok.Record:
      // Before C# 9, `record r = …` could be a variable.
      return next === Tok.Class || next === Tok.Struct || (isIdentifier(next) && p.kindAt(index + 2) !== Tok.Assign);
    default:
      return false;
  }
}

function startsExtension(p: Cursor, container: Container): boolean {
  const opens = p.peek() === Tok.OpenParen || p.peek() === Tok.Less;
  return p.at(Tok.Extension) && opens && container.name.text !== 'extension';
}

export function parseTypeDeclaration(p: Cursor, outline: Outline, head: Head): TypeDeclaration {
  const index = outline.reserve();
  const isRecord = p.accept(Tok.Record);
  const isBareRecord = isRecord && isIdentifier(p.kind);
  const keyword = isBareRecord ? 'class' : (SPELLINGS[p.kind] as Keyword);
  const extensionName = keyword === 'extension' ? p.takeAsIdentifier('') : undefined;
  if (!isBareRecord && !extensionName) p.advance();
  const promise = typePromise(p, head.modifiers, keyword);
  const refKind = keyword === 'delegate' ? parseRef(p) : 'none';
  const returnType = keyword === 'delegate' ? parseType(p) : undefined;
  const name = extensionName ?? p.identifier();
  const typeParameters = parseTypeParameters(p);
  const parameters = parseTypeDeclarationParameters(p, keyword);
  const { baseTypes, baseArguments } = parseBases(p);
  const constraints = parseConstraints(p);
  const { braces, members } = parseTypeBody(p, outline, head, { keyword, name });
  return outline.add({
    kind: 'type',
    start: head.start,
    end: p.end,
    index,
    attributes: head.attributes,
    modifiers: keyword === 'class' ? head.modifiers.flags & ~Modifier.Readonly : head.modifiers.flags,
    keyword,
    isRecord,
    promise,
    name,
    typeParameters,
    parameters,
    returnType,
    refKind,
    baseTypes,
    baseArguments,
    constraints,
    braces,
    members,
  });
}

function typePromise(p: Cursor, modifiers: Modifiers, keyword: Keyword): PromiseMark | undefined {
  const immutable = allowedWord(p, modifiers, keyword === 'struct' ? 'immutable' : undefined);
  if (immutable && modifiers.flags & (Modifier.Partial | Modifier.Ref)) {
    p.report(immutable, `An \`immutable struct\` cannot be \`${modifiers.flags & Modifier.Ref ? 'ref' : 'partial'}\``);
  }
  return keyword === 'class'
    ? (dialectPromise(p, modifiers.readonly, 'a class') ?? modifiers.readonlyMarker)
    : immutable;
}

function parseTypeDeclarationParameters(p: Cursor, keyword: Keyword): readonly Parameter[] | undefined {
  if (keyword === 'extension') return parseReceiverParameters(p);
  return keyword === 'delegate' || p.at(Tok.OpenParen) ? parseParameters(p) : undefined;
}

function parseBases(p: Cursor): Pick<TypeDeclaration, 'baseTypes' | 'baseArguments'> {
  const baseTypes: TypeSyntax[] = [];
  let baseArguments: readonly Argument[] | undefined;
  if (p.accept(Tok.Colon)) {
    baseTypes.push(parseType(p));
    if (p.at(Tok.OpenParen)) baseArguments = parseArguments(p);
    while (p.accept(Tok.Comma)) baseTypes.push(parseType(p));
  }
  return { baseTypes: compact(baseTypes), baseArguments };
}

function parseTypeBody(
  p: Cursor,
  outline: Outline,
  head: Head,
  container: Container,
): Pick<TypeDeclaration, 'braces' | 'members'> {
  if (container.keyword === 'delegate' || p.at(Tok.Semicolon) || !findOpenBrace(p)) {
    p.semicolon();
    return { braces: undefined, members: NONE };
  }
  const { start } = p;
  const members: Member[] = [];
  parseBraces(p, head.first, () => {
    const member = parseGuarded(p, outline, () =>
      container.keyword === 'enum' ? parseEnumMember(p, outline) : parseTypeMember(p, outline, container),
    );
    if (member) members.push(member);
  });
  const braces = { start, end: p.end };
  p.accept(Tok.Semicolon);
  return { braces, members: compact(members) };
}

/** Moves to the `{` of a type or namespace, past anything wrong on the line of its header. */
export function findOpenBrace(p: Cursor): boolean {
  if (p.at(Tok.OpenBrace)) return true;
  p.expected('`{`');
  while (!p.startsLine(p.index) && !p.at(Tok.End) && !p.at(Tok.Semicolon) && !p.at(Tok.CloseBrace)) {
    if (p.at(Tok.OpenBrace)) break;
    p.advance();
  }
  return p.at(Tok.OpenBrace);
}

/**
 * Parses the braces of the type or namespace whose first token is `owner`. When the file's braces do not balance, the
 * indentation tells which `}` is stray and where one is missing.
 */
export function parseBraces(p: Cursor, owner: number, parseItem: () => void): void {
  const { braceBalance } = p.file;
  const margin = braceBalance === 0 ? -1 : Math.max(p.indentation(owner), p.indentation(p.index));
  p.enter();
  p.advance();
  const isIndented = margin >= 0 && p.indentation(p.index) > margin;
  for (p.resume(); !p.at(Tok.End); p.resume()) {
    const indentation = isIndented ? p.indentation(p.index) : -1;
    const isOutside = braceBalance > 0 && indentation >= 0 && indentation < margin + (p.at(Tok.CloseBrace) ? 0 : 1);
    if (isOutside) break;
    if (!p.at(Tok.CloseBrace)) {
      parseItem();
    } else if (braceBalance < 0 && isIndented && indentation > margin) {
      p.skipUnexpected();
    } else {
      p.advance();
      return p.leave();
    }
  }
  p.expected('`}`');
  p.leave();
}

/** Parses one declaration, and always takes a token. One that is nested too deep is skipped whole. */
export function parseGuarded<T>(p: Cursor, outline: Outline, parse: () => T | undefined): T | undefined {
  const first = p.index;
  let isTooDeep = true;
  const result = outline.attempt(() => {
    const parsed = parse();
    isTooDeep = false;
    return parsed;
  });
  if (isTooDeep) {
    p.advanceTo(findDeclarationEnd(p, first));
    p.silence();
  } else if (p.index === first) {
    const next = p.at(Tok.OpenBrace) && p.file.braceBalance <= 0 ? p.stepOver(first) : first;
    p.skipUnexpected();
    p.advanceTo(next);
  }
  return result;
}

function findDeclarationEnd(p: Cursor, first: number): number {
  for (let i = first; i < p.limit; i = p.stepOver(i)) {
    const kind = p.kindAt(i);
    if (kind === Tok.CloseBrace) return Math.max(i, first + 1);
    if (kind === Tok.Semicolon) return i + 1;
    if (kind === Tok.OpenBrace) return p.afterPartner(i) < 0 ? p.limit : p.afterPartner(i);
  }
  return p.limit;
}

function parseTypeMember(p: Cursor, outline: Outline, container: Container): Member | undefined {
  const head = parseHead(p);
  if (startsTypeDeclaration(p, p.index) || startsExtension(p, container)) return parseTypeDeclaration(p, outline, head);
  return parseMember(p, outline, head, container);
}

function parseEnumMember(p: Cursor, outline: Outline): EnumMember | undefined {
  const { start, index } = p;
  const attributes = parseAttributes(p);
  if (!isIdentifier(p.kind)) {
    if (p.index > index) p.expected('a name');
    return undefined;
  }
  const name = p.identifier();
  const value = p.accept(Tok.Assign) ? parseExpression(p) : undefined;
  const { end } = p;
  if (!p.at(Tok.CloseBrace)) p.expect(Tok.Comma);
  return outline.add({
    kind: 'enumMember',
    start,
    end,
    index: outline.reserve(),
    attributes,
    modifiers: 0,
    name,
    value,
  });
}
