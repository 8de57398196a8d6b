// `new`, `stackalloc`, initializers and collection expressions.
import type { ArrayCreation, Expression, Initializer, Spread, TypeSyntax } from '../ast';
import { isIdentifier, Tok } from '../lexer/kinds';
import { parseArguments } from './arguments';
import { type Cursor, NONE, parseList } from './cursor';
import { assign, parseExpression } from './expressions';
import { scanType, scanTypeSuffix, TypePlace } from './lookahead';
import { parseNameInExpression, parseType, parseTypeSuffixes } from './types';

export function parseNew(p: Cursor): Expression {
  const { start } = p;
  p.advance();
  if (p.at(Tok.OpenBrace)) {
    const members = parseList(p, Tok.CloseBrace, parseExpression, true);
    return { kind: 'anonymousObject', start, end: p.end, members };
  }
  if (p.at(Tok.OpenBracket)) return parseArray(p, 'arrayCreation', start, undefined);
  const type = p.at(Tok.OpenParen) && !startsCreatedTuple(p) ? undefined : parseType(p);
  if (type && (type.kind === 'arrayType' || p.at(Tok.OpenBracket))) return parseArray(p, 'arrayCreation', start, type);
  if (!p.at(Tok.OpenParen) && !p.at(Tok.OpenBrace)) p.expected('`(`, `[` or `{`');
  const args = p.at(Tok.OpenParen) ? parseArguments(p) : NONE;
  const initializer = p.at(Tok.OpenBrace) ? parseInitializer(p) : undefined;
  return { kind: 'objectCreation', start, end: p.end, type, args, initializer };
}

/** Tells `new (int, int)[2]` from `new(a, b)`. */
function startsCreatedTuple(p: Cursor): boolean {
  const next = p.kindAt(p.afterPartner(p.index));
  return (next === Tok.OpenBracket || next === Tok.Question) && scanType(p, p.index) >= 0;
}

export function parseStackalloc(p: Cursor): Expression {
  const { start } = p;
  p.advance();
  return parseArray(p, 'stackalloc', start, p.at(Tok.OpenBracket) ? undefined : parseType(p));
}

/** Parses the rest of an array whose type, up to any sizes, is `type`. */
function parseArray(p: Cursor, kind: ArrayCreation['kind'], start: number, type: TypeSyntax | undefined): Expression {
  let elementType = type;
  let rank = 1;
  let sizes: readonly Expression[] = NONE;
  if (!type) {
    p.advance();
    while (p.accept(Tok.Comma)) rank++;
    p.expect(Tok.CloseBracket);
  } else if (p.at(Tok.OpenBracket)) {
    sizes = parseList(p, Tok.CloseBracket, parseExpression);
    rank = sizes.length;
    if (scanTypeSuffix(p, p.index, TypePlace.Operand) >= 0) elementType = parseTypeSuffixes(p, type, TypePlace.Operand);
  } else if (type.kind === 'arrayType') {
    ({ element: elementType, rank } = type);
  }
  if (sizes.length === 0 && !p.at(Tok.OpenBrace)) p.expected('a size or `{`');
  const initializer = p.at(Tok.OpenBrace) ? parseInitializer(p) : undefined;
  return { kind, start, end: p.end, elementType, rank, sizes, initializer };
}

/** Parses what follows the `=` of a variable or member. */
export function parseInitialValue(p: Cursor): Expression {
  return p.at(Tok.OpenBrace) ? parseInitializer(p) : parseExpression(p);
}

export function parseInitializer(p: Cursor): Initializer {
  const { start } = p;
  p.enter();
  const elements = parseList(p, Tok.CloseBrace, parseInitializerElement, true);
  p.leave();
  return { kind: 'initializer', start, end: p.end, elements };
}

function parseInitializerElement(p: Cursor): Expression {
  const target = parseInitializerTarget(p);
  if (!target) return parseInitialValue(p);
  p.expect(Tok.Assign);
  return assign(target, undefined, parseInitialValue(p));
}

function parseInitializerTarget(p: Cursor): Expression | undefined {
  if (isIdentifier(p.kind) && p.peek() === Tok.Assign) return parseNameInExpression(p);
  if (!p.at(Tok.OpenBracket) || p.kindAt(p.afterPartner(p.index)) !== Tok.Assign) return undefined;
  const { start } = p;
  const args = parseArguments(p);
  return { kind: 'implicitElementAccess', start, end: p.end, args };
}

export function parseCollection(p: Cursor): Expression {
  const { start } = p;
  const elements = parseList(p, Tok.CloseBracket, parseCollectionElement, true);
  return { kind: 'collection', start, end: p.end, elements };
}

function parseCollectionElement(p: Cursor): Expression | Spread {
  const { start } = p;
  if (!p.accept(Tok.DotDot)) return parseExpression(p);
  const operand = parseExpression(p);
  return { kind: 'spread', start, end: p.end, operand };
}
