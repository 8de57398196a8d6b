// `minimum` is the loosest operator that a constant in the pattern may hold: `x is 1 | y` is not `case 1 | y:`.
import type { ConstantPattern, Designation, Identifier, Pattern, Subpattern, TypeSyntax } from '../ast';
import { isIdentifier, SPELLINGS, Tok } from '../lexer/kinds';
import { parseDesignation } from './arguments';
import { compact, type Cursor, parseList } from './cursor';
import { parseBinary } from './expressions';
import { isCast, isFreeName, isRelational, scanType, startsPattern, TypePlace } from './lookahead';
import { Precedence, precedenceAt } from './operators';
import { atLet, parseLet, parseReadonly } from './promised-locals';
import { parseType, parseTypeIn } from './types';

export function parsePattern(p: Cursor, minimum: Precedence): Pattern {
  p.enter();
  const pattern = parseRun(p, Tok.Or, minimum);
  p.leave();
  return pattern;
}

/** Parses `a or b or c`, or `a and b and c`. */
function parseRun(p: Cursor, word: Tok.Or | Tok.And, minimum: Precedence): Pattern {
  const { start } = p;
  const operands: Pattern[] = [];
  do operands.push(word === Tok.Or ? parseRun(p, Tok.And, minimum) : parseNegation(p, minimum));
  while (p.accept(word));
  if (operands.length === 1) return operands[0];
  const operator = word === Tok.Or ? 'or' : 'and';
  return { kind: 'logicalPattern', start: Math.min(start, operands[0].start), end: p.end, operator, operands };
}

function parseNegation(p: Cursor, minimum: Precedence): Pattern {
  if (!p.at(Tok.Not) || !startsPattern(p.peek())) return parsePromisedPattern(p, minimum);
  const { start } = p;
  p.advance();
  p.enter();
  const operands = [parseNegation(p, minimum)];
  p.leave();
  return { kind: 'logicalPattern', start, end: p.end, operator: 'not', operands };
}

/** Parses a pattern that may start with the dialect's `let` or `readonly`. */
function parsePromisedPattern(p: Cursor, minimum: Precedence): Pattern {
  const { start } = p;
  const readonly = parseReadonly(p);
  if (atLet(p)) {
    const { promise, type } = parseLet(p, readonly);
    const designation = parseDesignation(p);
    return { kind: 'typePattern', start, end: p.end, promise, type, designation };
  }
  const pattern = parsePrimaryPattern(p, minimum);
  if (!readonly) return pattern;
  if ('designation' in pattern && pattern.designation) return { ...pattern, start, promise: readonly };
  if (!readonly.isComment) p.report(readonly, '`readonly` needs a variable that is declared here');
  return pattern;
}

function parsePrimaryPattern(p: Cursor, minimum: Precedence): Pattern {
  const { start, kind } = p;
  if (isRelational(kind)) {
    p.advance();
    const value = parseBinary(p, Precedence.Shift);
    const operator = SPELLINGS[kind] as ConstantPattern['operator'];
    return { kind: 'constantPattern', start, end: p.end, operator, value };
  }
  if (p.accept(Tok.DotDot)) {
    const pattern = startsPattern(p.kind) ? parsePattern(p, minimum) : undefined;
    return { kind: 'slicePattern', start, end: p.end, pattern };
  }
  if (kind === Tok.OpenBracket) {
    const elements = parseList(p, Tok.CloseBracket, () => parsePattern(p, Precedence.Coalesce), true);
    const designation = parseOptionalDesignation(p);
    return { kind: 'listPattern', start, end: p.end, elements, designation };
  }
  if (kind === Tok.Var && p.peek() === Tok.OpenParen) {
    const type = parseType(p);
    const designation = parseDesignation(p);
    return { kind: 'typePattern', start, end: p.end, type, designation };
  }
  if (kind === Tok.OpenBrace || (kind === Tok.OpenParen && opensSubpatterns(p, minimum))) {
    return parseAfterType(p, start, undefined);
  }
  if (startsWithType(p, minimum)) return parseAfterType(p, start, parseTypeIn(p, TypePlace.Operand));
  if (!startsPattern(kind)) p.expected('a pattern');
  const value = parseBinary(p, minimum);
  return { kind: 'constantPattern', start: value.start, end: p.end, operator: undefined, value };
}

/** Tells `(a, b)` and `(a or b)` from `(int)a`, `(a + b) * c` and `(int, int)[]`. */
function opensSubpatterns(p: Cursor, minimum: Precedence): boolean {
  const after = p.afterPartner(p.index);
  const next = p.kindAt(after);
  if (isIdentifier(next) && !isFreeName(p, after)) return true;
  return next !== Tok.OpenBracket && precedenceAt(p, after) < minimum && !isCast(p, p.index);
}

function startsWithType(p: Cursor, minimum: Precedence): boolean {
  if (p.at(Tok.Nameof) && p.peek() === Tok.OpenParen) return false;
  const end = scanType(p, p.index, TypePlace.Operand);
  return end >= 0 && p.kindAt(end) !== Tok.Dot && precedenceAt(p, end) < minimum;
}

function parseAfterType(p: Cursor, start: number, type: TypeSyntax | undefined): Pattern {
  const positional = p.at(Tok.OpenParen) ? parseList(p, Tok.CloseParen, parseSubpattern) : undefined;
  const properties = p.at(Tok.OpenBrace) ? parseList(p, Tok.CloseBrace, parseSubpattern, true) : undefined;
  const designation = parseOptionalDesignation(p);
  if (type && !positional && !properties) return { kind: 'typePattern', start, end: p.end, type, designation };
  const isParenthesized = !type && !properties && !designation && positional?.length === 1;
  if (isParenthesized && positional[0].path.length === 0) return positional[0].pattern;
  return { kind: 'recursivePattern', start, end: p.end, type, positional, properties, designation };
}

function parseOptionalDesignation(p: Cursor): Designation | undefined {
  return isFreeName(p, p.index) ? p.identifier() : undefined;
}

function parseSubpattern(p: Cursor): Subpattern {
  const { start } = p;
  let last = p.index;
  while (isIdentifier(p.kindAt(last)) && p.kindAt(last + 1) === Tok.Dot) last += 2;
  const path: Identifier[] = [];
  if (isIdentifier(p.kindAt(last)) && p.kindAt(last + 1) === Tok.Colon) {
    for (; p.index <= last; p.advance()) path.push(p.identifier());
  }
  const pattern = parsePattern(p, Precedence.Coalesce);
  return { kind: 'subpattern', start: Math.min(start, pattern.start), end: p.end, path: compact(path), pattern };
}
