// Settles the grammar's ambiguities by looking at tokens, so that the parser never has to back up.
// A `scan` function returns the index after what it was asked for, or -1 if that is not there.
import { isCloser, isIdentifier, isPredefinedType, isQueryKeyword, kindSet, startsLiteral, Tok } from '../lexer/kinds';
import type { Cursor } from './cursor';

/** Where a type stands, which decides whether a `?` or `*` after it belongs to it. */
export enum TypePlace {
  Declaration,
  /** After `is` or `as`, or in a pattern: an operator may follow. */
  Operand,
}

const EXPRESSION_KEYWORDS = kindSet(
  ...[Tok.Base, Tok.Checked, Tok.Default, Tok.Delegate, Tok.False, Tok.New, Tok.Null, Tok.Ref, Tok.Sizeof],
  ...[Tok.Stackalloc, Tok.Static, Tok.This, Tok.Throw, Tok.True, Tok.Typeof, Tok.Unchecked],
);
const EXPRESSION_PUNCTUATORS = kindSet(
  ...[Tok.OpenParen, Tok.OpenBracket, Tok.Plus, Tok.Minus, Tok.Bang, Tok.Tilde, Tok.PlusPlus, Tok.MinusMinus],
  ...[Tok.Amp, Tok.Star, Tok.Caret, Tok.DotDot],
);

/** Whether it starts an expression, and could not continue one. */
export function startsOperand(kind: Tok): boolean {
  return isIdentifier(kind) || startsLiteral(kind) || isPredefinedType(kind) || EXPRESSION_KEYWORDS[kind] === 1;
}

export function startsExpression(kind: Tok): boolean {
  return startsOperand(kind) || EXPRESSION_PUNCTUATORS[kind] === 1;
}

export function isRelational(kind: Tok): boolean {
  return kind >= Tok.Less && kind <= Tok.GreaterEqual;
}

export function startsPattern(kind: Tok): boolean {
  return startsExpression(kind) || kind === Tok.OpenBrace || kind === Tok.Readonly || isRelational(kind);
}

export function startsType(kind: Tok): boolean {
  return isIdentifier(kind) || isPredefinedType(kind) || kind === Tok.OpenParen || kind === Tok.Delegate;
}

/** Whether the token is an identifier, and not a contextual keyword that continues what precedes it. */
export function isFreeName(p: Cursor, index: number): boolean {
  const kind = p.kindAt(index);
  if (kind === Tok.And || kind === Tok.Or) return !startsPattern(p.kindAt(index + 1));
  if (kind === Tok.When) return !startsExpression(p.kindAt(index + 1));
  if (kind === Tok.With) return p.kindAt(index + 1) !== Tok.OpenBrace;
  return isIdentifier(kind) && !(p.inQuery && isQueryKeyword(kind));
}

export function scanType(p: Cursor, index: number, place = TypePlace.Declaration): number {
  let end = scanElementType(p, index);
  while (end >= 0) {
    const next = scanTypeSuffix(p, end, place);
    if (next < 0) break;
    end = next;
  }
  return end;
}

/** Scans a type and the name after it. */
export function scanTypedName(p: Cursor, index: number): number {
  const end = scanType(p, index);
  return isIdentifier(p.kindAt(end)) ? end + 1 : -1;
}

/** Scans one `?`, `*` or `[,]`. */
export function scanTypeSuffix(p: Cursor, index: number, place: TypePlace): number {
  switch (p.kindAt(index)) {
    case Tok.OpenBracket:
      return scanRank(p, index);
    case Tok.Question:
      if (p.kindAt(index - 1) === Tok.Question) return -1;
      if (place === TypePlace.Declaration || !startsExpression(p.kindAt(index + 1))) return index + 1;
      return scanRank(p, index + 1) >= 0 && !isConditionalBracket(p, index) ? index + 1 : -1;
    case Tok.Star:
      return place === TypePlace.Declaration || startsPointerArray(p, index) ? index + 1 : -1;
    default:
      return -1;
  }
}

