// The expressions that have no operator at their top.
import type { Expression, TypeOperator } from '../ast';
import { isIdentifier, isPredefinedType, Tok } from '../lexer/kinds';
import { parseDeclarationExpression, parseParenthesizedOrTuple, scanVarTuple } from './arguments';
import { parseCollection, parseNew, parseStackalloc } from './creation';
import { type Cursor, NONE } from './cursor';
import { missingExpression, parseExpression, parseInParentheses, parseKeywordExpression } from './expressions';
import { parseAnonymousMethod, startsAnonymousMethod } from './lambdas';
import { parseLiteral } from './literals';
import { parseQuery, startsQuery } from './queries';
import { parseNameInExpression, parsePredefinedType, parseType } from './types';

export function parsePrimary(p: Cursor): Expression {
  const { start, kind } = p;
  if (isIdentifier(kind)) return parseWord(p);
  switch (kind) {
    case Tok.IntegerLiteral:
    case Tok.RealLiteral:
    case Tok.CharLiteral:
    case Tok.StringLiteral:
    case Tok.VerbatimString:
    case Tok.RawString:
    case Tok.True:
    case Tok.False:
    case Tok.Null:
      return parseLiteral(p);
    case Tok.UnclosedLiteral:
      p.advance();
      p.silence();
      return { kind: 'missing', start, end: p.end };
    case Tok.InterpolatedWhole:
      p.advance();
      return { kind: 'interpolatedString', start, end: p.end, holes: NONE };
    case Tok.InterpolatedStart:
      return parseInterpolatedString(p);
    case Tok.This:
    case Tok.Base:
      p.advance();
      return { kind: kind === Tok.This ? 'this' : 'base', start, end: p.end };
    case Tok.OpenParen:
      return parseParenthesizedOrTuple(p);
    case Tok.OpenBracket:
      return parseCollection(p);
    case Tok.New:
      return parseNew(p);
    case Tok.Stackalloc:
      return parseStackalloc(p);
    case Tok.Typeof:
      return parseTypeOperator(p, 'typeof');
    case Tok.Sizeof:
      return parseTypeOperator(p, 'sizeof');
    case Tok.Default:
      return parseTypeOperator(p, 'default');
    case Tok.Checked:
    case Tok.Unchecked:
      return parseKeywordExpression(p, 'checkedExpression', parseInParentheses);
  }
  if (isPredefinedType(kind) && p.peek() === Tok.Dot) return parsePredefinedType(p);
  if (startsAnonymousMethod(p)) return parseAnonymousMethod(p);
  p.expected('an expression');
  return missingExpression(p);
}

/** Parses what starts with an identifier or a contextual keyword. */
function parseWord(p: Cursor): Expression {
  if (p.at(Tok.Async) && startsAnonymousMethod(p)) return parseAnonymousMethod(p);
  if (p.at(Tok.From) && startsQuery(p)) return parseQuery(p);
  if (p.kindAt(scanVarTuple(p)) === Tok.Assign) return parseDeclarationExpression(p);
  const first = parseNameInExpression(p);
  const { start, text } = first;
  if (text === '__refvalue' && p.at(Tok.OpenParen)) return parseRefValue(p, start);
  if (!p.accept(Tok.ColonColon)) return first;
  const name = parseNameInExpression(p);
  return { kind: 'aliasQualifiedName', start, end: p.end, alias: text, name };
}

function parseRefValue(p: Cursor, start: number): Expression {
  const opener = p.index;
  p.advance();
  const operand = parseExpression(p);
  p.expect(Tok.Comma);
  const type = parseType(p);
  p.close(Tok.CloseParen, opener);
  return { kind: 'cast', start, end: p.end, type, operand };
}

function parseTypeOperator(p: Cursor, kind: TypeOperator['kind']): Expression {
  const { start } = p;
  p.advance();
  if (kind === 'default' && !p.at(Tok.OpenParen)) return { kind, start, end: p.end, type: undefined };
  const opener = p.index;
  p.expect(Tok.OpenParen);
  const type = parseType(p);
  p.close(Tok.CloseParen, opener);
  return { kind, start, end: p.end, type };
}

function parseInterpolatedString(p: Cursor): Expression {
  const { start } = p;
  const after = p.afterPartner(p.index);
  const isCut = p.kindAt(after - 1) === Tok.InterpolatedCut;
  const holes: Expression[] = [];
  if (isCut) p.silence();
  do {
    p.advance();
    holes.push(parseExpression(p));
    // The alignment is a constant, so nothing needs it.
    if (p.accept(Tok.Comma)) parseExpression(p);
  } while (p.at(Tok.InterpolatedMiddle));
  if (!p.accept(Tok.InterpolatedEnd)) {
    p.expected('`}`');
    p.advanceTo(after);
  }
  return { kind: 'interpolatedString', start, end: p.end, holes };
}
