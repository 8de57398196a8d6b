import type { FunctionPointerTypeSyntax, Name, NameSyntax, PredefinedType, RefKind } from '../ast';
import type { TupleTypeSyntax, TypeSyntax } from '../ast';
import { isIdentifier, isPredefinedType, SPELLINGS, Tok } from '../lexer/kinds';
import { type Cursor, NONE, parseList } from './cursor';
import { opensTypeArguments, scanTypeArguments, scanTypeSuffix, TypePlace } from './lookahead';

export function parseType(p: Cursor): TypeSyntax {
  return parseTypeIn(p, TypePlace.Declaration);
}

export function parseTypeIn(p: Cursor, place: TypePlace): TypeSyntax {
  p.enter();
  const element = parseElementType(p, place);
  const type = element.kind === 'missingType' ? element : parseTypeSuffixes(p, element, place);
  p.leave();
  return type;
}

export function parseTypeSuffixes(p: Cursor, element: TypeSyntax, place: TypePlace): TypeSyntax {
  const { depth } = p;
  const { start } = element;
  while (scanTypeSuffix(p, p.index, place) >= 0) {
    if (p.at(Tok.OpenBracket)) {
      element = parseRanks(p, element);
    } else {
      const kind = p.at(Tok.Star) ? 'pointerType' : 'nullableType';
      p.enter();
      p.advance();
      element = { kind, start, end: p.end, element };
    }
  }
  p.depth = depth;
  return element;
}

/** In a run of ranks, the first is the outermost array's. */
function parseRanks(p: Cursor, element: TypeSyntax): TypeSyntax {
  const ranks: number[] = [];
  while (p.at(Tok.OpenBracket)) {
    const end = scanTypeSuffix(p, p.index, TypePlace.Declaration);
    if (end < 0) break;
    p.enter();
    ranks.push(end - p.index - 1);
    p.advanceTo(end);
  }
  const { start } = element;
  while (ranks.length > 0) element = { kind: 'arrayType', start, end: p.end, element, rank: ranks.pop()! };
  return element;
}

function parseElementType(p: Cursor, place: TypePlace): TypeSyntax {
  if (isIdentifier(p.kind)) return parseName(p, place);
  if (isPredefinedType(p.kind)) return parsePredefinedType(p);
  if (p.at(Tok.OpenParen)) return parseTupleType(p);
  if (p.at(Tok.Delegate) && p.peek() === Tok.Star) return parseFunctionPointer(p);
  p.expected('a type');
  return missingType(p);
}

function missingType(p: Cursor): TypeSyntax {
  return { kind: 'missingType', start: p.end, end: p.end };
}

export function parsePredefinedType(p: Cursor): PredefinedType {
  const { start, kind } = p;
  p.advance();
  return { kind: 'predefinedType', start, end: p.end, keyword: SPELLINGS[kind] };
}

/** Parses `A.B<C>`, but not past the token `limit`. */
export function parseName(p: Cursor, place = TypePlace.Declaration, limit = p.limit): NameSyntax {
  const { depth } = p;
  let left: NameSyntax = parseTypeName(p, place);
  const { start } = left;
  if (p.index < limit && p.accept(Tok.ColonColon)) {
    const name = parseTypeName(p, place);
    left = { kind: 'aliasQualifiedName', start, end: p.end, alias: left.text, name };
  }
  while (p.index < limit && p.accept(Tok.Dot)) {
    p.enter();
    const name = parseTypeName(p, place);
    left = { kind: 'qualifiedName', start, end: p.end, left, name };
  }
  p.depth = depth;
  return left;
}

function parseTypeName(p: Cursor, place: TypePlace): Name {
  const isGeneric =
    p.peek() === Tok.Less && (place === TypePlace.Declaration || scanTypeArguments(p, p.index + 1) >= 0);
  return parseSimpleName(p, isGeneric);
}

/** Parses `x` or `x<T>` where `<` could also be a comparison. */
export function parseNameInExpression(p: Cursor): Name {
  return parseSimpleName(p, p.peek() === Tok.Less && opensTypeArguments(p, p.index + 1));
}

function parseSimpleName(p: Cursor, isGeneric: boolean): Name {
  if (!isIdentifier(p.kind)) return missingName(p);
  const { start } = p;
  const text = p.nameAt(p.index);
  p.advance();
  const typeArguments = isGeneric ? parseTypeArguments(p) : undefined;
  return { kind: 'name', start, end: p.end, text, typeArguments };
}

export function missingName(p: Cursor): Name {
  p.expected('a name');
  return { kind: 'name', start: p.end, end: p.end, text: '', typeArguments: undefined };
}

function parseTypeArguments(p: Cursor): readonly TypeSyntax[] {
  if (p.peek() !== Tok.Greater && p.peek() !== Tok.Comma) return parseList(p, Tok.Greater, parseType);
  const omitted: TypeSyntax[] = [];
  do {
    p.advance();
    omitted.push(missingType(p));
  } while (p.at(Tok.Comma));
  p.expect(Tok.Greater);
  return omitted;
}

function parseTupleType(p: Cursor): TupleTypeSyntax {
  const { start } = p;
  const elements = parseList(p, Tok.CloseParen, () => ({
    type: parseType(p),
    name: isIdentifier(p.kind) ? p.identifier() : undefined,
  }));
  if (elements.length < 2) p.fail({ start, end: p.end }, 'A tuple needs at least two elements');
  return { kind: 'tupleType', start, end: p.end, elements };
}

function parseFunctionPointer(p: Cursor): FunctionPointerTypeSyntax {
  const { start } = p;
  p.advanceTo(p.index + 2);
  if (isIdentifier(p.kind)) p.advance();
  if (p.at(Tok.OpenBracket)) parseList(p, Tok.CloseBracket, () => p.identifier());
  let parameters: FunctionPointerTypeSyntax['parameters'] = NONE;
  if (p.at(Tok.Less)) {
    parameters = parseList(p, Tok.Greater, () => ({ refKind: parseRefKind(p), type: parseType(p) }));
  }
  if (parameters.length === 0) {
    p.expected('`<` and a return type');
    parameters = [{ refKind: 'none', type: missingType(p) }];
  }
  return { kind: 'functionPointerType', start, end: p.end, parameters };
}

/** Parses the `ref` or `ref readonly` of a return type or a local. */
export function parseRef(p: Cursor): RefKind {
  if (!p.accept(Tok.Ref)) return 'none';
  return p.accept(Tok.Readonly) ? 'refReadonly' : 'ref';
}

/** Parses how a parameter or an argument is passed. */
export function parseRefKind(p: Cursor): RefKind {
  if (p.accept(Tok.Out)) return 'out';
  return p.accept(Tok.In) ? 'in' : parseRef(p);
}