/** Whether the `*` at `index` is one of those in `T**[]`. The first of a run answers for the rest. */
function startsPointerArray(p: Cursor, index: number): boolean {
  if (p.kindAt(index - 1) === Tok.Star) return true;
  while (p.kindAt(index) === Tok.Star) index++;
  return scanRank(p, index) >= 0;
}

function scanRank(p: Cursor, index: number): number {
  if (p.kindAt(index++) !== Tok.OpenBracket) return -1;
  while (p.kindAt(index) === Tok.Comma) index++;
  return p.kindAt(index) === Tok.CloseBracket ? index + 1 : -1;
}

function scanElementType(p: Cursor, index: number): number {
  const kind = p.kindAt(index);
  if (isIdentifier(kind)) return scanName(p, index);
  if (isPredefinedType(kind)) return index + 1;
  if (kind === Tok.OpenParen) return scanTupleType(p, index);
  if (kind !== Tok.Delegate || p.kindAt(index + 1) !== Tok.Star) return -1;
  index += isIdentifier(p.kindAt(index + 2)) ? 3 : 2;
  if (p.kindAt(index) === Tok.OpenBracket) index = p.afterPartner(index);
  return p.kindAt(index) === Tok.Less ? p.afterPartner(index) : -1;
}

function scanName(p: Cursor, index: number): number {
  for (;;) {
    index++;
    if (p.kindAt(index) === Tok.Less) index = Math.max(index, scanTypeArguments(p, index));
    const kind = p.kindAt(index);
    if ((kind !== Tok.Dot && kind !== Tok.ColonColon) || !isIdentifier(p.kindAt(index + 1))) return index;
    index++;
  }
}

/** Scans from a `<`. The arguments may be left out, as in `Dictionary<,>`. */
export function scanTypeArguments(p: Cursor, index: number): number {
  const end = p.afterPartner(index);
  if (end < 0) return -1;
  p.enter();
  do {
    const kind = p.kindAt(++index);
    if (kind !== Tok.Comma && kind !== Tok.Greater) index = scanType(p, index);
  } while (p.kindAt(index) === Tok.Comma);
  p.leave();
  return index === end - 1 ? end : -1;
}

function scanTupleType(p: Cursor, index: number): number {
  let count = 0;
  p.enter();
  do {
    index = scanType(p, index + 1);
    if (isIdentifier(p.kindAt(index))) index++;
    count++;
  } while (p.kindAt(index) === Tok.Comma);
  p.leave();
  return count > 1 && p.kindAt(index) === Tok.CloseParen ? index + 1 : -1;
}

/** In an expression, whether the `<` at `index` opens type arguments and is no comparison. */
export function opensTypeArguments(p: Cursor, index: number): boolean {
  const end = scanTypeArguments(p, index);
  if (end < 0) return false;
  const next = p.kindAt(end);
  if (next === Tok.OpenParen || next === Tok.OpenBracket || next === Tok.Amp || next === Tok.Caret) return true;
  // `c ? M<T>! : y` forgives a null, and `F(a < b, c > !d)` negates.
  if (next === Tok.Bang) return !startsExpression(p.kindAt(end + 1));
  return isIdentifier(next) ? !isFreeName(p, end) : next !== Tok.Greater && !startsExpression(next);
}

/** Whether the `(` at `index` opens a cast. */
export function isCast(p: Cursor, index: number): boolean {
  const after = p.afterPartner(index);
  const next = p.kindAt(after);
  if (!startsExpression(next) || scanType(p, index + 1) !== after - 1) return false;
  const last = p.kindAt(after - 2);
  if (!isIdentifier(last) && last !== Tok.CloseParen) return true;
  if (p.kindAt(after - 3) === Tok.ColonColon) return true;
  // What is in the parentheses could be an expression too, so what follows decides.
  if (isIdentifier(next)) return isFreeName(p, after);
  if (next === Tok.Bang) return startsExpression(p.kindAt(after + 1));
  if (next === Tok.OpenBracket) return p.kindAt(after + 1) === Tok.CloseBracket;
  return next === Tok.OpenParen || next === Tok.Tilde || startsOperand(next);
}

