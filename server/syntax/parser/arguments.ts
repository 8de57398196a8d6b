// Arguments, tuples, and the variables that they may declare.
import type { Argument, Designation, Expression, Identifier } from '../ast';
import { isIdentifier, Tok } from '../lexer/kinds';
import { type Cursor, parseList } from './cursor';
import { isAwaitOperator, parseExpression } from './expressions';
import { scanTypedName, startsLambda } from './lookahead';
import { isContextualModifier } from './modifiers';
import { atLet, parseLetOrType, parseReadonly } from './promised-locals';
import { parseRefKind } from './types';

/** Parses `(…)` or `[…]`. */
export function parseArguments(p: Cursor): readonly Argument[] {
  return parseList(p, p.at(Tok.OpenParen) ? Tok.CloseParen : Tok.CloseBracket, parseArgument);
}

export function parseArgument(p: Cursor): Argument {
  const { start } = p;
  const name = parseLabel(p, Tok.Colon);
  // In `M(ref int (ref int a) => ref a)` the `ref` is the lambda's.
  const refKind = p.at(Tok.Ref) && startsLambda(p, p.index) ? 'none' : parseRefKind(p);
  if (refKind === 'out' && p.at(Tok.Scoped) && isContextualModifier(p, p.index)) p.advance();
  const value = refKind === 'out' && declaresVariable(p) ? parseDeclarationExpression(p) : parseExpression(p);
  return { kind: 'argument', start: Math.min(start, value.start), end: p.end, name, refKind, value };
}

/** Parses `name:` or `name =`, if it is there. */
export function parseLabel(p: Cursor, separator: Tok): Identifier | undefined {
  if (!isIdentifier(p.kind) || p.peek() !== separator) return undefined;
  const name = p.identifier();
  p.advance();
  return name;
}

/** Whether the argument at the cursor is `T x`. */
function declaresVariable(p: Cursor): boolean {
  if (p.at(Tok.Readonly)) return true;
  const next = p.kindAt(scanTypedName(p, p.index));
  return next !== Tok.End && next !== Tok.Colon && next !== Tok.Dot && next !== Tok.OpenBracket;
}

export function parseParenthesizedOrTuple(p: Cursor): Expression {
  const { start, index } = p;
  p.advance();
  const first = parseTupleElement(p, true);
  const elements = [first];
  while (p.accept(Tok.Comma)) elements.push(parseTupleElement(p, false));
  if (elements.length === 1 && first.name) p.expected('`,`');
  p.close(Tok.CloseParen, index);
  if (elements.length === 1) return { kind: 'parenthesized', start, end: p.end, operand: first.value };
  return { kind: 'tuple', start, end: p.end, elements };
}

function parseTupleElement(p: Cursor, isFirst: boolean): Argument {
  const { start } = p;
  const name = parseLabel(p, Tok.Colon);
  const value = declaresElement(p, isFirst) ? parseDeclarationExpression(p) : parseExpression(p);
  return { kind: 'argument', start: Math.min(start, value.start), end: p.end, name, refKind: 'none', value };
}

/** Whether the element at the cursor is `T x` or `var (x, y)`, and not `a * b` or the start of `(a < b, c > d)`. */
function declaresElement(p: Cursor, isFirst: boolean): boolean {
  if (p.at(Tok.Readonly)) return true;
  if (p.at(Tok.Await) && isAwaitOperator(p)) return false;
  const end = Math.max(scanTypedName(p, p.index), scanVarTuple(p));
  const next = p.kindAt(end);
  return (next === Tok.Comma || (next === Tok.CloseParen && !isFirst)) && p.kindAt(end - 2) !== Tok.Star;
}

/** The index after the `var (…)` or `let (…)` at the cursor, or -1. */
export function scanVarTuple(p: Cursor): number {
  if (p.peek() !== Tok.OpenParen) return -1;
  const end = p.afterPartner(p.index + 1);
  return p.at(Tok.Var) || (atLet(p) && isDeconstructedInto(p, end)) ? end : -1;
}

/** Whether an `=` or `in` follows the tuples that are open at `index`. Elsewhere `let(a, b)` is a call. */
function isDeconstructedInto(p: Cursor, index: number): boolean {
  while (p.kindAt(index) === Tok.Comma || p.kindAt(index) === Tok.CloseParen) {
    while (p.kindAt(index) !== Tok.CloseParen && p.kindAt(index) !== Tok.End) index = p.stepOver(index);
    index++;
  }
  return p.kindAt(index) === Tok.Assign || p.kindAt(index) === Tok.In;
}

export function parseDeclarationExpression(p: Cursor): Expression {
  const { start } = p;
  const { promise, type } = parseLetOrType(p, parseReadonly(p));
  const designation = parseDesignation(p);
  return { kind: 'declarationExpression', start: Math.min(start, type.start), end: p.end, promise, type, designation };
}

export function parseDesignation(p: Cursor): Designation {
  if (!p.at(Tok.OpenParen)) return p.identifier();
  const { start } = p;
  p.enter();
  const elements = parseList(p, Tok.CloseParen, parseDesignation);
  p.leave();
  return { kind: 'tupleDesignation', start, end: p.end, elements };
}