/** Whether the `?` at `index`, which a `[` follows, starts the arms of a conditional and is not `a?[i]`. */
export function isConditionalBracket(p: Cursor, index: number): boolean {
  if (p.kindAt(p.afterPartner(index + 1)) !== Tok.Colon) return startsLambda(p, index + 1);
  return p.pendingColons === 0 || hasSpareColon(p, index + 1);
}

/** Whether the rest of the expression has a `:` that no other conditional needs. */
function hasSpareColon(p: Cursor, index: number): boolean {
  for (let needed = p.pendingColons; ; index = p.stepOver(index)) {
    const kind = p.kindAt(index);
    if (kind === Tok.End || kind === Tok.Semicolon || kind === Tok.Comma || isCloser(kind)) return false;
    if (kind === Tok.Colon && --needed < 0) return true;
    if (kind === Tok.Less && opensTypeArguments(p, index)) index = p.afterPartner(index) - 1;
    if (kind !== Tok.Question) continue;
    const next = p.kindAt(index + 1);
    if (next === Tok.OpenBracket ? p.kindAt(p.afterPartner(index + 1)) === Tok.Colon : startsExpression(next)) needed++;
  }
}

/** Scans any number of `[…]`. */
export function scanAttributes(p: Cursor, index: number): number {
  while (p.kindAt(index) === Tok.OpenBracket) index = p.afterPartner(index);
  return index;
}

/** Whether the token is a `static` or `async` that modifies a lambda. */
export function isLambdaModifier(p: Cursor, index: number): boolean {
  const kind = p.kindAt(index);
  if (kind !== Tok.Async) return kind === Tok.Static;
  const next = p.kindAt(index + 1);
  return startsType(next) || next === Tok.Static || next === Tok.Ref;
}

/** Whether a lambda with `=>` starts at `index`. */
export function startsLambda(p: Cursor, index: number): boolean {
  index = scanAttributes(p, index);
  while (isLambdaModifier(p, index)) index++;
  if (isIdentifier(p.kindAt(index)) && p.kindAt(index + 1) === Tok.FatArrow) return true;
  if (startsLambdaParameters(p, index)) return true;
  if (p.kindAt(index) === Tok.Ref) index += p.kindAt(index + 1) === Tok.Readonly ? 2 : 1;
  const end = scanType(p, index);
  if (!startsLambdaParameters(p, end)) return false;
  // `a ? () => b : c` is no lambda that returns `a?`.
  return p.kindAt(end - 1) !== Tok.Question || !hasSpareColon(p, end);
}

export function startsLambdaParameters(p: Cursor, index: number): boolean {
  return p.kindAt(index) === Tok.OpenParen && p.kindAt(p.afterPartner(index)) === Tok.FatArrow;
}

/** Whether the word at `index`, which a `.` precedes, starts the statement after a half-typed `x.`. */
export function startsNextStatement(p: Cursor, index: number): boolean {
  if (!p.startsLine(index)) return false;
  if (p.kindAt(index) === Tok.Yield && p.kindAt(index + 1) === Tok.Return) return true;
  if (p.kindAt(index) === Tok.Var && p.kindAt(index + 1) === Tok.OpenParen) {
    return p.kindAt(p.afterPartner(index + 1)) === Tok.Assign;
  }
  // Looking past a `.` would make a chain with one name to a line quadratic.
  if (p.kindAt(index + 1) === Tok.Dot) return false;
  const end = scanType(p, index);
  if (!isFreeName(p, end)) return false;
  const last = p.kindAt(end - 1);
  return last === Tok.Greater ? p.kindAt(end + 1) === Tok.Assign : last !== Tok.Star && last !== Tok.Question;
}
